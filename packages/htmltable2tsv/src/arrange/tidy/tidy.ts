/** --tidy: takes out what only lays a table out. */
import { isFigure } from "../amounts.js";
import type { Cell, GridRow } from "../grid.js";
import { type HeaderExtent, isHeaderRow, type TableTop } from "../header/header.js";
import type { RowKind } from "../listener.js";
import { hasOwnText, type Value, valuesOf } from "../values.js";
import { ColumnMap } from "./columns.js";
import { SignJoiner } from "./signs.js";

export interface TidyTable {
  readonly width: number;
  /** The cells of each header row. */
  readonly header: readonly (readonly Cell[])[];
  readonly rows: Iterable<{ readonly cells: readonly Cell[]; readonly index: number; readonly kind: RowKind }>;
}

const signatureOf = (values: readonly Cell[]): string =>
  values.map(({ column, text }) => `${column} ${text}`).join("\t");

export function tidy({ rows: all, width }: TableTop, extent: HeaderExtent): TidyTable {
  const titles = all.slice(0, extent.titles).filter(hasOwnText);
  const header = all.slice(extent.titles, extent.titles + extent.rows).filter(hasOwnText);
  const body = all.slice(extent.titles + extent.rows).filter(hasOwnText);

  const rows = [...titles, ...header, ...body];
  const joiner = new SignJoiner(rows, header.length > 0 ? header : body.slice(0, 1), width);
  const joinedValuesOf = (row: GridRow): readonly Value[] => joiner.join(valuesOf(row, width));
  const columns = new ColumnMap(function* () {
    for (const row of rows) yield joinedValuesOf(row);
  }, width);
  const cellsOf = (row: GridRow): Cell[] => joinedValuesOf(row).map((value) => columns.place(value));

  const headerCells = header.map(cellsOf);
  const headerSignatures = new Set(headerCells.map(signatureOf));
  const hasFigure = (row: GridRow): boolean => joinedValuesOf(row).some(({ text }) => isFigure(text));
  // A first row that is only taken for a header may be data, and then so is its double. Words above figures are not.
  const isHeaderLikely = !extent.isGuess || (!header.some(hasFigure) && body.some(hasFigure));
  function repeatsHeader(row: GridRow, cells: readonly Cell[]): boolean {
    return headerSignatures.has(signatureOf(cells)) && (isHeaderRow(row) || (isHeaderLikely && cells.length > 1));
  }

  function* tidyRows(): TidyTable["rows"] {
    for (const [at, row] of rows.entries()) {
      const kind = at < titles.length ? "title" : at < titles.length + header.length ? "header" : "data";
      const cells = cellsOf(row);
      if (kind !== "data" || !repeatsHeader(row, cells)) yield { cells, index: row.index, kind };
    }
  }
  return { width: columns.width, header: headerCells, rows: tidyRows() };
}
