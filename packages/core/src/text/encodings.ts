import { isUtf8 } from "node:buffer";
import { finishedLength } from "./utf8.js";

/** The WHATWG name of the encoding that a label stands for: `latin1` is `windows-1252`. */
export function encodingForLabel(label: string): string | undefined {
  const name = label.trim().toLowerCase();
  // Common, or unknown to Node's TextDecoder.
  if (name === "utf-8" || name === "iso-8859-16") return name;
  if (name === "x-user-defined") return "windows-1252";
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

/** The encoding that a document means by a label in its own text. What could be read as ASCII is not UTF-16. */
export function declaredEncoding(label: string | undefined): string | undefined {
  const encoding = label === undefined ? undefined : encodingForLabel(label);
  return encoding?.startsWith("utf-16") ? "utf-8" : encoding;
}

/** The encoding in the XML declaration that a document starts with. */
export function xmlEncoding(start: string): string | undefined {
  return declaredEncoding(/^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(start)?.[1]);
}

export interface ByteOrderMark {
  readonly encoding: string;
  readonly bytes: readonly number[];
}

const MARKS: readonly ByteOrderMark[] = [
  { encoding: "utf-8", bytes: [0xef, 0xbb, 0xbf] },
  { encoding: "utf-16le", bytes: [0xff, 0xfe] },
  { encoding: "utf-16be", bytes: [0xfe, 0xff] },
];

/** The mark that `start` begins with, or "undecided" if it is too short to tell. */
export function byteOrderMark(start: Uint8Array): ByteOrderMark | "undecided" | undefined {
  const mark = MARKS.find(({ bytes }) => bytes.every((byte, at) => at >= start.length || start[at] === byte));
  return mark && start.length < mark.bytes.length ? "undecided" : mark;
}

/** Turns one encoding into valid UTF-8, keeping an unfinished character for the next call. */
export type Converter = (chunk: Buffer, isLast: boolean) => Buffer;

function repairUtf8(onBadBytes: () => void): Converter {
  let unfinished = Buffer.alloc(0);
  return (chunk, isLast) => {
    const bytes = unfinished.length > 0 ? Buffer.concat([unfinished, chunk]) : chunk;
    const finished = isLast ? bytes : bytes.subarray(0, finishedLength(bytes));
    unfinished = Buffer.from(bytes.subarray(finished.length));
    if (isUtf8(finished)) return finished;
    onBadBytes();
    return Buffer.from(finished.toString());
  };
}

const ICONV_NAMES: Readonly<Record<string, string>> = {
  gbk: "gb18030",
  "iso-8859-8-i": "iso-8859-8",
  "x-mac-cyrillic": "maccyrillic",
};

const LONGEST_UNCUT = 64 * 1024;

/** iconv-lite can drop text after a character cut in two. No multi-byte encoding has ASCII punctuation inside one. */
function lengthToSafeCut(bytes: Buffer): number {
  const length = bytes.findLastIndex((byte) => byte < 0x30 || (byte > 0x39 && byte < 0x40)) + 1;
  return bytes.length - length > LONGEST_UNCUT ? bytes.length : length;
}

function textDecoderFor(encoding: string): (chunk: Buffer, isLast: boolean) => string {
  if (encoding.startsWith("utf-16") || encoding === "iso-2022-jp") {
    const decoder = new TextDecoder(encoding, { ignoreBOM: true });
    return (chunk, isLast) => decoder.decode(chunk, { stream: !isLast });
  }
  // Node 20's TextDecoder is wrong for windows-1252, and in places for euc-kr, gbk and big5.
  const iconv: typeof import("iconv-lite") = require("iconv-lite");
  const name = ICONV_NAMES[encoding] ?? encoding;
  if (!iconv.encodingExists(name)) throw new RangeError(`no decoder for ${encoding}`);
  const decoder = iconv.getDecoder(name, { stripBOM: false });
  let held = Buffer.alloc(0);
  return (chunk, isLast) => {
    const bytes = Buffer.concat([held, chunk]);
    const length = isLast ? bytes.length : lengthToSafeCut(bytes);
    held = bytes.subarray(length);
    return decoder.write(bytes.subarray(0, length)) + (isLast ? (decoder.end() ?? "") : "");
  };
}

export function converterFor(encoding: string, onBadBytes: () => void): Converter {
  if (encoding === "utf-8") return repairUtf8(onBadBytes);
  const decode = textDecoderFor(encoding);
  return (chunk, isLast) => {
    const text = decode(chunk, isLast);
    if (text.includes("\ufffd")) onBadBytes();
    return Buffer.from(text);
  };
}
