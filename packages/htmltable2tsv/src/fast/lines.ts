/** Passes on the lines of TSV that the kernel made of plain rows. */
import { asByteString, type ByteString } from "@pipewrench/core";
import type { Attributes, NameTable, Window } from "@pipewrench/html";
import type { Arranger } from "../arrange/arranger.js";
import { type CellShape, PLAIN_DATA } from "../arrange/grid.js";
import type { LineFormat } from "../arrange/listener.js";
import { shapeAcross, shapeOf } from "../extract/cell-shape.js";
import type { TableReader } from "../extract/table-reader.js";
import type { Kernel } from "./kernel.js";
import {
  FIELD_BYTES,
  FIELDS,
  FORMATTED,
  INPUT,
  KIND_BITS,
  LINES,
  MOST_COLUMNS,
  PUNCTUATION,
  Quoting,
  Result,
  TagKind,
  Token,
} from "./layout.js";
import { FIRST_RECORD, Field, RECORD_LENGTH, withAttribute } from "./records.js";

const LF = 0x0a;
const QUOTINGS = { none: Quoting.None, csv: Quoting.Csv, json: Quoting.Json } as const;

/** The format whose fields are in the kernel's memory. */
let loadedFormat: LineFormat | undefined;

/** Returns false if the format is too large for the kernel. */
function loadFields({ bytes, numbers }: Kernel, format: LineFormat, picks: readonly number[] | undefined): boolean {
  if (format === loadedFormat) return true;
  const { punctuation, delimiter } = format;
  const length = punctuation.reduce((sum, text) => sum + text.length, 0);
  if (punctuation.length > MOST_COLUMNS || PUNCTUATION + length > INPUT || delimiter.length > 1) return false;
  loadedFormat = format;
  let start = PUNCTUATION;
  punctuation.forEach((text, field) => {
    const column = field === punctuation.length - 1 ? 0 : (picks?.[field] ?? field);
    const end = start + bytes.write(text, start, "latin1");
    numbers.set([column, start, end], (FIELDS + FIELD_BYTES * field) / 4);
    start = end;
  });
  return true;
}

/** Without the last line's end. */
const textOf = (bytes: Buffer, start: number, end: number): ByteString =>
  asByteString(bytes.toString("latin1", start, end - 1));

function cellsIn(line: ByteString): number {
  let count = 1;
  for (let tab = line.indexOf("\t"); tab >= 0; tab = line.indexOf("\t", tab + 1)) count++;
  return count;
}

/** Gives the table the lines between two offsets, as it would get any other rows. */
function addLines({ bytes }: Kernel, start: number, end: number, table: TableReader): void {
  if (start === end) return;
  for (const line of textOf(bytes, start, end).split("\n")) table.addLine(line, cellsIn(line), undefined);
}

function printLines(
  kernel: Kernel,
  end: number,
  table: TableReader,
  { picks, width }: Arranger,
  format: LineFormat,
): void {
  const { exports, bytes } = kernel;
  const { punctuation, quoting, delimiter, guardsFormulas } = format;
  const mostCells = picks ? MOST_COLUMNS : width;
  const dialect = [QUOTINGS[quoting], delimiter.charCodeAt(0), guardsFormulas] as const;
  for (let at = LINES; at < end; ) {
    const stop = exports.formatLines(at, end, punctuation.length - 1, mostCells, ...dialect);
    if (stop > at) format.print(bytes.subarray(FORMATTED, kernel.result(Result.FormattedEnd)));
    at = stop < end ? bytes.indexOf(LF, stop) + 1 : end;
    addLines(kernel, stop, at, table);
  }
}

/** `streaming` is the table's arranger if the lines are ready to print. */
export function giveLines(kernel: Kernel, table: TableReader, streaming: Arranger | undefined): void {
  const end = kernel.result(Result.LinesEnd);
  if (end === LINES) return;
  const format = streaming?.listener?.lineFormat;
  if (!streaming || !format) addLines(kernel, LINES, end, table);
  else if (format.isTsv && !streaming.picks) format.print(kernel.bytes.subarray(LINES, end));
  else if (loadFields(kernel, format, streaming.picks)) printLines(kernel, end, table, streaming, format);
  else addLines(kernel, LINES, end, table);
}

/** Gives the table the row with spans or header cells that follows the lines. Returns false if there is none. */
export function giveShapedRow(kernel: Kernel, table: TableReader, window: Window, wanted: NameTable<string>): boolean {
  const { bytes, numbers } = kernel;
  const [start, end] = [kernel.result(Result.LinesEnd), kernel.result(Result.ShapedLineEnd)];
  if (start === end) return false;
  const line = textOf(bytes, start, end);
  const shapes: CellShape[] = Array(cellsIn(line)).fill(PLAIN_DATA);
  let attributes: Attributes;
  for (let record = FIRST_RECORD, last = kernel.result(Result.ShapesEnd) / 4; record < last; record += RECORD_LENGTH) {
    const code = numbers[record + Field.Code] ?? 0;
    if (code === Token.Attribute) {
      attributes = withAttribute(attributes, numbers, record, window, wanted);
    } else {
      const isHeader = code >> KIND_BITS === TagKind.HeaderCell;
      const colspan = numbers[record + Field.End] ?? 0;
      shapes[numbers[record + Field.Start] ?? 0] =
        colspan > 0 ? shapeAcross(isHeader, colspan) : shapeOf(isHeader, attributes);
      attributes = undefined;
    }
  }
  table.addLine(line, shapes.length, shapes);
  return true;
}
