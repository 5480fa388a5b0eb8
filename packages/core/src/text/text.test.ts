import fc from "fast-check";
import { expect, test } from "vitest";
import { chunkSizes, cut, latin1, mixOf, runs } from "../../../../test/support/generate.js";
import { runMachine } from "../machine.js";
import { escapeTsvAndControls, nameField, printable } from "./escape.js";
import { csvField, formatCount, formatDuration, formatSize, jsonLine, looksLikeFormula } from "./formats.js";
import { Splitter } from "./splitter.js";
import { columnsOf } from "./width.js";

function records(chunks, limit = 99) {
  const found = [];
  const options = { separator: "\0", limit, tooLong: "too long", onRecords: (batch) => found.push(...batch) };
  runMachine(() => new Splitter(options), chunks);
  return found;
}

test("records are the same however the bytes are cut", () => {
  const property = fc.property(fc.array(mixOf(["a", "\n", "\xff"], 5)), chunkSizes, (names, sizes) => {
    expect(records(cut(latin1(names.map((name) => `${name}\0`).join("")), sizes))).toEqual(names);
  });
  fc.assert(property, runs(200));
});

test("a last record needs no separator, and a long one is refused", () => {
  expect(records(["a\0b"])).toEqual(["a", "b"]);
  expect(() => records(["abc", "d"], 3)).toThrow("too long");
});

test("names are escaped for their place", () => {
  const name = latin1("a\t\\\n\x1b\xff\xc3\xa9\xc2\x9b");
  expect(printable(name)).toBe("a\\t\\\\n\\x1b\\xffé\\x9b");
  expect(nameField(name, false)).toEqual(latin1("a\\t\\\\\\n\x1b\xff\xc3\xa9\xc2\x9b"));
  expect(nameField(name, true).toString()).toBe("a\\t\\\\\\n\\x1b\\xffé\\x9b");
  expect(escapeTsvAndControls("\\\r")).toBe("\\\\\\x0d");
});

test("CSV and JSON", () => {
  expect(["a", 'a"b', "a,b", "a\nb"].map((text) => csvField(text))).toEqual(["a", '"a""b"', '"a,b"', '"a\nb"']);
  expect(jsonLine({ a: "\x9b\x1b" })).toBe('{"a":"\\u009b\\u001b"}\n');
  const formulas = ["=1", "+a", "-1+1", "@x", "--"];
  expect([...formulas, "-", "-3.5", "+1,000.5", "-1e3", "-5%", "a=b"].filter(looksLikeFormula)).toEqual(formulas);
});

test("figures for people", () => {
  expect([formatCount(1234567), formatSize(1536), formatSize(0)]).toEqual(["1,234,567", "1.5 KiB", "0 bytes"]);
  expect([9, 75, 3700].map(formatDuration)).toEqual(["9s", "1m 15s", "1h 1m"]);
});

test("the formula guard leaves amounts, however they are spelled", () => {
  const amounts = ["-$1,234.50", "-€ 5", "- 12", "-1 234,56 €", "-1\u202f234,5\xa0%", "-1'234.50 CHF", "-R$ 3,20"];
  amounts.push("+£2.5m", "-USD 40", "-12,- Kč", "-3.2 bn USD", "-5°C", "-100 руб.", "-₹1,00,000", "-.5");
  expect(amounts.filter(looksLikeFormula)).toEqual([]);
  const formulas = ["-$A$1", "-A1", "-SUM1", "-2+3", "-1 SUM(A1)", "-2*cmd|' /C calc'!A0", "-5 A1", "=-5", "-1\n=A1"];
  expect(formulas.filter(looksLikeFormula)).toEqual(formulas);
});

test("marks take no column, and East Asian letters two", () => {
  const widths = Array.from("a\u02ff\u0300\u200d\u1160я東", (character) => columnsOf(character.codePointAt(0)));
  expect(widths).toEqual([1, 1, 0, 0, 0, 1, 2]);
});
