// What htmltable2tsv should give, written plainly on parse5's whole tree. It knows nothing of streaming or limits.
import { parse } from "parse5";

const HTML = "http://www.w3.org/1999/xhtml";
const PARTS_WORDS = new Set(
  "br p div ul ol li dl dd dt h1 h2 hr pre form xmp option table caption tr td th".split(" "),
);

const attribute = (node, name) => node.attrs?.find((found) => found.name === name)?.value;
const isHidden = (node) => attribute(node, "hidden") !== undefined || attribute(node, "style") === "display:none";
const isNamed = (node, ...names) => node.namespaceURI === HTML && names.includes(node.tagName);
const isSilent = (node) => ["script", "style", "title"].includes(node.tagName) || isNamed(node, "textarea");
const children = (node, ...names) => node.childNodes.filter((child) => isNamed(child, ...names) && !isHidden(child));

function rawText(node) {
  if (node.nodeName === "#text") return node.value;
  if (!node.childNodes || isSilent(node) || isHidden(node)) return "";
  const edge = isNamed(node, ...PARTS_WORDS) ? " " : "";
  return edge + node.childNodes.map(rawText).join("") + edge;
}

function span(cell, name) {
  const number = Number.parseInt(attribute(cell, name), 10);
  return number >= 0 ? number : 1;
}

function rowsOf(section) {
  const rows = children(section, "tr").map((tr) => ({ tr, slots: [], width: 0 }));
  for (const [y, row] of rows.entries()) {
    let x = 0;
    for (const cell of children(row.tr, "td", "th")) {
      while (row.slots[x] !== undefined) x++;
      row.width = x + 1;
      const text = rawText(cell)
        .replace(/\p{White_Space}+/gu, " ")
        .trim();
      const right = x + (span(cell, "colspan") || 1);
      for (const covered of rows.slice(y, y + (span(cell, "rowspan") || Infinity))) {
        for (let column = x; column < right; column++) covered.slots[column] ??= text;
      }
      x = right;
    }
  }
  return rows.filter(({ slots }) => slots.length > 0);
}

function gridOf(table) {
  const sections = children(table, "thead", "tbody", "tfoot");
  const head = sections.find((section) => section.tagName === "thead");
  const rank = (section) => (section === head ? 0 : section.tagName === "tfoot" ? 2 : 1);
  const rows = sections.toSorted((a, b) => rank(a) - rank(b)).flatMap(rowsOf);
  const width = Math.max(...rows.map((row) => row.width));
  return rows.map(({ slots }) => Array.from({ length: width }, (_, column) => slots[column] ?? ""));
}

/** `[table number, ...cells]` for each row. */
export function referenceRows(html) {
  const tables = [];
  (function visit(node, hidden) {
    const hides = hidden || isHidden(node) || isSilent(node);
    if (isNamed(node, "table")) tables.push({ node, hides });
    for (const child of node.childNodes ?? []) visit(child, hides);
  })(parse(html, { scriptingEnabled: false }), false);
  return tables.flatMap(({ node, hides }, index) => (hides ? [] : gridOf(node).map((row) => [index + 1, ...row])));
}
