// A cell's text with its white space collapsed, by the rules of src/extract/text-buffer.ts.

import { SCRATCH, UTF8_LENGTH_BITS } from "../src/fast/layout";
import {
  AMPERSAND,
  below,
  byteAt,
  equal,
  firstOf,
  HASH,
  isBetween,
  isDigit,
  LESS,
  LF,
  NO_BREAK_SPACE,
  SEMICOLON,
  SPACE,
  TAB,
  ZERO,
} from "./bytes";
import { encode, FIRST_SURROGATE, mayStartSpace, spaceLength } from "./unicode";

/** Writes the UTF-8 of the entity at `at` to SCRATCH. Returns the entity's length and, in the low bits, that of the UTF-8. */
declare function decodeEntity(at: usize): u32;

/** "amp;" and "nbsp", as little-endian numbers. */
const AMP: u32 = 0x3b706d61;
const NBSP: u32 = 0x7073626e;
/** With the ampersand and the semicolon. */
const AMP_LENGTH: usize = 5;
const NBSP_LENGTH: usize = 6;

/** Where the next byte of output goes. */
export let out: usize = 0;

export function moveTo(position: usize): void {
  out = position;
}

export function put(byte: u32): void {
  store<u8>(out++, byte);
}

/** A tab or a line feed stands before each cell. */
function followsGap(position: usize): bool {
  const last = byteAt(position - 1);
  return last === SPACE || isBetween(last, TAB, LF);
}

export function putSpace(): void {
  if (!followsGap(out)) put(SPACE);
}

/** Takes one byte, or one white space character. Returns the offset after it. */
function putNext(at: usize): usize {
  const length = spaceLength(at);
  if (length > 0) putSpace();
  else if (byteAt(at) !== 0) put(byteAt(at));
  return at + max<usize>(length, 1);
}

/** Takes `length` bytes of UTF-8 from SCRATCH. */
function putDecoded(length: usize): void {
  for (let at: usize = SCRATCH; at < <usize>SCRATCH + length; ) at = putNext(at);
}

/** Filings write thousands of `&#160;`. Returns the offset after such an entity, or 0 if it is any less usual. */
function putDecimal(start: usize): usize {
  let code: u32 = 0;
  let at = start + 2;
  for (; isDigit(byteAt(at)) && code < FIRST_SURROGATE; at++) code = 10 * code + byteAt(at) - ZERO;
  if (byteAt(at) !== SEMICOLON || !isBetween(code, NO_BREAK_SPACE, FIRST_SURROGATE - 1)) return 0;
  putDecoded(encode(code, SCRATCH));
  return at + 1;
}

function putEntity(at: usize): usize {
  const name = load<u32>(at, 1);
  if (name === AMP) {
    put(AMPERSAND);
    return at + AMP_LENGTH;
  }
  if (name === NBSP && byteAt(at + NBSP_LENGTH - 1) === SEMICOLON) {
    putSpace();
    return at + NBSP_LENGTH;
  }
  const afterDecimal = byteAt(at + 1) === HASH ? putDecimal(at) : 0;
  if (afterDecimal !== 0) return afterDecimal;
  const lengths = decodeEntity(at);
  putDecoded(lengths & ((1 << UTF8_LENGTH_BITS) - 1));
  return at + (lengths >> UTF8_LENGTH_BITS);
}

/** What can't simply be copied: markup, controls, what may start a wide space, and a space after another. */
function specialsIn(block: v128, before: v128): v128 {
  const markup = v128.or(equal(block, LESS), equal(block, AMPERSAND));
  const leads = mayStartSpace(block);
  const doubled = v128.and(equal(block, SPACE), equal(before, SPACE));
  return v128.or(v128.or(markup, leads), v128.or(below(block, SPACE), doubled));
}

/** Returns the offset of the next `<`, or `end` or more if there is none. */
export function putText(start: usize, end: usize): usize {
  let at = start;
  while (at < end) {
    const byte = byteAt(at);
    if (byte === LESS) break;
    if (byte === SPACE) {
      putSpace();
      at++;
      continue;
    }
    const block = v128.load(at);
    const length = firstOf(specialsIn(block, v128.load(at - 1)));
    v128.store(out, block);
    out += length;
    if (length > 0) at += length;
    else at = byte === AMPERSAND ? putEntity(at) : putNext(at);
  }
  return at;
}
