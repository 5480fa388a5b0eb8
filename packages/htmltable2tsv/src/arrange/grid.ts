/** Places cells in slots: https://html.spec.whatwg.org/multipage/tables.html#forming-a-table */
import { asByteString, type ByteString } from "@pipewrench/core";
import { LIMITS, rowTooWide } from "../limits.js";

/** A `th` is a plain "header" unless its `scope` says more. */
export type CellRole = "data" | "header" | "row header" | "column header";

export interface CellShape {
  readonly role: CellRole;
  readonly colspan: number;
  /** Infinity reaches the end of the row group. */
  readonly rowspan: number;
  /** Its text belongs to its first column alone, and only runs over the others. */
  readonly overflows: boolean;
}

export interface Cell extends CellShape {
  readonly text: ByteString;
  readonly column: number;
  readonly firstRow: number;
}

/** Many rows may be held at once, so a row is little more than its text. `cellsOf` unpacks it. */
export interface GridRow {
  readonly index: number;
  /** The texts of its own cells, with tabs between them. */
  readonly line: ByteString;
  readonly count: number;
  /** One for each of its own cells, or undefined if they are all `PLAIN_DATA`. */
  readonly shapes: readonly CellShape[] | undefined;
  /** The cells that reach down into it, oldest first. */
  readonly above: readonly Cell[];
  /** The last column in which one of its own cells starts, counted from 1. */
  readonly width: number;
}

export const PLAIN_DATA: CellShape = { role: "data", colspan: 1, rowspan: 1, overflows: false };
export const EMPTY = asByteString("");
const LONGEST_SPREAD_LINE = 1024 * 1024;
const NO_CELLS: readonly Cell[] = [];

export const hasSpan = ({ colspan, rowspan }: CellShape): boolean => colspan > 1 || rowspan > 1;

/** Whether the row's cells and its slots are the same thing. */
export function isFlat({ above, shapes }: Pick<GridRow, "above" | "shapes">): boolean {
  return above.length === 0 && !shapes?.some(hasSpan);
}

/** Those that reach down from above, and then the row's own. */
export function cellsOf({ index, line, count, shapes, above }: Omit<GridRow, "width">): Cell[] {
  const cells = [...above];
  if (count === 0) return cells;
  const obstacles = above.length > 1 ? above.toSorted((a, b) => a.column - b.column) : above;
  let column = 0;
  let passed = 0;
  const texts = line.split("\t");
  for (let at = 0; at < count; at++) {
    for (; passed < obstacles.length; passed++) {
      const next = obstacles[passed];
      if (!next || next.column > column) break;
      column = Math.max(column, next.column + next.colspan);
    }
    const { role, colspan, rowspan, overflows } = shapes?.[at] ?? PLAIN_DATA;
    const text = texts[at] ?? EMPTY;
    cells.push({ role, colspan: overflows ? 1 : colspan, rowspan, overflows, text, column, firstRow: index });
    column += colspan;
  }
  return cells;
}

/** The text in each of the first `width` slots of the row with this index. */
export function textsOf(cells: readonly Cell[], index: number, width: number, repeats: boolean): ByteString[] {
  const texts: ByteString[] = Array(width).fill(EMPTY);
  // Backwards, because where spans overlap, the earlier cell keeps the slot.
  for (const cell of cells.toReversed()) {
    const end = Math.min(cell.column + cell.colspan, width);
    for (let column = cell.column; column < end; column++) {
      texts[column] = repeats || (column === cell.column && cell.firstRow === index) ? cell.text : EMPTY;
    }
  }
  return texts;
}

/** `textsOf` with tabs between them, for a row that no cell reaches down into. Undefined if that would be very long. */
export function spreadLine(
  { line, shapes, width: rowWidth }: GridRow,
  width: number,
  repeats: boolean,
): ByteString | undefined {
  const slots = Math.max(width, rowWidth);
  if (line.length * slots > LONGEST_SPREAD_LINE) return undefined;
  const texts: string[] = [];
  line.split("\t").forEach((text, at) => {
    const { colspan, overflows } = shapes?.[at] ?? PLAIN_DATA;
    const end = Math.min(texts.push(text) + colspan - 1, slots);
    while (texts.length < end) texts.push(repeats && !overflows ? text : "");
  });
  return asByteString(texts.join("\t") + "\t".repeat(slots - texts.length));
}

export class Grid {
  readonly #tableNumber: number;
  #reachingDown = NO_CELLS;
  #nextIndex = 0;

  constructor(tableNumber: number) {
    this.#tableNumber = tableNumber;
  }

  get hasOpenSpans(): boolean {
    return this.#reachingDown.length > 0;
  }

  endGroup(): void {
    this.#reachingDown = NO_CELLS;
  }

  place(line: ByteString, count: number, shapes: readonly CellShape[] | undefined): GridRow {
    const row = { index: this.#nextIndex++, line, count, shapes, above: this.#reachingDown, width: count };
    let crossesRows = row.above.length > 0;
    for (let at = 0; shapes && at < count; at++) {
      const { colspan, rowspan } = shapes[at] ?? PLAIN_DATA;
      if (at < count - 1) row.width += colspan - 1;
      crossesRows ||= rowspan > 1;
    }
    if (crossesRows) {
      const cells = cellsOf(row);
      if (count > 0) row.width = (cells.at(-1)?.column ?? 0) + 1;
      const reachingDown = cells.filter((cell) => cell.firstRow + cell.rowspan > row.index + 1);
      this.#reachingDown = reachingDown.length > 0 ? reachingDown : NO_CELLS;
    }
    if (row.width > LIMITS.rowSlots) throw rowTooWide(this.#tableNumber);
    return row;
  }
}
