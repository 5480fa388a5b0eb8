import { expect, test } from "vitest";
import { palette, style, unstyle, usesColor } from "./colour.js";

test.each([
  [{ fg: "red", bold: true }, "1;31"],
  [{ bg: "bright-blue" }, "104"],
  [{ fg: 208 }, "38;5;208"],
  [{ fg: 0, bg: [1, 2, 3] }, "38;5;0;48;2;1;2;3"],
])("styles with %j", (look, codes) => {
  expect(style("a", look)).toBe(`\x1b[${codes}ma\x1b[0m`);
  expect(unstyle(style("a", look))).toBe("a");
});

test.each(["mauve", 256, [1, 2, -3]])("refuses the colour %j", (...color) => {
  expect(() => style("a", { fg: color.length > 1 ? color : color[0] })).toThrow(RangeError);
});

test.each([
  ["auto", true, {}, true],
  ["auto", false, {}, false],
  ["auto", true, { TERM: "dumb" }, false],
  ["auto", false, { FORCE_COLOR: "1" }, true],
  ["auto", false, { FORCE_COLOR: "0" }, false],
  ["never", true, { FORCE_COLOR: "1" }, false],
  ["always", false, {}, true],
  ["always", true, { NO_COLOR: "1", FORCE_COLOR: "1" }, false],
])("%s, on a terminal %s, with %j", (mode, isTerminal, env, expected) => {
  expect(usesColor(mode, isTerminal, env)).toBe(expected);
});

test("no style, or no text, needs no sequence", () => {
  expect([style("a", { bold: false }), style("", { bold: true })]).toEqual(["a", ""]);
  expect(style("a", { fg: 255 })).toContain("38;5;255");
  expect(() => style("a", { fg: 1.5 })).toThrow(RangeError);
});

test("a palette paints only when it is on", () => {
  expect([palette(true).success("a"), palette(false).success("a")]).toEqual(["\x1b[32ma\x1b[0m", "a"]);
});
