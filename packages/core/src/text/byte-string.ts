/**
 * Bytes held as a string, one to a character. Unlike Buffers these are small, compare in byte order,
 * serve as keys and take regular expressions.
 */
export type ByteString = Bytes & string;

declare const brand: unique symbol;

/** The brand keeps text from passing for bytes. The methods say which pieces of bytes are bytes too. */
interface Bytes {
  readonly [brand]: true;
  slice(start?: number, end?: number): ByteString;
  split(separator: string | RegExp, limit?: number): ByteString[];
}

/** A string's UTF-8, or a view of the same bytes. */
export function toBuffer(data: string | Uint8Array): Buffer {
  return typeof data === "string" ? Buffer.from(data) : Buffer.from(data.buffer, data.byteOffset, data.length);
}

/** The bytes of a buffer, or the UTF-8 of a text. */
export function toByteString(data: string | Uint8Array): ByteString {
  return asByteString(toBuffer(data).toString("latin1"));
}

export function fromByteString(bytes: ByteString): Buffer {
  return Buffer.from(bytes, "latin1");
}

/** Vouches for a string that holds bytes already: it is ASCII, was read as latin1, or was cut from a ByteString. */
export function asByteString(bytes: string): ByteString {
  return bytes as ByteString;
}

/** A template whose fixed parts are ASCII and whose gaps take only bytes: bytes`${folder}/${name}`. */
export function bytes(fixed: TemplateStringsArray, ...gaps: readonly (ByteString | number)[]): ByteString {
  let joined = fixed[0] ?? "";
  for (let index = 0; index < gaps.length; index++) joined += `${gaps[index]}${fixed[index + 1]}`;
  return asByteString(joined);
}

/** The separator is ASCII. */
export function joinBytes(pieces: readonly ByteString[], separator: string): ByteString {
  return asByteString(pieces.join(separator));
}
