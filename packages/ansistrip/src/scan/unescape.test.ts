import { runMachine } from "@pipewrench/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { chunkSizes, cut, mixOf, runs } from "../../../../test/support/generate.js";
import { strip } from "../index.js";
import { createMachine } from "../machine.js";

const { raw } = String;
const unescaped = (input, options, sizes = [99_999]) =>
  runMachine((sink) => createMachine(sink, { unescape: true, ...options }), cut(input, sizes)).toString();

const SPELLINGS = [
  { esc: "\\033", bel: "\\007", backslash: "\\\\" },
  { esc: "\\x1b", bel: "\\x07", backslash: "\\" },
  { esc: "\\e", bel: "\\a", backslash: "\\\\" },
  { esc: "\\u001B", bel: "\\u0007", backslash: "\\\\" },
  { esc: "^[", bel: "^G", backslash: "\\" },
  { esc: "#033", bel: "#007", backslash: "\\" },
  { esc: "#033", bel: "\x07", backslash: "\\" },
];
const OUTPUT = [
  ...["text ", "é", "\n", "\r", "\x1b[1;31m", "\x1b[m", "\x1b[2K", "\x1b[?25l", "\x1b[A", "\x1b(B", "\x1b[2 q"],
  ...["\x1b]0;a title\x07", "\x1b]8;;http://a\x1b\\label\x1b]8;;\x1b\\", "\x1b7\x1b[2Hx\x1b8 "],
];

test.each([{}, { links: true }, { render: true }, { screen: { columns: 9, rows: 4 } }])(
  "spelled-out sequences give what real ones give, with %j",
  (options) => {
    const property = fc.property(mixOf(OUTPUT), fc.constantFrom(...SPELLINGS), chunkSizes, (real, spelling, sizes) => {
      const spelled = real
        .replaceAll("\\", spelling.backslash)
        .replaceAll("\x1b", spelling.esc)
        .replaceAll("\x07", spelling.bel);
      expect(unescaped(spelled, options, sizes)).toBe(strip(real, options));
    });
    fc.assert(property, runs(options.screen ? 40 : 200));
  },
);

test.each([{}, { links: true }, { keep: ["color", "links"] }])("JSON stays JSON with %j, in any chunks", (options) => {
  const strings = mixOf([...OUTPUT, ...'\x1b\x1b\\\\"\x07[]e7m; ', "\x1b[", "\x1b]0;", "\\033[1m", "^[", "#033"], 12);
  const property = fc.property(fc.array(strings, { maxLength: 4 }), chunkSizes, (values, sizes) => {
    const output = unescaped(JSON.stringify(values), options);
    expect(JSON.parse(output)).toHaveLength(values.length);
    expect(unescaped(JSON.stringify(values), options, sizes)).toBe(output);
  });
  fc.assert(property, runs(500));
});

test.each([
  raw`C:\export\ekt\admin \e7 \echo \033 \x1b[ \\e[1m`,
  "^[a-z]+ ^[0-9] ^[[:alpha:]] ^[[]x ^[Mm]ake ^[=+] ^[(0-9)]",
  "color: #033ccc; order #0337; #033 x",
  raw`\033]0;never closed`,
])("leaves %s", (text) => {
  expect(unescaped(text)).toBe(text);
});

test("kept sequences stay as they were spelled", () => {
  expect(unescaped(`${raw`\e[1ma\e[K`}\x1b[m`, { keep: ["color"] })).toBe(`${raw`\e[1ma`}\x1b[m`);
});

test("removes Buildkite's stamps from JSON", () => {
  expect(unescaped(JSON.stringify("\x1b_bk;t=1\x07a\r\n"))).toBe(JSON.stringify("a\r\n"));
});

test.each([{}, { render: true }])("knows the signs that Go's JSON spells by number, with %j", (options) => {
  const sequences = ["\x1b>", "\x1b=", "\x1b[>4;2m", "\x1b[<u", "\x1b[=1c", "\x1b]0;a>b&c\x07"];
  const asGo = (text) => JSON.stringify(text).replace(/[<=>&]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);
  const property = fc.property(mixOf([...sequences, "a > b", "<"]), chunkSizes, (text, sizes) => {
    expect(unescaped(`${asGo(text)}\n`, options, sizes)).toBe(`${asGo(strip(text))}\n`);
  });
  fc.assert(property, runs(100));
});
