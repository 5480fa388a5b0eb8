/**
 * The fast path for the rows of a long table.
 *
 * A cell's end closes everything inside it. So where a row holds only cells without spans, text, and tags that hide
 * nothing, the nesting of those tags can't matter, and neither the tokenizer nor the tree is needed.
 * At anything else the row is abandoned, and read again in full.
 */
import type { EntityReader, NameTable, Piece, TextSink } from "@pipewrench/html";
import { FORMATTING, KNOWN_TAGS, LEAVES_FOREIGN, Part, type Tag, tagNamed, VOID } from "@pipewrench/html";

export interface RowTarget {
  readonly text: TextSink & { space(): void };
  endCell(isHeader: boolean, attributes: undefined): void;
  endRow(): void;
  abandonRow(): void;
}

enum Byte {
  Quote = 0x22,
  Ampersand = 0x26,
  Apostrophe = 0x27,
  Slash = 0x2f,
  Less = 0x3c,
  Equals = 0x3d,
  Greater = 0x3e,
}

const ABANDON = -1;
const [BR, P, TH] = ["br", "p", "th"].map(tagNamed);
const UNKNOWN = tagNamed("");

const isSpace = (byte = 0): boolean =>
  byte === 0x20 || byte === 0x0a || byte === 0x09 || byte === 0x0d || byte === 0x0c;
const isLetter = (byte = 0): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
const endsName = (byte = 0): boolean =>
  byte <= Byte.Greater && (byte === Byte.Greater || byte === Byte.Slash || isSpace(byte));

function isInline({ flags, id }: Tag): boolean {
  return id < 0 || (flags & FORMATTING) !== 0 || (flags !== 0 && (flags & ~(VOID | LEAVES_FOREIGN)) === 0);
}

/** Returns the offset after a start tag's `>`, unless an attribute may matter. */
function skipAttributes({ bytes, text, textStart }: Piece, start: number, wanted: NameTable<string>): number {
  const end = textStart + text.length;
  let at = start;
  while (at < end && bytes[at] !== Byte.Greater) {
    const nameStart = at++;
    if (endsName(bytes[nameStart])) continue;
    while (at < end && bytes[at] !== Byte.Equals && !endsName(bytes[at])) at++;
    const name = wanted.get(bytes, nameStart, at);
    if (bytes[at] !== Byte.Equals || (name !== undefined && name !== "style")) return ABANDON;
    const valueStart = ++at;
    const quote = bytes[at];
    if (isSpace(quote)) return ABANDON;
    if (quote === Byte.Quote || quote === Byte.Apostrophe) {
      for (at++; at < end && bytes[at] !== quote; ) at++;
      at++;
    } else {
      while (at < end && bytes[at] !== Byte.Greater && !isSpace(bytes[at])) at++;
    }
    if (name !== undefined && /none|&/i.test(text.slice(valueStart - textStart, at - textStart))) return ABANDON;
  }
  return at < end ? at + 1 : ABANDON;
}

/** Reads from just after a `<tr>` to just after the next, and returns that offset. */
function readRow(
  piece: Piece,
  start: number,
  row: RowTarget,
  wanted: NameTable<string>,
  entities: EntityReader,
): number {
  const { bytes, text, textStart } = piece;
  const end = textStart + text.length;
  let cell: Tag | undefined;
  let hasEnded = false;
  for (let at = start; at !== ABANDON; ) {
    const runStart = at;
    if (cell === undefined) while (at < end && isSpace(bytes[at])) at++;
    else while (at < end && bytes[at] !== Byte.Less && bytes[at] !== Byte.Ampersand) at++;
    if (at >= end) break;
    if (cell !== undefined && at > runStart) row.text.append(bytes, runStart, at);
    if (cell !== undefined && bytes[at] === Byte.Ampersand) {
      at += entities.read(text, at - textStart, row.text);
      continue;
    }

    const isEndTag = bytes[at + 1] === Byte.Slash;
    const nameStart = at + (isEndTag ? 2 : 1);
    if (bytes[at] !== Byte.Less || !isLetter(bytes[nameStart])) break;
    for (at = nameStart + 1; at < end && !endsName(bytes[at]); ) at++;
    if (at >= end) break;
    const tag = KNOWN_TAGS.get(bytes, nameStart, at) ?? UNKNOWN;
    at = bytes[at] === Byte.Greater ? at + 1 : isEndTag ? ABANDON : skipAttributes(piece, at, wanted);

    if (tag.part === Part.Cell || tag.part === Part.Row) {
      if (tag.part === Part.Cell && (isEndTag ? tag !== cell : hasEnded)) break;
      if (cell !== undefined) row.endCell(cell === TH, undefined);
      if (tag.part === Part.Row && !isEndTag) return at;
      cell = isEndTag ? undefined : tag;
      hasEnded = tag.part === Part.Row;
    } else if (cell === undefined) break;
    else if (tag === BR || tag === P) row.text.space();
    else if (!isInline(tag)) break;
  }
  return ABANDON;
}

/** Reads whole rows from just after a `<tr>`. Returns the offset after the `<tr>` of the first that it did not read. */
export function readPlainRows(
  piece: Piece,
  start: number,
  row: RowTarget,
  wanted: NameTable<string>,
  entities: EntityReader,
): number {
  for (let at = start; ; ) {
    const next = readRow(piece, at, row, wanted, entities);
    if (next === ABANDON) {
      row.abandonRow();
      return at;
    }
    row.endRow();
    at = next;
  }
}
