import type { ByteString } from "@pipewrench/core";
import { DecodingMode, decodeHTML, decodeHTMLStrict, EntityDecoder, htmlDecodeTree } from "entities/decode";

export interface TextSink {
  /** UTF-8, in whole characters. The bytes are only lent. */
  append(bytes: Uint8Array, start: number, end: number): void;
}

const ASCII = Buffer.from(Array.from({ length: 0x80 }, (_, code) => code));

/** Decodes the character references in text, into UTF-8. */
export class EntityReader {
  readonly #decoder = new EntityDecoder(htmlDecodeTree, (codePoint) => this.#emit(codePoint));
  #sink: TextSink | undefined;

  /** Gives `sink` what the `&` at `at` stands for, which may be itself. Returns how many bytes that took. */
  read(text: ByteString, at: number, sink: TextSink): number {
    this.#sink = sink;
    this.#decoder.startEntity(DecodingMode.Legacy);
    const written = this.#decoder.write(text, at + 1);
    const length = written < 0 ? this.#decoder.end() : written;
    if (length === 0) this.#emit(text.charCodeAt(at));
    return length || 1;
  }

  #emit(codePoint: number): void {
    const bytes = codePoint < 0x80 ? ASCII : Buffer.from(String.fromCodePoint(codePoint));
    if (bytes === ASCII) this.#sink?.append(bytes, codePoint, codePoint + 1);
    else this.#sink?.append(bytes, 0, bytes.length);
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
