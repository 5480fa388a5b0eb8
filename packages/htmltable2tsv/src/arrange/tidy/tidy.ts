/** --tidy: takes out what only lays a table out. */
import { type Cell, type GridRow, isFlat } from "../grid.js";
import { type HeaderExtent, isHeaderRow, type TableTop } from "../header.js";
import type { RowKind } from "../listener.js";
import { isFigure } from "./amounts.js";
import { ColumnMap } from "./columns.js";
import { filledCells, overlaps, SignJoiner, type Value } from "./values.js";

export interface TidyTable {
  readonly width: number;
  /** The cells of each header row. */
  readonly header: readonly (readonly Cell[])[];
  readonly rows: Iterable<{ readonly cells: readonly Cell[]; readonly index: number; readonly kind: RowKind }>;
}

/** A header that was written in data cells has no more rows than this. */
const MOST_UNMARKED_HEADER_ROWS = 6;

const hasOwnText = ({ line }: GridRow): boolean => /[^\t]/.test(line);

/**
 * How many rows at the start of `body` go on with a header of data cells, as dates do under "Thirteen weeks ended".
 * They lie above the first figure, and either have no label or divide up a heading of the row before.
 */
function furtherHeaderRows(header: GridRow, body: readonly GridRow[], width: number): number {
  const rows = [header, ...body.slice(0, MOST_UNMARKED_HEADER_ROWS)].map((row) => filledCells(row, width));
  const firstFigures = rows.findIndex((values) => values.some(({ text, column }) => column > 0 && isFigure(text)));
  const labelsEnd = rows[firstFigures]?.[0]?.to ?? 0;
  let count = 0;
  for (const values of rows.slice(1, Math.max(1, firstFigures))) {
    const dividesUp = (heading: Value): boolean => values.filter((value) => overlaps(value, heading)).length > 1;
    const label = values.find(({ column }) => column < labelsEnd);
    const isUnlabelled = label === undefined || (values.length > 1 && /^\(.*\)$/.test(label.text));
    if (!isUnlabelled && !rows[count]?.some(dividesUp)) break;
    count++;
  }
  return count;
}

const signatureOf = (values: readonly Cell[]): string =>
  values.map(({ column, text }) => `${column} ${text}`).join("\t");

/** `isHeaderForced` says that the user gave the header's extent. */
export function tidy(
  { rows: all, width, theadRows = 0 }: TableTop,
  extent: HeaderExtent,
  isHeaderForced: boolean,
): TidyTable {
  const titles = all.slice(0, extent.titles).filter(hasOwnText);
  const header = all.slice(extent.titles, extent.titles + extent.rows).filter(hasOwnText);
  const body = all.slice(extent.titles + extent.rows).filter(hasOwnText);
  const isHeaderSure = isHeaderForced || theadRows > extent.titles || header.some(isHeaderRow);
  const [guessed] = isHeaderSure ? [] : header;
  if (guessed && !isFlat(guessed)) header.push(...body.splice(0, furtherHeaderRows(guessed, body, width)));

  const rows = [...titles, ...header, ...body];
  const joiner = new SignJoiner(rows, header.length > 0 ? header : body.slice(0, 1), width);
  const valuesOf = (row: GridRow): readonly Value[] => joiner.join(filledCells(row, width));
  const columns = new ColumnMap(function* () {
    for (const row of rows) yield valuesOf(row);
  }, width);
  const cellsOf = (row: GridRow): Cell[] => valuesOf(row).map((value) => columns.place(value));

  const headerCells = header.map(cellsOf);
  const headerSignatures = new Set(headerCells.map(signatureOf));
  const hasFigure = (row: GridRow): boolean => valuesOf(row).some(({ text }) => isFigure(text));
  // A first row that is only taken for a header may be data, and then so is its double. Words above figures are not.
  const isHeaderLikely = isHeaderSure || (!header.some(hasFigure) && body.some(hasFigure));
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
