import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { cut } from "../../../test/support/generate.js";
import { readRows } from "./index.js";

const iconv = createRequire(new URL("../../core/", import.meta.url))("iconv-lite");

async function rowsOf(page, options) {
  const rows = [];
  for await (const row of readRows(page, options)) rows.push(row);
  return rows;
}

const page = (text, head = "", above = "") =>
  `${head}<table>\n${above}<tr><th>name</th><th>note</th></tr>\n<tr><td>${text}</td>\n<td>a\nb</td></tr>\n</table>\n`;
const upperCased = (html) => html.replace(/<[^>]*>/g, (tag) => tag.toUpperCase());
const contentType = (label) => `<meta content='text/html; charset="${label}"' http-equiv=Content-Type>`;

test.each([
  ["UTF-16LE", "東京", (text) => iconv.encode(page(text, "<meta charset=utf-8>"), "utf-16le", { addBOM: true })],
  ["UTF-16BE", "東京", (text) => iconv.encode(page(text), "utf-16be", { addBOM: true })],
  ["undeclared windows-1252", "“café”", (text) => iconv.encode(page(text), "windows-1252")],
  [
    "Shift_JIS",
    "表ソ東京",
    (text) => iconv.encode(page(text, `<title>表</title>${contentType("Shift_JIS")}`), "shift_jis"),
  ],
  [
    "a meta after much ASCII",
    "цена",
    (text) => iconv.encode(page(text, `<!--${" ".repeat(40_000)}--><meta charset=koi8-r>`), "koi8-r"),
  ],
  ["a meta after the table", "цена", (text) => iconv.encode(`${page(text)}<meta charset=koi8-r>`, "koi8-r")],
  [
    "an XML declaration",
    "цена",
    (text) => iconv.encode(page(text, "<?xml version='1.0' encoding='cp1251'?>"), "cp1251"),
  ],
  ["ISO-2022-JP", "次", () => Buffer.from(page("\x1b$B<!\x1b(B", "<meta charset=iso-2022-jp>"))],
  ["text that looks like a mark", "ÿþ", (text) => iconv.encode(page(text), "latin1")],
  ["upper-case tags and CR LF", "é", (text) => upperCased(page(text)).replaceAll("\n", "\r\n")],
  ["a title and empty rows", "é", (text) => page(text, "", "<tr></tr><tr><th colspan=2>Title<tr><td><td>&nbsp;")],
])("%s gives what the clean page gives", async (_name, text, save) => {
  const expected = [{ table: 1, kind: "data", cells: [text, "a b"], names: ["name", "note"] }];
  for (const size of [1, 3, 9999]) expect(await rowsOf(cut(save(text), [size]), { header: false })).toEqual(expected);
});

test("rows say what they are", async () => {
  const rows = await rowsOf(page("x", "<meta charset=koi8-r>", "<tr><td colspan=2>é"), { tables: [1], columns: [1] });
  expect(rows.map(({ kind, cells }) => [kind, ...cells])).toEqual([
    ["title", "é"],
    ["header", "name"],
    ["data", "x"],
  ]);
});

test("rows come before the page ends, and leaving the loop closes it", async () => {
  let isClosed = false;
  async function* endless() {
    try {
      yield "<table>";
      for (;;) yield "<tr><td>x";
    } finally {
      isClosed = true;
    }
  }
  for await (const { kind } of readRows(endless())) if (kind === "data") break;
  expect(isClosed).toBe(true);
});

test("a missing column is an error", async () => {
  await expect(rowsOf(page("x"), { columns: ["price"] })).rejects.toThrow(/no column 'price'/);
});

test("an empty encoding is none", async () => {
  expect((await rowsOf(Buffer.from(page("é")), { encoding: "" }))[1].cells[0]).toBe("é");
});

test("ignoreCase needs match", async () => {
  await expect(rowsOf(page("x"), { ignoreCase: true })).rejects.toThrow("--ignore-case goes with --match");
});

test("UTF-16 streams from its mark on", async () => {
  let piecesRead = 0;
  function* pieces() {
    yield iconv.encode("<table><td>é</table>", "utf-16le", { addBOM: true });
    while (++piecesRead < 3) yield iconv.encode("<p>", "utf-16le");
  }
  expect([(await readRows(pieces()).next()).value.cells, piecesRead]).toEqual([["é"], 0]);
});
