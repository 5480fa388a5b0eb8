import {
  type ByteString,
  type Context,
  fatalAbout,
  feed,
  fileListName,
  formatSize,
  hintIfTyping,
  Input,
  LimitError,
  lineListSplitter,
  readWhole,
  Splitter,
  toByteString,
  UsageError,
} from "@pipewrench/core";
import type { Options } from "../options.js";

/** Thirty times what Linux lets one command have. */
const MOST_HELD = 64 * 1024 * 1024;
const LIMIT = `the limit of ${formatSize(MOST_HELD)}`;

/** The input that holds the words, unless they are arguments. */
export function wordSource({ options, operands, sawDashes }: Context<Options>): Buffer | undefined {
  const list = fileListName(options);
  if (list && operands.length > 0) throw new UsageError("give words as arguments or in a list, not both");
  if (list && !options.null) return list;
  return operands.length > 0 || sawDashes ? undefined : Buffer.from("-");
}

/** A word may hold any bytes, even those that a gzip file starts with. */
function forWords(context: Context, input: Input): Input {
  input.decompresses = false;
  hintIfTyping(context, input);
  return input;
}

/** Hands over the words in batches, as they arrive. */
export function streamWords(context: Context<Options>, onWords: (words: ByteString[]) => void): void {
  const source = wordSource(context);
  if (!source) {
    onWords(context.operands.map(toByteString));
    return;
  }
  const options = { limit: MOST_HELD, tooLong: `a word passes ${LIMIT}`, onRecords: onWords };
  const splitter = context.options.filesFrom
    ? lineListSplitter(options)
    : new Splitter({ ...options, separator: fileListName(context.options) ? "\0" : "\n" });
  try {
    feed(context, forWords(context, Input.argument(source)), splitter);
  } catch (error) {
    throw fatalAbout(source, error);
  }
}

/** `streamWords`, for a caller that keeps them all. */
export function gatherWords(context: Context<Options>, onWords: (words: ByteString[]) => void): void {
  let held = 0;
  streamWords(context, (words) => {
    held = words.reduce((sum, word) => sum + word.length + 1, held);
    if (held > MOST_HELD) throw new LimitError(`the words pass ${LIMIT} for one line; --each takes any number`);
    onWords(words);
  });
}

export function textToSplit(context: Context<Options>): ByteString {
  const [text, another] = context.operands;
  if (another) throw new UsageError("--split takes one TEXT; put quotes around it");
  if (text) return toByteString(text);
  const input = forWords(context, Input.standard());
  return toByteString(readWhole(input, MOST_HELD, `the text to split passes ${LIMIT}`));
}
