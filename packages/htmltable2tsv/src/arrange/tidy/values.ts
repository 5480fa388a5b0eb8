/** A row's values: its cells that have text, with each lone sign joined to its number. */
import { bytes } from "@pipewrench/core";
import { type Cell, cellsOf, type GridRow } from "../grid.js";
import { isAmount, isCloser, isCurrency, isOpener, isSign } from "./amounts.js";

/** Its column and colspan are those of the number. `from` and `to` take in its signs too. */
export interface Value extends Cell {
  readonly from: number;
  readonly to: number;
}

export const endOf = ({ column, colspan }: Cell): number => column + colspan;

export const overlaps = (one: Value, other: Value): boolean => one.from < other.to && other.from < one.to;

/** The row's cells that have text, from left to right. Where spans overlap, a cell ends at the next. */
export function filledCells(row: GridRow, width: number): Value[] {
  const cells = row.above.length > 0 ? cellsOf(row).sort((a, b) => a.column - b.column) : cellsOf(row);
  const values: Value[] = [];
  cells.forEach((cell, at) => {
    const { text, role, rowspan, overflows, column, firstRow } = cell;
    const to = Math.min(endOf(cell), cells[at + 1]?.column ?? width);
    if (text !== "")
      values.push({ text, role, colspan: to - column, rowspan, overflows, column, firstRow, from: column, to });
  });
  return values;
}

export class SignJoiner {
  readonly #headings: readonly Value[];
  /** The columns in which some value starts. */
  readonly #usedColumns = new Set<number>();

  /** `headings` are the rows that say what the columns hold. */
  constructor(rows: readonly GridRow[], headings: readonly GridRow[], width: number) {
    const headingCells = headings.flatMap((row) => filledCells(row, width));
    const doubtful = new Set(headingCells.filter(({ text, role }) => role === "data" && isSign(text)));
    for (const row of rows) {
      for (const cell of filledCells(row, width)) {
        this.#usedColumns.add(cell.column);
        // In a table without a real header the first row has signs like any other. A heading "%" has numbers under it.
        for (const sign of doubtful) {
          if (sign.column === cell.column && sign.to === cell.to && !isSign(cell.text)) doubtful.delete(sign);
        }
      }
    }
    this.#headings = headingCells.filter((heading) => !doubtful.has(heading));
  }

  join(cells: readonly Value[]): readonly Value[] {
    if (!cells.some(({ text }) => isSign(text))) return cells;
    const currencyFollows = this.#currencyFollows(cells);
    const values: Value[] = [];
    for (let at = 0; at < cells.length; at++) {
      let value = cells[at];
      if (!value) break;
      if (value.rowspan === 1 && isAmount(value.text)) {
        for (let sign = values.at(-1); sign && isOpener(sign.text); sign = values.at(-1)) {
          if (!this.#belongsTo(sign, value, cells)) break;
          values.pop();
          value = { ...value, text: bytes`${sign.text}${value.text}`, from: sign.from };
        }
        for (let sign = cells[at + 1]; sign; sign = cells[++at + 1]) {
          const follows = isCloser(sign.text) || (currencyFollows && isCurrency(sign.text));
          if (!follows || !this.#belongsTo(sign, value, cells)) break;
          value = { ...value, text: bytes`${value.text}${sign.text}`, to: sign.to };
        }
      }
      values.push(value);
    }
    return values;
  }

  /** Whether the row writes `12,50 €`: its last currency sign has a number before it, and none after. */
  #currencyFollows(cells: readonly Value[]): boolean {
    const last = cells.findLastIndex(({ text }) => isCurrency(text));
    const takesSign = (cell: Value | undefined): boolean => {
      const sign = cells[last];
      return cell !== undefined && sign !== undefined && isAmount(cell.text) && this.#belongsTo(sign, cell, cells);
    };
    return takesSign(cells[last - 1]) && !takesSign(cells[last + 1]);
  }

  /** A sign stays apart if it has a heading to itself, or if another column lies between it and the number. */
  #belongsTo(sign: Value, amount: Value, row: readonly Value[]): boolean {
    if (sign.role !== "data" || sign.rowspan > 1) return false;
    for (let column = Math.min(sign.to, amount.to); column < Math.max(sign.from, amount.from); column++) {
      if (this.#usedColumns.has(column)) return false;
    }
    return !this.#headings.some(
      (heading) => overlaps(heading, sign) && !row.some((cell) => !isSign(cell.text) && overlaps(heading, cell)),
    );
  }
}
