import { isAscii } from "node:buffer";
import { byteOrderMark, Collector, Decoder, looksLikeUtf8, type Machine, type Sink } from "@pipewrench/core";
import { DeclarationFinder } from "./declared-encoding.js";

const ESC = 0x1b;

const isNeutral = (bytes: Buffer): boolean => isAscii(bytes) && !bytes.includes(ESC);

/** How many bytes at the start read the same in every encoding a page can declare. ISO-2022-JP shifts at ESC. */
function neutralLength(bytes: Buffer): number {
  if (isNeutral(bytes)) return bytes.length;
  return bytes.toString("latin1").search(/[\x1b\x80-\xff]/);
}

export interface PageEncoding {
  /** The user's choice. */
  readonly encoding?: string | undefined;
  /** What the page's Content-Type header says. It outranks a `meta` tag. */
  readonly declared?: string | undefined;
  readonly onWarning: (message: string) => void;
}

/** A page in any encoding in, UTF-8 out. Text waits only from its first non-ASCII byte until the encoding is known. */
export class PageDecoder implements Machine {
  readonly #sink: Sink;
  readonly #onWarning: (message: string) => void;
  readonly #finder = new DeclarationFinder();
  readonly #held = new Collector();
  #decoder: Decoder | undefined;
  #followsAscii = false;
  /** A declared legacy encoding, while there is too little text to tell whether it is a lie. */
  #doubted: { readonly encoding: string; evidence: Buffer } | undefined;

  constructor(sink: Sink, { encoding, declared, onWarning }: PageEncoding) {
    this.#sink = sink;
    this.#onWarning = onWarning;
    if (encoding || declared) this.#decoder = new Decoder(sink, { encoding, declared, onWarning });
  }

  push(chunk: Buffer): void {
    if (this.#decoder) {
      this.#decode(this.#decoder, chunk);
      return;
    }
    this.#finder.push(chunk, this.#held.length === 0 && isNeutral(chunk));
    const neutral = this.#held.length > 0 || this.#finder.isFinished ? 0 : neutralLength(chunk);
    this.#followsAscii ||= neutral > 0;
    if (neutral > 0) this.#sink.write(chunk.subarray(0, neutral));
    if (neutral < chunk.length) this.#held.write(chunk.subarray(neutral));
    // UTF-16 hides its tags from the finder, but its mark settles the matter.
    const startsWithMark = !this.#followsAscii && this.#held.length === chunk.length && byteOrderMark(chunk);
    if (this.#finder.isFinished || typeof startsWithMark === "object") this.#startDecoding();
  }

  end(): void {
    (this.#decoder ?? this.#startDecoding()).end();
    this.#weigh(Buffer.alloc(0), true);
  }

  #startDecoding(): Decoder {
    const held = this.#held.take();
    const declared = this.#finder.encoding;
    const hasMark = !this.#followsAscii && typeof byteOrderMark(held) === "object";
    if (declared && declared !== "utf-8" && !hasMark) this.#doubted = { encoding: declared, evidence: Buffer.alloc(0) };
    this.#decoder = new Decoder(this.#sink, { declared, followsAscii: this.#followsAscii, onWarning: this.#onWarning });
    this.#decode(this.#decoder, held);
    return this.#decoder;
  }

  #decode(decoder: Decoder, chunk: Buffer): void {
    this.#weigh(chunk, false);
    decoder.push(chunk);
  }

  #weigh(chunk: Buffer, isLast: boolean): void {
    const doubted = this.#doubted;
    if (!doubted || (doubted.evidence.length === 0 && isAscii(chunk))) return;
    const start = doubted.evidence.length === 0 ? chunk.findIndex((byte) => byte >= 0x80) : 0;
    doubted.evidence = Buffer.concat([doubted.evidence, chunk.subarray(start)]);
    const verdict = looksLikeUtf8(doubted.evidence, isLast);
    if (verdict !== undefined) this.#doubted = undefined;
    if (verdict) this.#onWarning(`declares ${doubted.encoding} but looks like UTF-8; if so, use --encoding utf-8`);
  }
}
