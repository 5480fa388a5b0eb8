// A plain cell has text, and properly nested elements that show in the usual way or not at all.

import { isBlock, TagKind, Token, Use, Verdict } from "../src/fast/layout";
import { byteAt, isDigit, MINUS, PLUS, PUNCTUATION_LEAD, SPACE, TAB } from "./bytes";
import { judgeTag } from "./drop";
import { close, depth, innermostKind, matchesInnermost, mayOpen, open, startNesting } from "./nesting";
import { endsAtOnce, kindOfTag, readTag, skipScript, styleEnd, styleStart, token, uses } from "./tags";
import { moveTo, out, put, putSpace, putText } from "./text";
import { mayBeBlank } from "./unicode";
import { isWatched } from "./watch";

/** What the style between these offsets does to an element of this kind. */
declare function judgeStyle(start: usize, end: usize, kind: i32): Verdict;

const NOT_DROPPING: i32 = -1;

/** The offset after the tag that ended the last cell. */
export let cellTagEnd: usize = 0;

/** Dropped text is written like any other, and taken back when the depth is `dropDepth` again. */
let dropDepth: i32 = NOT_DROPPING;
let dropStart: usize = 0;
/** Where a `sup` or `sub` began or ended after a digit, or 0. */
let shiftAt: usize = 0;

/** The last tag started an element whose verdict was `Blank`. */
let isInBlank = false;

/** What becomes of the element that the last tag starts. */
export function judgeElement(kind: i32): Verdict {
  if (uses & Use.StopsRow) return Verdict.Unsure;
  const byStyle = uses & Use.Hinted ? judgeStyle(styleStart, styleEnd, kind) : Verdict.Keep;
  if (byStyle !== Verdict.Keep && byStyle !== Verdict.Shift) return byStyle;
  const verdict = judgeTag();
  // A dropped cell or row loses its place too, if a class hides it.
  if (verdict === Verdict.Drop && kind < TagKind.DataCell) return verdict;
  if (isWatched()) return Verdict.Unsure;
  return verdict === Verdict.Keep ? byStyle : verdict;
}

/** Whether a number may have come at `shiftAt`, which would need a mark. The last test is for a true minus sign. */
function joinsDigits(): bool {
  if (shiftAt === 0 || shiftAt >= out) return false;
  const byte = byteAt(shiftAt);
  return isDigit(byte) || byte === PLUS || byte === MINUS || byte === PUNCTUATION_LEAD;
}

/** The start or end of an element. Here and below, false means that the cell is not plain. */
function crossEdge(kind: i32): bool {
  if (isBlock(kind)) putSpace();
  if (kind !== TagKind.Shifted || dropDepth !== NOT_DROPPING) return true;
  if (joinsDigits()) return false;
  shiftAt = isDigit(byteAt(out - 1)) ? out : 0;
  return true;
}

function closeElement(): bool {
  const kind = innermostKind();
  const isHidden = close() !== 0;
  if (depth === dropDepth) {
    moveTo(dropStart);
    dropDepth = NOT_DROPPING;
  }
  return isHidden || crossEdge(kind);
}

/** A dropped block still parts the text around it. A hidden one takes no room. */
function openElement(kind: i32, verdict: Verdict): bool {
  if ((kind === TagKind.Paragraph || kind === TagKind.Item) && matchesInnermost()) closeElement();
  const isHidden = verdict === Verdict.Hide;
  if (!mayOpen(kind) || !(isHidden || crossEdge(kind))) return false;
  if (verdict !== Verdict.Keep && dropDepth === NOT_DROPPING) {
    dropDepth = depth;
    dropStart = out;
  }
  open(kind, isHidden ? 1 : 0);
  return true;
}

/** A tag inside a cell. */
function applyTag(kind: i32): bool {
  const followsBlank = isInBlank;
  isInBlank = false;
  if (token === Token.EndTag) return matchesInnermost() && closeElement();
  const verdict = judgeElement(kind);
  if (verdict === Verdict.Unsure || followsBlank) return false;
  isInBlank = verdict === Verdict.Blank;
  if (kind === TagKind.LineBreak && verdict === Verdict.Keep) putSpace();
  if (kind === TagKind.Void || kind === TagKind.LineBreak) return true;
  const isOpen = verdict === Verdict.Shift ? openElement(TagKind.Shifted, Verdict.Keep) : openElement(kind, verdict);
  return isOpen && (!endsAtOnce() || closeElement());
}

/**
 * Writes a cell's text and a tab, reading up to and including the next tag of a cell or row. Returns that tag's start,
 * or 0 if the cell is not plain. Attributes are written from `record` on.
 */
export function readCell(start: usize, end: usize, record: usize, isDropped: bool): usize {
  const cellStart = out;
  startNesting(TagKind.DataCell, 0);
  shiftAt = 0;
  isInBlank = false;
  dropDepth = NOT_DROPPING;
  let at = putText(start, end);
  while (true) {
    cellTagEnd = at < end ? readTag(at, end, record) : 0;
    if (cellTagEnd === 0) return 0;
    if (token !== Token.Comment) {
      const kind = kindOfTag();
      if (kind >= TagKind.DataCell && kind <= TagKind.Row) break;
      if (kind === TagKind.Script) cellTagEnd = skipScript(cellTagEnd, end);
      else if (!applyTag(kind)) return 0;
      if (cellTagEnd === 0) return 0;
    }
    at = putText(cellTagEnd, end);
  }
  if (isDropped) moveTo(cellStart);
  else if (dropDepth !== NOT_DROPPING) moveTo(dropStart);
  if (joinsDigits() || (out > cellStart && mayBeBlank(cellStart))) return 0;
  if (byteAt(out - 1) === SPACE) moveTo(out - 1);
  put(TAB);
  return at;
}
