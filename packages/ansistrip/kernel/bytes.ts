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
export const SGR_FINAL: u8 = 0x6d;
export const EL_FINAL: u8 = 0x4b;
export const CSI: u16 = 0x5b1b;
export const OSC: u16 = 0x5d1b;
export const APC: u16 = 0x5f1b;
/** ESC ( B, with which terminfo's sequence for plain text starts. */
export const SELECT_ASCII: u32 = 0x42281b;
export const WINDOW: usize = 64;
export const STRING_TERMINATOR: u16 = 0x5c1b;
/** In UTF-8, the first byte of every C1 control. */
export const C1_LEAD: u8 = 0xc2;

/** Each byte value 16 times over. V8 would build a constant vector anew at each use, which is slower than a load. */
const REPEATED = memory.data(256 * 16, 16);
for (let byte: usize = 0; byte < 256; byte++) memory.fill(REPEATED + byte * 16, <u8>byte, 16);

export function all(byte: u8): v128 {
  return v128.load(REPEATED + <usize>byte * 16);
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
  return i8x16.bitmask(i8x16.eq(i8x16.swizzle(v128.load(SPECIALS), v128.and(block, all(0x0f))), block));
}

/** Bytes from 0x20 to 0x3F. */
export function parametersIn(block: v128): u64 {
  return i8x16.bitmask(equal(v128.and(block, all(0xe0)), SPACE));
}

/** Bytes from 0x40 to 0x7E. */
function finalsIn(block: v128): u64 {
  return i8x16.bitmask(i8x16.gt_s(i8x16.add(block, all(1)), all(0x40)));
}

function csiStartsAt(at: usize): u64 {
  return i8x16.bitmask(v128.and(equal(v128.load(at), ESC), equal(v128.load(at, 1), 0x5b)));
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
