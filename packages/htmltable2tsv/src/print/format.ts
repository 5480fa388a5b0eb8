import { asByteString, type ByteString, bytes, type Output } from "@pipewrench/core";
import type { RowListener, TableHead } from "../arrange/listener.js";
import { UniqueNames } from "../arrange/names.js";

export interface FormatContext {
  readonly out: Output;
  /** With -H, the file's name. */
  readonly fileName: ByteString | undefined;
  readonly delimiter: ByteString | undefined;
  readonly keepsNewlines: boolean;
  readonly showsHeader: boolean;
  readonly startsWithNames: boolean;
  readonly guardsFormulas: boolean;
  /** To be called before a table's first line. */
  separateTables(): void;
  noticeOnce(message: string): void;
}

export type Format = (head: TableHead, context: FormatContext) => RowListener;

/** The name of each field of a row, all different. With -H, the first two are `file` and `table`. */
export function fieldNames({ names }: TableHead, { fileName }: FormatContext): ByteString[] {
  const unique = new UniqueNames();
  return [...(fileName === undefined ? [] : [bytes`file`, bytes`table`]), ...names].map((name) => unique.claim(name));
}

export const TAB = asByteString("\t");

const CONTROLS = /[\0-\x08\x0b-\x1f\x7f]|\xc2[\x80-\x9f]/g;

/** Keeps a cell from driving a terminal. */
export function escapeControls(text: ByteString): ByteString {
  const hex = (control: string): string => control.charCodeAt(control.length - 1).toString(16);
  return asByteString(text.replace(CONTROLS, (control) => `\\x${hex(control).padStart(2, "0")}`));
}

const PIECE_BYTES = 64 * 1024;

/** Prints a line in pieces, because spans can repeat a large cell past the size of any string. The punctuation is bytes. */
export function printFields<Field>(
  out: Output,
  fields: readonly Field[],
  write: (field: Field, index: number) => ByteString,
  [before, between, after]: readonly [string, string, string],
): void {
  let line = before;
  fields.forEach((field, index) => {
    line += (index > 0 ? between : "") + write(field, index);
    if (line.length < PIECE_BYTES) return;
    out.print(line, "latin1");
    line = "";
  });
  out.print(`${line}${after}\n`, "latin1");
}
