import type { Attributes } from "@pipewrench/html";
import type { Arranger, RowGroup } from "../arrange/arranger.js";
import { type CellShape, Grid, hasSpan, shapeOf } from "../arrange/grid.js";
import type { TableQueue } from "../arrange/queue.js";
import { cellTooLarge, type HeldBytes, LIMITS, rowTooWide } from "../limits.js";
import { TextBuffer } from "./text-buffer.js";

export interface TableParts {
  readonly number: number;
  /** Present if the table may be printed. */
  readonly arranger: Arranger | undefined;
  /** The text of the cell that holds the table, if that is wanted. */
  readonly holder: TextBuffer | undefined;
  readonly queue: TableQueue;
  readonly held: HeldBytes;
  readonly keepsNewlines: boolean;
}

/** Gathers the visible cells of one open table into rows. */
export class TableReader {
  /** Where the current cell's or caption's text goes. */
  readonly text: TextBuffer;
  /** The last table that opened inside this one. */
  innerNumber: number | undefined;
  readonly #parts: TableParts;
  readonly #grid: Grid;
  /** All its text, for the holder. It is added at the end, because stray text inside a table belongs before it. */
  readonly #flatText: TextBuffer | undefined;
  readonly #shapes: CellShape[] = [];
  #cellCount = 0;
  #rowHasSpans = false;
  #group: RowGroup = "body";
  #sawThead = false;

  constructor(parts: TableParts) {
    const { number, held, holder } = parts;
    this.#parts = parts;
    this.#grid = new Grid(number);
    this.text = new TextBuffer(held, () => {
      throw cellTooLarge(number, this.innerNumber);
    });
    this.#flatText =
      holder &&
      new TextBuffer(held, () => {
        throw cellTooLarge(undefined, number);
      });
  }

  /** A holder gets each cell's text at once, and that can't be taken back. */
  get canAbandonRows(): boolean {
    return this.#flatText === undefined;
  }

  abandonRow(): void {
    this.text.clear();
    this.#cellCount = 0;
  }

  startSection(name: string): void {
    this.#group = name === "tfoot" ? "foot" : name === "thead" && !this.#sawThead ? "head" : "body";
    this.#sawThead ||= name === "thead";
    this.#grid.endGroup();
  }

  endCell(isHeader: boolean, attributes: Attributes): void {
    this.#flatText?.appendCell(this.text);
    this.#flatText?.space();
    if (this.#parts.arranger?.isRejected !== false) {
      this.text.dropCell();
      return;
    }
    if (this.#cellCount === LIMITS.rowSlots) throw rowTooWide(this.#parts.number);
    const shape = shapeOf(isHeader, attributes);
    this.#shapes[this.#cellCount++] = shape;
    this.#rowHasSpans ||= hasSpan(shape);
    this.text.endCell();
  }

  endRow(): void {
    const { arranger, queue } = this.#parts;
    this.#endFlatLine();
    if (!arranger || arranger.isRejected) return;
    const { tsvLine } = arranger;
    const isPlain = !this.#rowHasSpans && !this.#grid.hasOpenSpans && this.#group !== "foot";
    if (tsvLine && isPlain && this.#cellCount >= arranger.width) {
      tsvLine(this.text.takeLine());
    } else {
      arranger.add(this.#grid.place(this.text.takeCells(), this.#shapes), this.#group);
      queue.advance();
    }
    this.#cellCount = 0;
    this.#rowHasSpans = false;
  }

  endCaption(): void {
    this.#flatText?.appendCell(this.text);
    this.#endFlatLine();
    const caption = this.text.takeCell();
    if (this.#parts.arranger) this.#parts.arranger.caption ??= caption;
  }

  end(): void {
    const { arranger, holder, queue, keepsNewlines } = this.#parts;
    if (holder && this.#flatText) {
      holder.edge(keepsNewlines);
      holder.appendCell(this.#flatText);
      holder.edge(keepsNewlines);
      this.#flatText.release();
    }
    this.text.release();
    if (!arranger) return;
    arranger.isComplete = true;
    queue.advance();
  }

  #endFlatLine(): void {
    this.#flatText?.edge(this.#parts.keepsNewlines);
  }
}
