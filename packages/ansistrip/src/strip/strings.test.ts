import { text as textOf } from "node:stream/consumers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mixOf, runs } from "../../../../test/support/generate.js";
import { createStripStream, strip } from "../index.js";
import { stripCommon } from "./strings.js";

test("a string gives what its bytes give", () => {
  const pieces = [
    ..."\x1b\x07\x0e\x18\n\r[]\\;m0(BRP\x9b\x9c\x9dé東",
    "long text ".repeat(10),
    ...["\x1b[1;31m", "\x1b[", "\x1b]", "\x1b]0;title\x07", "\x1b]8;;a\x1b\\", "\x1b(B", "\x1b]P1ff00ff", "\x1bP"],
  ];
  let shortcuts = 0;
  const property = fc.property(mixOf(pieces, 8), (text) => {
    if (text.includes("\x1b") && stripCommon(text) !== undefined) shortcuts++;
    expect(strip(text)).toBe(strip(Buffer.from(text)).toString());
  });
  fc.assert(property, runs(3000));
  expect(shortcuts).toBeGreaterThan(100);
});

test.each([undefined, { links: true }, { render: true }, { screen: "20x2" }])(
  "keeps lone surrogates with %j",
  (options) => {
    expect(strip("\udc00\x1b[1ma\ud83d \x1b=😀\u{f0000}\n", options)).toBe("\udc00a\ud83d 😀\u{f0000}\n");
  },
);

test("the stream joins a surrogate pair that two writes cut, and heeds a write's encoding", async () => {
  const stream = createStripStream();
  for (const chunk of ["a\ud83d", "", "\ude00\x1b[m\ud83d", Buffer.from("b")]) stream.write(chunk);
  stream.write("63", "hex");
  expect(await textOf(stream.end("\ud83d"))).toBe("a😀\ufffdbc\ufffd");
});

test("serves as the callback of map", () => {
  expect(["\x1b[1ma", "b\x07"].map(strip)).toEqual(["a", "b"]);
});

test("takes options as the command spells them", () => {
  expect(strip("\x1b[1ma\x1b[K", { keep: "colour,links" })).toBe("\x1b[1ma");
});

test.each([
  [{ rendr: true }, /did you mean render/],
  [{ keep: ["bold"] }, /one of color, links/],
  [{ screen: { cols: 80, rows: 24 } }, /columns, rows/],
  [{ height: 24 }, /goes with --render/],
  [{ render: true, height: 5000 }, /limit of 1000/],
])("refuses %j", (options, message) => {
  expect(() => strip("plain", options)).toThrow(message);
  expect(() => createStripStream(options)).toThrow(message);
});
