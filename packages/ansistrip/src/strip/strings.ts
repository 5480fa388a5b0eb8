/** The library's way in for strings, most of which are too short to be worth a scanner. */

/** Every sequence starts with one of these, or is one. */
const STARTER = /[\x07\x0e\x0f\x1b\x9b\x9d]/;
/** A whole CSI, a numbered OSC that holds no control, or the ESC ( B of terminfo's plain text. */
const COMMON_SEQUENCE = /\x1b(?:\[[ -?]*[@-~]|\]\d[^\0-\x1f\x80-\x9f]*(?:\x07|\x1b\\)|\(B)/g;

/** From this length, six searches for one character are quicker than one for any of the six. */
const LONG_TEXT = 56;

function hasStarter(text: string): boolean {
  if (text.length < LONG_TEXT) return STARTER.test(text);
  const hasC1 = text.includes("\x9b") || text.includes("\x9d");
  return hasC1 || text.includes("\x1b") || text.includes("\x07") || text.includes("\x0e") || text.includes("\x0f");
}

/** The text without its sequences, if all are of the common kinds. Otherwise undefined. */
export function stripCommon(text: string): string | undefined {
  if (!hasStarter(text)) return text;
  const rest = text.replace(COMMON_SEQUENCE, "");
  return hasStarter(rest) ? undefined : rest;
}

const LONE_SURROGATE = /[\ud800-\udfff]/gu;
const FIRST_SURROGATE = 0xd800;
const SURROGATES = 0x800;
const FIRST_PRIVATE = 0xf0000;
const LAST_PRIVATE = 0x10ffff;

/** Runs `filter` on the text's UTF-8. That has no lone surrogates, so unused private characters stand in for them. */
export function throughUtf8(text: string, filter: (bytes: Buffer) => Buffer): string {
  const hasLone = text.search(LONE_SURROGATE) >= 0;
  for (let first = FIRST_PRIVATE; hasLone && first < LAST_PRIVATE; first += SURROGATES) {
    const standIns = new RegExp(
      `[${String.fromCodePoint(first)}-${String.fromCodePoint(first + SURROGATES - 1)}]`,
      "gu",
    );
    if (text.search(standIns) >= 0) continue;
    const moveBy = (distance: number) => (character: string) =>
      String.fromCodePoint((character.codePointAt(0) ?? 0) + distance);
    const filtered = filter(Buffer.from(text.replace(LONE_SURROGATE, moveBy(first - FIRST_SURROGATE))));
    return filtered.toString().replace(standIns, moveBy(FIRST_SURROGATE - first));
  }
  return filter(Buffer.from(text)).toString();
}
