import { asByteString, type ByteString } from "@pipewrench/core";

const LETTERS: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  E: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

const ESCAPE = /\\(?:[abeEfnrtv\\'"?]|[0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|c(?:\\\\|[\s\S]))/g;

/** UTF-8 as first defined, which bash follows: surrogates and numbers up to 2^31 are encoded too. */
function encodeCodePoint(codePoint: number): string {
  if (codePoint < 0x80) return String.fromCharCode(codePoint);
  if (codePoint >= 2 ** 31) return "";
  let tail = "";
  let rest = codePoint;
  for (; rest >= 0x40 >> tail.length; rest >>= 6) tail = String.fromCharCode(0x80 | (rest & 0x3f)) + tail;
  return String.fromCharCode(((0xff80 >> tail.length) & 0xff) | rest) + tail;
}

function decodeEscape(sequence: string): string {
  const kind = sequence.charAt(1);
  const argument = sequence.slice(2);
  if (kind === "x") return String.fromCharCode(Number.parseInt(argument, 16));
  if (kind === "u" || kind === "U") return encodeCodePoint(Number.parseInt(argument, 16));
  if (kind === "c") return argument === "?" ? "\x7f" : String.fromCharCode(argument.charCodeAt(0) & 0x1f);
  if (kind >= "0" && kind <= "7") return String.fromCharCode(Number.parseInt(sequence.slice(1), 8) & 0xff);
  return LETTERS[kind] ?? kind;
}

/** The bytes that the inside of `$'...'` stands for. An unknown escape keeps its backslash. */
export function decodeAnsiC(body: ByteString): ByteString {
  return asByteString(body.replace(ESCAPE, decodeEscape));
}
