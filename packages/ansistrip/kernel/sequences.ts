// Where the common sequences end, and what they mean.

import { all, BEL, controlsIn, equal, parametersIn, SELECT_ASCII, STRING_TERMINATOR } from "./bytes";

export function skipParameters(start: usize): usize {
  let at = start;
  while (true) {
    const others = parametersIn(v128.load(at)) ^ 0xffff;
    if (others !== 0) return at + <usize>ctz(others);
    at += 16;
  }
}

/** Whether all up to `stop` are digits, colons and semicolons. */
export function arePlainParameters(start: usize, stop: usize): bool {
  for (let at = start; at < stop; at++) if (<u8>(load<u8>(at) - 0x30) > 0x0b) return false;
  return true;
}

/** Each 8 that follows none of the digits 1 to 9. */
function loneEightsAt(at: usize): i32 {
  const digitBefore = i8x16.sub(v128.load(at - 1), all(0x31));
  const followsDigit = i8x16.eq(i8x16.min_u(digitBefore, all(8)), digitBefore);
  return i8x16.bitmask(v128.andnot(equal(v128.load(at), 0x38), followsDigit));
}

/** Whether an SGR with these parameters may conceal text: it has an 8 that is no part of a colour. */
export function mayConceal(start: usize, stop: usize): bool {
  let first = start;
  while (first < stop && loneEightsAt(first) === 0) first += 16;
  if (first >= stop || first + <usize>ctz(loneEightsAt(first)) >= stop) return false;
  let number = 0;
  let isColorKind = false;
  let colorParts = 0;
  for (let at = start; at <= stop; at++) {
    const digit = <u8>(load<u8>(at) - 0x30);
    if (digit <= 9) {
      number = number * 10 + digit;
      continue;
    }
    if (at < stop && load<u8>(at) !== 0x3b) return true;
    if (isColorKind) colorParts = number === 5 ? 1 : number === 2 ? 3 : 0;
    else if (colorParts === 0 && number === 8) return true;
    const isCode = !isColorKind && colorParts === 0;
    if (!isColorKind && colorParts > 0) colorParts--;
    isColorKind = isCode && (number === 38 || number === 48 || number === 58);
    number = 0;
  }
  return false;
}

/** Where the OSC or APC at `start` ends, if it holds no control and is closed. Otherwise 0. */
export function endOfString(start: usize): usize {
  let at = start + 2;
  // The Linux console's palette commands, OSC P and OSC R, have no terminator.
  if ((load<u8>(at) | 2) === 0x52) return 0;
  while (controlsIn(v128.load(at)) === 0) at += 16;
  at += ctz(controlsIn(v128.load(at)));
  if (load<u8>(at) === BEL) return at + 1;
  return load<u16>(at) === STRING_TERMINATOR ? at + 2 : 0;
}

export function selectsAscii(at: usize): bool {
  return (load<u32>(at) & 0xffffff) === SELECT_ASCII;
}

/** Whether the C1_LEAD at `at` starts a printable character. */
export function startsPrintable(at: usize): bool {
  return load<u8>(at, 1) >= 0xa0;
}
