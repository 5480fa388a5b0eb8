import { expect, test } from "vitest";
import { latin1 } from "../../../../test/support/generate.js";
import { parseCommandLine } from "./parse.js";
import { fileListOptions } from "./spec.js";
import { flag, parsed, repeated, text, wholeNumber } from "./table.js";

const spec = {
  options: {
    ...fileListOptions,
    noHeader: flag({ short: "r", help: "" }),
    lang: repeated(text({ short: "d", value: "L", help: "" })),
    start: parsed({ short: "n", value: "N", help: "" }, wholeNumber(-5, 5)),
  },
  exclusive: [["noHeader", "start"]],
};

function parse(words, extra = {}) {
  const { options, operands } = parseCommandLine({ ...spec, ...extra }, words.map(latin1));
  return { ...options, operands: operands.map((operand) => operand.toString("latin1")) };
}

test.each([
  [["007", "1e3", "0x10", "a.b", "-", "", "\xff"], { operands: ["007", "1e3", "0x10", "a.b", "-", "", "\xff"] }],
  [["-r", "false", "--no-header", "true"], { noHeader: true, operands: ["false", "true"] }],
  [["-0rdde_DE", "a"], { null: true, noHeader: true, lang: ["de_DE"], operands: ["a"] }],
  [["-d", "-r", "--lang='x'", "--lang=", "-d", "--"], { lang: ["-r", "'x'", "", "--"], noHeader: false }],
  [["--start", "-1", "-n2"], { start: 2 }],
  [["a", "-r", "--", "-d", "--"], { noHeader: true, operands: ["a", "-d", "--"] }],
  [["--files0-from=\xff"], { files0From: latin1("\xff") }],
])("reads %j", (words, expected) => {
  expect(parse(words)).toMatchObject(expected);
});

test.each([
  [["--split", "-x"], { operands: ["-x"] }],
  [["--split", "--lang=a b"], { operands: ["--lang=a b"], lang: [] }],
  [["--split", "--lang=a"], { operands: [], lang: ["a"] }],
  [["--split", "-r"], { operands: [], noHeader: true }],
  [["--split", "--", "-r"], { operands: ["-r"] }],
  [["--split=-r"], { operands: ["-r"] }],
  [["--split"], { operands: [], split: true }],
])("a flag's operand is any word but an option, in %j", (words, expected) => {
  const options = { ...spec.options, split: flag({ operand: "TEXT", help: "" }) };
  expect(parse(words, { options })).toMatchObject(expected);
});

test("options can end at the first operand", () => {
  expect(parse(["-r", "a", "-x", "--", "b"], { optionsFirst: true }).operands).toEqual(["a", "-x", "--", "b"]);
});

test.each([
  [["--strat", "1"], "unknown option '--strat'; did you mean --start?"],
  [["-x"], "put -- before"],
  [["--__proto__=a"], "unknown option"],
  [["--lang"], "--lang needs a value"],
  [["--null=1"], "--null takes no value"],
  [["-n", "1e0"], "--start needs a whole number from -5 to 5, not '1e0'"],
  [["--color", "red"], "one of auto, always, never"],
  [["-rn1"], "--no-header and --start can't be used together"],
])("refuses %j", (words, message) => {
  expect(() => parse(words)).toThrow(message);
});

const needs = { noHeader: { oneOf: ["lang", "filesFrom", "color=never"] }, start: { oneOf: ["null"], message: "why" } };

test.each([
  [["-r"], "--no-header goes with --lang, --files-from or --color never"],
  [["-r", "--color"], "--no-header goes with"],
  [["-n0"], "why"],
])("%j lacks what it needs", (words, message) => {
  expect(() => parse(words, { needs })).toThrow(message);
});

test.each(["-r -dx", "-r --files-from=", "-r --no-color", "-0n0", "-rh", "-rV", "-r --completion zsh", "-0"])(
  "%s has what it needs",
  (line) => expect(parse(line.split(" "), { needs }).operands).toEqual([]),
);

test.each([
  [["--color"], "always", []],
  [["--color", "never", "a"], "never", ["a"]],
  [["--color", "a.log"], "always", ["a.log"]],
  [["--color", "docs", "-r"], "always", ["docs"]],
  [["--color", "--no-color"], "never", []],
])("reads the colour in %j", (words, color, operands) => {
  expect(parse(words)).toMatchObject({ color, operands });
});

test("a bare --color leaves a word that need not be a file", () => {
  expect(parse(["--color", "ls"], { optionsFirst: true })).toMatchObject({ color: "always", operands: ["ls"] });
});

test.each([
  ["-x", "file", false],
  ["--bogus", "file", false],
  ["--bogus=1.5", "file", false],
  ["-x.log", "file", true],
  ["--old notes", "directory", true],
  ["-x.log", "pid", false],
  ["--bogus", "command", false],
])("%s among operands of the kind %s gets advice about --: %s", (word, operands, advises) => {
  expect(() => parse([word], { operands })).toThrow(advises ? /put -- before/ : /^unknown option '[^']*'$/);
});
