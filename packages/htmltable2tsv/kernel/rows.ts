// Reads rows of plain cells into lines of TSV, with no tree. At anything else the row is given up, to be read again.

import {
  KIND_BITS,
  LINES,
  MOST_TOKENS,
  Result,
  TagKind,
  TOKEN_BYTES,
  TOKENS,
  Token,
  Use,
  Verdict,
} from "../src/fast/layout";
import { byteAt, LESS, LF, setResult, skipSpace, TAB } from "./bytes";
import { cellTagEnd, judgeElement, readCell } from "./cell";
import { colspan, endsAtOnce, kindOfTag, nextRecord, readTag, setXhtml, token, uses, writeRecord } from "./tags";
import { moveTo, out, put } from "./text";
import { setWatching } from "./watch";

/** A row that starts before this has room for all the input, and for its padding. */
const LAST_ROW_START: usize = LINES + 96 * 1024;
const LAST_RECORD: usize = TOKENS + (MOST_TOKENS - 2) * TOKEN_BYTES;

/**
 * A call ends after a row with spans, or with header cells that matter. That row's line lies from `LinesEnd` to
 * `ShapedLineEnd`, and those cells are listed from TOKENS to `shapesEnd`: their attributes, then their kind and place.
 * A cell whose colspan follows its place has no attributes listed.
 */
let shapesEnd: usize = 0;

/** The offset after the tag that was read last. */
let tagEnd: usize = 0;

/** Reads the next tag, past white space and comments. Returns its start, or 0. */
function nextTag(start: usize, end: usize): usize {
  for (let at = skipSpace(start, end); at < end && byteAt(at) === LESS; at = skipSpace(tagEnd, end)) {
    tagEnd = readTag(at, end, shapesEnd);
    if (tagEnd === 0) break;
    if (token !== Token.Comment) return at;
  }
  return 0;
}

function judgeStart(kind: i32): Verdict {
  const isStart = token === Token.StartTag || (token === Token.SelfClosingTag && kind !== TagKind.Row);
  return isStart ? judgeElement(kind) : Verdict.Unsure;
}

/** Lists the cell that the last tag starts, if it has a span, or is a header cell while the header is still sought. */
function listShape(kind: i32, place: u32, isHeaderKnown: bool): void {
  const across = uses & Use.Colspan ? colspan : 1;
  const isHeader = kind === TagKind.HeaderCell || (uses & Use.Scope) !== 0;
  if (across === 1 && !(uses & Use.Rowspan) && (!isHeader || isHeaderKnown)) return;
  const code = (kind << KIND_BITS) | Token.StartTag;
  // Filings give every cell a colspan. If that is all, the attributes needn't be read again.
  const needsAttributes = across === 0 || (uses & (Use.Rowspan | Use.Scope | Use.Hinted)) !== 0;
  shapesEnd = writeRecord(needsAttributes ? nextRecord : shapesEnd, code, place, needsAttributes ? 0 : across, 0, 0);
}

/** Returns the offset after the row's end tag, or that of the next row's start tag, or 0. */
function readRow(start: usize, end: usize, width: u32): usize {
  const rowStart = out;
  if (nextTag(start, end) === 0 || kindOfTag() !== TagKind.Row) return 0;
  const rowVerdict = judgeStart(TagKind.Row);
  if (rowVerdict === Verdict.Unsure) return 0;
  let cellCount: u32 = 0;
  let keptCount: u32 = 0;
  let at = nextTag(tagEnd, end);
  while (at !== 0 && kindOfTag() !== TagKind.Row) {
    const kind = kindOfTag();
    const verdict = kind === TagKind.DataCell || kind === TagKind.HeaderCell ? judgeStart(kind) : Verdict.Unsure;
    if (verdict === Verdict.Unsure || nextRecord > LAST_RECORD) return 0;
    if (verdict !== Verdict.Hide) listShape(kind, cellCount, width > 0);
    if (endsAtOnce()) {
      put(TAB);
      at = nextTag(tagEnd, end);
    } else {
      at = readCell(tagEnd, end, shapesEnd, verdict !== Verdict.Keep);
      tagEnd = cellTagEnd;
      if (at !== 0 && token === Token.EndTag && kindOfTag() === kind) at = nextTag(tagEnd, end);
    }
    if (at === 0) return 0;
    if (verdict === Verdict.Hide) moveTo(out - 1);
    else cellCount++;
    if (verdict === Verdict.Keep) keptCount++;
  }
  const isFlat = width > 0 && shapesEnd === TOKENS;
  if (keptCount === 0 || rowVerdict !== Verdict.Keep) {
    // Spans may cross a row that is not printed.
    if (!isFlat) return 0;
    moveTo(rowStart);
  } else {
    for (; isFlat && cellCount < width; cellCount++) put(TAB);
    store<u8>(out - 1, LF);
  }
  return at !== 0 && token === Token.EndTag ? tagEnd : at;
}

/**
 * Reads rows from the `<tr>` at `start` into LINES, and returns where it stopped. If they can be printed as they stand,
 * `width` is the table's, and they are padded to it. Otherwise it is 0.
 */
export function readRows(start: usize, end: usize, width: u32, isXhtml: bool, isWatching: bool): usize {
  setXhtml(isXhtml);
  setWatching(isWatching);
  store<u8>(LINES - 1, LF);
  moveTo(LINES);
  let linesEnd: usize = LINES;
  let shapedLineEnd: usize = LINES;
  let rowCount: usize = 0;
  shapesEnd = TOKENS;
  let at = start;
  for (; out < LAST_ROW_START && shapesEnd === TOKENS; rowCount++) {
    const next = readRow(at, end, width);
    if (next === 0) break;
    at = next;
    shapedLineEnd = out;
    if (shapesEnd === TOKENS) linesEnd = out;
  }
  setResult(Result.RowCount, rowCount);
  setResult(Result.LinesEnd, linesEnd);
  setResult(Result.ShapedLineEnd, shapedLineEnd);
  setResult(Result.ShapesEnd, shapesEnd);
  return at;
}
