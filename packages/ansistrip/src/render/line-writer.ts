import type { ByteString, Sink } from "@pipewrench/core";

const PIECE_BYTES = 128 * 1024;
let scratch: Buffer | undefined;

/** Writes finished lines, but blank ones only once a line with text follows. */
export class LineWriter {
  readonly #sink: Sink;
  #blankLines = 0;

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
    for (let left = this.#blankLines; left > 0; left -= PIECE_BYTES)
      this.#send("\n".repeat(Math.min(left, PIECE_BYTES)));
    this.#blankLines = lines.length - textEnd - 1;
    for (let at = 0; at <= textEnd; at += PIECE_BYTES)
      this.#send(lines.slice(at, Math.min(at + PIECE_BYTES, textEnd + 1)));
  }

  dropBlankLines(): void {
    this.#blankLines = 0;
  }

  #send(piece: ByteString): void {
    scratch ??= Buffer.allocUnsafeSlow(PIECE_BYTES);
    this.#sink.write(scratch.subarray(0, scratch.write(piece, "latin1")));
  }
}
