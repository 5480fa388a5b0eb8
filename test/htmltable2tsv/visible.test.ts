import { describe, expect, test } from "vitest";
import { cut } from "../support/generate.js";
import { rowsOf } from "./tables.js";

/** The page's rows, which must be the same however it is cut into chunks. */
async function linesOf(page, options, show = ({ cells }) => cells.join("|")) {
  const rows = await rowsOf(page, options);
  for (const size of [1, 7]) expect(await rowsOf(cut(page, [size]), options)).toEqual(rows);
  return rows.map(show);
}

describe("a cell's text", () => {
  test.for([
    ["<i style=visibility:hidden>0<b style=visibility:visible>1</b>0</i>2", "12"],
    ["<i style='visibility:hidden;visibility:none'>0</i>2", "2"],
    ["1<div style=content-visibility:hidden>0</div>", "1"],
    ["<i hidden style=display:inline>1</i><i popover>2</i><dialog open popover>3</dialog>", "1 3"],
    ["a<datalist><option>b</datalist><ruby>c<rp>(<rt>d<rp>)</ruby>", "acd"],
    ["a<video>b</video><audio>c</audio><canvas>d</canvas><object data=x>e</object>", "a"],
    ["<meter>1</meter><progress>2</progress>3", "3"],
    ["1<details><summary>more</summary>2</details><details open>3</details>", "1 more 3"],
    ["<svg><defs><text>1</text></defs><metadata>2</metadata><text>3</text><text>4</text></svg>", "3 4"],
    ["<math><semantics><mn>1</mn><annotation-xml encoding=text/html><p>1</p></annotation-xml></semantics></math>", "1"],
    ["<math><mphantom><mn>0</mn></mphantom><msup><mn>10</mn><mn>6</mn></msup></math>", "10^6"],
    ["<math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>", "1/2"],
    ["<span><span><math><mn>640</mn></math></span><span aria-hidden=true>640</span></span>", "640"],
    ["<i style=display:flex><b>1</b><b style=display:inline>2<u>3</u></b>4</i>", "1 23 4"],
    ["<i style='display:inline grid'><b style=display:contents><u>1</u><u>2</u></b></i>", "1 2"],
    ["1<p style=display:inline-block>2</p>3<i style=display:table-cell>4</i>", "123 4"],
    ["<i style=float:left>$</i>1<i style=float:right>.5</i><i style=position:absolute>2</i>", "$1.5 2"],
    ["1<p hidden=until-found>2</p><svg><text display=none>3</text></svg>", "1"],
    ["1<math display=block><mn>2</mn><mspace/><mn>3</mn></math>", "1 2 3"],
    ["4620<sup><a href=#n>3</a></sup>", "4620^3"],
    ["10<sup>&minus;6</sup> 10<sup>-</sup><sup>1</sup><sup>2</sup> 2<sup>2<sup>3</sup></sup>", "10^−6 10^-12 2^2^3"],
    ["5<span style=vertical-align:super>1</span> 6<i style='position:relative;top:-3pt'>2</i>", "5^1 6^2"],
    [
      "1<sup>st</sup> m<sup>2</sup> 5<sup>[1]</sup> 7 <sup>2</sup> 8<sup>+</sup> H<sub>2</sub>O",
      "1st m2 5[1] 7 2 8+ H2O",
    ],
    ["101<sub>2</sub> <sup>1</sup>234", "101_2 1 234"],
    ["&#8203; &#xfeff;<p>&zwnj;", ""],
    ["a&#8203;b", "a\u200bb"],
    ["<i style=visibility:hidden>0</i><dialog>1</dialog><details>2</details>", "0 1 2", { hidden: true }],
    ["<a href=x style=visibility:hidden><img alt=y></a>", "", { links: true, alt: true }],
    [
      "<input value=1><input value=2><input type=password value=3><textarea>a&amp;b</textarea>",
      "1 2 a&b",
      { formValues: true },
    ],
    [
      "<input type=radio value=a><input type=RADIO value=b checked><input type=checkbox checked>",
      "b on",
      { formValues: true },
    ],
    ["<select><option disabled>a<optgroup><option label=b>x<option>c</select>", "b", { formValues: true }],
    ["<select multiple><option selected>a<option>b<option selected hidden>c</select>", "a c", { formValues: true }],
    ["<select size=3><option>a</select><select hidden><option>b</select>", "", { formValues: true }],
    ["<i hidden data-v='1&#9;2'></i><i data-v=3>x</i>", "1 2", { attribute: "DATA-V" }],
    ["<i data-v=1></i><b data-v=2>x</b>", "2", { attribute: "data-v", drop: "i" }],
    ["<i>1</i><i>2</i><i>3</i><template></template><i>5</i>", "2", { drop: "i:nth-child(odd)" }],
  ])("of %s is '%s'", async ([html, text, options]) => {
    expect(await linesOf(`<table><td>${html}</table>`, options)).toEqual([text]);
  });
});

const XML = '<?xml version="1.0"?>';

