import { type ByteString, formatSize, LimitError, type Sink } from "@pipewrench/core";
import { LineWriter } from "./line-writer.js";
import { Row } from "./row.js";

export const HELD_LINES = 1000;
const MOST_HELD_BYTES = 128 * 1024 * 1024;

/** Finished lines, each ended by LF. Most never need to be told apart. */
interface Block {
  text: ByteString;
  count: number;
  isPrinted: boolean;
}

/**
 * The lines that the cursor can still reach. They are numbered from the start of the input.
 * The upper ones lie in blocks, and the lower ones, from `#firstRow` on, are rows.
 */
export class Page {
  readonly #writer: LineWriter;
  #blocks: Block[] = [];
  #firstBlockLine = 0;
  #rows: Row[] = [];
  #firstRow = 0;
  #top = 0;

  constructor(sink: Sink) {
    this.#writer = new LineWriter(sink);
  }

  /** The highest line in reach. */
  get top(): number {
    return this.#top;
  }

  /** The number after the last line. */
  get end(): number {
    return this.#firstRow + this.#rows.length;
  }

  /** The line as a row, made if need be. */
  row(line: number): Row {
    this.#unpackFrom(line);
    let row = this.#rows[line - this.#firstRow];
    while (!row) {
      this.#rows.push(new Row());
      row = this.#rows[line - this.#firstRow];
    }
    this.#scroll();
    return row;
  }

  /** Puts finished lines in the place of the last row, which must be untouched. */
  addBlock(text: ByteString, count: number): void {
    this.#rows.pop();
    this.#packUpTo(this.end);
    this.#blocks.push({ text, count, isPrinted: false });
    this.#firstRow += count;
  }

  /** No line is pushed off the bottom: `count` is cut so that `line` stays in reach. */
  insertLines(line: number, count: number): void {
    this.row(line);
    const added = Math.max(0, Math.min(count, HELD_LINES - (this.end - line)));
    this.#rows.splice(line - this.#firstRow, 0, ...Array.from({ length: added }, () => new Row()));
    this.#scroll();
  }

  deleteLines(line: number, count: number): void {
    this.row(line);
    this.#rows.splice(line - this.#firstRow, count);
  }

  /** Prints the lines above `line` that are new or have changed. They stay in reach. */
  printAbove(line: number): void {
    if (line <= this.#firstBlockLine) return;
    this.#unpackFrom(line);
    this.#packUpTo(line);
    for (const block of this.#blocks) this.#print(block);
  }

  /** Prints everything, and starts an empty page. */
  turn(): void {
    this.printAbove(this.end);
    this.#writer.dropBlankLines();
    this.#blocks = [];
    this.#firstBlockLine = this.#top = this.end;
  }

  checkSize(): void {
    const inBlocks = this.#blocks.reduce((sum, { text }) => sum + text.length, 0);
    if (this.#rows.reduce((sum, { size }) => sum + size, inBlocks) <= MOST_HELD_BYTES) return;
    throw new LimitError(
      `the last 1,000 lines pass --render's limit of ${formatSize(MOST_HELD_BYTES)}; add --width, or drop --render`,
    );
  }

  #print(block: Block): void {
    if (!block.isPrinted) this.#writer.write(block.text);
    block.isPrinted = true;
  }

  #scroll(): void {
    if (this.end - HELD_LINES <= this.#top) return;
    this.#top = this.end - HELD_LINES;
    this.#packUpTo(this.#top);
    for (
      let block = this.#blocks[0];
      block && this.#firstBlockLine + block.count <= this.#top;
      block = this.#blocks[0]
    ) {
      this.#print(block);
      this.#firstBlockLine += block.count;
      this.#blocks.shift();
    }
  }

  #packUpTo(line: number): void {
    while (this.#firstRow < line) {
      const row = this.#rows.shift();
      if (!row) return;
      const text = row.toString();
      this.#blocks.push({ text: `${text}\n`, count: 1, isPrinted: text === row.printed });
      this.#firstRow++;
    }
  }

  #unpackFrom(line: number): void {
    for (let block = this.#blocks.at(-1); block && line < this.#firstRow; block = this.#blocks.at(-1)) {
      const start = block.count === 1 ? 0 : block.text.lastIndexOf("\n", block.text.length - 2) + 1;
      const text = block.text.slice(start, -1);
      const row = new Row(text);
      if (block.isPrinted) row.printed = text;
      this.#rows.unshift(row);
      this.#firstRow--;
      block.text = block.text.slice(0, start);
      if (--block.count === 0) this.#blocks.pop();
    }
  }
}
