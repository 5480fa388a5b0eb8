import { isUtf8 } from "node:buffer";
import { finishedLength } from "./utf8.js";

/** Node's own TextDecoder departs from the Encoding standard's tables, and lacks some of them. */
const encodingStandard = (): typeof import("@exodus/bytes/encoding.js") => require("@exodus/bytes/encoding.js");

/** Names from Windows, Python and iconv that the standard lacks, without their hyphens and underscores. */
const OTHER_NAMES: ReadonlyMap<string, string> = new Map([
  ["utf8", "utf-8"],
  ["utf8sig", "utf-8"],
  ["cp65001", "utf-8"],
  ["utf16", "utf-16le"],
  ["utf16le", "utf-16le"],
  ["utf16be", "utf-16be"],
  ["latin1", "windows-1252"],
  ["latin9", "iso-8859-15"],
  ["xuserdefined", "windows-1252"],
  ["macroman", "macintosh"],
  ["maccyrillic", "x-mac-cyrillic"],
  ["cp874", "windows-874"],
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["cp949", "euc-kr"],
  ["cp950", "big5"],
]);

/** The WHATWG name of the encoding that a label stands for: `latin1` is `windows-1252`. */
export function encodingForLabel(label: string): string | undefined {
  const name = label.trim().toLowerCase();
  const joined = name.replace(/[-_]/g, "");
  const known = OTHER_NAMES.get(joined);
  if (known) return known;
  const { normalizeEncoding } = encodingStandard();
  const encoding = [name, name.replaceAll("_", "-"), joined].map(normalizeEncoding).find(Boolean);
  // The standard's "replacement" stands for encodings that it refuses to read.
  return encoding && encoding !== "replacement" ? encoding : undefined;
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

export function converterFor(encoding: string, onBadBytes: () => void): Converter {
  if (encoding === "utf-8") return repairUtf8(onBadBytes);
  const decoder = new (encodingStandard().TextDecoder)(encoding, { ignoreBOM: true });
  return (chunk, isLast) => {
    const text = decoder.decode(chunk, { stream: !isLast });
    if (text.includes("\ufffd")) onBadBytes();
    return Buffer.from(text);
  };
}
