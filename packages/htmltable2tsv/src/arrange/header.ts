import type { ByteString } from "@pipewrench/core";
import { type GridRow, slotsOf } from "./grid.js";

export interface HeaderExtent {
  /** How many rows are titles, and how many after them the header. */
  readonly titles: number;
  readonly rows: number;
}

function isTitle({ cells }: GridRow): boolean {
  return cells.every(({ text }) => text === "") || (cells.length === 1 && (cells[0]?.colspan ?? 1) > 1);
}

/** `rows` are a table's first, and `theadRows` of them are its first `thead`'s. `forced` is the user's count. */
export function findHeader(
  rows: readonly GridRow[],
  width: number,
  theadRows: number,
  forced: number | undefined,
): HeaderExtent {
  // If every row looks like a title, none is.
  const titles =
    width > 1 && forced !== 0
      ? Math.max(
          0,
          rows.findIndex((row) => !isTitle(row)),
        )
      : 0;
  if (forced !== undefined) return { titles, rows: forced };
  if (theadRows > titles) return { titles, rows: theadRows - titles };
  const allHeaderRows = rows.slice(titles).findIndex(({ cells }) => !cells.every(({ isHeader }) => isHeader));
  return { titles, rows: Math.max(1, allHeaderRows) };
}

/** Hands out names, each different from all before it: the second `n` is `n_2`. */
export class UniqueNames {
  readonly #nextSuffix = new Map<ByteString, number>();

  claim(wanted: ByteString): ByteString {
    let name = wanted;
    let suffix = this.#nextSuffix.get(wanted) ?? 2;
    while (this.#nextSuffix.has(name)) name = `${wanted}_${suffix++}`;
    this.#nextSuffix.set(name, 2).set(wanted, suffix);
    return name;
  }
}

export function columnNames(header: readonly GridRow[], width: number): ByteString[] {
  const texts: ByteString[][] = Array.from({ length: width }, () => []);
  for (const row of header) {
    for (const [column, cell] of slotsOf(row.cells, width).entries()) {
      if (cell?.text && cell.text !== texts[column]?.at(-1)) texts[column]?.push(cell.text);
    }
  }
  const names = new UniqueNames();
  return texts.map((parts, column) => names.claim(parts.join(" ") || String(column + 1)));
}
