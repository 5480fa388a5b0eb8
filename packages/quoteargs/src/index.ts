import { isUtf8 } from "node:buffer";
import {
  accept,
  type ByteString,
  fromByteString,
  optionChecker,
  ToolError,
  toByteString,
  unlessIndex,
} from "@pipewrench/core";
import { spec } from "./options.js";
import type { LayerName } from "./quote/layers.js";
import { quoteLine } from "./quote/line.js";
import type { ShellName } from "./quote/shells.js";
import { splitWords } from "./read/split.js";

export type { LayerName, ShellName };

export interface QuoteOptions {
  /** The shell that runs the command. The default is POSIX `sh`, or any login shell if `via` ends in `ssh`. */
  readonly shell?: ShellName;
  /** The programs that hand the command to a shell, in the order in which they are written. */
  readonly via?: readonly LayerName[];
  /** Words equal to this become a real `|`. */
  readonly pipe?: string;
}

const checkOptions = optionChecker({
  shell: spec.options.shell,
  via: accept.listOf(spec.options.via.accept),
  pipe: accept.text,
});

function exactBytes(word: string | Uint8Array): ByteString {
  if (typeof word !== "string" && !accept.isBytes(word)) throw accept.refusal(word, "a word", "a string or bytes");
  if (typeof word === "string" && /\p{Surrogate}/u.test(word)) {
    throw new ToolError("a string holds half a surrogate pair, which UTF-8 can't express");
  }
  return toByteString(word);
}

function exactText(bytes: Buffer, alternative: string): string {
  if (isUtf8(bytes)) return bytes.toString();
  throw new ToolError(`the result is not valid UTF-8; use ${alternative}`);
}

/** `quote`, for lines that need not be UTF-8. */
export function quoteBytes(words: readonly (string | Uint8Array)[], options: QuoteOptions = {}): Buffer {
  const { shell, via, pipe } = checkOptions(unlessIndex(options));
  const settings = { shell, via: via?.flat(), pipe: pipe === undefined ? undefined : exactBytes(pipe) };
  return fromByteString(quoteLine(words.map(exactBytes), settings));
}

/**
 * One line that a shell reads back as exactly these words.
 *
 *     quote(["ls", "my dir"]); // ls 'my dir'
 */
export function quote(words: readonly (string | Uint8Array)[], options: QuoteOptions = {}): string {
  return exactText(quoteBytes(words, options), "quoteBytes");
}

/** `split`, for words that need not be UTF-8. */
export function splitBytes(text: string | Uint8Array): Buffer[] {
  return splitWords(exactBytes(text)).map(fromByteString);
}

/**
 * The words of a line, read as bash reads them. Nothing is expanded or run.
 *
 *     split("ls 'my dir' $HOME"); // ["ls", "my dir", "$HOME"]
 */
export function split(text: string | Uint8Array): string[] {
  return splitBytes(text).map((word) => exactText(word, "splitBytes"));
}
