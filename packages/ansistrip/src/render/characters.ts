import { type ByteString, columnsOf } from "@pipewrench/core";

const MULTIBYTE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{2}/y;

/** The bytes of the character at `at`. An invalid byte is a character of its own. */
export function characterAt(text: ByteString, at: number): ByteString {
  MULTIBYTE.lastIndex = at;
  return text.slice(at, text.charCodeAt(at) >= 0xc2 && MULTIBYTE.test(text) ? MULTIBYTE.lastIndex : at + 1);
}

export function characterWidth(character: ByteString): number {
  if (character.length === 1) return 1;
  let codePoint = character.charCodeAt(0) & (0x7f >> character.length);
  for (let at = 1; at < character.length; at++) codePoint = (codePoint << 6) | (character.charCodeAt(at) & 0x3f);
  return columnsOf(codePoint);
}

/** How many bytes at the end of `text` may be the start of a character. */
export function unfinishedLength(text: ByteString): number {
  return /(?:[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/.exec(text.slice(-3))?.[0].length ?? 0;
}
