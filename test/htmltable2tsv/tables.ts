import { readRows } from "../../packages/htmltable2tsv/src/index.js";

export async function rowsOf(page, options) {
  const rows = [];
  for await (const row of readRows(page, options)) rows.push(row);
  return rows;
}

/** `a|2:b|^c` is three data cells. The second spans two columns, and the third two rows. */
export function tableOf(lines) {
  const spans = (_, down, across = 1) => ` rowspan=${down ? 2 : 1} colspan=${across}>`;
  const cell = (text) => `<td${text.replace(/^(\^)?(?:(\d):(?!\d\d$))?/, spans)}`;
  return `<table>${lines.map((line) => `<tr>${line.split("|").map(cell).join("")}`).join("")}</table>`;
}
