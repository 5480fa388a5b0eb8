/** The memory and the codes that the kernel shares with its caller. Both TypeScript and AssemblyScript compile this file. */

/** What one SIMD instruction takes. */
export const BLOCK_BYTES = 16;

/** Where the kernel leaves what it can't return, as places among its 32-bit numbers. Exported globals are slow to read. */
export enum Result {
  /** The offset after the last tag that `skipElements` read. */
  SkippedTo = 4,
  /** How many `tr` elements `readRows` read, and where their lines end. */
  RowCount,
  LinesEnd,
  /** The ends of the line and of the list of cells, for a last row that has spans or header cells. */
  ShapedLineEnd,
  ShapesEnd,
  /** Where the output of `formatLines` ends. */
  FormattedEnd,
}

/** Hash tables of names. An entry is a name's first 16 bytes and a number. */
export const NAME_SLOT_BITS = 9;
export const NAME_SLOTS = 1 << NAME_SLOT_BITS;
export const NAME_ENTRY_BYTES = 32;
export const TAG_NAMES = 1024;
export const ATTRIBUTE_NAMES = TAG_NAMES + NAME_SLOTS * NAME_ENTRY_BYTES;

/** Three letters each, in four bytes, and then a zero. */
export const HINTS = ATTRIBUTE_NAMES + NAME_SLOTS * NAME_ENTRY_BYTES;

/** Each starts with a tag's name. The offsets of its other fields follow. */
export const DROP_RULES = HINTS + 64;
export const RULE_IS_SURE = BLOCK_BYTES;
export const RULE_CLASS_LENGTH = RULE_IS_SURE + 1;
export const RULE_CLASS = RULE_CLASS_LENGTH + 1;
export const RULE_BYTES = 128;
export const MOST_RULES = 32;

/** A byte for each hash of a class or id. It is 1 if an element with such a name may be hidden by a style sheet. */
export const WATCHED = DROP_RULES + MOST_RULES * RULE_BYTES;
export const WATCHED_SLOTS = 64 * 1024;

/** A name that is being defined, or a decoded entity. */
export const SCRATCH = WATCHED + WATCHED_SLOTS;

/** The elements that the kernel has open. */
export const STACK = SCRATCH + 64;
export const MOST_OPEN = 24;

/** Five 32-bit numbers each: a `Token`, the start and end of the tag or value, and the start and end of the name. */
export const TOKENS = STACK + 1024;
export const TOKEN_BYTES = 20;
export const MOST_TOKENS = 2048;

/** Three 32-bit numbers for each field of an output line: its column, and the start and end of what stands before it. */
export const FIELDS = TOKENS + MOST_TOKENS * TOKEN_BYTES;
export const FIELD_BYTES = 12;
export const MOST_COLUMNS = 2048;
export const CELL_STARTS = FIELDS + (MOST_COLUMNS + 4) * FIELD_BYTES;
export const PUNCTUATION = CELL_STARTS + (MOST_COLUMNS + 4) * 4;

/** Each of these has room for a block of 16 bytes to be read or written past its end. */
export const INPUT = PUNCTUATION + 64 * 1024;
export const LINES = INPUT + 96 * 1024;
export const FORMATTED = LINES + 320 * 1024;
export const MEMORY_END = FORMATTED + 256 * 1024;

/** A `Token` or a `TagKind` takes the low bits of a number. */
export const KIND_BITS = 8;
export const KIND_MASK = (1 << KIND_BITS) - 1;
/** So does the length of a decoded entity, under its length as written. */
export const UTF8_LENGTH_BITS = 8;

/** The low byte of a token's first number. The rest is the tag's id plus one. */
export enum Token {
  StartTag,
  SelfClosingTag,
  EndTag,
  Comment,
  /** It belongs to the next tag. */
  Attribute,
}

/** What a tag does, as far as the kernel can follow it. This is the low byte of its entry, and the rest is its id plus one. */
export enum TagKind {
  /** Also any name that is not in the table. */
  Inline,
  /** An inline element that closes an open one of its own name. */
  Anchor,
  /** `sup` and `sub`. */
  Shifted,
  Block,
  Heading,
  Paragraph,
  List,
  Item,
  Void,
  LineBreak,
  DataCell,
  HeaderCell,
  Row,
  /** The tree builder has to see it. */
  Other,
  /** These two hold no tags. The tokenizer reads them, but the first kind shows nothing and may be skipped. */
  Script,
  RawText,
}

export function isBlock(kind: TagKind): boolean {
  return kind >= TagKind.Block && kind <= TagKind.Item;
}

/** An attribute's entry is a sum of these. */
export enum Use {
  Reported = 1,
  /** Its row is not plain. */
  StopsRow = 2,
  /** The kernel takes this away if the value is 1. */
  Rowspan = 4,
  /** If its value has a hint, the kernel adds `Hinted` and `Reported`. */
  Style = 8,
  Hinted = 16,
  Scope = 32,
  Class = 64,
  /** Its element is never skipped. */
  Role = 128,
  Id = 256,
  Colspan = 512,
}

/** What becomes of an element in a plain row. */
export enum Verdict {
  Keep,
  Drop,
  Hide,
  /** It is inline and invisible. Its text is dropped, but a tag inside could still show. */
  Blank,
  /** It is inline, and raised or lowered as a `sup` is. */
  Shift,
  /** The row is not plain. */
  Unsure,
}

export enum Quoting {
  None,
  Csv,
  Json,
}
