// Where the common sequences end, and what they mean.

import {
  all,
  BEL,
  BLOCK,
  controlsIn,
  DIGIT_0,
  DIGIT_1,
  DIGIT_8,
  DIGIT_9,
  equal,
  FIRST_FINAL,
  LAST_FINAL,
  LETTER_R,
  OPENER_LENGTH,
  PAST_C1,
  parametersIn,
  SELECT_ASCII,
  SEMICOLON,
  STRING_TERMINATOR,
  WHOLE_BLOCK,
} from "./bytes";

// The codes of SGR.
const CONCEAL = 8;
const FOREGROUND = 38;
const BACKGROUND = 48;
const UNDERLINE_COLOR = 58;
// After one of those three colours: the kind that one number follows, and the kind that three do.
const INDEXED = 5;
const RGB = 2;

/** The only bit in which `P` and `R` differ. */
const P_OR_R_BIT: u8 = 2;
const LOW_THREE_BYTES: u32 = 0xffffff;

export function isFinal(byte: u8): bool {
  return <u8>(byte - FIRST_FINAL) <= LAST_FINAL - FIRST_FINAL;
}

export function skipParameters(start: usize): usize {
  let at = start;
  while (true) {
    const others = parametersIn(v128.load(at)) ^ WHOLE_BLOCK;
    if (others !== 0) return at + <usize>ctz(others);
    at += BLOCK;
  }
}

/** Whether all up to `stop` are digits, colons and semicolons. */
export function arePlainParameters(start: usize, stop: usize): bool {
  for (let at = start; at < stop; at++) if (<u8>(load<u8>(at) - DIGIT_0) > SEMICOLON - DIGIT_0) return false;
  return true;
}

/** Each 8 that follows none of the digits 1 to 9. */
function loneEightsAt(at: usize): i32 {
  const digitBefore = i8x16.sub(v128.load(at - 1), all(DIGIT_1));
  const followsDigit = i8x16.eq(i8x16.min_u(digitBefore, all(DIGIT_9 - DIGIT_1)), digitBefore);
  return i8x16.bitmask(v128.andnot(equal(v128.load(at), DIGIT_8), followsDigit));
}

/** Whether an SGR with these parameters may conceal text: it has an 8 that is no part of a colour. */
export function mayConceal(start: usize, stop: usize): bool {
  let first = start;
  while (first < stop && loneEightsAt(first) === 0) first += BLOCK;
  if (first >= stop || first + <usize>ctz(loneEightsAt(first)) >= stop) return false;
  let number = 0;
  let isColorKind = false;
  let colorParts = 0;
  for (let at = start; at <= stop; at++) {
    const digit = <u8>(load<u8>(at) - DIGIT_0);
    if (digit <= 9) {
      number = number * 10 + digit;
      continue;
    }
    if (at < stop && load<u8>(at) !== SEMICOLON) return true;
    if (isColorKind) colorParts = number === INDEXED ? 1 : number === RGB ? 3 : 0;
    else if (colorParts === 0 && number === CONCEAL) return true;
    const isCode = !isColorKind && colorParts === 0;
    if (!isColorKind && colorParts > 0) colorParts--;
    isColorKind = isCode && (number === FOREGROUND || number === BACKGROUND || number === UNDERLINE_COLOR);
    number = 0;
  }
  return false;
}

/** Where the OSC or APC at `start` ends, if it holds no control and is closed. Otherwise 0. */
export function endOfString(start: usize): usize {
  let at = start + OPENER_LENGTH;
  // The Linux console's palette commands, OSC P and OSC R, have no terminator.
  if ((load<u8>(at) | P_OR_R_BIT) === LETTER_R) return 0;
  while (controlsIn(v128.load(at)) === 0) at += BLOCK;
  at += ctz(controlsIn(v128.load(at)));
  if (load<u8>(at) === BEL) return at + 1;
  return load<u16>(at) === STRING_TERMINATOR ? at + 2 : 0;
}

export function selectsAscii(at: usize): bool {
  return (load<u32>(at) & LOW_THREE_BYTES) === SELECT_ASCII;
}

/** Whether the C1_LEAD at `at` starts a printable character. */
export function startsPrintable(at: usize): bool {
  return load<u8>(at, 1) >= PAST_C1;
}
