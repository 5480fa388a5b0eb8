import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mixOf, runs } from "../../../test/support/generate.js";
import { quote, quoteBytes, split, splitBytes } from "./index.js";

const word = fc.uint8Array({ min: 1, maxLength: 8 }).map((bytes) => Buffer.from(bytes));

test.each(["sh", "bash", "zsh", "ksh"])("split undoes quote for %s", (shell) => {
  const property = fc.property(fc.array(word), (words) => {
    expect(splitBytes(quoteBytes(words, { shell }))).toEqual(words);
  });
  fc.assert(property, runs(500));
});

test("split reads what bash reads", () => {
  const escapes = [
    "\\x4",
    "\\101",
    "\\u00e9",
    "\\U0001f600",
    "\\ud83d",
    "\\ca",
    "\\e",
    "\\q",
    "\\'",
    "\\\\",
    "f",
    "\\x",
  ];
  const piece = fc.oneof(
    mixOf(["a", "\\ ", "\\\n", "\\'", "\\\\", "b#", " ", "\t"], 3),
    mixOf(["a", "\\", '"', " ", "\n", "$"], 3).map((body) => `'${body}'`),
    mixOf(["a", "\\\\", '\\"', "\\q", "\\$", "\\\n", "'", " ", "\n", "|"], 3).map((body) => `"${body}"`),
    mixOf(escapes, 3).map((body) => `$'${body}'`),
  );
  const text = fc.sample(mixOf([piece], 5), 1000).join(" ");
  const fromBash = execFileSync("bash", {
    input: `printf '%s\\0' ${text}`,
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });
  const words = splitBytes(text).map((bytes) => bytes.toString("latin1"));
  expect(words).toEqual(fromBash.toString("latin1").split("\0").slice(0, -1));
});

test("split reads a browser's Copy as cURL", () => {
  const copied = String.raw`curl 'https://example.com/?q=a&b' \
  -H 'sec-ch-ua: "Chromium";v="120"' \
  --data-raw $'{"say":"it\'s here\u0021\\n"}' \
  --compressed`;
  expect(split(copied)).toEqual([
    "curl",
    "https://example.com/?q=a&b",
    "-H",
    'sec-ch-ua: "Chromium";v="120"',
    "--data-raw",
    `{"say":"it's here!\\n"}`,
    "--compressed",
  ]);
});

test("quote takes layers and a pipe", () => {
  expect(quote(["ls", "é x", "::", "wc"], { via: ["ssh", "ssh"], pipe: "::" })).toBe(String.raw`'ls '\''é x'\'' | wc'`);
  expect(quote([])).toBe("");
});

test("what a string can't hold exactly is an error", () => {
  expect(() => quote(["\ud800"])).toThrow(/surrogate/);
  expect(() => quote([Buffer.of(0xff)])).toThrow(/quoteBytes/);
  expect(() => split("$'\\377'")).toThrow(/splitBytes/);
  expect(() => quote(["a"], { shell: "powershell" })).toThrow(/one of sh, bash/);
});

test.each([
  "${N:-my app}",
  "a${N:-${M:-x y} z}b",
  "${N:-'a } b'}",
  '${N:-"a } ${M:-" b"}"}',
  "${N//\\} /|}",
  "${N:-$'\\' }'}",
])("split keeps %s whole, as bash does", (parameter) => {
  expect(split(`run ${parameter} now`)).toEqual(["run", parameter, "now"]);
  expect(execFileSync("bash", ["-c", `N=n; set -- run ${parameter} now; echo $#`]).toString()).toBe("3\n");
});

test("split follows a parameter through double quotes, and refuses what it would run", () => {
  expect(split(`"a \${N:-"my app"} b" \\\${c d}`)).toEqual(['a ${N:-"my app"} b', "${c", "d}"]);
  expect(() => split("a ${N:-b")).toThrow("column 3: the ${ that opens here is never closed");
  expect(() => split("${N:-$(date)}")).toThrow("command substitution");
});

test("options are checked, and take the command's forms", () => {
  expect(quote(["a b"], { via: "ssh,ssh" })).toBe(quote(["a b"], { via: ["ssh", "ssh"] }));
  expect(() => quote(["a"], { shel: "fish" })).toThrow("unknown option 'shel'; did you mean shell?");
  expect(() => quote(["a"], { via: ["scp"] })).toThrow("via needs one of ssh,");
  expect(() => quote(["sleep", 5])).toThrow("a word needs a string or bytes, not 5");
});

test.each([
  ["=ls", "'=ls'"],
  ["a==ls", "'a==ls'"],
  ["a=b:=ls", "'a=b:=ls'"],
  ["%self", "'%self'"],
  ["a=b%", "a=b%"],
])("%s, which zsh or fish might expand, is written %s", (word, written) => {
  for (const shell of ["sh", "zsh", "fish"]) expect(quote(["echo", word], { shell })).toBe(`echo ${written}`);
});

test.each(["-a", "+a", "@a", "a:", "a=b", "time"])("%s is quoted only as a command's name", (word) => {
  expect(quote([word, word, "::", word], { pipe: "::" })).toBe(`'${word}' ${word} | '${word}'`);
});

test("tmux takes 16,000 bytes, and no more", () => {
  expect(quote(["a".repeat(16_000)], { via: ["tmux"] })).toHaveLength(16_000);
  expect(() => quote(["a".repeat(16_001)], { via: ["tmux"] })).toThrow("the line has 16,001 bytes");
});

test("split decodes each escape as bash does, at the edges of its range", () => {
  const letters = [...'abeEfnrtv?"', "c?", "cA", "c\\\\", "1", "7", "8", "777", "x7f", "xff"];
  const codePoints = ["7f", "80", "7ff", "800", "ffff", "10000", "1fffff", "200000", "7fffffff", "80000000"];
  const text = [...letters, ...codePoints.map((hex) => `U${hex}`)].map((escaped) => `$'<\\${escaped}>'`).join(" ");
  const fromBash = execFileSync("bash", ["-c", `printf %s ${text}`], { env: { ...process.env, LC_ALL: "C.UTF-8" } });
  expect(Buffer.concat(splitBytes(text))).toEqual(fromBash);
  expect(() => split("$'\\0'")).toThrow("holds NUL");
});

test.each([
  ["a `b`", "column 3: command substitution"],
  ["a $(b)", "column 3: command substitution"],
  ['a "$(b)"', "column 4: command substitution"],
  ["${a:-`b`}", "column 6: command substitution"],
  ["a \\", "column 3: the text ends in a backslash"],
  ["a > b", "column 3: an unquoted > is shell syntax"],
])("split says where %s goes wrong", (text, message) => {
  expect(() => split(text)).toThrow(message);
});

test('split takes $"..." for double quotes, and a single quote inside those for a letter', () => {
  expect(split(`$"a b" "\${c:-'}" \${d:-"'"}`)).toEqual(["a b", "${c:-'}", `\${d:-"'"}`]);
});
