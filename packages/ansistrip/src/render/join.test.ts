import { runMachine } from "@pipewrench/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { chunkSizes, cut, mixOf, runs } from "../../../../test/support/generate.js";
import { strip } from "../index.js";
import { createMachine } from "../machine.js";

const joined = (input, options) => strip(input, { render: true, join: true, width: 4, ...options });

test("text that is only written comes out as with no width", () => {
  const texts = mixOf(["a", "word ", "     ", "東京", "e\u0301", "\x1b[1m", "\n", "\r\n"], 60);
  const size = fc.record({ width: fc.integer({ min: 2, max: 9 }), height: fc.constantFrom(undefined, 1, 3) });
  const property = fc.property(texts, size, chunkSizes, (input, { width, height }, sizes) => {
    const options = { render: true, join: true, width, height };
    const output = runMachine((sink) => createMachine(sink, options), cut(input, sizes));
    expect(output.toString()).toBe(strip(input, { render: true }));
  });
  fc.assert(property, runs(300));
});

test.each([
  ["a second row that is overwritten", "abcdef\rX", "abcdXf\n"],
  ["a first row that is overwritten", "abcdef\x1b[AX\n\n", "abXdef\n"],
  ["a second row that is erased", "abcdef\r\x1b[Kx", "abcd\nx\n"],
  ["a second row that is erased whole", "abcdef\x1b[2K\rx", "abcd\nx\n"],
  ["a second row whose end is erased", "abcdef\b\x1b[Kx", "abcdex\n"],
  ["a first row that is erased", "abcdef\x1b[A\x1b[2K\rx", "x\nef\n"],
  ["erasing downwards from the second row", "abcd \r\x1b[Jx", "abcd\nx\n"],
  ["erasing downwards from the first", "abcdef\x1b[A\x1b[J\nx", "ab\nx\n"],
  ["a line that is inserted between them", "abcdef\x1b[Lx", "abcd\nx\nef\n"],
  ["a second row that is deleted", "abcdef\ng\x1b[A\x1b[M", "abcd\ng\n"],
  ["a clear", "abcdef\x1b[2Jx", "abcdef\n  x\n"],
  ["zsh's way to wrap", "abcd \r\x1b[Ke\ref", "abcdef\n"],
  ["bash's way to end a line that just fits", "abcd \r\x1b[A\x1b[3C\x1b[Kd\r\nout", "abcd\nout\n"],
  ["lines that the fast path takes", "abcdef\nx\ny\nz\x1b[3A\r\x1b[Ke", "abcd\ne\nx\ny\nz\n"],
])("joins as it should after %s", (_name, input, expected) => {
  expect(joined(input)).toBe(expected);
});

test.each([
  ["erased", "abcdef\ng\x1b[H\x1b[Kx", "abcd\nx\ng\n"],
  ["erased from below", "abcdef\ng\x1b[1J\x1b[Hx", "abcd\nx\n"],
])("a row that has scrolled off ends its line once the next is %s", (_name, input, expected) => {
  expect(joined(input, { height: 2 })).toBe(expected);
});

test("a row whose sequel is pushed out of the scroll region ends its line", () => {
  expect(joined("\x1b[4Hend\x1b[1;3r\nabcdef\x1b[H\x1b[L", { height: 4 })).toBe("\n\nabcd\nend\n");
});

test("the last row, below a scroll region, wraps onto itself and joins nothing", () => {
  expect(joined("\x1b[1;2r\x1b[3Habcdef\x1b[r\x1b[3H\x1bDx", { height: 3 })).toBe("\n\nefcd\nx\n");
});

test("a row below a scroll region joins the next", () => {
  expect(joined("\x1b[1;2r\x1b[3Habcdef", { height: 4 })).toBe("\n\nabcdef\n");
});

test("--screen joins only if asked to", () => {
  expect(strip("abcdef", { screen: "4x2" })).toBe("abcd\nef\n");
});

test("--screen joins too", () => {
  expect(strip("ab  cd  \r\nefgh\r\nabc東", { screen: "4x6", join: true })).toBe("ab  cd\nefgh\nabc東\n");
});

test("it needs a terminal to follow", () => {
  expect(() => strip("a", { join: true })).toThrow("--join goes with --render or --screen");
});
