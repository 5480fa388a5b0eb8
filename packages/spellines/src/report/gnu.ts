import { columnsOf, nameField, type Palette, printable, toByteString } from "@pipewrench/core";
import type { Format } from "./format.js";
import type { Located } from "./locator.js";

/** How much of a long line is shown on each side of the word. */
const CONTEXT_UNITS = 100;

const shown = (text: string): string => printable(text.replaceAll("\t", " "));
const widthOf = (text: string): number => [...text].reduce((sum, one) => sum + columnsOf(one.codePointAt(0) ?? 0), 0);

function markedLine({ inLine, suspect }: Located, colors: Palette): string {
  const [lineText, start, end] = [inLine.text, suspect.start - inLine.start, suspect.end - inLine.start];
  const before =
    (start > CONTEXT_UNITS ? "..." : "") + shown(lineText.slice(Math.max(0, start - CONTEXT_UNITS), start));
  const after = shown(lineText.slice(end, end + CONTEXT_UNITS)) + (lineText.length > end + CONTEXT_UNITS ? "..." : "");
  const word = lineText.slice(start, end);
  const marks = colors.error("^".repeat(widthOf(word)));
  return `    ${before}${colors.error(word)}${after}\n    ${" ".repeat(widthOf(before))}${marks}\n`;
}

/** `FILE:LINE:COLUMN: WORD`, which editors jump to. */
export const gnu: Format = ({ out, colors, showsLine }) => ({
  write(fileName, findings) {
    const isPlain = !out.isTerminal && !/[\t\n]/.test(toByteString(fileName));
    const name = colors.path(toByteString(isPlain ? fileName : nameField(fileName, out.isTerminal)));
    // A name is bytes, which need not be UTF-8.
    const isAscii = !/[\x80-\xff]/.test(name);
    const lines = findings.map((finding) => {
      const { line, column, word, suggestions } = finding;
      const offer = suggestions.length > 0 ? ` -> ${suggestions.join(", ")}` : "";
      const rest = `:${line}:${column}: ${colors.error(word)}${offer}\n${showsLine ? markedLine(finding, colors) : ""}`;
      return name + (isAscii ? rest : toByteString(rest));
    });
    out.print(lines.join(""), isAscii ? "utf8" : "latin1");
  },
});
