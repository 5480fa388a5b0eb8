import { asByteString, type ByteString } from "@pipewrench/core";

const LF = 0x0a;
/** Room for what the kernel makes of one chunk. Smaller blocks are cheap to allocate. */
const REUSED_BYTES = 80 * 1024;
const FEWEST_BYTES_REUSED = 16 * 1024;
const MOST_SPARES = 4;

/** A fresh buffer for each chunk would keep the garbage collector busy. */
const spares: Buffer[] = [];

/** Finished lines, each ended by LF. Most never need to be told apart. */
export class Block {
  count: number;
  isPrinted: boolean;
  lines: Buffer;
  /** Whether it is one row, whose line goes on in the next block. */
  wraps = false;
  readonly #reused: Buffer | undefined;

  /** Copies `lines`. */
  constructor(lines: Buffer | ByteString, count: number, isPrinted = false) {
    this.count = count;
    this.isPrinted = isPrinted;
    if (typeof lines === "string") {
      this.lines = Buffer.from(lines, "latin1");
    } else if (lines.length < FEWEST_BYTES_REUSED || lines.length > REUSED_BYTES) {
      this.lines = Buffer.from(lines);
    } else {
      this.#reused = spares.pop() ?? Buffer.allocUnsafeSlow(REUSED_BYTES);
      this.lines = this.#reused.subarray(0, lines.copy(this.#reused));
    }
  }

  /** Takes the last line away, and returns it without its LF. */
  pop(): ByteString {
    const { lines } = this;
    const start = --this.count === 0 ? 0 : lines.lastIndexOf(LF, lines.length - 2) + 1;
    this.lines = lines.subarray(0, start);
    return asByteString(lines.toString("latin1", start, lines.length - 1));
  }

  /** Says that the lines are no longer needed. */
  discard(): void {
    if (this.#reused && spares.length < MOST_SPARES) spares.push(this.#reused);
  }
}
