import { createRequire } from "node:module";
import { Readable } from "node:stream";
import { text as textOf } from "node:stream/consumers";
import { runMachine } from "@pipewrench/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bytesTakenBy, withoutKernel } from "../../../test/ansistrip/kernel-use.js";
import { chunkSizes, cut, latin1, mixOf, runs } from "../../../test/support/generate.js";
import { createStripStream, strip } from "./index.js";
import { createChecker, createMachine } from "./machine.js";

const stripAnsi = createRequire(new URL("../../core/", import.meta.url))("strip-ansi").default;

/** The grammar as one expression, apart from images. */
const IN_STRING = String.raw`(?!\xc2[\x9b\x9c]|\xc2\x9d\d|\r\n)[^\x1b\x18\x1a\n`;
const SEQUENCE = new RegExp(
  [
    String.raw`\x1bPtmux;(?:\x1b\x1b|(?!\r\n)[^\x1b\x18\x1a\n])*(?:\x1b\\)?`,
    String.raw`(?:\x1b[\]_k]|\xc2\x9d(?=\d))(?:${IN_STRING}\x07])*(?:\x07|\x1b\\|\xc2\x9c)?`,
    String.raw`\x1b[PX^](?:${IN_STRING}])*(?:\x1b\\|\xc2\x9c)?`,
    String.raw`(?:\x1b\[|\xc2\x9b)[ -?]*[@-~]?`,
    String.raw`\x1b[ -/]*[0-~]?`,
    String.raw`[\x07\x0e\x0f]`,
  ].join("|"),
  "g",
);

const PIECES = [
  ..."\x1b\x1b\x07\x0e\x0f\x18\x1a\n\r\0\t\x7f[]\\;m1 (k\xc2\x9b\x9c\x9d\xff",
  ...["\x1b[", "\x1b]", "\x1bP", "\x1b_", "\x1b\\", "\x1bPtmux;", "\x1b[1;31m", "\x1b[>4m", "\x1b[K", "\r\n"],
  ...["\xc2\x9b", "\xc2\x9d0", "\xc2\x9c", "\xc2\xa0", "text that fills a block", "38;2;100;100;100;48;2;1;1;1"],
  ...["\x1b]8;;http://a\x07", "\x1b]8;;\x1b\\"],
];
const IMAGE_PIECES = ["\x1b]1337;File=a:", "\x1bPq", "QUJD", "A".repeat(4090)];

// The "." keeps a byte-order mark from coming first.
const mixes = (pieces) => mixOf(pieces, 40).map((text) => `.${text}`);
const randomBytes = fc
  .uint8Array({ maxLength: 2000, size: "max" })
  .map((bytes) => `.${Buffer.from(bytes).toString("latin1")}`);
const stripped = (input, sizes, options = {}) =>
  runMachine((sink) => createMachine(sink, options), cut(latin1(input), sizes)).toString("latin1");

