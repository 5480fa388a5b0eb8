import { describe, expect } from "vitest";
import { readRows } from "../../packages/htmltable2tsv/src/index.js";
import { latin1 } from "../support/generate.js";
import { test } from "../support/scratch.js";

const part = (type, encoding, body) =>
  `--b\r\nContent-Type: ${type}\r\nContent-Transfer-Encoding: ${encoding}\r\n\r\n${body}\r\n`;
const archive = (...parts) =>
  `MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="b"\r\n\r\n${parts.join("")}--b--\r\n`;
const SHEETS = archive(
  part('text/html; charset="windows-1252"', "quoted-printable", "<table><td colspan=3D1>=80 1=\r\n2<!--"),
  part("text/plain", "7bit", "<table><td>no"),
  part("text/html", "base64", latin1("<meta charset=koi8-r><table><td>\xc3\xc5\xce\xc1").toString("base64")),
);

describe.concurrent("htmltable2tsv reads", () => {
  test.for([
    ["each HTML part of an MHTML file", "in", SHEETS, "", "€ 12\n\nцена\n"],
    ["an MHTML file with LF line ends, by number", "in", SHEETS.replaceAll("\r", ""), "-t 2", "цена\n"],
    [
      "MHTML in another encoding",
      "in",
      archive(part("text/html", "quoted-printable", "<table><td>=E9")),
      "--encoding cp1251",
      "й\n",
    ],
    [
      "a message of one part",
      "in",
      "Content-Type: text/html\nContent-Transfer-Encoding: base64\n\nPHRhYmxlPjx0ZD5h\n",
      "",
      "a\n",
    ],
    [
      "a page after a large binary part",
      "in",
      archive(part("image/png", "binary", "\0\x01\x02\n".repeat(300_000)), part("text/html", "8bit", "<table><td>a")),
      "",
      "a\n",
    ],
    ["a page that starts like a header", "in", "Note: see below\n<table><td>a=3D", "", "a=3D\n"],
    ["XHTML by its extension", "in.xhtml", "<title/><table><td>a", "", "a\n"],
    ["\\t as a tab", "in", "<table><td>a,b<td>c", "-f csv -d '\\t'", "a,b\tc\n"],
    ["negative amounts", "in", "<table><td>-3 €<td>-1\u202f200,50", "-f csv", '-3 €,"-1 200,50"\n'],
  ])("%s", async ([, name, contents, options, expected], { scratch, expect }) => {
    scratch.write({ [name]: contents });
    expect(await scratch.output(`htmltable2tsv ${options} ${name}`)).toBe(expected);
  });

  test("a table of any length inside a layout table, for --list", async ({ scratch, expect }) => {
    const page = `{ echo '<table><td><table>'; yes '<tr><td>${"a".repeat(99)}' | head -n 1000000; }`;
    expect(await scratch.output(`${page} | htmltable2tsv -l | cut -f 1-3`)).toBe("1\t1\t1\n2\t1000000\t1\n");
  });
});

describe.concurrent("htmltable2tsv explains", () => {
  test.for([
    ["echo '<div role=grid><div role=row>a'", "", 1, /role="grid", which are not read\n$/],
    ["echo '<table><td>a</table><!--<table><td>b-->'", "", 0, /^[^\n]*inside comments; --comments reads them\n$/],
    ["echo '<!--<table><td>b-->'", "", 1, /--comments reads them\n.*no table outside comments\n$/],
    ["printf 'MIME-Version: 1.0\\n\\ntext'", "", 2, /no HTML part/],
    ["printf 'MIME-Version: 1.0\\n\\n'; yes", "", 2, /MHTML file passes the limit of 256 MiB/],
    ["true", "", 1, /no table: it is empty\n$/],
    ["true", "-i", 2, /--ignore-case goes with --match/],
    ["true", "--json -f csv", 2, /can't be used together/],
    ["true", "--attribute '[a]'", 2, /--attribute needs an attribute's name/],
    ["true", "-s 'a:nth-child(x)'", 2, /--select can't use/],
  ])("%s %s", async ([input, options, status, message], { scratch, expect }) => {
    const result = await scratch.run(`{ ${input}; } | htmltable2tsv ${options}`);
    expect(result).toMatchObject({ status, stderr: expect.stringMatching(message) });
  });
});

async function cellsOf(page, options) {
  const cells = [];
  for await (const row of readRows(page, options)) cells.push(...row.cells);
  return cells;
}

describe("readRows", () => {
  const response = (body, type) => new Response(latin1(body), { headers: { "content-type": type } });

  test.for([
    ["an ArrayBuffer", () => new TextEncoder().encode("<table><td>é").buffer, "é"],
    [
      "a Response, with its charset",
      () => response("<meta charset=utf-8><table><td>\xc3", "text/html; charset=KOI8-R"),
      "ц",
    ],
    ["a Response of XHTML", () => response("<title/><table><td>a", "application/xhtml+xml"), "a"],
    ["a pair cut in two", () => ["<table><td>\ud83d", "", "\ude00\ud83d"], "😀\ufffd"],
    ["a long string of pairs", () => `<table><td>${"😀".repeat(40_000)}`, "😀".repeat(40_000)],
  ])("takes %s", async ([, page, cell]) => {
    expect(await cellsOf(page())).toEqual([cell]);
  });

  test("lets other work run during a large string", async () => {
    let hasRun = false;
    setImmediate(() => {
      hasRun = true;
    });
    await cellsOf(`<p>${"a".repeat(1_000_000)}`);
    expect(hasRun).toBe(true);
  });

  test("keeps two pages apart that are read in turns", async () => {
    const page = (text) => Array(50).fill(`<table><tr><td><b>${text}</b><i>${text}</i></table>`);
    const [one, other] = await Promise.all([cellsOf(page("a"), { drop: "b" }), cellsOf(page("b"))]);
    expect([one, other]).toEqual([Array(50).fill("a"), Array(50).fill("bb")]);
  });

  test.for([
    ["", { tabel: 2 }, "did you mean table?"],
    ["", { spans: "empty" }, "spans needs one of repeat, blank"],
    ["", { table: 1, tables: 2 }, "table and tables can't be used together"],
    ["", { tables: [] }, "table needs at least one number"],
    [Promise.resolve(""), {}, "the page needs a string, bytes, a stream or a Response"],
    [[1], {}, "a chunk of the page needs a string or bytes"],
  ])("refuses %j with %j", async ([page, options, message]) => {
    await expect(cellsOf(page, options)).rejects.toThrow(message);
  });
});