describe("the rows of", () => {
  test.for([
    [
      "a collapsed row",
      "<table><tr><td rowspan=2>a<td>1<tr style=visibility:collapse><td>2<tr><td>b<td>3",
      ["a|1", "b|3"],
    ],
    ["an invisible table", "<table style=visibility:hidden><td>a</table><table><td>b</table>", ["b"]],
    ["a table in a folded details", "<details><summary>s</summary><table><td>a</table></details>", ["a"]],
    [
      "Excel's overflow",
      "<table><tr><td colspan=2 style='mso-ignore:colspan'>a<td>b<tr><td>1<td>2<td>3",
      ["a||b", "1|2|3"],
    ],
    ["XHTML", `${XML}<script src="a"/><textarea/><table><td><![CDATA[1<2>]]>&amp;<i hidden=""/>3<br/>4`, ["1<2>&3 4"]],
    ["HTML that looks like XHTML", "<table><td><i hidden/>1<td/>2", ["|2"]],
    [
      "a span across a dropped row",
      "<table><tr><td rowspan=2>a<td>1<tr id=x><td>2<tr><td>b<td>3",
      ["a|1", "b|3"],
      { drop: "#x" },
    ],
    ["a row of dropped cells", "<table><tr><th>a<th>b<tr><th>c<td>1", ["|1"], { drop: "th" }],
    [
      "names with commas",
      "<table><tr><th>a, b<th>a<th>1,2<tr><td>x<td>y<td>z",
      ["x|y|x|y"],
      { columns: "a, b,a,1,2", noHeader: true },
    ],
    [
      "a match in any case",
      "<table><th>Total</table><table><th>b</table>",
      ["Total"],
      { match: "^total", ignoreCase: true },
    ],
    [
      "a match on a row's header",
      "<table><tr><th>a<td>1<tr><th>Beam<td>2</table>",
      ["a|1", "Beam|2"],
      { match: /Beam/ },
    ],
    [
      "a child of the body",
      "<head><title>t</title><link></head><p><div><table><td>a</table></div>",
      ["a"],
      { select: "body > :nth-child(2)" },
    ],
    ["a body after columns", "<table><col><col><tbody><td>a<tbody><td>b", ["b"], { drop: "tbody:nth-child(2)" }],
    [
      "a long comment",
      `<div id=d><!--${" ".repeat(3000)}<table><td>é--></div><table><td>b`,
      ["é"],
      { comments: true, select: "#d" },
    ],
    [
      "a comment in a cell",
      "<table><td>a<!--<table><td>b</td></tr></table></td>-->c<td>d",
      ["ac|d", "b"],
      { comments: true },
    ],
    ["nested templates", "<table><td>a<template><template></template>b</template>c", ["ac"]],
    ["a conditional comment", "<!--[if mso]><table><td>a<![endif]--><table><td>b", ["b"], { comments: true }],
  ])("%s", async ([, page, lines, options]) => {
    expect(await linesOf(page, options)).toEqual(lines);
  });
});

describe("the header of", () => {
  test.for([
    ["keys and values", "<tr><th>a<td>1<tr><th>b<td>2", "1|2", "dd"],
    [
      "keys and values under a title",
      "<tr><th colspan=2>T<tr><th>a<td>1<tr><th colspan=2>S<tr><th>b<td>2",
      "1|2",
      "tddd",
    ],
    ["a lone th", "<tr><th>a<td>b<tr><td>1<td>2", "a|b", "hd"],
    ["row headers in three columns", "<tr><th scope=row>a<td>1<td>2<tr><td>b<td>3<td>4", "1|2|3", "dd"],
    ["row headers under column headers", "<tr><th>a<th>b<tr><th scope=row>c<th>1<tr><th>d<td>2", "a|b", "hdd"],
    ["a thead without rows", "<thead></thead><tr><td>a<td>1<tr><td>b<td>2", "1|2", "dd"],
    ["a hidden thead", "<thead hidden><tr><th>k<th>v</thead><tr><td>a<td>1", "1|2", "d"],
    ["an empty thead of one column", "<thead><tr><th></thead><tr><td>a", "1", "td"],
    ["an empty thead above th cells", "<thead><tr><td><td></thead><tr><th>k<th>v<tr><td>a<td>1", "k|v", "thd"],
    ["an empty row of th cells", "<tr><th><th><tr><td>a<td>1", "1|2", "td"],
    ["a section in the thead", "<thead><tr><th>k<th>v<tr><th colspan=2>S</thead><tr><td>a<td>1", "k|v", "hhd"],
    ["a section without a span", "<tr><th>k<th>v<tr><th>S<tr><td>a<td>1", "k|v", "hdd"],
    ["a section with empty cells", "<tr><th>k<th>v<tr><th>S<td><tr><td>a<td>1", "k|v", "hdd"],
    ["a row that names the first column", "<tr><th><th>v<tr><th>k<th><tr><th>a<td>1", "k|v", "hhd"],
    ["two empty corners", "<tr><td><th colspan=2>A<tr><td><th>x<th>y<tr><th>r<td>1<td>2", "1|A x|A y", "hhd"],
  ])("%s", async ([, rows, names, kinds]) => {
    const found = await rowsOf(`<table>${rows}</table>`);
    expect([found[0].names.join("|"), found.map(({ kind }) => kind[0]).join("")]).toEqual([names, kinds]);
  });
});
