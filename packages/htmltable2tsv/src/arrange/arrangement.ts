/** Settles a table's header and columns, by its first rows and by what the user's options name. */
import { type ByteString, ToolError } from "@pipewrench/core";
import type { Settings } from "../settings.js";
import { pickColumns } from "./columns.js";
import { type Cell, cellsOf } from "./grid.js";
import { findHeader, type HeaderExtent, isSection, type TableTop } from "./header/header.js";
import { columnNames } from "./names.js";
import { decodeCell } from "./text.js";
import { type TidyTable, tidy } from "./tidy/tidy.js";
import { hasOwnText } from "./values.js";

export interface Arrangement {
  readonly header: HeaderExtent;
  readonly width: number;
  readonly names: readonly ByteString[];
  /** With --tidy, these take the place of the table's rows. */
  readonly tidyRows: TidyTable["rows"] | undefined;
}

function arrange(top: TableTop, header: HeaderExtent, settings: Settings): Arrangement {
  const tidied = settings.tidy ? tidy(top, header) : undefined;
  const { width } = tidied ?? top;
  const headerCells = tidied?.header ?? top.rows.slice(header.titles, header.titles + header.rows).map(cellsOf);
  const naming = headerCells.filter((cells, at) => at === 0 || !isSection(cells, width));
  return { header, width, names: columnNames(naming, width), tidyRows: tidied?.rows };
}

const anyMatches = (cells: readonly Pick<Cell, "text">[], match: RegExp): boolean =>
  [...new Set(cells.map(({ text }) => text))].some((text) => decodeCell(text).search(match) >= 0);

/** The cells that --match looks at. A table without a header is known by its first row, and by the headers of its rows. */
function headingsOf({ rows }: TableTop, header: HeaderExtent, settings: Settings): Cell[] {
  const dataStart = header.titles + header.rows;
  const others = header.rows === 0 && settings.headerRows === undefined ? rows.slice(dataStart) : [];
  const own = others.flatMap((row, at) => cellsOf(row).filter(({ role }) => at === 0 || role !== "data"));
  return rows.slice(0, dataStart).flatMap(cellsOf).concat(own);
}

/** Undefined if --match rules the table out. A guess at the header gives way to the cells that --match or -c name. */
export function chooseArrangement(
  top: TableTop,
  caption: ByteString | undefined,
  settings: Settings,
): Arrangement | undefined {
  const { match, columns } = settings;
  let header = findHeader(top, settings);
  if (match) {
    const captions = caption === undefined ? [] : [{ text: caption }];
    if (!anyMatches([...captions, ...headingsOf(top, header, settings)], match)) return undefined;
    const first = top.rows[header.titles];
    if (header.isGuess && header.rows === 0 && first && anyMatches(cellsOf(first), match))
      header = { ...header, rows: 1 };
  }
  const hasColumns = ({ names }: Arrangement): boolean =>
    !columns || !(pickColumns(columns, names, 0) instanceof ToolError);
  const guessed = arrange(top, header, settings);
  if (!header.isGuess || hasColumns(guessed)) return guessed;
  for (const [at, row] of top.rows.slice(header.titles, header.titles + Math.max(1, header.rows - 1)).entries()) {
    const other = hasOwnText(row) && at + 1 !== header.rows && arrange(top, { ...header, rows: at + 1 }, settings);
    if (other && hasColumns(other)) return other;
  }
  return guessed;
}
