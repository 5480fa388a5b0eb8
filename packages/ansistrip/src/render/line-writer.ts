import type { Sink } from "@pipewrench/core";

const LF = 0x0a;
const SPACE = 0x20;
const BLANK_LINES = Buffer.alloc(1024, LF);
const SPACES = Buffer.alloc(1024, SPACE);

/** Writes finished lines, but blank lines and spaces only once text follows them. */
export class LineWriter {
  readonly #sink: Sink;
  #blankLines = 0;
  #skipsBlankLines = false;
  /** What `writeStart` has been given of a line that has not ended. */
  #started: { hasText: boolean; spaces: number } | undefined;

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  get isInLine(): boolean {
    return this.#started !== undefined;
  }

  /** Each of `lines` ends in LF. */
  write(lines: Buffer): void {
    let start = 0;
    if (this.#started && lines[0] === LF) {
      this.endLine();
      start++;
    }
    for (; lines[start] === LF; start++) this.#blankLines++;
    if (start === lines.length) return;
    this.#writeWaiting();
    this.#started = undefined;
    let end = lines.length;
    while (lines[end - 2] === LF) end--;
    this.#blankLines = lines.length - end;
    this.#sink.write(end - start === lines.length ? lines : lines.subarray(start, end));
  }

  /** Writes text that the next call goes on from. */
  writeStart(text: Buffer): void {
    const end = text.findLastIndex((byte) => byte !== SPACE) + 1;
    if (end > 0) {
      this.#writeWaiting();
      this.#sink.write(text.subarray(0, end));
      this.#started = { hasText: true, spaces: 0 };
    }
    this.#started ??= { hasText: false, spaces: 0 };
    this.#started.spaces += text.length - end;
  }

  /** Ends the line that `writeStart` began. */
  endLine(): void {
    if (this.#started?.hasText) this.#repeat(BLANK_LINES, 1);
    else this.#blankLines++;
    this.#started = undefined;
  }

  /** Drops the blank lines that wait, and with `alsoNext` those that come before the next text. */
  dropBlankLines(alsoNext: boolean): void {
    this.#blankLines = 0;
    this.#skipsBlankLines = alsoNext;
  }

  #writeWaiting(): void {
    if (!this.#skipsBlankLines) this.#repeat(BLANK_LINES, this.#blankLines);
    this.#repeat(SPACES, this.#started?.spaces ?? 0);
    this.dropBlankLines(false);
  }

  #repeat(supply: Buffer, count: number): void {
    for (let left = count; left > 0; left -= supply.length) this.#sink.write(supply.subarray(0, left));
  }
}
