// Reads plain rows into lines of TSV, with no tree. A plain row has cells without spans, and in them text and
// properly nested tags that hide nothing. At anything else the row is given up, and the general path reads it again.

import { LINES, MOST_OPEN, STACK, TagKind, TOKENS, Token, Use } from "../src/fast/layout";
import { byteAt, isDigit, LESS, LF, MINUS, PLUS, SPACE, skipSpace, TAB } from "./bytes";
import { judgeTag, Verdict } from "./drop";
import { isSameKey } from "./names";
import { readTag, tagEntry, tagKey, tagNameEnd, token, uses } from "./tags";
import { mayBeBlank, moveTo, out, put, putSpace, putText } from "./text";

/** A row that starts before this has room for all the input, and for its padding. */
const LAST_ROW_START: usize = LINES + 96 * 1024;
const ELEMENT_BYTES = 32;
const LONGEST_KEY: usize = 15;
const NOT_DROPPING: i32 = -1;

/** Where the last call's output ends, and how many `tr` elements it read. */
export let linesEnd: usize = 0;
export let rowCount: u32 = 0;

/** The `Use`s that make a row not plain. */
let stoppingUses: u32 = 0;
/** The offset after the tag that was read last. */
let tagEnd: usize = 0;

/** How many elements are open in the cell, and a bit for each `TagKind` that is open and can't be nested. */
let depth: i32 = 0;
let openKinds: u32 = 0;
/** Dropped text is written like any other, and taken back when the depth is `dropDepth` again. */
let dropDepth: i32 = NOT_DROPPING;
let dropStart: usize = 0;
/** Where a `sup` or `sub` began or ended after a digit, or 0. */
let shiftAt: usize = 0;

function kindOfTag(): i32 {
  return tagEntry & 0xff;
}

function innermostKind(): i32 {
  return depth > 0 ? load<i32>(STACK + (depth - 1) * ELEMENT_BYTES, 16) : TagKind.DataCell;
}

function isBlock(kind: i32): bool {
  return kind >= TagKind.Block && kind <= TagKind.Item;
}

/** Whether a number may have come at `shiftAt`, which would need a mark. 0xe2 starts a true minus sign. */
function joinsDigits(): bool {
  if (shiftAt === 0 || shiftAt >= out) return false;
  const byte = byteAt(shiftAt);
  return isDigit(byte) || byte === PLUS || byte === MINUS || byte === 0xe2;
}

/** The start or end of an element. Here and below, false means that the row is not plain. */
function crossEdge(kind: i32): bool {
  if (isBlock(kind)) putSpace();
  if (kind !== TagKind.Shifted || dropDepth !== NOT_DROPPING) return true;
  if (joinsDigits()) return false;
  shiftAt = isDigit(byteAt(out - 1)) ? out : 0;
  return true;
}

function closeInnermost(): bool {
  const kind = innermostKind();
  openKinds &= ~(1 << kind);
  if (--depth === dropDepth) {
    moveTo(dropStart);
    dropDepth = NOT_DROPPING;
  }
  return crossEdge(kind);
}

function openElement(kind: i32, isDropped: bool): bool {
  const closesSibling = (kind === TagKind.Paragraph || kind === TagKind.Item) && innermostKind() === kind;
  if (closesSibling) closeInnermost();
  if (kind === TagKind.Item && innermostKind() !== TagKind.List) return false;
  // These would close an element that is not the innermost.
  const closedKind = isBlock(kind) ? TagKind.Paragraph : kind;
  if (openKinds & (1 << closedKind) || depth === MOST_OPEN || !crossEdge(kind)) return false;
  if (kind === TagKind.Paragraph || kind === TagKind.Anchor) openKinds |= 1 << kind;
  if (isDropped && dropDepth === NOT_DROPPING) {
    dropDepth = depth;
    dropStart = out;
  }
  const element = STACK + depth++ * ELEMENT_BYTES;
  v128.store(element, tagKey);
  store<i32>(element, kind, 16);
  return true;
}

