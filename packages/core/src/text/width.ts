import { eastAsianWidth } from "get-east-asian-width";

/** Below the first combining mark, everything printable takes one column. */
const FIRST_SPECIAL = 0x300;

let zeroWidth: RegExp | undefined;

/** The columns that a terminal gives a printable character. */
export function columnsOf(codePoint: number): 0 | 1 | 2 {
  if (codePoint < FIRST_SPECIAL) return 1;
  // Marks, format characters, and the Hangul vowels and finals that join the syllable before them.
  zeroWidth ??= /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;
  return zeroWidth.test(String.fromCodePoint(codePoint)) ? 0 : eastAsianWidth(codePoint);
}
