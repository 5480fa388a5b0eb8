// Reads one tag or comment as htmlparser2's tokenizer would, or returns 0 where it is cut off or at all odd.

import {
  ATTRIBUTE_NAMES,
  BLOCK_BYTES,
  HINTS,
  KIND_MASK,
  MOST_TOKENS,
  TAG_NAMES,
  TagKind,
  TOKEN_BYTES,
  TOKENS,
  Token,
  Use,
} from "../src/fast/layout";
import {
  AMPERSAND,
  APOSTROPHE,
  byteAt,
  CASE_BIT,
  EQUALS,
  equal,
  find,
  GREATER,
  HASH,
  isDigit,
  isLetter,
  isSpace,
  LESS,
  MINUS,
  QUOTE,
  SLASH,
  SPACE,
  skipSpace,
  ZERO,
} from "./bytes";
import { endOfName, isSameKey, keyOf, lookUp } from "./names";

/** `<!--`, as a little-endian number. */
const COMMENT_OPENER: u32 = 0x2d2d213c;
const OPENER_LENGTH: usize = 4;
const SHORTEST_COMMENT: usize = 7;
const HINT_BYTES = 4;
/** One record stays free for the tag itself. */
const LAST_ATTRIBUTE: usize = TOKENS + (MOST_TOKENS - 2) * TOKEN_BYTES;

/** About the tag that was read last. */
export let token: u32 = 0;
export let tagKey: v128 = i8x16.splat(0);
export let tagEntry: u32 = 0;
export let tagNameStart: usize = 0;
export let tagNameEnd: usize = 0;
/** What its attributes call for, as a sum of `Use`s. */
export let uses: u32 = 0;
/** With `Use.Colspan`, its value, or 0 if that takes more than a glance. */
export let colspan: u32 = 0;
export let classStart: usize = 0;
export let classEnd: usize = 0;
export let idStart: usize = 0;
export let idEnd: usize = 0;
export let styleStart: usize = 0;
export let styleEnd: usize = 0;
/** The record after those of its attributes. */
export let nextRecord: usize = 0;

let isXhtml = false;

export function setXhtml(value: bool): void {
  isXhtml = value;
}

/** Whether the last tag is an end tag too. In HTML, the slash of `<td/>` means nothing. */
export function endsAtOnce(): bool {
  return isXhtml && token === Token.SelfClosingTag;
}

export function kindOfTag(): i32 {
  return tagEntry & KIND_MASK;
}

export function writeRecord(
  record: usize,
  code: u32,
  start: usize,
  end: usize,
  nameStart: usize,
  nameEnd: usize,
): usize {
  store<u32>(record, code);
  store<u32>(record, start, 4);
  store<u32>(record, end, 8);
  store<u32>(record, nameStart, 12);
  store<u32>(record, nameEnd, 16);
  return record + TOKEN_BYTES;
}

/** Whether a style has one of the hints, in any case, or a numeric entity that could spell one. */
function hasHint(start: usize, end: usize): bool {
  const caseBit = i8x16.splat(<i8>CASE_BIT);
  for (let at = start; at < end; at += BLOCK_BYTES) {
    const first = v128.or(v128.load(at), caseBit);
    const second = v128.or(v128.load(at, 1), caseBit);
    const third = v128.or(v128.load(at, 2), caseBit);
    let found = v128.and(equal(first, AMPERSAND), equal(second, HASH));
    for (let hint: usize = HINTS; byteAt(hint) !== 0; hint += HINT_BYTES) {
      const pair = v128.and(i8x16.eq(first, v128.load8_splat(hint)), i8x16.eq(second, v128.load8_splat(hint, 1)));
      found = v128.or(found, v128.and(pair, i8x16.eq(third, v128.load8_splat(hint, 2))));
    }
    if (v128.any_true(found)) return at + ctz(i8x16.bitmask(found)) < end;
  }
  return false;
}

/** 0 unless the text is one or two digits. */
function smallNumber(start: usize, end: usize): u32 {
  const length = end - start;
  if (length === 0 || length > 2 || !isDigit(byteAt(start)) || !isDigit(byteAt(end - 1))) return 0;
  return byteAt(end - 1) - ZERO + (length === 2 ? 10 * (byteAt(start) - ZERO) : 0);
}

/** Returns false if the tokenizer has to take the tag. */
function noteAttribute(entry: u32, nameStart: usize, nameEnd: usize, start: usize, end: usize): bool {
  // Of two with one name the first counts, which the handler can't know if that one is not reported.
  if (entry & uses & (Use.Style | Use.Class | Use.Id) || nextRecord > LAST_ATTRIBUTE) return false;
  let use = entry;
  if (use & Use.Style && hasHint(start, end)) {
    use |= Use.Reported | Use.Hinted;
    styleStart = start;
    styleEnd = end;
  }
  if (use & (Use.Colspan | Use.Rowspan)) {
    const span = smallNumber(start, end);
    if (use & Use.Colspan) colspan = uses & Use.Colspan ? 0 : span;
    else if (span === 1) use &= ~Use.Rowspan;
  }
  if (use & Use.Class) {
    classStart = start;
    classEnd = end;
  }
  if (use & Use.Id) {
    idStart = start;
    idEnd = end;
  }
  if (use & Use.Reported) nextRecord = writeRecord(nextRecord, Token.Attribute, start, end, nameStart, nameEnd);
  uses |= use;
  return true;
}

