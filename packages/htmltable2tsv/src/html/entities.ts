import type { ByteString } from "@pipewrench/core";
import { DecodingMode, EntityDecoder, htmlDecodeTree } from "entities/decode";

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
