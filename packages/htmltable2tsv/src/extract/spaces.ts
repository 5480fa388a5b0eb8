/** White space and invisible characters, in UTF-8. */
const TAB = 0x09;
const SPACE = 0x20;

/** The length of the white space character at `at`, beyond ASCII, or 0. These are Unicode's White_Space. */
export function wideSpaceAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] ?? 0;
  const second = bytes[at + 1] ?? 0;
  if (lead === 0xc2) return second === 0xa0 || second === 0x85 ? 2 : 0;
  const code = ((lead & 0x0f) << 12) | ((second & 0x3f) << 6) | ((bytes[at + 2] ?? 0) & 0x3f);
  const isSpace =
    (code >= 0x2000 && code <= 0x200a) ||
    code === 0x2028 ||
    code === 0x2029 ||
    code === 0x202f ||
    code === 0x205f ||
    code === 0x1680 ||
    code === 0x3000;
  return isSpace ? 3 : 0;
}

export const PLAIN = 0;
export const ASCII_SPACE = 1;
const MAY_START_SPACE = 2;
export const DROPPED = 3;
export const BYTE_KINDS = new Uint8Array(256).fill(ASCII_SPACE, TAB, 0x0e).fill(MAY_START_SPACE, 0xe1, 0xe4);
BYTE_KINDS[SPACE] = ASCII_SPACE;
BYTE_KINDS[0xc2] = MAY_START_SPACE;
BYTE_KINDS[0] = DROPPED;

/** Zero-width spaces and joiners, direction marks, the word joiner, the byte-order mark and the soft hyphen. */
const ONLY_ZERO_WIDTH = /^(?:\xe2\x80[\x8b-\x8f]|\xe2\x81\xa0|\xef\xbb\xbf|\xc2\xad|\xcd\x8f|[ \n])+$/;
const LONGEST_BLANK = 4096;

/** Whether these bytes show nothing. Editors put a zero-width space into a cell to keep it from collapsing. */
export function isBlank(bytes: Buffer, start: number, end: number): boolean {
  const lead = bytes[start];
  if ((lead !== 0xe2 && lead !== 0xef && lead !== 0xc2 && lead !== 0xcd) || end - start > LONGEST_BLANK) return false;
  return ONLY_ZERO_WIDTH.test(bytes.toString("latin1", start, end));
}
