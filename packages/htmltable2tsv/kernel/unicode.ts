// The characters beyond ASCII that src/extract/spaces.ts knows, and as much of UTF-8 as they need.

import {
  below,
  byteAt,
  CR,
  equal,
  isBetween,
  LATIN1_LEAD,
  NO_BREAK_SPACE,
  PUNCTUATION_LEAD,
  SPACE,
  TAB,
} from "./bytes";

const NEXT_LINE: u32 = 0x85;
const SOFT_HYPHEN: u32 = 0xad;
const GRAPHEME_JOINER: u32 = 0x34f;
const OGHAM_SPACE: u32 = 0x1680;
const EN_QUAD: u32 = 0x2000;
const HAIR_SPACE: u32 = 0x200a;
const ZERO_WIDTH_SPACE: u32 = 0x200b;
const RIGHT_TO_LEFT_MARK: u32 = 0x200f;
const LINE_SEPARATOR: u32 = 0x2028;
const PARAGRAPH_SEPARATOR: u32 = 0x2029;
const NARROW_SPACE: u32 = 0x202f;
const MATHEMATICAL_SPACE: u32 = 0x205f;
const WORD_JOINER: u32 = 0x2060;
const IDEOGRAPHIC_SPACE: u32 = 0x3000;
export const FIRST_SURROGATE: u32 = 0xd800;
const BYTE_ORDER_MARK: u32 = 0xfeff;

/** The high bits of a following byte, and of the first of two, three and four. A following byte holds six bits. */
const FOLLOWER: u32 = 0x80;
const LEAD_OF_TWO: u32 = 0xc0;
const LEAD_OF_THREE: u32 = 0xe0;
const LEAD_OF_FOUR: u32 = 0xf0;
const SIX_BITS: u32 = 0x3f;
const FIRST_OF_THREE_BYTES: u32 = 0x800;

/** The character at `at`, or 0 if it takes four bytes or starts before. */
function decode(at: usize): u32 {
  const lead = byteAt(at);
  if (lead < FOLLOWER) return lead;
  if (!isBetween(lead, LEAD_OF_TWO, LEAD_OF_FOUR - 1)) return 0;
  const second = byteAt(at + 1) & SIX_BITS;
  if (lead < LEAD_OF_THREE) return ((lead - LEAD_OF_TWO) << 6) | second;
  return ((lead - LEAD_OF_THREE) << 12) | (second << 6) | (byteAt(at + 2) & SIX_BITS);
}

/** Writes a character of two or three bytes, and returns their number. */
export function encode(code: u32, to: usize): usize {
  if (code < FIRST_OF_THREE_BYTES) {
    store<u8>(to, LEAD_OF_TWO | (code >> 6));
    store<u8>(to + 1, FOLLOWER | (code & SIX_BITS));
    return 2;
  }
  store<u8>(to, LEAD_OF_THREE | (code >> 12));
  store<u8>(to + 1, FOLLOWER | ((code >> 6) & SIX_BITS));
  store<u8>(to + 2, FOLLOWER | (code & SIX_BITS));
  return 3;
}

/** Finds the first bytes of U+0080 to U+00BF and of U+1000 to U+3FFF, where the wide spaces lie. */
export function mayStartSpace(block: v128): v128 {
  return v128.or(equal(block, LATIN1_LEAD), below(i8x16.sub(block, i8x16.splat(<i8>(PUNCTUATION_LEAD - 1))), 3));
}

/** The length of the character at `at` if it is one of Unicode's White_Space, or else 0. */
export function spaceLength(at: usize): usize {
  const code = decode(at);
  if (code === SPACE || isBetween(code, TAB, CR)) return 1;
  if (code < OGHAM_SPACE) return code === NO_BREAK_SPACE || code === NEXT_LINE ? 2 : 0;
  if (isBetween(code, EN_QUAD, HAIR_SPACE) || isBetween(code, LINE_SEPARATOR, PARAGRAPH_SEPARATOR)) return 3;
  return code === NARROW_SPACE || code === MATHEMATICAL_SPACE || code === OGHAM_SPACE || code === IDEOGRAPHIC_SPACE
    ? 3
    : 0;
}

/** Whether the text at `at` starts with a character of no width, so that it may be blank. */
export function mayBeBlank(at: usize): bool {
  if (byteAt(at) < FOLLOWER) return false;
  const code = decode(at);
  if (isBetween(code, ZERO_WIDTH_SPACE, RIGHT_TO_LEFT_MARK)) return true;
  return code === WORD_JOINER || code === BYTE_ORDER_MARK || code === SOFT_HYPHEN || code === GRAPHEME_JOINER;
}
