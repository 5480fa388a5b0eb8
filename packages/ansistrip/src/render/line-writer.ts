import type { ByteString, Sink } from "@pipewrench/core";

const PIECE_BYTES = 128 * 1024;
let scratch: Buffer | undefined;

/** Writes finished lines, but blank ones only once a line with text follows. */
export class LineWriter {
  readonly #sink: Sink;
  #blankLines = 0;
  #skipsBlankLines = false;

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  /** Each of `lines` ends in LF. */
  write(lines: ByteString): void {
    let textEnd = lines.length;
    while (lines[textEnd - 1] === "\n") textEnd--;
    if (textEnd === 0) {
      this.#blankLines += lines.length;
      return;
    }
    let start = 0;
    if (this.#skipsBlankLines) {
      while (lines[start] === "\n") start++;
      this.#blankLines = 0;
      this.#skipsBlankLines = false;
    }
    for (let left = this.#blankLines; left > 0; left -= PIECE_BYTES)
      this.#send("\n".repeat(Math.min(left, PIECE_BYTES)));
    this.#blankLines = lines.length - textEnd - 1;
    for (let at = start; at <= textEnd; at += PIECE_BYTES)
      this.#send(lines.slice(at, Math.min(at + PIECE_BYTES, textEnd + 1)));
  }

  /** Drops the blank lines that wait, and with `alsoNext` those that come before the next text. */
  dropBlankLines(alsoNext: boolean): void {
    this.#blankLines = 0;
    this.#skipsBlankLines = alsoNext;
  }

  #send(piece: string): void {
    scratch ??= Buffer.allocUnsafeSlow(PIECE_BYTES);
    this.#sink.write(scratch.subarray(0, scratch.write(piece, "latin1")));
  }
}
