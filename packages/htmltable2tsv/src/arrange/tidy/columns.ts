/** Finds the fewest columns in which every value has a place, and no two values of a row share one. */
import { endOf, type Value } from "../values.js";

type Rows = () => Iterable<readonly Value[]>;

/**
 * The fewest of the old columns such that each value covers one, by the greedy rule for stabbing intervals:
 * keep a column only when it is a value's last chance.
 */
function neededColumns(rows: Rows, width: number): number[] {
  const latestStart = new Int32Array(width).fill(-1);
  for (const values of rows()) {
    for (const value of values) {
      const last = endOf(value) - 1;
      latestStart[last] = Math.max(latestStart[last] ?? -1, value.column);
    }
  }
  const needed: number[] = [];
  latestStart.forEach((start, column) => {
    if (start > (needed.at(-1) ?? -1)) needed.push(column);
  });
  return needed;
}

export class ColumnMap {
  readonly width: number;
  /** For each old column, and for the end of the row, how many needed columns lie before it. */
  readonly #neededBefore: Int32Array;
  /** The new column for each needed one. */
  readonly #merged: number[] = [];

  constructor(rows: Rows, oldWidth: number) {
    const needed = neededColumns(rows, oldWidth);
    this.#neededBefore = new Int32Array(oldWidth + 1);
    needed.forEach((column, at) => {
      this.#neededBefore.fill(at + 1, column + 1, (needed[at + 1] ?? oldWidth) + 1);
    });
    this.width = this.#merge(rows, needed.length);
  }

  /** The value, in the new columns. */
  place(value: Value): Value {
    const column = this.#merged[this.#firstIn(value.column)] ?? 0;
    const last = this.#merged[this.#firstIn(endOf(value)) - 1] ?? 0;
    return { ...value, column, colspan: last - column + 1 };
  }

  /** The place among the needed columns of the first at or after this old column. */
  #firstIn(oldColumn: number): number {
    return this.#neededBefore[oldColumn] ?? 0;
  }

  /** Neighbours become one if a heading or a value lies across both, and no row has a value in each. */
  #merge(rows: Rows, count: number): number {
    const isTiedToPrevious = new Uint8Array(count);
    /** The nearest column to the left that has another value in some row. */
    const nearestRival = new Int32Array(count).fill(-1);
    for (const values of rows()) {
      let previous = -1;
      for (const value of values) {
        const [from, to] = [this.#firstIn(value.from), this.#firstIn(value.to)];
        // What spans the whole table, as a title does, says nothing about its columns.
        if (to - from < count) isTiedToPrevious.fill(1, from + 1, to);
        const first = this.#firstIn(value.column);
        nearestRival[first] = Math.max(nearestRival[first] ?? -1, previous);
        previous = this.#firstIn(endOf(value)) - 1;
      }
    }
    let width = 0;
    for (let at = 0, groupStart = 0; at < count; at++) {
      if (!isTiedToPrevious[at] || (nearestRival[at] ?? -1) >= groupStart) {
        groupStart = at;
        width++;
      }
      this.#merged.push(width - 1);
    }
    return width;
  }
}
