import { formatCount, formatSize, LimitError } from "@pipewrench/core";

const MIB = 1024 * 1024;

/** docs/htmltable2tsv.md lists these. */
export const LIMITS = {
  cellBytes: 16 * MIB,
  rowSlots: 65_536,
  openElements: 10_000,
  heldBytes: 128 * MIB,
  styleBytes: 4 * MIB,
  archiveBytes: 256 * MIB,
} as const;

/** The rows that decide a table's width and header. */
export const ROWS_HELD = 1000;

/** `table` has the cell, and the cell holds the table `inner`. */
export function cellTooLarge(table: number | undefined, inner: number | undefined): LimitError {
  const remedy = inner
    ? `for the table inside it, use -t ${inner}`
    : "leave the table out with -t, or its bulk with --drop";
  return new LimitError(
    `${table ? `table ${table}: ` : ""}a cell passes the limit of ${formatSize(LIMITS.cellBytes)}; ${remedy}`,
  );
}

export function rowTooWide(table: number): LimitError {
  return new LimitError(
    `table ${table}: a row passes the limit of ${formatCount(LIMITS.rowSlots)} slots; ` +
      "check its colspans and <tr> tags, or leave the table out with -t",
  );
}

export function nestedTooDeep(): LimitError {
  return new LimitError(
    `nesting depth passes the limit of ${formatCount(LIMITS.openElements)} elements; close the page's unclosed tags`,
  );
}

export function archiveTooLarge(): LimitError {
  return new LimitError(
    `an MHTML file passes the limit of ${formatSize(LIMITS.archiveBytes)}; save the page as HTML only`,
  );
}

/** Counts what all the tables of a page hold back. */
export class HeldBytes {
  #total = 0;

  add(bytes: number): void {
    this.#total += bytes;
    if (this.#total <= LIMITS.heldBytes) return;
    throw new LimitError(
      `held-back text (first rows, footers, nested tables, all rows for --tidy) passes the limit of ${formatSize(LIMITS.heldBytes)}; ` +
        "pick one table with -t",
    );
  }

  remove(bytes: number): void {
    this.#total -= bytes;
  }
}
