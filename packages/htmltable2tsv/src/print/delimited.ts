import { type ByteString, csvField, escapeTsv, looksLikeFormula } from "@pipewrench/core";
import type { RowListener } from "../arrange/listener.js";
import { escapeControls, type Format, type FormatContext, printFields } from "./format.js";

function delimitedRows(
  context: FormatContext,
  delimiter: ByteString,
  prefix: readonly ByteString[],
  write: (cell: ByteString, isAlone: boolean) => ByteString,
): RowListener["row"] {
  const { out } = context;
  const safe = out.isTerminal ? escapeControls : (text: ByteString) => text;
  const punctuation = [prefix.map((field) => safe(field) + delimiter).join(""), delimiter, ""] as const;
  return (cells) => {
    context.separateTables();
    printFields(out, cells, (cell) => safe(write(cell, cells.length === 1)), punctuation);
  };
}

export const tsv: Format = ({ number }, context) => {
  const { out, fileName, delimiter = "\t", keepsNewlines } = context;
  const prefix = fileName === undefined ? [] : [escapeTsv(fileName), String(number)];

  function write(cell: ByteString): ByteString {
    if (delimiter !== "\t" && cell.includes(delimiter)) {
      context.noticeOnce("a cell holds the delimiter, so its row has extra fields; -f csv would quote it");
    }
    return keepsNewlines ? escapeTsv(cell) : cell;
  }

  function tsvLine(line: Buffer): void {
    context.separateTables();
    out.write(line);
  }

  const isVerbatim = delimiter === "\t" && prefix.length === 0 && !keepsNewlines && !out.isTerminal;
  return { row: delimitedRows(context, delimiter, prefix, write), tsvLine: isVerbatim ? tsvLine : undefined };
};

export const csv: Format = ({ number }, context) => {
  const { fileName, delimiter = "," } = context;

  function write(cell: ByteString, isAlone = false): ByteString {
    // Readers skip a blank line, and we use one to part tables.
    if (isAlone && cell === "") return '""';
    const isGuarded = context.guardsFormulas && looksLikeFormula(cell);
    if (isGuarded)
      context.noticeOnce("cells that a spreadsheet would run got a leading '; --no-formula-guard stops that");
    return csvField(isGuarded ? `'${cell}` : cell, delimiter);
  }

  const prefix = fileName === undefined ? [] : [write(fileName), write(String(number))];
  return { row: delimitedRows(context, delimiter, prefix, write) };
};
