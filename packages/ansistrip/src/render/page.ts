import { bytes, formatSize, LimitError, type Sink } from "@pipewrench/core";
import { Block } from "./block.js";
import { LineWriter } from "./line-writer.js";
import { Row } from "./row.js";

export const HELD_LINES = 1000;
const MOST_HELD_BYTES = 128 * 1024 * 1024;

const blankRows = (count: number): Row[] => Array.from({ length: count }, () => new Row());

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
  /** How many lines stay in reach: the screen's height, where that is known. */
  #reach = HELD_LINES;

  constructor(sink: Sink) {
    this.#writer = new LineWriter(sink);
  }

  /** The highest line in reach. */
  get top(): number {
    return this.#top;
  }

  /** The lowest line in reach, which may not have been made yet. */
  get bottom(): number {
    return this.#top + this.#reach - 1;
  }

  /** The number after the last line that holds text. */
  get textEnd(): number {
    let end = this.end;
    while (end > this.#top && this.row(end - 1).toString() === "") end--;
    return end;
  }

  /** Lines that no longer fit scroll off the top. */
  setReach(lines: number): void {
    this.#reach = lines;
    this.#scroll();
  }

  /** Puts the lines above `line` out of reach. */
  scrollTo(line: number): void {
    this.row(line);
    this.#scroll(line);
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

  /** Whether the row above wrapped into this one. */
  isContinuation(line: number): boolean {
    if (line <= this.#top) return this.#writer.isInLine;
    if (line > this.#firstRow) return this.#rows[line - 1 - this.#firstRow]?.wraps ?? false;
    let end = this.#firstRow;
    // Unpacking would do too, but would undo the fast path's work.
    const above = this.#blocks.findLast(({ count }) => {
      end -= count;
      return end < line;
    });
    return above?.wraps ?? false;
  }

  /** Makes the row start a line of its own. */
  detach(line: number): void {
    if (!this.isContinuation(line)) return;
    if (line <= this.#top) this.#writer.endLine();
    else this.row(line - 1).wraps = false;
  }

  /** Puts finished lines in the place of the last row, which must be untouched. */
  addBlock(lines: Buffer, count: number): void {
    this.#rows.pop();
    this.#packUpTo(this.end);
    this.#blocks.push(new Block(lines, count));
    this.#firstRow += count;
  }

  /** Lines that are pushed past `last` are lost. With no `last` none is: `count` is cut so that `line` stays in reach. */
  insertLines(line: number, count: number, last?: number): void {
    this.row(line);
    this.detach(line);
    const added = Math.min(count, last === undefined ? this.#reach - (this.end - line) : last + 1 - line);
    if (last !== undefined) this.#rows.splice(last + 1 - added - this.#firstRow, added);
    this.#rows.splice(line - this.#firstRow, 0, ...blankRows(added));
    if (last !== undefined) this.detach(last + 1);
    this.#scroll();
  }

  /** Lines below `last` stay where they are. */
  deleteLines(line: number, count: number, last = Infinity): void {
    this.row(line);
    this.detach(line);
    const removed = Math.min(count, last + 1 - line);
    if (last + 1 < this.end) this.#rows.splice(last + 1 - this.#firstRow, 0, ...blankRows(removed));
    this.#rows.splice(line - this.#firstRow, removed);
  }

  /**
   * Scrolls the lines from `first` to `last` up by one. As in tmux, the first is kept, above the screen.
   * So every line that stays on the screen at the same place gets the next number.
   */
  scrollUp(first: number, last: number): void {
    this.row(last);
    this.#unpackFrom(this.#top);
    this.#rows.splice(last + 1 - this.#firstRow, 0, new Row());
    this.#rows.splice(this.#top - this.#firstRow, 0, ...this.#rows.splice(first - this.#firstRow, 1));
    this.#scroll(this.#top + 1);
  }

  /** Prints the lines above `line` that are new or have changed, but none that is `busy`. They stay in reach. */
  printAbove(line: number, busy?: ReadonlySet<number>): void {
    if (line <= this.#firstBlockLine) return;
    this.#unpackFrom(line);
    this.#packUpTo(line);
    // Rows that are joined are printed together, or wait together. A row that has changed is a block of its own.
    let joined: Block[] = [];
    let waits = false;
    let first = this.#firstBlockLine;
    for (const block of this.#blocks) {
      joined.push(block);
      waits ||= block.count === 1 && (busy?.has(first) ?? false);
      first += block.count;
      if (block.wraps) continue;
      if (waits && this.#writer.isInLine) return;
      if (!waits && (this.#writer.isInLine || joined.some(({ isPrinted }) => !isPrinted))) {
        for (const part of joined) this.#print(part);
      }
      joined = [];
      waits = false;
    }
  }

  /** Prints everything, and starts an empty page. */
  turn(skipsBlankStart = false): void {
    this.detach(this.end);
    this.printAbove(this.end);
    this.#writer.dropBlankLines(skipsBlankStart);
    this.#blocks = [];
    this.#firstBlockLine = this.#top = this.end;
  }

  checkSize(): void {
    const inBlocks = this.#blocks.reduce((sum, { lines }) => sum + lines.length, 0);
    if (this.#rows.reduce((sum, { size }) => sum + size, inBlocks) <= MOST_HELD_BYTES) return;
    throw new LimitError(
      `the last 1,000 lines pass --render's limit of ${formatSize(MOST_HELD_BYTES)}; add --width, or drop --render`,
    );
  }

  #print(block: Block): void {
    if (block.wraps) this.#writer.writeStart(block.lines.subarray(0, -1));
    else this.#writer.write(block.lines);
    block.isPrinted = true;
  }

  #scroll(top = this.end - this.#reach): void {
    if (top <= this.#top) return;
    this.#top = top;
    this.#packUpTo(this.#top);
    for (
      let block = this.#blocks[0];
      block && this.#firstBlockLine + block.count <= this.#top;
      block = this.#blocks[0]
    ) {
      if (!block.isPrinted || this.#writer.isInLine) this.#print(block);
      this.#firstBlockLine += block.count;
      this.#blocks.shift()?.discard();
    }
  }

  #packUpTo(line: number): void {
    while (this.#firstRow < line) {
      const row = this.#rows.shift();
      if (!row) return;
      const text = row.toString();
      const block = new Block(bytes`${text}\n`, 1, text === row.printed);
      block.wraps = row.wraps;
      this.#blocks.push(block);
      this.#firstRow++;
    }
  }

  #unpackFrom(line: number): void {
    for (let block = this.#blocks.at(-1); block && line < this.#firstRow; block = this.#blocks.at(-1)) {
      const text = block.pop();
      const row = new Row(text);
      row.wraps = block.wraps;
      if (block.isPrinted) row.printed = text;
      this.#rows.unshift(row);
      this.#firstRow--;
      if (block.count === 0) this.#blocks.pop()?.discard();
    }
  }
}