/** Reads from after a start tag's name, and returns the offset after its `>`. */
function readAttributes(start: usize, end: usize): usize {
  for (let at = skipSpace(start, end); at < end; at = skipSpace(at, end)) {
    if (byteAt(at) === GREATER) return at + 1;
    if (byteAt(at) === SLASH) {
      token = Token.SelfClosingTag;
      return byteAt(at + 1) === GREATER && at + 1 < end ? at + 2 : 0;
    }
    const nameStart = at;
    const nameEnd = endOfName(at, end);
    if (nameEnd === nameStart) return 0;
    at = skipSpace(nameEnd, end);
    let valueStart = at;
    let valueEnd = at;
    if (byteAt(at) === EQUALS) {
      at = valueStart = skipSpace(at + 1, end);
      const quote = byteAt(at);
      if (quote === QUOTE || quote === APOSTROPHE) {
        valueEnd = find(quote, ++valueStart, end);
        at = valueEnd + 1;
      } else {
        while (at < end && byteAt(at) !== GREATER && !isSpace(byteAt(at))) at++;
        valueEnd = at;
      }
    }
    const entry = lookUp(ATTRIBUTE_NAMES, keyOf(nameStart, nameEnd - nameStart));
    if (entry !== 0 && !noteAttribute(entry, nameStart, nameEnd, valueStart, valueEnd)) return 0;
  }
  return 0;
}

/** Only a comment with no `<` or `>` inside, since others may hold a table, or end in an odd way. */
function readComment(start: usize, end: usize): usize {
  const close = find(GREATER, start + OPENER_LENGTH, end);
  if (
    close >= end ||
    close + 1 - start < SHORTEST_COMMENT ||
    byteAt(close - 1) !== MINUS ||
    byteAt(close - 2) !== MINUS
  )
    return 0;
  token = Token.Comment;
  return find(LESS, start + OPENER_LENGTH, close) < close ? 0 : close + 1;
}

/** Sets the tag's key, and returns the end of its name, which starts with a letter. */
function readTagName(start: usize, end: usize): usize {
  // Most tags are `td`, `tr`, `a` or the like. A branch for their length lets the processor run ahead.
  const second = byteAt(start + 1);
  if (second === GREATER || second === SPACE) {
    tagKey = i32x4(byteAt(start) | CASE_BIT, 0, 0, 0);
    return start + 1;
  }
  const third = byteAt(start + 2);
  if (isLetter(second) && (third === GREATER || third === SPACE)) {
    tagKey = i32x4(<u32>load<u16>(start) | CASE_BIT | (CASE_BIT << 8), 0, 0, 0);
    return start + 2;
  }
  const nameEnd = endOfName(start, end);
  tagKey = keyOf(start, nameEnd - start);
  return nameEnd;
}

/** Reads from a `<`, and returns the offset after the `>`. Attributes are written from `record` on. */
export function readTag(start: usize, end: usize, record: usize): usize {
  nextRecord = record;
  const isEndTag = byteAt(start + 1) === SLASH;
  const nameStart = start + (isEndTag ? 2 : 1);
  if (!isLetter(byteAt(nameStart))) return load<u32>(start) === COMMENT_OPENER ? readComment(start, end) : 0;
  const nameEnd = readTagName(nameStart, end);
  if (nameEnd >= end) return 0;
  token = isEndTag ? Token.EndTag : Token.StartTag;
  tagNameStart = nameStart;
  tagNameEnd = nameEnd;
  tagEntry = lookUp(TAG_NAMES, tagKey);
  uses = 0;
  if (byteAt(nameEnd) === GREATER) return nameEnd + 1;
  return isEndTag ? 0 : readAttributes(nameEnd, end);
}

/** Returns the offset after the end tag of the script or the like that the last tag started, or 0. */
export function skipScript(start: usize, end: usize): usize {
  if (kindOfTag() !== TagKind.Script || token !== Token.StartTag) return 0;
  for (let at = find(LESS, start, end); at < end; at = find(LESS, at + 1, end)) {
    if (byteAt(at + 1) !== SLASH) continue;
    const nameEnd = endOfName(at + 2, end);
    if (!isSameKey(keyOf(at + 2, nameEnd - at - 2), tagKey)) continue;
    return nameEnd < end && byteAt(nameEnd) === GREATER ? nameEnd + 1 : 0;
  }
  return 0;
}
