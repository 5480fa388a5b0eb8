import type { Sink } from "@pipewrench/core";

const LF = 0x0a;
const BLANK_LINES = Buffer.alloc(1024, LF);

/** Writes finished lines, but blank ones only once a line with text follows. */
export class LineWriter {
  readonly #sink: Sink;
  #blankLines = 0;
  #skipsBlankLines = false;

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  /** Each of `lines` ends in LF. */
  write(lines: Buffer): void {
    let start = 0;
    while (lines[start] === LF) start++;
    this.#blankLines += start;
    if (start === lines.length) return;
    for (let left = this.#skipsBlankLines ? 0 : this.#blankLines; left > 0; left -= BLANK_LINES.length) {
      this.#sink.write(BLANK_LINES.subarray(0, left));
    }
    let end = lines.length;
    while (lines[end - 2] === LF) end--;
    this.#blankLines = lines.length - end;
    this.#skipsBlankLines = false;
    this.#sink.write(end - start === lines.length ? lines : lines.subarray(start, end));
  }

  /** Drops the blank lines that wait, and with `alsoNext` those that come before the next text. */
  dropBlankLines(alsoNext: boolean): void {
    this.#blankLines = 0;
    this.#skipsBlankLines = alsoNext;
  }
}
