import { asByteString, type ByteString, bytes } from "@pipewrench/core";
import { escapeControls, type Format, printFields } from "./format.js";

/** What Markdown, or GitHub's tables and mathematics, would not show as written. */
const MARKUP = /[\\`*_~[\]<>&|$]/g;

export const markdown: Format = ({ number, names }, context) => {
  const { out, fileName, showsHeader } = context;
  const prefix = fileName === undefined ? [] : [fileName, bytes`${number}`];

  function write(cell: ByteString): ByteString {
    const escaped = asByteString(cell.replace(MARKUP, "\\$&").replace(/\r\n?|\n/g, "<br>"));
    return out.isTerminal ? escapeControls(escaped) : escaped;
  }

  const print = (cells: readonly ByteString[]): void => printFields(out, cells, write, ["| ", " | ", " |"]);
  // A Markdown table has exactly one header row, so it gets the columns' names.
  const header = [...(prefix.length > 0 ? [bytes`file`, bytes`table`] : []), ...names];
  context.separateTables();
  print(showsHeader ? header : header.map(() => bytes``));
  print(header.map(() => bytes`---`));
  return { row: (cells, kind) => kind === "data" && print([...prefix, ...cells]) };
};
