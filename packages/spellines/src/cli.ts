import {
  type Context,
  EXIT,
  fatalAbout,
  forEachInput,
  formatSize,
  Input,
  printable,
  readWhole,
  runCommand,
  UsageError,
} from "@pipewrench/core";
import { languageNames } from "./judge/engines/dictionaries.js";
import { parseWordList } from "./judge/word-list.js";
import { type Options, spec } from "./options.js";
import { Pipeline } from "./pipeline.js";
import { modeForName } from "./read/modes.js";
import { decodeSource } from "./read/source.js";
import type { Writer } from "./report/format.js";
import { github } from "./report/github.js";
import { gnu } from "./report/gnu.js";
import { jsonl, tsv, words } from "./report/records.js";
import { sarif } from "./report/sarif.js";

/** Twenty times War and Peace. */
const LARGEST_FILE = 64 * 1024 * 1024;
const TOO_LARGE = `passes the size limit of ${formatSize(LARGEST_FILE)}; split it`;

function readPersonalList(name: Buffer, language: string): string[] {
  let input: Input | undefined;
  try {
    input = Input.file(name);
    return parseWordList(readWhole(input, LARGEST_FILE, TOO_LARGE), language);
  } catch (error) {
    throw fatalAbout(name, error);
  } finally {
    input?.close();
  }
}

function writerFor({ options, out, colors }: Context<Options>): Writer {
  const { format = "gnu", showLine } = options;
  if (showLine && format !== "gnu") throw new UsageError("--show-line goes with --format gnu");
  return (options.words ? words : { gnu, tsv, jsonl, github, sarif }[format])({ out, colors, showsLine: showLine });
}

async function checkInput(context: Context<Options>, input: Input, pipeline: Pipeline, writer: Writer): Promise<void> {
  const { options, out, report } = context;
  const name = (input.isStandard && options.stdinName) || input.name;
  const mode = options.mode ?? modeForName(name.toString());
  const onWarning = (warning: string): void => report.notice(name, warning);
  const source = decodeSource(readWhole(input, LARGEST_FILE, TOO_LARGE), mode, {
    encoding: options.encoding,
    onWarning,
  });
  if (source === undefined) onWarning("skipped, because it looks binary; if it is UTF-16, use --encoding utf-16");
  for await (const findings of pipeline.check(source ?? "", mode)) {
    if (findings.length > 0) report.negative();
    writer.write(name, findings);
    if (out.kind !== "pipe") report.progress.update(() => `checking ${printable(name)}`);
  }
  out.flush();
}

runCommand(spec, async (context) => {
  const { options, report } = context;
  const writer = writerFor(context);
  const [language = ""] = languageNames(options.lang);
  const pipeline = await Pipeline.open({
    ...options,
    languages: options.lang,
    personal: options.personal.flatMap((name) => readPersonalList(name, language)),
    also: options.also.flat(),
    onNotice: (message) => report.notice(undefined, message),
  });
  let hasFinished = false;
  try {
    await forEachInput(context, (input) => checkInput(context, input, pipeline, writer));
    await pipeline.close();
    hasFinished = true;
  } finally {
    writer.end?.(hasFinished && report.status !== EXIT.trouble);
  }
});
