import { type ByteString, fromByteString } from "@pipewrench/core";
import type { Attributes } from "@pipewrench/html";
import type { Arranger, RowGroup } from "../arrange/arranger.js";
import { type CellShape, cellsOf, Grid, type GridRow, PLAIN_DATA } from "../arrange/grid.js";
import type { TableQueue } from "../arrange/queue.js";
import { cellTooLarge, type HeldBytes, LIMITS, rowTooWide } from "../limits.js";
import type { Settings } from "../settings.js";
import { shapeOf } from "./cell-shape.js";
import type { HidingClasses } from "./hiding-classes.js";
import type { ClassRule } from "./style-sheet.js";
import { TextBuffer } from "./text-buffer.js";

export interface TableParts {
  readonly number: number;
  /** Present if the table may be printed. */
  readonly arranger: Arranger | undefined;
  /** The text of the cell that holds the table, if that is wanted. */
  readonly holder: TextBuffer | undefined;
  readonly outer: TableReader | undefined;
  readonly queue: TableQueue;
  readonly held: HeldBytes;
  readonly hidingClasses: HidingClasses | undefined;
}

/** In --list, a table's text serves only to name a column of the table around it, so this much is enough. */
const LISTED_TEXT_BYTES = 4096;

/** Gathers the visible cells of one open table into rows. */
export class TableReader {
  /** Where the current cell's or caption's text goes. */
  readonly text: TextBuffer;
  readonly arranger: Arranger | undefined;
  /** The last table that opened inside this one. */
  innerNumber: number | undefined;
  readonly #parts: TableParts;
  readonly #keepsNewlines: boolean;
  readonly #longestFlatText: number;
  /** No option can leave out a cell, or the table, once it has been read. */
  readonly #printsEverything: boolean;
  readonly #grid: Grid;
  /** All its text, for the holder. It is added at the end, because stray text inside a table belongs before it. */
  readonly #flatText: TextBuffer | undefined;
  #addsToFlatText: boolean;
  /** Undefined while the row has only plain data cells. */
  #shapes: CellShape[] | undefined;
  #cellCount = 0;
  #droppedCells = 0;
  /** With --attribute, what stands in for the current cell's text. */
  #value: string | undefined;
  /** For each rule that hides text in the current row, the places of those cells among its own. */
  readonly #hiddenText = new Map<ClassRule, Set<number>>();
  #group: RowGroup = "body";
  #sawThead = false;

  constructor(parts: TableParts, { keepNewlines = false, list, columns, match, dropBits }: Settings) {
    const { number, held, holder } = parts;
    this.#parts = parts;
    this.#keepsNewlines = keepNewlines;
    this.#longestFlatText = list ? LISTED_TEXT_BYTES : Infinity;
    this.#printsEverything = !columns && !match && dropBits === 0n;
    this.#grid = new Grid(number);
    this.arranger = parts.arranger;
    this.text = new TextBuffer(held, () => cellTooLarge(number, this.innerNumber));
    this.#flatText = holder && new TextBuffer(held, () => cellTooLarge(undefined, number));
    this.#addsToFlatText = holder !== undefined;
  }

  /** The arranger, if a row without spans would now be printed at once and go nowhere else. */
  get streamingArranger(): Arranger | undefined {
    const isDirect = !this.#addsToFlatText && !this.#grid.hasOpenSpans && this.#group !== "foot";
    return isDirect && this.arranger?.listener ? this.arranger : undefined;
  }

  /** A whole row of `count` cells, with tabs between them and no line breaks in them. */
  addLine(line: ByteString, count: number, shapes: CellShape[] | undefined): void {
    if (this.#addsToFlatText) {
      for (const cell of line.split("\t")) this.#addToFlatText(fromByteString(cell));
    }
    this.#addRow(line, count, shapes, false);
  }

  startSection(name: string, isHidden: boolean): void {
    this.arranger?.noteSection(name);
    if (isHidden) return;
    this.#group = name === "tfoot" ? "foot" : name === "thead" && !this.#sawThead ? "head" : "body";
    this.#sawThead ||= name === "thead";
    this.#grid.endGroup();
  }

  startCell(): void {
    this.#value = undefined;
  }

