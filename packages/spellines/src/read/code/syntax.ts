/** The comments and strings that programming languages have, as parts from which `constructs.ts` builds each. */
import { literally } from "../patterns.js";

/** Patterns are given as their source, and `^` and `$` match at each line. */
export interface Construct {
  /** `opaque` is code that could be mistaken for the start of one of the others. `page` is the HTML around PHP. */
  readonly kind: "comment" | "docstring" | "string" | "opaque" | "page";
  readonly open: string;
  /** `\1` stands for the text of the first group in `open`. Without it, `open` matches the whole. */
  readonly close?: string;
  /** A backslash takes the meaning from the next character. */
  readonly hasEscapes?: boolean;
  readonly isOneLine?: boolean;
  readonly nests?: boolean;
  /** What starts code inside a string. It ends in `{` or `(`. */
  readonly interpolation?: string;
}

export const lineComment = ({ source }: RegExp): Construct => ({ kind: "comment", open: source, close: "$" });

export const opaque = ({ source }: RegExp): Construct => ({ kind: "opaque", open: source });

export function between(kind: Construct["kind"], open: RegExp, close: RegExp | string): Construct {
  return { kind, open: open.source, close: typeof close === "string" ? close : close.source };
}

export function blockComment(open: string, close: string, nests = false): Construct {
  return { kind: "comment", open: literally(open), close: literally(close), nests };
}

/** A string that may span lines. */
export function longString(quote: string, interpolation?: RegExp): Construct {
  const string = { kind: "string", open: quote, close: quote, hasEscapes: true } as const;
  return interpolation ? { ...string, interpolation: interpolation.source } : string;
}

export const string = (quote: string, interpolation?: RegExp): Construct => ({
  ...longString(quote, interpolation),
  isOneLine: true,
});

export const rawString = (quote: string): Construct => ({ kind: "string", open: quote, close: quote });

export const HASH = lineComment(/#+/);
/** Where `a#b` and `$#` are code. */
export const SPACED_HASH = lineComment(/(?<![^\s;])#+/);
export const DASHES = lineComment(/--+/);
export const C_BLOCK = blockComment("/*", "*/");
export const SLASHES = lineComment(/\/\/+!?/);
export const C_COMMENTS = [SLASHES, C_BLOCK];
export const NESTING_COMMENTS = [SLASHES, blockComment("/*", "*/", true)];

export const DOUBLE = string('"');
export const QUOTES = [DOUBLE, string("'")];
/** Any other apostrophe is a lifetime, a prime or a digit separator. */
export const CHARACTER = opaque(/'(?:[^\\\n]|\\.[\w{}]{0,9})'/);

/** A slash starts a regular expression only where a value may stand. */
export const REGEX = opaque(
  /\/(?<=(?:^|[(,=:[!&|?{;~]|=>|\b(?:return|if|unless|when|split|and|or|not))[ \t]{0,40}\/)(?![*/])(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.){0,80}\]){1,400}\//,
);

/** The rest of the opening line is left as code. */
export const HERE_DOCUMENT = between(
  "string",
  /(?<!<)<<<?[-~]?(?: (?=["'A-Z]))?["'\\]?([A-Z_][A-Z_\d]*|(?<=["'])\w+|eo[a-z]|end)\b["']?.{0,200}$/,
  String.raw`^[ \t]*\1\b[;,) \t]*$`,
);
