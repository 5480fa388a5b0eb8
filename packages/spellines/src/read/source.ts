import { byteOrderMark, type DecodeOptions, declaredEncoding, decodeText, xmlEncoding } from "@pipewrench/core";
import type { Mode } from "./modes.js";

const SNIFFED_BYTES = 8192;
/** Controls that no text has. Backspace and ESC do occur, in formatted output. */
const BINARY_BYTE = /[\0-\x06\x0e-\x19\x1c-\x1f]/g;

function looksBinary(start: string): boolean {
  const count = start.match(BINARY_BYTE)?.length ?? 0;
  // A stray NUL is not enough. Compressed data has about 9%.
  return (count >= 8 && count > start.length * 0.02) || (count >= 3 && count > start.length * 0.2);
}

function declaredIn(start: string, mode: Mode): string | undefined {
  const meta = mode === "html" && /<meta\s[^>]*?charset\s*=\s*["']?([\w:.-]+)/i.exec(start.replace(/<!--.*?-->/gs, ""));
  const isMarkup = mode === "html" || mode === "xml" || mode === "sgml";
  return declaredEncoding(meta ? meta[1] : undefined) ?? (isMarkup ? xmlEncoding(start) : undefined);
}

/** A file's text, or nothing if it is binary. */
export function decodeSource(bytes: Buffer, mode: Mode, options: DecodeOptions): string | undefined {
  const start = bytes.toString("latin1", 0, SNIFFED_BYTES);
  const mark = byteOrderMark(bytes);
  const isUtf16 = (options.encoding ?? (typeof mark === "object" ? mark.encoding : "")).startsWith("utf-16");
  return !isUtf16 && looksBinary(start)
    ? undefined
    : decodeText(bytes, { ...options, declared: declaredIn(start, mode) });
}
