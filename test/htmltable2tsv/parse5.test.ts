import fc from "fast-check";
import { expect, test } from "vitest";
import { readRows } from "../../packages/htmltable2tsv/src/index.js";
import { chunkSizes, cut, mixOf, runs } from "../support/generate.js";
import { referenceRows } from "./reference.js";

const any = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? any(part) : part))).map((all) => all.join(""));
const rarely = (arbitrary) => fc.oneof({ weight: 5, arbitrary: any("") }, arbitrary);

const text = any(
  ...[
    "a",
    "bc",
    " ",
    "\r\n",
    "é",
    "東京",
    "😀",
    "\u00a0",
    "\u2003",
    "1 < 2",
    "&",
    "&amp;",
    "&lt",
    "&notit;",
    "&#x1F527;",
  ],
  ...["&nbsp;", "&#150;", "&nosuch;", "&NotEqualTilde;", "&#9;"],
);
const hiding = rarely(any(" hidden", ' style="display:none"', " style=color:red", " class='a>b' id=c", " title = x"));
const spans = rarely(
  joined(any("", " colspan=2", ' COLSPAN="3x"', " colspan=0"), any("", " rowspan=2", " rowspan=3", " rowspan=0")),
);
const opaque = any(
  ...[
    "<!-- <td> -->",
    "<script>'</td>'</script>",
    "<style>a{}</style>",
    "<textarea><td></textarea>",
    "<?x?>",
    "<br><![CDATA[>",
  ],
  ...[
    "<template><tr><td>x</td></template>",
    "<object><b>o</object>",
    "<svg><title>t</title><g/>s</svg>",
    "<xmp>&lt;<b></xmp>",
    "<img alt=x>",
    "<br/>",
    "</br>",
  ],
);
// No misnested end tag here moves a block out of a hidden element, which a stream can't follow.
const strayTag = fc.oneof(
  joined("<", any("s", "p", "div", "li", "ul", "dd", "h1", "h2", "form", "button"), hiding, ">"),
  any("<b>", "<I>", "<a>", "<span>", "<o:p>", "<hr>", "<svg>", "<math><mi>", "<span hidden>x</span>"),
  joined("</", any("b", "i", "a", "p", "div", "li", "ul", "h1", "span", "form", "svg", "body"), ">"),
);
const tableTag = fc.oneof(
  joined(
    "<",
    any("table", "tr", "TD", "td", "th", "thead", "tbody", "tfoot", "caption", "colgroup></colgroup><tr"),
    hiding,
    ">",
  ),
  joined("</", any("table", "tr", "td", "th", "caption"), ">"),
  // parse5 ends a row at the end tag of a section that is not open, which the standard ignores.
  joined("</tr></", any("thead", "tbody", "tfoot"), ">"),
);

function tableOf(content, between) {
  const cell = any("td", "td", "TH").chain((name) =>
    joined(`<${name}`, spans, hiding, ">", content, any("", `</${name}>`), between),
  );
  const row = joined(any("<tr", "<tr", "<TR class=r"), hiding, ">", mixOf([cell], 4), any("", "</tr>", "</tr>\n"));
  const section = joined(any("", "", "<tbody>", "<thead>", "<tfoot>"), mixOf([row], 4));
  return joined("<table>", mixOf([section], 3), any("</table>", "</table>", ""));
}

const tidy = tableOf(
  mixOf([text, text, any("<b>", "</b>", "<a href=/x/>", "</a>", "<br>", "<p>", "</p>", "<img src='>'/>")], 4),
  any("", " "),
);
const messy = mixOf([text, text, opaque, strayTag, rarely(tableTag)], 4);
const nested = tableOf(fc.oneof(messy, messy, joined(messy, tableOf(messy, rarely(messy)), messy)), rarely(messy));
const soup = joined("<table><td>", mixOf([text, text, opaque, strayTag, strayTag, tableTag, tableTag], 50));

async function rowsOf(page) {
  const rows = [];
  for await (const { table, cells } of readRows(page)) rows.push([table, ...cells]);
  return rows;
}

test.each([
  ["tidy tables", tidy],
  ["nested tables with stray tags", nested],
  ["tag soup", soup],
])("agrees with parse5 on %s, whole and in chunks", async (_name, tables) => {
  const pages = joined(any("", "<!DOCTYPE html>"), any("", "<meta charset=utf-8>"), rarely(strayTag), tables);
  const property = fc.asyncProperty(pages, chunkSizes, async (page, sizes) => {
    const expected = referenceRows(page);
    expect(await rowsOf(page)).toEqual(expected);
    expect(await rowsOf(cut(page, sizes))).toEqual(expected);
  });
  await fc.assert(property, runs(400));
});
