import {
  type ByteString,
  type Context,
  Decoder,
  fromByteString,
  hintIfTyping,
  Input,
  ownPid,
  reportingFailure,
  Splitter,
  toByteString,
} from "@pipewrench/core";
import { pidsHolding } from "@pipewrench/tmux";
import type { Options } from "./options.js";

/** pidof prints all its answers on one line. */
const LONGEST_LINE = 1024 * 1024;

function wordsIn(text: ByteString): Buffer[] {
  return text
    .split(/[\0\t\n\r ]+/)
    .filter((word) => word !== "")
    .map(fromByteString);
}

function* wordsOfStandardInput(context: Context): Generator<Buffer[]> {
  const input = Input.standard();
  const words: Buffer[] = [];
  const splitter = new Splitter({
    separator: "\n",
    limit: LONGEST_LINE,
    tooLong: "a line of standard input passes the limit of 1 MiB; give one PID per line",
    onRecords(lines) {
      for (const word of lines.flatMap(wordsIn)) words.push(word);
    },
  });
  const decoder = new Decoder({ write: (bytes) => splitter.push(bytes) });
  hintIfTyping(context, input);
  for (const chunk of input.chunks()) {
    decoder.push(chunk);
    yield words.splice(0);
  }
  decoder.end();
  splitter.end();
  yield words;
}

function parsePids({ report }: Context, words: readonly Buffer[]): number[] {
  return words.flatMap((word) => {
    if (/^\d+$/.test(word.toString())) return Number(word.toString());
    report.error(word, "is not a PID; give decimal numbers, as pgrep prints");
    return [];
  });
}

async function holders(context: Context, path: Buffer): Promise<number[]> {
  let pids: number[] = [];
  await reportingFailure(context, path, () => {
    pids = pidsHolding(path).filter((pid) => pid !== ownPid());
    if (pids.length === 0) context.report.negative(path, "no process that you may inspect has it open");
  });
  return pids;
}

/** The PIDs to look up, in batches as they arrive. */
export async function* givenPids(context: Context<Options>): AsyncGenerator<number[]> {
  const { operands, options } = context;
  const readsByDefault = !options.tree && !options.files && options.file.length === 0;
  const waiting: Buffer[] = [];
  for (const operand of operands.length === 0 && readsByDefault ? [Buffer.from("-")] : operands) {
    if (operand.toString() !== "-") {
      // "$(pgrep x)" is one argument, with any number of PIDs.
      const words = wordsIn(toByteString(operand));
      if (words.length === 0) context.report.negative(undefined, "an argument is empty, so no process was named");
      waiting.push(...words);
      continue;
    }
    for (const words of wordsOfStandardInput(context)) yield parsePids(context, [...waiting.splice(0), ...words]);
  }
  yield parsePids(context, waiting);
  for (const path of options.file) yield await holders(context, path);
}
