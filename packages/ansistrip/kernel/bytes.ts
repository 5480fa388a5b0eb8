// The bytes that matter, and masks with one bit for each place where they stand.

export const BEL: u8 = 0x07;
export const TAB: u8 = 0x09;
export const LF: u8 = 0x0a;
export const CR: u8 = 0x0d;
const SO: u8 = 0x0e;
export const SI: u8 = 0x0f;
export const ESC: u8 = 0x1b;
export const SPACE: u8 = 0x20;
const DEL: u8 = 0x7f;
/** In UTF-8, the first byte of every C1 control. */
export const C1_LEAD: u8 = 0xc2;
/** After C1_LEAD, the first byte that makes a printable character. */
export const PAST_C1: u8 = 0xa0;

export const DIGIT_0: u8 = 0x30;
export const DIGIT_1: u8 = 0x31;
export const DIGIT_8: u8 = 0x38;
export const DIGIT_9: u8 = 0x39;
export const SEMICOLON: u8 = 0x3b;
export const LETTER_R: u8 = 0x52;
const LEFT_BRACKET: u8 = 0x5b;

/** A CSI ends at a byte from `@` to `~`. */
export const FIRST_FINAL: u8 = 0x40;
export const LAST_FINAL: u8 = 0x7e;
/** `m` */
export const SGR_FINAL: u8 = 0x6d;
/** `K` */
export const EL_FINAL: u8 = 0x4b;

// Sequences as one load gives them: the first byte is the lowest.
/** ESC [ */
export const CSI: u16 = 0x5b1b;
/** ESC ] */
export const OSC: u16 = 0x5d1b;
/** ESC _ */
export const APC: u16 = 0x5f1b;
/** ESC \ */
export const STRING_TERMINATOR: u16 = 0x5c1b;
export const OPENER_LENGTH: usize = 2;
/** ESC ( B, with which terminfo's sequence for plain text starts. */
export const SELECT_ASCII: u32 = 0x42281b;
export const SELECT_ASCII_LENGTH: usize = 3;

/** The bytes of one vector, and a mask with a bit for each. */
export const BLOCK: usize = 16;
export const WHOLE_BLOCK: u64 = 0xffff;
/** Four blocks, whose masks fill a u64. */
export const WINDOW: usize = 64;
export const LAST_OF_WINDOW: u64 = 63;

const LOW_FOUR_BITS: u8 = 0x0f;
const HIGH_THREE_BITS: u8 = 0xe0;

/** Each byte value 16 times over. V8 would build a constant vector anew at each use, which is slower than a load. */
const REPEATED = memory.data(256 * 16, 16);
for (let byte: usize = 0; byte < 256; byte++) memory.fill(REPEATED + byte * BLOCK, <u8>byte, BLOCK);

export function all(byte: u8): v128 {
  return v128.load(REPEATED + <usize>byte * BLOCK);
}

export function equal(block: v128, byte: u8): v128 {
  return i8x16.eq(block, all(byte));
}

/** C0 controls, DEL, and what may start a C1 control. */
export function controlsIn(block: v128): i32 {
  const low = i8x16.eq(i8x16.min_u(block, all(SPACE - 1)), block);
  return i8x16.bitmask(v128.or(low, v128.or(equal(block, DEL), equal(block, C1_LEAD))));
}

/** Each special byte, at the place of its low four bits. No other byte equals what is at its place. */
const SPECIALS = memory.data<u8>([1, 0, C1_LEAD, 0, 0, 0, 0, BEL, 0, 0, 0, ESC, 0, 0, SO, SI], 16);

/** What `strip` can't simply copy: ESC, BEL, SO, SI, and what may start a C1 control. */
function specialsIn(block: v128): u64 {
  return i8x16.bitmask(i8x16.eq(i8x16.swizzle(v128.load(SPECIALS), v128.and(block, all(LOW_FOUR_BITS))), block));
}

/** Bytes from the space to `?`, which share their three high bits. */
export function parametersIn(block: v128): u64 {
  return i8x16.bitmask(equal(v128.and(block, all(HIGH_THREE_BITS)), SPACE));
}

/** Bytes from FIRST_FINAL to LAST_FINAL. Adding 1 makes DEL negative, as the bytes above it are. */
function finalsIn(block: v128): u64 {
  return i8x16.bitmask(i8x16.gt_s(i8x16.add(block, all(1)), all(FIRST_FINAL)));
}

function csiStartsAt(at: usize): u64 {
  return i8x16.bitmask(v128.and(equal(v128.load(at), ESC), equal(v128.load(at, 1), LEFT_BRACKET)));
}

/** One bit for each byte of a window, from the masks of its four blocks. */
function joinMasks(a: u64, b: u64, c: u64, d: u64): u64 {
  return a | (b << 16) | (c << 32) | (d << 48);
}

export function specialsOfWindow(at: usize): u64 {
  return joinMasks(
    specialsIn(v128.load(at)),
    specialsIn(v128.load(at, 16)),
    specialsIn(v128.load(at, 32)),
    specialsIn(v128.load(at, 48)),
  );
}

export function parametersOfWindow(at: usize): u64 {
  return joinMasks(
    parametersIn(v128.load(at)),
    parametersIn(v128.load(at, 16)),
    parametersIn(v128.load(at, 32)),
    parametersIn(v128.load(at, 48)),
  );
}

export function finalsOfWindow(at: usize): u64 {
  return joinMasks(
    finalsIn(v128.load(at)),
    finalsIn(v128.load(at, 16)),
    finalsIn(v128.load(at, 32)),
    finalsIn(v128.load(at, 48)),
  );
}

export function csiStartsOfWindow(at: usize): u64 {
  return joinMasks(csiStartsAt(at), csiStartsAt(at + 16), csiStartsAt(at + 32), csiStartsAt(at + 48));
}
