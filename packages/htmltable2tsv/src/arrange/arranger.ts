import { type ByteString, fromByteString, ToolError } from "@pipewrench/core";
import { type HeldBytes, ROWS_HELD } from "../limits.js";
import type { Settings } from "../settings.js";
import { pickColumns } from "./columns.js";
import { type Cell, cellsOf, EMPTY, type GridRow, hasSpan, isFlat, textsOf } from "./grid.js";
import { findHeader, type HeaderExtent, isEmpty, isSection, type TableTop } from "./header.js";
import type { RowKind, RowListener, TableListener } from "./listener.js";
import { columnNames } from "./names.js";
import { tidy } from "./tidy/tidy.js";

/** What a held row takes beyond its text, roughly: for itself, for each span, and for each cell if any is not plain. */
const ROW_BYTES = 120;
const SPAN_BYTES = 60;
const REFERENCE_BYTES = 8;

export type RowGroup = "head" | "body" | "foot";

interface Identity {
  readonly number: number;
  readonly id: ByteString;
  /** It is under `visibility: hidden`, so it is printed only if a cell undoes that. */
  readonly isInvisible: boolean;
}

function sizeOf({ line, shapes, above }: GridRow): number {
  const shapeBytes = shapes?.reduce((sum, shape) => sum + (hasSpan(shape) ? SPAN_BYTES : REFERENCE_BYTES), 0) ?? 0;
  return ROW_BYTES + line.length + shapeBytes + REFERENCE_BYTES * above.length;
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
  /** The columns that were asked for, if not all. */
  picks: number[] | undefined;
  readonly #identity: Identity;
  readonly #settings: Settings;
  readonly #held: HeldBytes;
  readonly #groups: Record<RowGroup, GridRow[]> = { head: [], body: [], foot: [] };
  /** The rows that decide the width and the header. --tidy must see all of them to know that a column can go. */
  readonly #rowsNeeded: number;
  #hasThead = false;
  #leftOut = 0;

  constructor(identity: Identity, settings: Settings, held: HeldBytes) {
    this.#identity = identity;
    this.#settings = settings;
    this.#held = held;
    this.#rowsNeeded = settings.tidy ? Infinity : ROWS_HELD;
  }

  get isReadyToStart(): boolean {
    if (this.listener || this.isRejected) return false;
    return this.isComplete || this.#groups.head.length + this.#groups.body.length >= this.#rowsNeeded;
  }

  noteThead(): void {
    this.#hasThead = true;
  }

  add(row: GridRow, group: RowGroup): void {
    if (row.count + row.above.length === 0) return;
    if (this.listener && group !== "foot") {
      this.#emit(row, "data");
    } else if (this.#settings.isListing && this.#groups[group].length >= this.#rowsNeeded) {
      this.#leftOut++;
    } else {
      this.#held.add(sizeOf(row));
      this.#groups[group].push(row);
    }
  }

  start(tables: TableListener): void {
    const { tidy: tidies, headerRows } = this.#settings;
    const head = this.#take("head");
    let rows = head.concat(this.#take("body"));
    if (rows.length < this.#rowsNeeded) rows = rows.concat(this.#take("foot", this.#rowsNeeded - rows.length));
    const first = rows.slice(0, this.#rowsNeeded);
    this.width = first.reduce((widest, { width }) => Math.max(widest, width), 0);
    const top: TableTop = { rows: first, width: this.width, theadRows: this.#hasThead ? head.length : undefined };
    const header = findHeader(top, headerRows);
    const isShown = rows.length > 0 && !(this.#identity.isInvisible && first.every(isEmpty));
    if (isShown && this.#matches(first, header)) {
      if (tidies) this.#startTidied(tables, top, header);
      else this.#startAsItIs(tables, rows, header);
    }
    this.isRejected = !this.listener;
  }

  finish(): void {
    for (const row of this.#take("foot")) this.#emit(row, "data");
    this.listener?.end?.(this.#leftOut);
  }

  #take(group: RowGroup, count = Infinity): GridRow[] {
    const rows = this.#groups[group].splice(0, count);
    for (const row of rows) this.#held.remove(sizeOf(row));
    return rows;
  }

  #matches(rows: readonly GridRow[], header: HeaderExtent): boolean {
    const { match } = this.#settings;
    if (!match) return true;
    const dataStart = header.titles + header.rows;
    const cells = rows.slice(0, dataStart).flatMap(cellsOf);
    // A table without a header is known by its first row, and by the headers of its rows.
    const others = header.rows === 0 && this.#settings.headerRows === undefined ? rows.slice(dataStart) : [];
    const own = others.flatMap((row, at) => cellsOf(row).filter(({ role }) => at === 0 || role !== "data"));
    const texts = new Set([...cells, ...own].map(({ text }) => text));
    if (this.caption !== undefined) texts.add(this.caption);
    return [...texts].some((text) => fromByteString(text).toString().search(match) >= 0);
  }

  #startAsItIs(tables: TableListener, rows: readonly GridRow[], header: HeaderExtent): void {
    const dataStart = header.titles + header.rows;
    this.#announce(tables, rows.slice(header.titles, dataStart).map(cellsOf));
    rows.forEach((row, at) => {
      this.#emit(row, at >= dataStart ? "data" : at < header.titles ? "title" : "header");
    });
  }

  #startTidied(tables: TableListener, top: TableTop, header: HeaderExtent): void {
    const table = tidy(top, header, this.#settings.headerRows !== undefined);
    if (table.width === 0) return;
    this.width = table.width;
    this.#announce(tables, table.header);
    for (const { cells, index, kind } of table.rows) {
      if (this.#wants(kind)) this.#emitCells(cells, index, this.width, kind);
    }
  }

  #announce(tables: TableListener, header: readonly (readonly Cell[])[]): void {
    const { number, id } = this.#identity;
    const naming = header.filter((cells, at) => at === 0 || !isSection(cells, this.width));
    const all = columnNames(naming, this.width);
    const picks = this.#settings.columns && pickColumns(this.#settings.columns, all, number);
    if (picks instanceof ToolError) {
      tables.skipped(picks);
      return;
    }
    this.picks = picks;
    const names = picks?.map((column) => all[column] ?? EMPTY) ?? all;
    this.listener = tables.table({ number, id, caption: this.caption ?? EMPTY, names });
  }

  #wants(kind: RowKind): boolean {
    return this.listener !== undefined && (kind === "data" || !this.#settings.noHeader);
  }

  #emit(row: GridRow, kind: RowKind): void {
    if (!this.#wants(kind)) return;
    const isAsItStands = isFlat(row) && row.count >= this.width;
    if (isAsItStands && !this.picks && this.listener?.line) this.listener.line(row.line);
    else if (isAsItStands) this.#emitTexts(row.line.split("\t"), kind);
    else this.#emitCells(cellsOf(row), row.index, Math.max(this.width, row.width), kind);
  }

  #emitCells(cells: readonly Cell[], index: number, width: number, kind: RowKind): void {
    this.#emitTexts(textsOf(cells, index, width, this.#settings.spans !== "blank"), kind);
  }

  #emitTexts(texts: readonly ByteString[], kind: RowKind): void {
    this.listener?.row(this.picks?.map((column) => texts[column] ?? EMPTY) ?? texts, kind);
  }
}
