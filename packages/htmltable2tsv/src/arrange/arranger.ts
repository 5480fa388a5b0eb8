import { type ByteString, fromByteString, ToolError } from "@pipewrench/core";
import type { HeldBytes } from "../limits.js";
import type { Settings } from "../settings.js";
import { pickColumns } from "./columns.js";
import { type GridRow, slotsOf } from "./grid.js";
import { columnNames, findHeader } from "./header.js";
import type { RowKind, RowListener, TableListener } from "./listener.js";

/** The rows that decide a table's width and header. */
export const ROWS_HELD = 1000;

/** What a held row and a held cell take beyond their text, roughly. */
const ROW_BYTES = 120;
const CELL_BYTES = 100;
const REFERENCE_BYTES = 8;

export type RowGroup = "head" | "body" | "foot";

function sizeOf({ cells, index }: GridRow): number {
  return cells.reduce(
    (sum, cell) => sum + (cell.firstRow === index ? CELL_BYTES + cell.text.length : REFERENCE_BYTES),
    ROW_BYTES,
  );
}

/** Holds one table's rows until its width and header are known and its turn has come, then lets them stream. */
export class Arranger {
  caption: ByteString | undefined;
  /** No more rows will come. */
  isComplete = false;
  /** It turned out not to be wanted. */
  isRejected = false;
  width = 0;
  /** Set once rows stream. */
  listener: RowListener | undefined;
  readonly #identity: { readonly number: number; readonly id: ByteString };
  readonly #settings: Settings;
  readonly #held: HeldBytes;
  #groups: Record<RowGroup, GridRow[]> = { head: [], body: [], foot: [] };
  #picks: number[] | undefined;

  constructor(identity: { number: number; id: ByteString }, settings: Settings, held: HeldBytes) {
    this.#identity = identity;
    this.#settings = settings;
    this.#held = held;
  }

  get isReadyToStart(): boolean {
    if (this.listener || this.isRejected) return false;
    return this.isComplete || this.#groups.head.length + this.#groups.body.length >= ROWS_HELD;
  }

  /** Where rows of full width can go as they lie in the text buffer. */
  get tsvLine(): RowListener["tsvLine"] {
    return this.#picks ? undefined : this.listener?.tsvLine;
  }

  add(row: GridRow, group: RowGroup): void {
    if (row.cells.length === 0 || this.isRejected) return;
    if (this.listener && group !== "foot") {
      this.#emit(row, "data");
    } else {
      this.#held.add(sizeOf(row));
      this.#groups[group].push(row);
    }
  }

  start(tables: TableListener): void {
    const theadRows = this.#groups.head.length;
    const rows = [...this.#take("head"), ...this.#take("body")];
    if (rows.length < ROWS_HELD) rows.push(...this.#take("foot", ROWS_HELD - rows.length));
    const first = rows.slice(0, ROWS_HELD);
    this.width = first.reduce((widest, { width }) => Math.max(widest, width), 0);
    const { titles, rows: headerRows } = findHeader(first, this.width, theadRows, this.#settings.headerRows);
    const dataStart = titles + headerRows;

    if (rows.length > 0 && this.#matches(rows.slice(0, dataStart)))
      this.#announce(tables, rows.slice(titles, dataStart));
    this.isRejected = !this.listener;
    for (const [index, row] of rows.entries()) {
      if (index >= dataStart) this.#emit(row, "data");
      else if (this.#settings.header !== false) this.#emit(row, index < titles ? "title" : "header");
    }
  }

  finish(): void {
    for (const row of this.#take("foot")) this.#emit(row, "data");
    this.listener?.end?.();
  }

  #take(group: RowGroup, count = Infinity): GridRow[] {
    const rows = this.#groups[group].splice(0, count);
    for (const row of rows) this.#held.remove(sizeOf(row));
    return rows;
  }

  #matches(top: readonly GridRow[]): boolean {
    const { match } = this.#settings;
    if (!match) return true;
    const texts = new Set(top.flatMap(({ cells }) => cells.map(({ text }) => text)));
    if (this.caption !== undefined) texts.add(this.caption);
    return [...texts].some((text) => fromByteString(text).toString().search(match) >= 0);
  }

  #announce(tables: TableListener, header: readonly GridRow[]): void {
    const all = columnNames(header, this.width);
    const picks = this.#settings.columns && pickColumns(this.#settings.columns, all, this.#identity.number);
    if (picks instanceof ToolError) {
      tables.skipped(picks);
      return;
    }
    this.#picks = picks;
    const names = picks?.map((column) => all[column] ?? "") ?? all;
    this.listener = tables.table({ ...this.#identity, caption: this.caption ?? "", names });
  }

  #emit(row: GridRow, kind: RowKind): void {
    if (!this.listener) return;
    const repeats = this.#settings.spans !== "blank";
    const texts = slotsOf(row.cells, Math.max(this.width, row.width)).map((cell, column) =>
      cell && (repeats || (cell.column === column && cell.firstRow === row.index)) ? cell.text : "",
    );
    this.listener.row(this.#picks?.map((column) => texts[column] ?? "") ?? texts, kind);
  }
}