  /** The first value offered in a cell replaces its text, and that of the cells around it. */
  offerValue(value: string): void {
    for (let table: TableReader | undefined = this; table; table = table.#parts.outer) table.#value ??= value;
  }

  /** The current cell has text that a class hides, and so have the cells around it. */
  noteHiddenText(rule: ClassRule): void {
    for (let table: TableReader | undefined = this; table; table = table.#parts.outer) {
      table.#hiddenText.set(rule, (table.#hiddenText.get(rule) ?? new Set<number>()).add(table.#cellCount));
    }
  }

  /** A browser gives the current cell no place, so any column may be wrong. */
  noteHiddenCell(rule: ClassRule): void {
    this.arranger?.noteHiddenText(rule.selector, undefined);
    this.#settle(rule);
  }

  endCell(isHeader: boolean, attributes: Attributes, isDropped: boolean): void {
    if (this.#addsToFlatText) this.#addToFlatText(this.text.cell);
    if (this.arranger?.isRejected !== false) {
      this.text.dropCell();
      return;
    }
    if (this.#cellCount === LIMITS.rowSlots) throw rowTooWide(this.#parts.number);
    if (this.#value !== undefined) {
      this.text.dropCell();
      this.text.appendText(this.#value);
    }
    const shape = shapeOf(isHeader, attributes);
    if (shape !== PLAIN_DATA) this.#shapes ??= Array(this.#cellCount).fill(PLAIN_DATA);
    this.#shapes?.push(shape);
    this.#cellCount++;
    if (isDropped) this.#droppedCells++;
    this.text.endCell();
  }

  /** An empty collapsed row stays, like any empty row: it is there to give the table its columns. */
  endRow(isDropped: boolean, isCollapsed: boolean): void {
    this.#flatText?.edge(this.#keepsNewlines);
    const lostAllCells = this.#droppedCells > 0 && this.#droppedCells === this.#cellCount;
    const line = this.text.takeLine();
    this.#addRow(line, this.#cellCount, this.#shapes, isDropped || lostAllCells || (isCollapsed && /[^\t]/.test(line)));
    this.#shapes = undefined;
    this.#cellCount = this.#droppedCells = 0;
  }

  endCaption(): void {
    if (this.#addsToFlatText) this.#addToFlatText(this.text.cell);
    this.#flatText?.edge(this.#keepsNewlines);
    const caption = this.text.takeCell();
    this.#hiddenText.clear();
    if (this.arranger) this.arranger.caption ??= caption;
  }

  end(): void {
    const { arranger, holder, queue } = this.#parts;
    if (holder && this.#flatText) {
      holder.edge(this.#keepsNewlines);
      holder.appendCollapsed(this.#flatText.cell);
      holder.edge(this.#keepsNewlines);
      this.#flatText.release();
    }
    this.text.release();
    if (!arranger) return;
    arranger.isComplete = true;
    queue.advance();
  }

  /** A dropped row is placed all the same, so that the spans that cross it keep their reach. */
  #addRow(line: ByteString, count: number, shapes: CellShape[] | undefined, isDropped: boolean): void {
    if (this.arranger?.isRejected !== false) return;
    const row = this.#grid.place(line, count, shapes);
    if (this.#hiddenText.size > 0) this.#passOnHiddenText(this.arranger, row);
    if (!isDropped) this.arranger.add(row, this.#group);
    if (this.arranger.isReadyToStart) this.#parts.queue.advance();
  }

  #passOnHiddenText(arranger: Arranger, row: GridRow): void {
    const cells = cellsOf(row).slice(row.above.length);
    for (const [rule, places] of this.#hiddenText) {
      for (const place of places) arranger.noteHiddenText(rule.selector, cells[place]?.column);
      this.#settle(rule);
    }
    this.#hiddenText.clear();
  }

  #settle(rule: ClassRule): void {
    if (this.arranger && this.#printsEverything) this.#parts.hidingClasses?.settle(rule);
  }

  #addToFlatText(cell: Buffer): void {
    const flatText = this.#flatText;
    if (!flatText || !this.#addsToFlatText) return;
    flatText.appendCollapsed(cell);
    flatText.space();
    if (flatText.length <= this.#longestFlatText) return;
    flatText.appendText("...");
    this.#addsToFlatText = false;
  }
}
