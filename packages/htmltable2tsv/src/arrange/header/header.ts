/** Which of a table's first rows are its header. */
import { type Cell, cellsOf, type GridRow } from "../grid.js";
import { countUnmarkedRows, startsWithRecords } from "./unmarked.js";

export interface HeaderExtent {
  /** How many rows are titles, and how many after them the header. */
  readonly titles: number;
  readonly rows: number;
  /** Neither the markup nor the user says so, only the text. */
  readonly isGuess?: boolean;
}

export interface TableTop {
  /** The table's first rows. */
  readonly rows: readonly GridRow[];
  readonly width: number;
  /** How many of the rows are its first `thead`'s. Undefined if it has none. */
  readonly theadRows: number | undefined;
  /** Whether a `tbody` has come, written or implied. */
  readonly hasTbody: boolean;
}

export interface HeaderChoices {
  /** The user's count. */
  readonly headerRows?: number | undefined;
  readonly tidy?: boolean | undefined;
}

export const isEmpty = ({ line, above }: GridRow): boolean =>
  !/[^\t]/.test(line) && above.every(({ text }) => text === "");

function isTitle(row: GridRow): boolean {
  const cells = row.count + row.above.length === 1 ? cellsOf(row) : [];
  return (cells[0]?.colspan ?? 1) > 1 || isEmpty(row);
}

/** Only header cells, apart from empty data cells such as the corner above the rows' own headers. */
export function isHeaderRow(row: GridRow): boolean {
  const cells = cellsOf(row);
  if (cells.every(({ role }) => role !== "data")) return true;
  const headsColumn = ({ role, column, text }: Cell): boolean => role !== "data" && column > 0 && text !== "";
  return cells.every(({ role, text }) => role !== "data" || text === "") && cells.some(headsColumn);
}

/** Its first cell is marked as the header of its row, and nothing in it as that of a column. */
function hasRowScope({ shapes }: GridRow): boolean {
  return shapes?.[0]?.role === "row header" && !shapes.some(({ role }) => role === "column header");
}

/** Two columns, and in the first row as in most others, a header cell before a data cell. */
function isKeysAndValues(rows: readonly GridRow[]): boolean {
  const isPair = ({ shapes }: GridRow): boolean => shapes?.[0]?.role === "header" && shapes[1]?.role === "data";
  const [first] = rows;
  if (!first || !isPair(first) || rows.some(({ count }) => count > 2)) return false;
  const twoCells = rows.filter(({ count }) => count === 2);
  return 2 * twoCells.filter(({ shapes }) => (shapes?.[0]?.role ?? "data") !== "data").length > twoCells.length;
}

/** A row that heads the rows under it, as "Europe" does, and no column. */
export function isSection([first]: readonly Cell[], width: number): boolean {
  return width > 1 && first?.column === 0 && first.colspan >= width;
}

/** How many rows at the start are rows of header cells. */
function countHeaderRows(rows: readonly GridRow[], width: number): number {
  let count = rows.findIndex((row, at) => !isHeaderRow(row) || (at > 0 && hasRowScope(row)));
  const cornerIsNamed = rows.some((row, at) => at < count - 1 && /^[^\t]/.test(row.line));
  // Without a span, a lone text in the first column is a section too, unless it is all the name that the column has.
  const isLoneText = ({ line, above, count }: GridRow): boolean =>
    width > 1 && above.length === 0 && /^[^\t]+\t*$/.test(line) && (cornerIsNamed || count === 1);
  for (let last = rows[count - 1]; count > 1 && last && isLoneText(last); last = rows[count - 1]) count--;
  return count;
}

/** A `thead` that is never closed takes in the data: then no body follows it, or it goes on with records. */
function isTheadOverrun({ rows, width, theadRows = 0, hasTbody }: TableTop, titles: number): boolean {
  const head = rows.slice(titles, theadRows);
  const firstOfDataCells = head.findIndex((row, at) => at > 0 && (!isHeaderRow(row) || hasRowScope(row)));
  return firstOfDataCells > 0 && (!hasTbody || startsWithRecords(head.slice(firstOfDataCells), width));
}

export function findHeader(top: TableTop, { headerRows, tidy = false }: HeaderChoices): HeaderExtent {
  const { rows, width, theadRows } = top;
  const firstNotTitle = width > 1 && headerRows !== 0 ? rows.findIndex((row) => !isTitle(row)) : 0;
  // If every row looks like a title, none is.
  const titles = Math.max(0, firstNotTitle);
  if (headerRows !== undefined) return { titles, rows: headerRows };
  const theadIsEmpty = theadRows !== undefined && rows.slice(0, theadRows).every(isEmpty);
  const startsInThead = theadRows !== undefined && theadRows > titles && !theadIsEmpty;
  if (startsInThead && !isTheadOverrun(top, titles)) return { titles, rows: theadRows - titles };

  const start = theadIsEmpty ? Math.max(titles, theadRows) : titles;
  const rest = rows.slice(start);
  const [first] = rest;
  if (first && isHeaderRow(first) && !hasRowScope(first)) {
    return { titles: start, rows: Math.max(1, countHeaderRows(rest, width)) };
  }
  if (theadIsEmpty) return { titles: theadRows, rows: 0 };
  const emptyHeaderAt = rows.slice(0, titles).findIndex((row) => row.count > 1 && isEmpty(row) && isHeaderRow(row));
  if (emptyHeaderAt >= 0) return { titles: emptyHeaderAt + 1, rows: 0 };
  if (first && !startsInThead && (hasRowScope(first) || isKeysAndValues(rest))) return { titles, rows: 0 };
  return { titles, rows: Math.max(countUnmarkedRows(rest, width, tidy), startsInThead ? 1 : 0), isGuess: true };
}
