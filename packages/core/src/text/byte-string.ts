/**
 * Bytes held as a string, one to a character. Unlike Buffers these are small, compare in byte order,
 * serve as keys and take regular expressions.
 */
export type ByteString = string;

/** A string's UTF-8, or a view of the same bytes. */
export function toBuffer(data: string | Uint8Array): Buffer {
  return typeof data === "string" ? Buffer.from(data) : Buffer.from(data.buffer, data.byteOffset, data.length);
}

export function toByteString(data: string | Uint8Array): ByteString {
  return toBuffer(data).toString("latin1");
}

export function fromByteString(bytes: ByteString): Buffer {
  return Buffer.from(bytes, "latin1");
}
