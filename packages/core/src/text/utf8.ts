import { isUtf8 } from "node:buffer";

/** How many bytes the character that starts with this byte should have. */
function declaredLength(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 1;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The length of the valid character at `at`, or 0 if the byte there starts none. */
function utf8LengthAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] ?? 0xff;
  if (lead < 0x80) return 1;
  const length = declaredLength(lead);
  return isUtf8(bytes.subarray(at, at + length)) ? length : 0;
}

/** The length of `bytes` without a last character that more bytes could still finish. */
export function finishedLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if ((byte & 0xc0) !== 0x80) return declaredLength(byte) > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** Decodes UTF-8, and writes `escapeByte` of each byte that is not part of a character. */
export function decodeEscapingInvalid(bytes: Buffer, escapeByte: (byte: number) => string): string {
  if (isUtf8(bytes)) return bytes.toString();
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const length = utf8LengthAt(bytes, at);
    text += length > 0 ? bytes.toString("utf8", at, at + length) : escapeByte(bytes.readUInt8(at));
    at += length || 1;
  }
  return text;
}