test.each([
  ["random bytes", randomBytes.filter((input) => !/\x1bP[\d;]*q/.test(input))],
  ["pieces of sequences", mixes(PIECES)],
])("agrees with the plain reference on %s, and leaves no ESC", (_name, inputs) => {
  const property = fc.property(inputs, chunkSizes, (input, sizes) => {
    const expected = input.replace(SEQUENCE, "");
    expect(stripped(input, [9999])).toBe(expected);
    expect(stripped(input, sizes)).toBe(expected);
    expect(withoutKernel(() => stripped(input, sizes))).toBe(expected);
    expect(expected).not.toContain("\x1b");
    const keepingColor = input.replace(SEQUENCE, (found) => (/^(\x1b\[|\xc2\x9b)[\d:;]*m$/.test(found) ? found : ""));
    expect(stripped(input, sizes, { keep: ["color"] })).toBe(keepingColor);
    let found = false;
    runMachine(() => createChecker([], () => (found = true)), cut(latin1(input), sizes));
    expect(found).toBe(expected !== input);
  });
  expect(bytesTakenBy("strip", () => fc.assert(property, runs(1000)))).toBeGreaterThan(0);
});

test.each([{}, { links: true }, { keep: ["links", "color"] }, { render: true }, { screen: { columns: 9, rows: 4 } }])(
  "chunks never show with %j",
  (options) => {
    const property = fc.property(mixes([...PIECES, ...IMAGE_PIECES]), chunkSizes, (input, sizes) => {
      expect(stripped(input, sizes, options)).toBe(stripped(input, [200_000], options));
    });
    fc.assert(property, runs(150));
  },
);

test.each([
  ["strip", {}, "\x1b]0;title\x07\x1b[2J\x0e"],
  ["strip", { keep: ["color"] }, "\x1b[2J"],
  ["plainLines", { render: true }, "\t"],
  ["plainLines", { render: true, width: 80, join: true }, ""],
])("the kernel's %s takes all of an ordinary log after its first line, with %j", (name, options, more) => {
  const line = `\x1b_bk;t=1\x07\x1b[38;5;8m£é\x1b(B\x1b[m\x0f\x1b[K${more} text \r\n`;
  const log = line.repeat(99);
  const expected = withoutKernel(() => strip(log, options));
  const taken = bytesTakenBy(name, () => expect(strip(log, options)).toBe(expected));
  expect(taken).toBeGreaterThanOrEqual(Buffer.byteLength(line) * 98);
});

test("text with no sequences is unchanged", () => {
  const plain = randomBytes.map((input) => input.replace(/[\x1b\x07\x0e\x0f]|\xc2[\x9b\x9d]/g, " "));
  fc.assert(fc.property(plain, chunkSizes, (input, sizes) => void expect(stripped(input, sizes)).toBe(input)));
});

test("well-formed colour and links give what strip-ansi gives", () => {
  const color = fc.array(fc.nat(255), { maxLength: 5 }).map((codes) => `\x1b[${codes.join(";")}m`);
  const link = fc.tuple(fc.webUrl(), fc.constantFrom("\x07", "\x1b\\")).map(([url, end]) => `\x1b]8;;${url}${end}`);
  const texts = mixOf([color, link, fc.string(), "\n", "東京 é"]);
  fc.assert(
    fc.property(texts, (text) => void expect(strip(text)).toBe(stripAnsi(text))),
    runs(300),
  );
});

test.each([
  ["a line that is not data", "a\x1b]1337;File=:QQ\nQQ\nnot data\n", "a\nnot data\n"],
  ["CR LF between data lines", "a\x1b]1337;File=:QQ\r\nQQ\r\n\x07b", "ab"],
  ["a word before another sequence", "a\x1b]1337;File=:QQ\nword\x1b[0m\n", "a\nword\n"],
  ["the end of the input", "a\x1bPq#0\n", "a\n"],
  ["a long line, judged by its start", `a\x1b]1337;File=:\n${"Q".repeat(4096)} x\x07b`, "ab"],
  ["tmux's wrapper", "a\x1bPtmux;\x1b\x1b]1337;File=:QQ\nQQ\x07\x1b\\b", "ab"],
])("an image meets %s", (_name, input, expected) => {
  expect(strip(input)).toBe(expected);
});

const link = (url, label) => `\x1b]8;;${url}\x1b\\${label}\x1b]8;;\x1b\\`;

test.each([
  [link("http://a", "\x1b[1mhttp://a\x1b[m"), "http://a"],
  [link("http://a", "http://ab"), "http://ab <http://a>"],
  [link("http://a", "http://a\x1b[1mb"), "http://ab <http://a>"],
  [link("http://a", "one\r\ntwo"), "one <http://a>\r\ntwo"],
  ["\x1b]8;id=1;http://a;b\x07one\x1b]8;;http://c\x07two", "one <http://a;b>two <http://c>"],
  [link("http://a\b", "x"), "x <http://a%08>"],
])("shows the address in %j", (input, expected) => {
  expect(strip(input, { links: true })).toBe(expected);
});

test("bytes give bytes, and the stream gives the same", async () => {
  expect(strip(Uint8Array.of(0xff, 0x1b, 0x63, 0xfe))).toEqual(Buffer.of(0xff, 0xfe));
  expect(strip(Uint8Array.of(0xff))).toEqual(Buffer.of(0xff));
  const big = "\x1b[1mé\x1b[0m\n".repeat(50_000);
  expect(await textOf(Readable.from(["a\x1b[", "1mb", big]).pipe(createStripStream()))).toBe(
    `ab${"é\n".repeat(50_000)}`,
  );
});
