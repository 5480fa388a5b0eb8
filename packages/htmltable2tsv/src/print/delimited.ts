import { asByteString, type ByteString, bytes, csvField, escapeTsv, looksLikeFormula } from "@pipewrench/core";
import type { LineFormat, RowListener, TableHead } from "../arrange/listener.js";
import { decodeCell } from "../arrange/text.js";
import { escapeControls, type Format, type FormatContext, fieldNames, printFields, TAB } from "./format.js";

/** A row of such cells fits in one string, however wide it is. */
const LONGEST_JOINED_CELL = 1024;

interface Dialect extends Pick<LineFormat, "delimiter" | "quoting" | "guardsFormulas"> {
  /** The fields that start each row. */
  readonly prefix: readonly ByteString[];
  write(cell: ByteString, isAlone: boolean): ByteString;
}

function delimitedRows(head: TableHead, context: FormatContext, dialect: Dialect): RowListener {
  const { out } = context;
  const { delimiter, quoting, guardsFormulas, prefix, write } = dialect;
  const safe = out.isTerminal ? escapeControls : (text: ByteString) => text;
  const start = asByteString(prefix.map((field) => safe(field) + delimiter).join(""));
  function printRow(before: string, cells: readonly ByteString[]): void {
    context.separateTables();
    printFields(out, cells, (cell) => safe(write(cell, cells.length === 1)), [before, delimiter, ""]);
  }
  const row = (cells: readonly ByteString[]): void => printRow(start, cells);
  if (context.startsWithNames) printRow("", fieldNames(head, context));
  if (out.isTerminal || context.keepsNewlines) return { row };

  function line(cells: ByteString): void {
    context.separateTables();
    out.print(`${start}${cells}\n`, "latin1");
  }
  function print(lines: Buffer): void {
    context.separateTables();
    out.write(lines);
  }
  const usesTabs = quoting === "none" && delimiter === TAB;
  const gaps = [start, ...head.names.slice(1).map(() => delimiter), bytes`\n`];
  const lineFormat = { punctuation: gaps, isTsv: usesTabs && start === "", delimiter, quoting, guardsFormulas, print };
  if (!usesTabs) return { row, lineFormat };
  const isShort = (cell: ByteString): boolean => cell.length < LONGEST_JOINED_CELL;
  return {
    row: (cells) => (cells.every(isShort) ? line(asByteString(cells.join("\t"))) : row(cells)),
    line,
    lineFormat,
  };
}

export const tsv: Format = (head, context) => {
  const { fileName, delimiter = TAB, keepsNewlines } = context;
  const prefix = fileName === undefined ? [] : [asByteString(escapeTsv(fileName)), bytes`${head.number}`];

  function write(cell: ByteString): ByteString {
    if (delimiter !== TAB && cell.includes(delimiter)) {
      context.noticeOnce("a cell holds the delimiter, so its row has extra fields; -f csv would quote it");
    }
    return keepsNewlines ? asByteString(escapeTsv(cell)) : cell;
  }

  return delimitedRows(head, context, { delimiter, quoting: "none", guardsFormulas: false, prefix, write });
};

export const csv: Format = (head, context) => {
  const { fileName, delimiter = bytes`,`, guardsFormulas } = context;

  function write(cell: ByteString, isAlone = false): ByteString {
    // Readers skip a blank line, and we use one to part tables.
    if (isAlone && cell === "") return bytes`""`;
    const isGuarded = guardsFormulas && looksLikeFormula(decodeCell(cell));
    if (isGuarded)
      context.noticeOnce("cells that a spreadsheet would run got a leading '; --no-formula-guard stops that");
    return asByteString(csvField(isGuarded ? `'${cell}` : cell, delimiter));
  }

  const prefix = fileName === undefined ? [] : [write(fileName), write(bytes`${head.number}`)];
  return delimitedRows(head, context, { delimiter, quoting: "csv", guardsFormulas, prefix, write });
};
