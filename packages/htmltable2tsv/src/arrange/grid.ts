/** Places cells in slots: https://html.spec.whatwg.org/multipage/tables.html#forming-a-table */
import type { ByteString } from "@pipewrench/core";
import type { Attributes } from "@pipewrench/html";
import { LIMITS, rowTooWide } from "../limits.js";

const MOST_COLSPAN = 1000;
const MOST_ROWSPAN = 65_534;

export interface CellShape {
  readonly isHeader: boolean;
  readonly colspan: number;
  /** Infinity reaches the end of the row group. */
  readonly rowspan: number;
}

export interface Cell extends CellShape {
  readonly text: ByteString;
  readonly column: number;
  readonly firstRow: number;
}

export interface GridRow {
  readonly index: number;
  /** Those that reach down from above, oldest first, and then its own. */
  readonly cells: readonly Cell[];
  /** The last column in which one of its own cells starts, counted from 1. */
  readonly width: number;
}

const PLAIN_DATA: CellShape = { isHeader: false, colspan: 1, rowspan: 1 };
const PLAIN_HEADER: CellShape = { isHeader: true, colspan: 1, rowspan: 1 };

/** The standard's rules for parsing non-negative integers: `2px` is 2. */
function parseSpan(text = ""): number | undefined {
  const span = Number(/^[ \t\n\f\r]*([-+]?\d+)/.exec(text)?.[1]);
  return span >= 0 ? span : undefined;
}

export function shapeOf(isHeader: boolean, attributes: Attributes): CellShape {
  const plain = isHeader ? PLAIN_HEADER : PLAIN_DATA;
  if (!attributes) return plain;
  const colspan = Math.min(parseSpan(attributes.get("colspan")) || 1, MOST_COLSPAN);
  const rowspan = Math.min(parseSpan(attributes.get("rowspan")) ?? 1, MOST_ROWSPAN) || Infinity;
  return colspan === 1 && rowspan === 1 ? plain : { isHeader, colspan, rowspan };
}

export function hasSpan(shape: CellShape): boolean {
  return shape !== PLAIN_DATA && shape !== PLAIN_HEADER;
}

/** The cell in each of the first `width` slots. Where spans overlap, the earlier cell keeps the slot. */
export function slotsOf(cells: readonly Cell[], width: number): (Cell | undefined)[] {
  const slots: (Cell | undefined)[] = Array(width).fill(undefined);
  for (const cell of cells) {
    const end = Math.min(cell.column + cell.colspan, width);
    for (let column = cell.column; column < end; column++) slots[column] ??= cell;
  }
  return slots;
}

export class Grid {
  readonly #tableNumber: number;
  #reachingDown: Cell[] = [];
  #nextIndex = 0;

  constructor(tableNumber: number) {
    this.#tableNumber = tableNumber;
  }

  get hasOpenSpans(): boolean {
    return this.#reachingDown.length > 0;
  }

  endGroup(): void {
    this.#reachingDown = [];
  }

  place(texts: readonly ByteString[], shapes: readonly CellShape[]): GridRow {
    const index = this.#nextIndex++;
    const cells = this.#reachingDown;
    const above = texts.length > 0 ? cells.toSorted((a, b) => a.column - b.column) : [];
    let column = 0;
    let width = 0;
    let passed = 0;
    for (const [at, text] of texts.entries()) {
      for (let next = above[passed]; next && next.column <= column; next = above[++passed]) {
        column = Math.max(column, next.column + next.colspan);
      }
      const { isHeader, colspan, rowspan } = shapes[at] ?? PLAIN_DATA;
      cells.push({ isHeader, colspan, rowspan, text, column, firstRow: index });
      width = column + 1;
      column += colspan;
    }
    if (width > LIMITS.rowSlots) throw rowTooWide(this.#tableNumber);
    this.#reachingDown = cells.filter((cell) => cell.firstRow + cell.rowspan > index + 1);
    return { index, cells, width };
  }
}
