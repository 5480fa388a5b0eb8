import type { Attributes } from "@pipewrench/html";
import { type CellRole, type CellShape, PLAIN_DATA } from "../arrange/grid.js";
import { inlineStyle } from "./style.js";

const MOST_COLSPAN = 1000;
const MOST_ROWSPAN = 65_534;

/** Rows keep a reference to each cell's shape, so those without spans share one. */
const UNSPANNED: Readonly<Record<CellRole, CellShape>> = {
  data: PLAIN_DATA,
  header: { ...PLAIN_DATA, role: "header" },
  "row header": { ...PLAIN_DATA, role: "row header" },
  "column header": { ...PLAIN_DATA, role: "column header" },
};

/** The standard's rules for parsing non-negative integers: `2px` is 2. */
function parseSpan(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const span = Number(text.length === 1 && text > "/" && text < ":" ? text : /^[ \t\n\f\r]*([-+]?\d+)/.exec(text)?.[1]);
  return span >= 0 ? span : undefined;
}

function roleOf(isHeader: boolean, scope: string | undefined): CellRole {
  if (scope === undefined) return isHeader ? "header" : "data";
  if (/^row/i.test(scope)) return "row header";
  if (!isHeader) return "data";
  return /^col/i.test(scope) ? "column header" : "header";
}

const ACROSS: Readonly<Record<"data" | "header", CellShape[]>> = { data: [], header: [] };

/** For a cell that has nothing but a colspan. */
export function shapeAcross(isHeader: boolean, colspan: number): CellShape {
  const role = isHeader ? "header" : "data";
  ACROSS[role][colspan] ??= { role, colspan, rowspan: 1, overflows: false };
  return ACROSS[role][colspan];
}

export function shapeOf(isHeader: boolean, attributes: Attributes): CellShape {
  if (!attributes) return isHeader ? UNSPANNED.header : PLAIN_DATA;
  const role = roleOf(isHeader, attributes.get("scope"));
  const colspan = Math.min(parseSpan(attributes.get("colspan")) || 1, MOST_COLSPAN);
  const rowspan = Math.min(parseSpan(attributes.get("rowspan")) ?? 1, MOST_ROWSPAN) || Infinity;
  if (colspan === 1 && rowspan === 1) return UNSPANNED[role];
  return { role, colspan, rowspan, overflows: inlineStyle(attributes.get("style")).overflows ?? false };
}
