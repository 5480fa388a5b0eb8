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

export interface RowListener {
  row(cells: readonly ByteString[], kind: RowKind): void;
  /** If present, it gets the data rows that need no rearranging, as lent lines of TSV. */
  readonly tsvLine?: ((line: Buffer) => void) | undefined;
  end?(): void;
}

/** Gets the chosen tables, one after the other. */
export interface TableListener {
  table(head: TableHead): RowListener;
  /** The table is left out, because it lacks a column that was asked for. */
  skipped(error: ToolError): void;
}
