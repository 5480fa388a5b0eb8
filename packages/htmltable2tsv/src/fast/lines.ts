/** Passes on the lines of TSV that the kernel made of plain rows. */
import { asByteString } from "@pipewrench/core";
import type { Arranger } from "../arrange/arranger.js";
import type { LineFormat } from "../arrange/listener.js";
import type { TableReader } from "../extract/table-reader.js";
import type { Kernel } from "./kernel.js";
import { FIELDS, FORMATTED, INPUT, LINES, MOST_COLUMNS, PUNCTUATION, Quoting } from "./layout.js";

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
    numbers.set([column, start, end], FIELDS / 4 + 3 * field);
    start = end;
  });
  return true;
}

/** Gives the table the lines between two offsets, as it would get any other rows. */
function addLines({ bytes }: Kernel, start: number, end: number, table: TableReader): void {
  if (start === end) return;
  for (const line of asByteString(bytes.toString("latin1", start, end - 1)).split("\n")) {
    let count = 1;
    for (let tab = line.indexOf("\t"); tab >= 0; tab = line.indexOf("\t", tab + 1)) count++;
    table.addLine(line, count);
  }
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
    if (stop > at) format.print(bytes.subarray(FORMATTED, exports.formattedEnd.value));
    at = stop < end ? bytes.indexOf(LF, stop) + 1 : end;
    addLines(kernel, stop, at, table);
  }
}

export function giveLines(kernel: Kernel, table: TableReader): void {
  const end = kernel.exports.linesEnd.value;
  const { arranger } = table;
  if (end === LINES || !arranger || arranger.isRejected) return;
  const format = arranger.listener?.lineFormat;
  if (format?.isTsv && !arranger.picks) format.print(kernel.bytes.subarray(LINES, end));
  else if (format && loadFields(kernel, format, arranger.picks)) printLines(kernel, end, table, arranger, format);
  else addLines(kernel, LINES, end, table);
}
