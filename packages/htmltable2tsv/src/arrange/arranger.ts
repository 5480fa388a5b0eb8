import { type ByteString, ToolError } from "@pipewrench/core";
import { type HeldBytes, ROWS_HELD } from "../limits.js";
import type { Notices } from "../notices.js";
import type { Settings } from "../settings.js";
import { type Arrangement, chooseArrangement } from "./arrangement.js";
import { pickColumns } from "./columns.js";
import { type Cell, cellsOf, EMPTY, type GridRow, hasSpan, isFlat, spreadLine, textsOf } from "./grid.js";
import { isEmpty } from "./header/header.js";
import type { RowKind, RowListener, TableListener } from "./listener.js";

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
  readonly #notices: Notices;
  readonly #groups: Record<RowGroup, GridRow[]> = { head: [], body: [], foot: [] };
  /** The rows that decide the width and the header. --tidy must see all of them to know that a column can go. */
  readonly #rowsNeeded: number;
  /** For each selector that hides text, the columns that have it. */
  readonly #hiddenText = new Map<string, Set<number | undefined>>();
  #hasThead = false;
  #hasTbody = false;
  #leftOut = 0;
  #hasData = false;

  constructor(identity: Identity, settings: Settings, held: HeldBytes, notices: Notices) {
    this.#identity = identity;
    this.#settings = settings;
    this.#held = held;
    this.#notices = notices;
    this.#rowsNeeded = settings.tidy ? Infinity : ROWS_HELD;
  }

  get isReadyToStart(): boolean {
    if (this.listener || this.isRejected) return false;
    return this.isComplete || this.#groups.head.length + this.#groups.body.length >= this.#rowsNeeded;
  }

  noteSection(name: string): void {
    this.#hasThead ||= name === "thead";
    this.#hasTbody ||= name === "tbody";
  }

  /** Without a column, it bears on them all. */
  noteHiddenText(selector: string, column: number | undefined): void {
    this.#hiddenText.set(selector, (this.#hiddenText.get(selector) ?? new Set<number | undefined>()).add(column));
  }

  add(row: GridRow, group: RowGroup): void {
    if (row.count + row.above.length === 0) return;
    if (this.listener && group !== "foot") {
      this.#emit(row, "data");
    } else if (this.#settings.list && this.#groups[group].length >= this.#rowsNeeded) {
      this.#leftOut++;
    } else {
      this.#held.add(sizeOf(row));
      this.#groups[group].push(row);
    }
  }

  start(tables: TableListener): void {
    const head = this.#take("head");
    let rows = head.concat(this.#take("body"));
    if (rows.length < this.#rowsNeeded) rows = rows.concat(this.#take("foot", this.#rowsNeeded - rows.length));
    const first = rows.slice(0, this.#rowsNeeded);
    const width = first.reduce((widest, row) => Math.max(widest, row.width), 0);
    const top = { rows: first, width, theadRows: this.#hasThead ? head.length : undefined, hasTbody: this.#hasTbody };
    const isShown = rows.length > 0 && !(this.#identity.isInvisible && first.every(isEmpty));
    const arrangement = isShown ? chooseArrangement(top, this.caption, this.#settings) : undefined;
    if (arrangement && arrangement.width > 0) this.#announce(tables, arrangement, rows);
    else if (arrangement || !isShown) this.#notices.emptyTable(this.#identity.number);
    this.isRejected = !this.listener;
  }

  finish(): void {
    for (const row of this.#take("foot")) this.#emit(row, "data");
    if (!this.listener) return;
    this.listener.end?.(this.#leftOut);
    if (!this.#hasData) this.#notices.onlyHeader(this.#identity.number);
    // --tidy counts its columns in another way.
    const picks = this.#settings.tidy ? undefined : this.picks;
    for (const [selector, columns] of this.#hiddenText) {
      if (!picks || columns.has(undefined) || picks.some((pick) => columns.has(pick)))
        this.#notices.hiddenText(selector);
    }
  }

  #take(group: RowGroup, count = Infinity): GridRow[] {
    const rows = this.#groups[group].splice(0, count);
    for (const row of rows) this.#held.remove(sizeOf(row));
    return rows;
  }

  #announce(tables: TableListener, arrangement: Arrangement, rows: readonly GridRow[]): void {
    const { number, id } = this.#identity;
    const picks = this.#settings.columns && pickColumns(this.#settings.columns, arrangement.names, number);
    if (picks instanceof ToolError) {
      tables.skipped(picks);
      return;
    }
    this.width = arrangement.width;
    this.picks = picks;
    const names = picks?.map((column) => arrangement.names[column] ?? EMPTY) ?? arrangement.names;
    this.listener = tables.table({ number, id, caption: this.caption ?? EMPTY, names });
    if (arrangement.tidyRows) {
      for (const { cells, index, kind } of arrangement.tidyRows) {
        if (this.#admit(kind)) this.#emitCells(cells, index, this.width, kind);
      }
    } else {
      const { titles, rows: headerRows } = arrangement.header;
      rows.forEach((row, at) => {
        this.#emit(row, at < titles ? "title" : at < titles + headerRows ? "header" : "data");
      });
    }
  }

  /** To be called for each row that is ready to print. */
  #admit(kind: RowKind): boolean {
    this.#hasData ||= kind === "data";
    return this.listener !== undefined && (kind === "data" || !this.#settings.noHeader);
  }

  #emit(row: GridRow, kind: RowKind): void {
    if (!this.#admit(kind)) return;
    const isAsItStands = isFlat(row) && row.count >= this.width;
    const printLine = this.picks || row.above.length > 0 ? undefined : this.listener?.line;
    const line = printLine && (isAsItStands ? row.line : spreadLine(row, this.width, this.#settings.spans !== "blank"));
    if (printLine && line !== undefined) printLine(line);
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
