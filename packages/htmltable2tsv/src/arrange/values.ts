/** A row's values: its cells that have text. */
import { type Cell, cellsOf, type GridRow } from "./grid.js";

/** The columns from `from` up to, but not including, `to`. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** Its column and colspan are those of its cell. Once --tidy has joined signs to it, its stretch takes them in too. */
export interface Value extends Cell, Stretch {}

export const endOf = ({ column, colspan }: Cell): number => column + colspan;

export const hasOwnText = ({ line }: GridRow): boolean => /[^\t]/.test(line);

/** From left to right. Where spans overlap, a cell ends at the next. */
export function valuesOf(row: GridRow, width: number): Value[] {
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

/** The first `most` of a row's values that share a column with the stretch. A binary search, since rows may be very wide. */
export function valuesIn(row: readonly Value[], { from, to }: Stretch, most = Infinity): Value[] {
  let first = 0;
  for (let last = row.length; first < last; ) {
    const middle = (first + last) >> 1;
    if ((row[middle]?.to ?? 0) <= from) first = middle + 1;
    else last = middle;
  }
  let end = first;
  while (end - first < most && (row[end]?.from ?? to) < to) end++;
  return row.slice(first, end);
}

export const firstValueIn = (row: readonly Value[], stretch: Stretch): Value | undefined =>
  valuesIn(row, stretch, 1)[0];
