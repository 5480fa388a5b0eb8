/** What an input is, judged by its first bytes. */
import { byteOrderMark } from "../text/encodings.js";

export interface Compression {
  readonly name: string;
  readonly signature: string;
  /** Writes the decompressed bytes to standard output. */
  readonly command: string;
}

export const GZIP: Compression = { name: "gzip", signature: "\x1f\x8b\x08", command: "gzip -dc" };

const COMPRESSIONS: readonly Compression[] = [
  GZIP,
  { name: "xz", signature: "\xfd7zXZ\0", command: "xz -dc" },
  { name: "zstd", signature: "\x28\xb5\x2f\xfd", command: "zstd -dc" },
  { name: "lz4", signature: "\x04\x22\x4d\x18", command: "lz4 -dc" },
  { name: "lzip", signature: "LZIP\x01", command: "lzip -dc" },
  { name: "lzma", signature: "\x5d\0\0\x80\0", command: "xz -dc" },
  { name: "compress", signature: "\x1f\x9d\x90", command: "gzip -dc" },
  // "BZh9" could start a text, so the first block's mark is part of it.
  ...Array.from("123456789", (level) => ({ name: "bzip2", signature: `BZh${level}1AY&SY`, command: "bzip2 -dc" })),
];

const LONGEST_SIGNATURE = 10;

/** The compression that `start` begins with, or "undecided" if it is too short to tell. */
export function compressionOf(start: Buffer): Compression | "undecided" | undefined {
  const text = start.toString("latin1", 0, LONGEST_SIGNATURE);
  const found = COMPRESSIONS.find(({ signature }) => text.startsWith(signature) || signature.startsWith(text));
  return found && text.length < found.signature.length ? "undecided" : found;
}

export type Content =
  /** Also UTF-16 with a byte-order mark, and text with runs of NUL, as a crash or `copytruncate` leaves in a log. */
  | { readonly kind: "text" }
  /** Only NULs so far. Text may still follow. */
  | { readonly kind: "zeros" }
  /** UTF-16 without a byte-order mark. */
  | { readonly kind: "utf-16"; readonly encoding: "utf-16le" | "utf-16be" }
  | { readonly kind: "compressed"; readonly compression: Compression }
  /** `what` is a noun with its article, such as "a PDF file". */
  | { readonly kind: "binary"; readonly what: string };

/** Formats that can have enough plain text at their start to pass for it. */
const FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^%PDF-\d/, "a PDF file"],
  [/^PK\x03\x04/, "a ZIP or office file"],
  [/^\xd0\xcf\x11\xe0/, "an office file"],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a[\s\S]{0,7}\0|II\*\0|MM\0\*)/, "an image file"],
  [/^(?:[\s\S]{257}ustar[\0 ]|!<arch>\n|7z\xbc\xaf|Rar!\x1a|07070[127][\dA-Fa-f]{70})/, "an archive"],
  [/^SQLite format 3\0/, "a database"],
  [/^(?:\x7fELF|LPKSHHRH)/, "a binary file"],
];

/** How much of an input `sniff` needs, where there is that much. */
export const SNIFFED_BYTES = 8192;

/** Terminal output has BEL, backspace, the shifts, SUB and ESC. Compressed data has 8% of these others. */
const RARE_CONTROL = /[\x01-\x06\x10-\x19\x1c-\x1f]/g;

function looksBinary(text: string): boolean {
  const length = text.replaceAll("\0", "").length;
  const controls = text.match(RARE_CONTROL)?.length ?? 0;
  // A run of NULs counts once, however long: a log has a few long ones, and a binary file many short ones.
  const odd = controls + (text.match(/\0+/g)?.length ?? 0);
  return (controls >= 4 && odd >= 8 && odd > length * 0.02) || (odd >= 3 && odd > length * 0.2);
}

/** Judges the first `SNIFFED_BYTES` of `start`. */
export function sniff(start: Buffer): Content {
  const compression = compressionOf(start);
  if (typeof compression === "object") return { kind: "compressed", compression };
  const text = start.toString("latin1", 0, SNIFFED_BYTES);
  const format = FORMATS.find(([signature]) => signature.test(text));
  if (format) return { kind: "binary", what: format[1] };
  const mark = byteOrderMark(start);
  if (typeof mark === "object" && mark.encoding !== "utf-8") {
    // UTF-32 starts with the same mark, and has NUL in every other unit.
    const units = start.toString("utf16le", 2, SNIFFED_BYTES);
    return looksBinary(units) ? { kind: "binary", what: "a binary file" } : { kind: "text" };
  }
  if (/^\0+$/.test(text)) return { kind: "zeros" };
  if (/^(?:[\t-~]\0){4}/.test(text)) return { kind: "utf-16", encoding: "utf-16le" };
  if (/^(?:\0[\t-~]){4}/.test(text)) return { kind: "utf-16", encoding: "utf-16be" };
  return looksBinary(text) ? { kind: "binary", what: "a binary file" } : { kind: "text" };
}
