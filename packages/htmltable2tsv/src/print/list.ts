import { asByteString, type ByteString, escapeTsv } from "@pipewrench/core";
import { escapeControls, type Format, printFields } from "./format.js";

/** One line a table: number, rows, columns, id, caption, and a field for each column's name. */
export const list: Format = ({ number, id, caption, names }, { out, fileName, delimiter = "\t", keepsNewlines }) => {
  let rows = 0;
  const count = (): void => void rows++;
  const write = (field: string): ByteString =>
    out.isTerminal ? escapeControls(asByteString(field)) : asByteString(field);
  return {
    row: count,
    line: count,
    end(leftOut) {
      const texts = [caption, ...names].map((text) => (keepsNewlines ? escapeTsv(text) : text));
      const fields = [...[number, rows + leftOut, names.length].map(String), escapeTsv(id), ...texts];
      printFields(out, fileName === undefined ? fields : [escapeTsv(fileName), ...fields], write, ["", delimiter, ""]);
    },
  };
};
