import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../support/generate.js";
import { rowsOf, tableOf } from "./tables.js";

test.for([
  ["a bracket outside the heading", ["|2:2024|", "Loss|$|(4|)", "Gain||5|"], ["|2024", "Loss|$(4)", "Gain|5"]],
  ["every sign in its own cell", ["|5:Change", "a|$|(|4|)|%"], ["|Change", "a|$(4)%"]],
  ["a currency after its number", ["|2:A|2:B", "a|1,5|€|2|€"], ["|A|B", "a|1,5€|2€"]],
  ["a dash for nothing", ["|2:A", "a|$|—", "b|2:1"], ["|A", "a|$—", "b|1"]],
  ["a sign before an empty amount", ["|2:A|2:B", "a|$|||7", "b|$|1|$|2"], ["|A|B", "a|$|7", "b|$1|$2"]],
  ["no header", ["a|$|1", "b||2"], ["a|$1", "b|2"]],
  ["indented labels", ["||A", "Assets||", "|Cash|1", "2:Total|1"], ["|A", "Assets|", "Cash|1", "Total|1"]],
  ["items and totals under one heading", ["|2:Sum", "a|1|", "all||1"], ["|Sum", "a|1", "all|1"]],
  ["two sparse columns", ["|In|Out", "a|1|", "b||2"], ["|In|Out", "a|1|", "b||2"]],
  ["a column of currencies", ["Cur|Sum|Unit", "$|1|%"], ["Cur|Sum|Unit", "$|1|%"]],
  ["a heading that is a sign", ["|2024|%", "a|1|2"], ["|2024|%", "a|1|2"]],
  ["a repeated header of data cells", ["k|v", "a|1", "k|v", "b|2"], ["k|v", "a|1", "b|2"]],
  ["equal rows of data", ["0|1", "0|1"], ["0|1", "0|1"]],
  ["nothing but spacers", ["|", "2:"], []],
])("--tidy on %s", async ([, lines, expected]) => {
  expect((await rowsOf(tableOf(lines), { tidy: true })).map(({ cells }) => cells.join("|"))).toEqual(expected);
});

test("--tidy names columns by a header of several rows of data cells", async () => {
  const page = tableOf(["|3:Year", "(in millions)|2023||2024", "Sales:|||", "Goods|1||2"]);
  const rows = await rowsOf(page, { tidy: true, noHeader: true });
  expect(rows.map(({ cells }) => cells[0])).toEqual(["Sales:", "Goods"]);
  expect(rows[0].names).toEqual(["(in millions)", "Year 2023", "Year 2024"]);
});

test("--tidy keeps equal rows that only start with a header cell", async () => {
  expect(await rowsOf(`<table>${"<tr><th>a<td>1<td>2".repeat(2)}`, { tidy: true })).toHaveLength(2);
});

test("--tidy keeps a column whose only value comes late", async () => {
  const rows = await rowsOf(tableOf(["k|", ...Array(1500).fill("a|"), "b|1"]), { tidy: true });
  expect(rows.at(-1).cells).toEqual(["b", "1"]);
});

const SIGNS = /[$€()%]/g;
const cell = fc.record({
  tag: fc.constantFrom("td", "td", "td", "th"),
  colspan: fc.constantFrom(1, 1, 1, 2, 3),
  rowspan: fc.constantFrom(1, 1, 1, 1, 1, 2),
  text: fc.constantFrom("", "", "", "#", "#", "(#", "w#", "$", "€", "(", ")", "%"),
});

test("--tidy never loses a value, joins two or changes their order", async () => {
  const property = fc.asyncProperty(fc.array(fc.array(cell, { maxLength: 8 }), { maxLength: 7 }), async (rows) => {
    let serial = 100;
    const html = ({ tag, colspan, rowspan, text }) =>
      `<${tag} colspan=${colspan} rowspan=${rowspan}>${text.replace("#", serial++)}`;
    // The first cell of each row is like no other, so that no row repeats the header.
    const page = `<table>${rows.map((cells) => `<tr><td>r${serial++}${cells.map(html).join("")}`).join("")}`;
    const [before, after] = await Promise.all([false, true].map((tidy) => rowsOf(page, { tidy, spans: "blank" })));
    const values = ({ cells }) => cells.map((text) => text.replace(SIGNS, "")).filter(Boolean);
    expect(after.map(values)).toEqual(before.map(values));
    expect(after.map(({ cells }) => cells.join(""))).toEqual(before.map(({ cells }) => cells.join("")));
  });
  await fc.assert(property, runs(500));
});

test("--tidy leaves a plain table alone", async () => {
  const value = fc.constantFrom("", "", "a", "12", "(3)", "$4", "5%", "$", "%", ")", "—");
  const plain = fc.integer({ min: 1, max: 5 }).chain((width) => {
    const row = fc.array(value, { minLength: width, maxLength: width }).filter((cells) => cells.some(Boolean));
    return fc.array(row, { minLength: 1, maxLength: 6 });
  });
  const property = fc.asyncProperty(plain, fc.constantFrom("td", "th"), async (rows, tag) => {
    const header = rows[0].map((_, column) => `<${tag}>h${column}`).join("");
    const page = `<table><tr>${header}${rows.map((cells) => `<tr><td>${cells.join("<td>")}`).join("")}`;
    expect(await rowsOf(page, { tidy: true })).toEqual(await rowsOf(page));
  });
  await fc.assert(property, runs(300));
});
