import { type ByteString, fromByteString } from "@pipewrench/core";
import {
  DecodingMode,
  decodeHTML,
  decodeHTMLAttribute,
  decodeHTMLStrict,
  EntityDecoder,
  htmlDecodeTree,
} from "entities/decode";

/** Many pages use no others. */
const COMMON: readonly (readonly [string, number])[] = [
  ["&amp;", 0x26],
  ["&nbsp;", 0xa0],
  ["&lt;", 0x3c],
  ["&gt;", 0x3e],
  ["&quot;", 0x22],
];

export interface TextSink {
  /** UTF-8, in whole characters. The bytes are only lent. */
  append(bytes: Uint8Array, start: number, end: number): void;
}

/** An attribute's value as text. */
export function decodeAttribute(value: ByteString): string {
  if (!/[&\x80-\xff]/.test(value)) return value;
  const text = fromByteString(value).toString();
  return text.includes("&") ? decodeHTMLAttribute(text) : text;
}

/** The UTF-8 of the characters met so far, up to a bound. A page uses the same few again and again. */
const encoded = new Map<number, Buffer>();
const MOST_ENCODED = 8192;

/** Decodes the character references in text, into UTF-8. */
export class EntityReader {
  #decoder: EntityDecoder | undefined;
  #sink: TextSink | undefined;

  /** Gives `sink` what the `&` at `at` stands for, which may be itself. Returns how many bytes that took. */
  read(text: ByteString, at: number, sink: TextSink): number {
    this.#sink = sink;
    const common = COMMON.find(([written]) => text.startsWith(written, at));
    if (common) {
      this.#emit(common[1]);
      return common[0].length;
    }
    this.#decoder ??= new EntityDecoder(htmlDecodeTree, (codePoint) => this.#emit(codePoint));
    this.#decoder.startEntity(DecodingMode.Legacy);
    const written = this.#decoder.write(text, at + 1);
    const length = written < 0 ? this.#decoder.end() : written;
    if (length === 0) this.#emit(text.charCodeAt(at));
    return length || 1;
  }

  #emit(codePoint: number): void {
    let bytes = encoded.get(codePoint);
    if (bytes === undefined) {
      bytes = Buffer.from(String.fromCodePoint(codePoint));
      if (encoded.size < MOST_ENCODED) encoded.set(codePoint, bytes);
    }
    this.#sink?.append(bytes, 0, bytes.length);
  }
}

export interface Reference {
  readonly start: number;
  readonly end: number;
  /** What it stands for. Undefined for a name that HTML lacks, such as a DTD defines. */
  readonly text: string | undefined;
}

const REFERENCE = /&(?:#\d+|#[xX][\da-fA-F]+|[A-Za-z][\w.-]*(?=;)|[A-Za-z]\w*);?/g;

/** The character references in a string, or in a range of it. Without its semicolon, only a whole known name is one. */
export function* referencesIn(source: string, start = 0, end = source.length): Generator<Reference> {
  const range = source.slice(start, end);
  if (!range.includes("&")) return;
  for (const { 0: written, index } of range.matchAll(REFERENCE)) {
    const isClosed = written.endsWith(";");
    const text = isClosed ? decodeHTMLStrict(written) : decodeHTML(written);
    if (!isClosed && [...text].length > 1) continue;
    yield { start: start + index, end: start + index + written.length, text: text === written ? undefined : text };
  }
}
