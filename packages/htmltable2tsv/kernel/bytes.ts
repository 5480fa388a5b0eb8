import { BLOCK_BYTES } from "../src/fast/layout";

export const TAB: u32 = 0x09;
export const LF: u32 = 0x0a;
export const FORM_FEED: u32 = 0x0c;
export const CR: u32 = 0x0d;
export const SPACE: u32 = 0x20;
export const QUOTE: u32 = 0x22;
export const HASH: u32 = 0x23;
export const AMPERSAND: u32 = 0x26;
export const APOSTROPHE: u32 = 0x27;
export const PLUS: u32 = 0x2b;
export const COMMA: u32 = 0x2c;
export const MINUS: u32 = 0x2d;
export const DOT: u32 = 0x2e;
export const SLASH: u32 = 0x2f;
export const ZERO: u32 = 0x30;
export const SEMICOLON: u32 = 0x3b;
export const LESS: u32 = 0x3c;
export const EQUALS: u32 = 0x3d;
export const GREATER: u32 = 0x3e;
export const CAPITAL_A: u32 = 0x41;
export const DEL: u32 = 0x7f;
/** Set in a letter, it makes it lower case. */
export const CASE_BIT: u32 = 0x20;
export const LETTER_COUNT: u32 = 26;

/** In UTF-8, the first bytes of U+0080 to U+00BF, and of U+2000 to U+2FFF. */
export const LATIN1_LEAD: u32 = 0xc2;
export const PUNCTUATION_LEAD: u32 = 0xe2;
export const NO_BREAK_SPACE: u32 = 0xa0;

/** A bit for each byte that is white space in HTML. A vertical tab is not. */
const SPACES: u64 = ((<u64>1) << SPACE) | (1 << TAB) | (1 << LF) | (1 << FORM_FEED) | (1 << CR);

/** `result` is a `Result`. */
export function setResult(result: i32, value: usize): void {
  store<u32>(result * sizeof<u32>(), value);
}

export function byteAt(at: usize): u32 {
  return load<u8>(at);
}

export function isSpace(byte: u32): bool {
  return byte <= SPACE && ((SPACES >> byte) & 1) !== 0;
}

export function isLetter(byte: u32): bool {
  return (byte & ~CASE_BIT) - CAPITAL_A < LETTER_COUNT;
}

export function isBetween(value: u32, first: u32, last: u32): bool {
  return value - first <= last - first;
}

export function isDigit(byte: u32): bool {
  return byte - ZERO < 10;
}

export function equal(block: v128, byte: u32): v128 {
  return i8x16.eq(block, i8x16.splat(<i8>byte));
}

export function below(block: v128, byte: u32): v128 {
  return i8x16.lt_u(block, i8x16.splat(<i8>byte));
}

/** The place of the first byte that a comparison found, or 16. */
export function firstOf(found: v128): usize {
  return ctz(i8x16.bitmask(found) | (1 << BLOCK_BYTES));
}

/** The first such byte from `start`. A result of `end` or more means that there is none. */
export function find(byte: u32, start: usize, end: usize): usize {
  let at = start;
  for (; at < end; at += BLOCK_BYTES) {
    const found = i8x16.bitmask(equal(v128.load(at), byte));
    if (found !== 0) return at + ctz(found);
  }
  return at;
}

export function skipSpace(start: usize, end: usize): usize {
  let at = start;
  while (isSpace(byteAt(at)) && at < end) at++;
  return at;
}

/** Copies in whole blocks, so up to 15 bytes too many. Returns the end of the copy. */
export function copy(to: usize, from: usize, length: usize): usize {
  for (let done: usize = 0; done < length; done += BLOCK_BYTES) v128.store(to + done, v128.load(from + done));
  return to + length;
}
