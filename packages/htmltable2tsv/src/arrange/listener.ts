import type { ByteString, ToolError } from "@pipewrench/core";

/** Titles are the empty or spanning rows above a header. */
export type RowKind = "title" | "header" | "data";

export interface TableHead {
  readonly number: number;
  readonly id: ByteString;
  readonly caption: ByteString;
  /** One for each column, all different. */
  readonly names: readonly ByteString[];
}

/** How a format writes a data row whose cells need nothing unusual, so that the kernel can do it. */
export interface LineFormat {
  /** What stands before each cell, and after the last. */
  readonly punctuation: readonly ByteString[];
  /** The punctuation is only tabs and the line's end. */
  readonly isTsv: boolean;
  readonly quoting: "none" | "csv" | "json";
  readonly delimiter: ByteString;
  readonly guardsFormulas: boolean;
  /** Takes whole lines, which are only lent. */
  print(lines: Buffer): void;
}

export interface RowListener {
  row(cells: readonly ByteString[], kind: RowKind): void;
  /** If present, it gets the rows that need no rearranging, with tabs between their cells. */
  readonly line?: ((line: ByteString) => void) | undefined;
  readonly lineFormat?: LineFormat | undefined;
  /** In --list, `leftOut` rows were only counted. */
  end?(leftOut: number): void;
}

/** Gets the chosen tables, one after the other. */
export interface TableListener {
  table(head: TableHead): RowListener;
  /** The table is left out, because it lacks a column that was asked for. */
  skipped(error: ToolError): void;
}
