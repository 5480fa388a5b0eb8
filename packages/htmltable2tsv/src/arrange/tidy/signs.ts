/** Joins each lone sign to its number. */
import { bytes } from "@pipewrench/core";
import { isAmount, isCloser, isCurrency, isOpener, isSign } from "../amounts.js";
import type { GridRow } from "../grid.js";
import { firstValueIn, type Value, valuesIn, valuesOf } from "../values.js";

export class SignJoiner {
  /** The values of each row of headings. */
  readonly #headings: readonly (readonly Value[])[];
  /** The columns in which some value starts. */
  readonly #usedColumns = new Set<number>();

  /** `headings` are the rows that say what the columns hold. */
  constructor(rows: readonly GridRow[], headings: readonly GridRow[], width: number) {
    const placeOf = ({ from, to }: Value): number => from * (width + 1) + to;
    const isDoubtful = ({ text, role }: Value): boolean => role === "data" && isSign(text);
    const headingRows = headings.map((row) => valuesOf(row, width));
    // In a table without a real header the first row has signs like any other. A heading "%" has numbers under it.
    const onlySigns = new Set(headingRows.flat().filter(isDoubtful).map(placeOf));
    for (const row of rows) {
      for (const value of valuesOf(row, width)) {
        this.#usedColumns.add(value.column);
        if (onlySigns.has(placeOf(value)) && !isSign(value.text)) onlySigns.delete(placeOf(value));
      }
    }
    this.#headings = headingRows.map((row) => row.filter((one) => !(isDoubtful(one) && onlySigns.has(placeOf(one)))));
  }

  join(cells: readonly Value[]): readonly Value[] {
    const others = cells.filter(({ text }) => !isSign(text));
    if (others.length === cells.length) return cells;
    const currencyFollows = this.#currencyFollows(cells, others);
    const values: Value[] = [];
    for (let at = 0; at < cells.length; at++) {
      let value = cells[at];
      if (!value) break;
      if (value.rowspan === 1 && isAmount(value.text)) {
        for (let sign = values.at(-1); sign && isOpener(sign.text); sign = values.at(-1)) {
          if (!this.#belongsTo(sign, value, others)) break;
          values.pop();
          value = { ...value, text: bytes`${sign.text}${value.text}`, from: sign.from };
        }
        for (let sign = cells[at + 1]; sign; sign = cells[++at + 1]) {
          const follows = isCloser(sign.text) || (currencyFollows && isCurrency(sign.text));
          if (!follows || !this.#belongsTo(sign, value, others)) break;
          value = { ...value, text: bytes`${value.text}${sign.text}`, to: sign.to };
        }
      }
      values.push(value);
    }
    return values;
  }

  /** Whether the row writes `12,50 €`: its last currency sign has a number before it, and none after. */
  #currencyFollows(cells: readonly Value[], others: readonly Value[]): boolean {
    const last = cells.findLastIndex(({ text }) => isCurrency(text));
    const takesSign = (cell: Value | undefined): boolean => {
      const sign = cells[last];
      return cell !== undefined && sign !== undefined && isAmount(cell.text) && this.#belongsTo(sign, cell, others);
    };
    return takesSign(cells[last - 1]) && !takesSign(cells[last + 1]);
  }

  /**
   * A sign stays apart if it has a heading to itself, or if another column lies between it and the number.
   * `others` are the row's values that are no signs.
   */
  #belongsTo(sign: Value, amount: Value, others: readonly Value[]): boolean {
    if (sign.role !== "data" || sign.rowspan > 1) return false;
    for (let column = Math.min(sign.to, amount.to); column < Math.max(sign.from, amount.from); column++) {
      if (this.#usedColumns.has(column)) return false;
    }
    return this.#headings.every((row) => valuesIn(row, sign).every((heading) => firstValueIn(others, heading)));
  }
}
