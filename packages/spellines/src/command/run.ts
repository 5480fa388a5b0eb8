import {
  type Context,
  causeOf,
  EXIT,
  environment,
  fatalAbout,
  Input,
  isExpected,
  ToolError,
  tuneV8,
} from "@pipewrench/core";
import { forEachFile } from "../find/files.js";
import { History } from "../find/history.js";
import { languageNames } from "../judge/engines/dictionaries.js";
import { parseWordList } from "../judge/word-list.js";
import type { Options } from "../options.js";
import { Pipeline } from "../pipeline.js";
import type { Writer } from "../report/format.js";
import { github } from "../report/github.js";
import { gnu } from "../report/gnu.js";
import { jsonl, tsv, words } from "../report/records.js";
import { sarif } from "../report/sarif.js";
import { Checking } from "./checking.js";
import { readDocument, readFile } from "./documents.js";
import { checkFixOperands, Fixing } from "./fixing.js";

function readPersonalList(name: Buffer, language: string): string[] {
  let input: Input | undefined;
  try {
    input = Input.file(name);
    return parseWordList(readFile(input), language);
  } catch (error) {
    throw fatalAbout(name, error);
  } finally {
    input?.close();
  }
}

function writerFor({ options, out, colors }: Context<Options>): Writer {
  const { format, json, showLine, typos } = options;
  const write = options.words ? words : { gnu, tsv, jsonl, github, sarif }[json ? "jsonl" : format];
  return write({ out, colors, showsLine: showLine, findsTypos: typos });
}

function openPipeline({ options, report }: Context<Options>): Promise<Pipeline> {
  const [language = ""] = languageNames(options.lang);
  return Pipeline.open({
    ...options,
    languages: options.lang,
    personal: options.personal.flatMap((name) => readPersonalList(name, language)),
    also: options.also.flat(),
    onNotice: (message) => report.notice(undefined, message),
  });
}

export async function run(context: Context<Options>): Promise<void> {
  const { options, report } = context;
  checkFixOperands(context);
  const writer = writerFor(context);
  const history = options.changed === undefined ? undefined : new History(options.changed);
  const pipeline = await openPipeline(context);
  const checking = new Checking(context, pipeline, writer);
  const fixing = options.fix ? new Fixing(context, checking) : undefined;
  let hasFinished = false;
  let filesSeen = 0;
  try {
    await forEachFile(context, history, async (input, isWalked) => {
      if (options.typos && ++filesSeen === 2) tuneV8();
      try {
        const document = readDocument(context, history, input, isWalked);
        if (document) await (fixing ? fixing.fix(document, input) : checking.report(document));
        return document !== undefined;
      } catch (error) {
        // Even a bug that one file brings out should not cost the findings in the others.
        if (isExpected(error) || environment().PIPEWRENCH_DEBUG) throw error;
        throw new ToolError(`internal error: ${causeOf(error)}; please report it, with PIPEWRENCH_DEBUG=1 set`);
      }
    });
    history?.verify();
    fixing?.summarize();
    await pipeline.close();
    hasFinished = true;
  } finally {
    writer.end?.(hasFinished && report.status !== EXIT.trouble);
  }
}
