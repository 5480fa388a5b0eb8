import { describe } from "vitest";
import { editBytes } from "../../packages/spellines/src/fix/edit-bytes.js";
import { rewrite } from "../../packages/spellines/src/fix/rewrite.js";
import { lacks } from "../support/needs.js";
import { test } from "../support/scratch.js";

const latin1 = (text) => Buffer.from(text, "latin1");
const utf16 = (text) => Buffer.from(text, "utf16le");

/** Longer, shorter and of the same length, with the same letters left in code between them. */
const WRONG = "It has occured, so `recieve` it untill we recieve more";
const RIGHT = "It has occurred, so `recieve` it until we receive more";

const FILES = [
  ["UTF-8 with a mark and emoji", "", (line) => Buffer.from(`\ufeff😀 é\r\n${line}\r\n`)],
  ["UTF-8 with invalid bytes", "--encoding utf-8", (line) => latin1(`\xff\xc3 \xe2\x82\n${line}\n\x80`)],
  ["windows-1252", "", (line) => latin1(`\x93Caf\xe9\x94 \x81\n${line}.`)],
  ["UTF-16LE", "", (line) => utf16(`\ufeff😀 Ċ\r\n${line}\r\n`)],
  ["UTF-16BE", "", (line) => utf16(`\ufeff😀 Ċ\n${line}`).swap16()],
  ["UTF-16 without a mark", "--encoding utf-16le", (line) => utf16(`${line}\n`)],
  // Two codes for one character, which encoding anew would make the same.
  ["Shift_JIS", "--encoding shift_jis", (line) => latin1(`\x81\xe0 \x87\x90 \x83\x72\n${line}\n`)],
  ["lines that end in CR alone", "", (line) => latin1(`One.\r\r${line}\r`)],
  ["hunks near and far", "", (line) => latin1([0, 1, 6, 7, 20].map((gap) => line + "\nSo.".repeat(gap)).join("\n"))],
];

describe.concurrent("spellines --typos --fix", () => {
  test.for(FILES)("keeps every other byte of %s", async ([, options, write], { scratch, expect }) => {
    scratch.write({ "a.md": write(WRONG) });
    await scratch.run(`spellines --typos --fix ${options} a.md`);
    expect(scratch.read("a.md", null)).toEqual(write(RIGHT));
  });

  test.skipIf(lacks("patch")).for(FILES)("prints a patch for %s", async ([, options, write], { scratch, expect }) => {
    scratch.write({ "a.md": write(WRONG) });
    await scratch.output(`spellines --typos --fix -n ${options} a.md 2>/dev/null | patch -sp1`);
    expect(scratch.read("a.md", null)).toEqual(write(RIGHT));
  });

  test.skipIf(lacks("patch", "git")).for(["patch -sp1", "git apply"])(
    "names any file so that %s finds it",
    async (apply, { scratch, expect }) => {
      const names = ["a b.md", 'q"\\.md', "new\nline\t.md", "é.md", "-.md", "d/target.md", "d/up.md", "whole.md"];
      scratch.write(Object.fromEntries(names.map((name) => [name, WRONG])));
      await scratch.output(`cp whole.md $'\\xff.md'; ln -s d/target.md link.md
        spellines --typos --fix -n ./[!lw]*.md link.md d/../d/up.md "$PWD/whole.md" 2>/dev/null | ${apply}
        cmp whole.md $'\\xff.md'`);
      expect(names.map((name) => scratch.read(name))).toEqual(names.map(() => RIGHT));
    },
  );

  test("keeps the mode and a symbolic link, and leaves a file with no fix untouched", async ({ scratch, expect }) => {
    scratch.write({ "a.md": WRONG, "b.md": RIGHT });
    const stdout = await scratch.output(`chmod 751 a.md; ln -s a.md link.md; touch -d @1000 b.md
      spellines --typos --fix link.md b.md &>/dev/null; stat -c %a a.md; readlink link.md; stat -c %Y b.md; ls -A`);
    expect([stdout, scratch.read("a.md")]).toEqual(["751\na.md\n1000\na.md\nb.md\nlink.md\n", RIGHT]);
  });

  test("leaves a file that was saved since it was checked", ({ scratch, expect }) => {
    scratch.write({ "a.md": "Saved since." });
    const name = Buffer.from(`${scratch.path}/a.md`);
    expect(() => rewrite(name, latin1(WRONG), latin1(RIGHT))).toThrow(/changed while it was checked/);
    expect(scratch.read("a.md")).toBe("Saved since.");
  });

  test("deletes a word between two that it corrects", ({ expect }) => {
    const source = "a teh the occured";
    const edits = [
      { start: 3, end: 5, text: "he" },
      { start: 6, end: 10, text: "" },
      { start: 15, end: 15, text: "r" },
    ];
    const file = { bytes: utf16(source), source, decode: (bytes) => bytes.toString("utf16le") };
    expect(editBytes(file, edits)).toEqual(utf16("a the occurred"));
  });

  test("refuses where the word's bytes first occur inside another character", ({ expect }) => {
    const decode = (bytes) => new TextDecoder("shift_jis").decode(bytes);
    const bytes = latin1("\x83teh teh");
    const source = decode(bytes);
    const edit = { start: source.length - 2, end: source.length, text: "he" };
    expect(() => editBytes({ bytes, source, decode }, [edit])).toThrow(/without changing other text/);
  });
});
