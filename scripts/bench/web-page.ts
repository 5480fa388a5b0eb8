import type { Dice } from "./workloads.js";

const times = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join("");

function link(dice: Dice): string {
  const title = dice.words(2);
  return `<a href="/wiki/${title.replace(" ", "_")}?from=page&amp;id=${dice.below(9999)}" title="${title}">${title}</a>`;
}

function footnote(dice: Dice): string {
  const number = dice.below(200);
  return (
    `<sup id="cite_ref-${number}" class="reference"><a href="#cite_note-${number}">` +
    `<span class="cite-bracket">&#91;</span>${number}<span class="cite-bracket">&#93;</span></a></sup>`
  );
}

const paragraph = (dice: Dice): string =>
  `<p>${times(5, () => `${dice.words(9)} ${link(dice)}, <i>${dice.words(2)}</i>.${footnote(dice)} `)}</p>\n`;

/** As in an encyclopedia: row headers, hidden sort keys, flags, footnotes, and cells that span rows. */
function sortableTable(dice: Dice): string {
  const row = (index: number): string =>
    `<tr>\n<th scope="row" style="text-align:left">${link(dice)}\n</th>\n` +
    (index % 3 === 0 ? `<td rowspan="3" style="background:#eee; vertical-align:middle">${dice.words()}\n</td>\n` : "") +
    `<td><span style="display:none">${dice.below(99999)}</span><span class="nowrap">${dice.below(999)}&nbsp;km</span>\n</td>\n` +
    `<td><span class="flagicon"><img alt="" src="/flags/${dice.below(200)}.png" width="23" height="15" /></span>` +
    ` ${link(dice)}${footnote(dice)}\n</td>\n<td style="font-size:90%">${dice.words(8)}\n</td></tr>\n`;
  const header =
    '<tr><th rowspan="2">name</th><th colspan="4">facts</th></tr><tr><th>kind</th><th>size</th><th>place</th><th>note</th></tr>';
  return `<table class="wikitable sortable" style="width:100%"><tbody>${header}${times(24, row)}</tbody></table>\n`;
}

/** As in a company's filing: a long style on every element, and spacer cells. */
function statement(dice: Dice): string {
  const cell = (text: string, colspan: number): string =>
    `<td colspan="${colspan}" style="background-color:#cceeff;padding:2px 1pt;text-align:right;vertical-align:bottom">` +
    `<span style="color:#000000;font-family:'Times New Roman',serif;font-size:10pt;line-height:100%">${text}&#160;</span></td>`;
  const amount = (): string =>
    `${cell(`${dice.below(999)},${100 + dice.below(899)}`, 2)}<td style="padding:0 1pt"></td>`;
  const row = (): string => `<tr>${cell(dice.words(4), 3)}${times(4, amount)}</tr>`;
  return `<div style="margin-top:6pt"><table style="border-collapse:collapse;display:inline-table">${times(15, row)}</table></div>\n`;
}

/** About 150 kB, in the mix that real pages have: scripts, styles, menus, linked prose, and a few tables. */
export function webPage(dice: Dice): string {
  const script = times(150, (index) => `if (a < ${index}) load({ name: "${dice.words(6)}" });\n`);
  const style = times(100, (index) => `.box-${index} > a { margin: ${index}px; color: #36c }\n`);
  const menu = times(
    120,
    (index) => `<li id="n-${index}" class="menu-item"><span class="label">${link(dice)}</span></li>\n`,
  );
  const section = (table: string): string =>
    `<h2><span class="headline">${dice.words(3)}</span></h2><!-- ${dice.words()} -->\n${times(10, () => paragraph(dice))}${table}`;
  return (
    `<!doctype html><html><head><meta charset="utf-8"><title>${dice.words(3)}</title><script>${script}</script>` +
    `<style>${style}</style></head><body><nav role="navigation"><ul>${menu}</ul></nav><div id="content">` +
    `${section(sortableTable(dice))}${section(statement(dice))}${section("")}${section(sortableTable(dice))}</div></body></html>\n`
  );
}
