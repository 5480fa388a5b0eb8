/** The library's public types. */
import type { Mode } from "./read/modes.js";

export const ENGINE_NAMES = ["auto", "aspell", "builtin"] as const;
export type EngineName = (typeof ENGINE_NAMES)[number];

export const EXTRAS = ["front-matter", "code-comments"] as const;
/** A part of a document that is checked only on request. */
export type Extra = (typeof EXTRAS)[number];

export interface CheckerOptions {
  /** Reports only words that are very likely mistakes, with their corrections as suggestions. It needs no aspell. */
  readonly typos?: boolean | undefined;
  /** Accepts the words of computing, short words, acronyms, and names that the text also uses as code. */
  readonly tech?: boolean | undefined;
  /** aspell's names for dictionaries. A word is right if any accepts it. The default is `en_US`. */
  readonly languages?: readonly string[] | undefined;
  /** The command's name for `languages`. */
  readonly lang?: string | readonly string[] | undefined;
  /** Words to accept, by the rules of a personal list. */
  readonly personal?: readonly string[] | undefined;
  /** Findings that overlap a match in their line are dropped. */
  readonly ignore?: readonly RegExp[] | undefined;
  /** How to read a text for which no other mode is given. The default is `text`. */
  readonly mode?: Mode | undefined;
  /** Shorter words are not reported. */
  readonly minLength?: number | undefined;
  /** `front-matter` adds titles and descriptions, and `code-comments` the comments in code blocks. */
  readonly also?: readonly Extra[] | undefined;
  readonly suggest?: boolean | undefined;
  /** The default, `auto`, is aspell where it is installed. */
  readonly engine?: EngineName | undefined;
  readonly onNotice?: ((message: string) => void) | undefined;
}

export interface Finding {
  /** Lines and columns count from 1, and columns count code points of the text as written. */
  readonly line: number;
  readonly column: number;
  /** The column after its end. */
  readonly endColumn: number;
  /** With its entities decoded. */
  readonly word: string;
  /** Five at most, and none unless `suggest` or `typos` asked for them. */
  readonly suggestions: readonly string[];
  /** Only with `typos`: whether `--fix` would put the first suggestion in the word's place. */
  readonly sure?: boolean;
}
