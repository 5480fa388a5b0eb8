import { isAscii } from "node:buffer";
import { type DecodeOptions, decodeText, SNIFFED_BYTES, sniff, xmlEncoding } from "@pipewrench/core";
import { encodingDeclaredIn } from "@pipewrench/html";
import type { FileMode } from "./modes.js";

/** It switches character sets in ISO-2022-JP, which is all ASCII. */
const ESCAPE = 0x1b;

function declaredIn(bytes: Buffer, mode: FileMode): string | undefined {
  // The search may take a pass over the whole page, and ASCII reads the same whatever it finds.
  if (mode === "html" && isAscii(bytes) && !bytes.includes(ESCAPE)) return undefined;
  if (mode === "html") return encodingDeclaredIn(bytes);
  return mode === "xml" || mode === "sgml" ? xmlEncoding(bytes.toString("latin1", 0, SNIFFED_BYTES)) : undefined;
}

/** A file's text, or nothing if it is binary. */
export function decodeSource(bytes: Buffer, mode: FileMode, options: DecodeOptions): string | undefined {
  const content = sniff(bytes);
  const encoding = options.encoding ?? (content.kind === "utf-16" ? content.encoding : undefined);
  if (content.kind !== "text" && !encoding?.startsWith("utf-16")) return undefined;
  return decodeText(bytes, { ...options, encoding, declared: declaredIn(bytes, mode) });
}
