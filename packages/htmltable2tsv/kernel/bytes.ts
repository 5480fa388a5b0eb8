export const TAB: u32 = 0x09;
export const LF: u32 = 0x0a;
export const SPACE: u32 = 0x20;
export const QUOTE: u32 = 0x22;
export const AMPERSAND: u32 = 0x26;
export const APOSTROPHE: u32 = 0x27;
export const PLUS: u32 = 0x2b;
export const MINUS: u32 = 0x2d;
export const SLASH: u32 = 0x2f;
export const LESS: u32 = 0x3c;
export const EQUALS: u32 = 0x3d;
export const GREATER: u32 = 0x3e;

export function byteAt(at: usize): u32 {
  return load<u8>(at);
}

/** HTML's white space, which has no vertical tab. */
export function isSpace(byte: u32): bool {
  return byte <= SPACE && ((<u64>0x100003600 >> byte) & 1) !== 0;
}

export function isLetter(byte: u32): bool {
  return (byte | 0x20) - 0x61 < 26;
}

export function isDigit(byte: u32): bool {
  return byte - 0x30 < 10;
}

export function equal(block: v128, byte: u32): v128 {
  return i8x16.eq(block, i8x16.splat(<i8>byte));
}

export function below(block: v128, byte: u32): v128 {
  return i8x16.lt_u(block, i8x16.splat(<i8>byte));
}

/** The place of the first byte that a comparison found, or 16. */
export function firstOf(found: v128): usize {
  return ctz(i8x16.bitmask(found) | 0x10000);
}

/** The first such byte from `start`. A result of `end` or more means that there is none. */
export function find(byte: u32, start: usize, end: usize): usize {
  let at = start;
  for (; at < end; at += 16) {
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
  for (let done: usize = 0; done < length; done += 16) v128.store(to + done, v128.load(from + done));
  return to + length;
}