/** A tag inside a cell, which started at `start`. */
function applyTag(kind: i32, start: usize): bool {
  if (token === Token.EndTag) {
    return depth > 0 && isSameKey(v128.load(STACK + (depth - 1) * ELEMENT_BYTES), tagKey) && closeInnermost();
  }
  const verdict = judgeTag();
  if (verdict === Verdict.Unsure || uses & stoppingUses) return false;
  if (kind === TagKind.LineBreak && verdict === Verdict.Keep) putSpace();
  if (kind === TagKind.Void || kind === TagKind.LineBreak) return true;
  const isWhole = token === Token.StartTag && tagNameEnd - start <= LONGEST_KEY;
  return kind <= TagKind.Item && isWhole && openElement(kind, verdict === Verdict.Drop);
}

/** Reads a cell's contents, up to and including the next tag of a cell or row. Returns that tag's start, or 0. */
function readCell(start: usize, end: usize, isDropped: bool): usize {
  const cellStart = out;
  depth = 0;
  openKinds = 0;
  shiftAt = 0;
  dropDepth = NOT_DROPPING;
  let at = putText(start, end);
  while (true) {
    tagEnd = at < end ? readTag(at, end, TOKENS) : 0;
    if (tagEnd === 0) return 0;
    if (token !== Token.Comment) {
      const kind = kindOfTag();
      if (kind >= TagKind.DataCell && kind <= TagKind.Row) break;
      if (!applyTag(kind, at)) return 0;
    }
    at = putText(tagEnd, end);
  }
  if (isDropped) moveTo(cellStart);
  else if (dropDepth !== NOT_DROPPING) moveTo(dropStart);
  if (joinsDigits() || (out > cellStart && mayBeBlank(cellStart))) return 0;
  if (byteAt(out - 1) === SPACE) moveTo(out - 1);
  put(TAB);
  return at;
}

/** Reads the next tag, past white space and comments. Returns its start, or 0. */
function nextTag(start: usize, end: usize): usize {
  for (let at = skipSpace(start, end); at < end && byteAt(at) === LESS; at = skipSpace(tagEnd, end)) {
    tagEnd = readTag(at, end, TOKENS);
    if (tagEnd === 0) break;
    if (token !== Token.Comment) return at;
  }
  return 0;
}

/** Whether the row or cell that the last tag starts is dropped. Unsure if it is not plain. */
function judgeStart(): Verdict {
  return token !== Token.StartTag || uses & stoppingUses ? Verdict.Unsure : judgeTag();
}

/** Returns the offset after the row's end tag, or that of the next row's start tag, or 0. */
function readRow(start: usize, end: usize, width: u32): usize {
  const rowStart = out;
  const rowVerdict = nextTag(start, end) !== 0 && kindOfTag() === TagKind.Row ? judgeStart() : Verdict.Unsure;
  if (rowVerdict === Verdict.Unsure) return 0;
  let cellCount: u32 = 0;
  let keptCount: u32 = 0;
  let at = nextTag(tagEnd, end);
  for (; at !== 0 && kindOfTag() !== TagKind.Row; cellCount++) {
    const kind = kindOfTag();
    const isPlainCell = kind === TagKind.DataCell || (kind === TagKind.HeaderCell && !(stoppingUses & Use.Scope));
    const verdict = isPlainCell ? judgeStart() : Verdict.Unsure;
    if (verdict === Verdict.Unsure) return 0;
    if (verdict === Verdict.Keep) keptCount++;
    at = readCell(tagEnd, end, verdict === Verdict.Drop);
    if (at !== 0 && token === Token.EndTag && kindOfTag() === kind) at = nextTag(tagEnd, end);
  }
  if (at === 0) return 0;
  if (keptCount === 0 || rowVerdict === Verdict.Drop) {
    moveTo(rowStart);
  } else {
    for (; cellCount < width; cellCount++) put(TAB);
    store<u8>(out - 1, LF);
  }
  return token === Token.EndTag ? tagEnd : at;
}

/**
 * Reads rows from the `<tr>` at `start` into LINES, padded to `width` cells. Returns where it stopped.
 * While `headersMatter`, a row with a header cell is not plain.
 */
export function readRows(start: usize, end: usize, width: u32, headersMatter: bool): usize {
  stoppingUses = Use.StopsRow | (headersMatter ? Use.Scope : 0);
  store<u8>(LINES - 1, LF);
  moveTo(LINES);
  linesEnd = LINES;
  let at = start;
  for (rowCount = 0; out < LAST_ROW_START; rowCount++) {
    const next = readRow(at, end, width);
    if (next === 0) break;
    at = next;
    linesEnd = out;
  }
  return at;
}
