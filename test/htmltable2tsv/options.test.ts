import { describe } from "vitest";
import { test } from "../support/scratch.js";

const STOCK = `<table id=s><caption>Spare <b>parts</b></caption><tr><th>part<th>2020<tr><td>cog<td>4</table>`;
const TWO = `<div class="a b"><table><tr><td>1</table></div><p><table data-k="É x"><tr><td>2</table>`;
const cell = (html) => `<table><tr><td>${html}</table>`;
const LONG = `<table><tfoot><tr><td>f<td>f</tfoot><tbody>${"<tr><td>a<td>b".repeat(1500)}<tr><td>c<td>d<td>e<tr><td>g</table>`;

describe.concurrent("htmltable2tsv", () => {
  test.for([
    ["-l", `<table></table>${STOCK}`, "2\t2\t2\ts\tSpare parts\tpart\t2020\n"],
    ["-l | cut -f 1-3", LONG, "1\t1503\t2\n"],
    ["| tail -n 3", LONG, "c\td\te\ng\t\nf\tf\n"],
    ["-f jsonl | tail -n 3 | head -n 1", LONG, '{"a":"c","b":"d","3":"e"}\n'],
    ["-m '^Spare p'", TWO + STOCK, "part\t2020\ncog\t4\n"],
    ["-m 2020 -t 3 -s table --no-header", TWO + STOCK, "cog\t4\n"],
    ["-s 'div.b > table'", TWO, "1\n"],
    ["-s 'table:not(div *)'", TWO, "2\n"],
    ["-s 'body [data-k^=é i]'", TWO, "2\n"],
    ["-s 'tbody > tr table'", cell(`x${cell("y")}`), "y\n"],
    ["-t 2 -t 1", TWO, "1\n\n2\n"],
    ["-c 2020,1-2", STOCK, "2020\tpart\t2020\n4\tcog\t4\n"],
    ["--header-rows 0 -f jsonl", STOCK, '{"1":"part","2":"2020"}\n{"1":"cog","2":"4"}\n'],
    ["--header-rows 2 -f jsonl", "<table><tr><td>a<tr><td>b<tr><td>c</table>", '{"a b":"c"}\n'],
    [
      "-f jsonl",
      '<table><tr><th>a<th>a<th>a_2<tr><th>"\\<th>é<th>&#x7f;</table>',
      '{"a":"\\"\\\\","a_2":"é","a_2_2":"\\u007f"}\n',
    ],
    [
      "-f jsonl --spans blank",
      "<table><tr><th colspan=2>a<th>b<tr><td colspan=2>1<td>2</table>",
      '{"a":"1","a_2":"","b":"2"}\n',
    ],
    ["-f jsonl -H", "<table><tr><th>file<tr><td>x</table>", '{"file":"in","table":"1","file_2":"x"}\n'],
    ["-f markdown", "<table><tr><th>a|b<tr><td>*x* &lt;i&gt;</table>", "| a\\|b |\n| --- |\n| \\*x\\* \\<i\\> |\n"],
    ["-f csv -d ';' --keep-newlines", cell("a;b<td>c,d<td>e<br>f<tr><td>"), '"a;b";c,d;"e\nf"\n;;\n'],
    ["-f csv", cell(""), '""\n'],
    ["-H", TWO, "in\t1\t1\nin\t2\t2\n"],
    ["in", cell("x"), "x\n\nx\n"],
    ["--links", `<base href="https://e.com/d/">${cell("<a href='../a?b&amp;c'>x</a>y")}`, "x <https://e.com/a?b&c>y\n"],
    ["--links", `<base href="/d/">${cell("<a href=a>x</a>")}`, "x </d/a>\n"],
    ["--alt", cell("a <img alt='b &amp; c'><img hidden alt=d>"), "a b & c\n"],
    ["--hidden", cell("<i hidden>a</i><script>b</script><td hidden>c"), "a\tc\n"],
    ["--drop sup.r,.x", cell("a<sup class=r>1</sup><td class=x>b<td>c<div class=x>d</div>e"), "a\t\tc e\n"],
    ["--keep-newlines", cell("<p>a\n b</p><p>c <br> <br>d<pre>e\nf</pre>"), "a b\\nc\\n\\nd\\ne\\nf\n"],
    ["", cell("<i hidden=until-found>a</i><i style='display:none!important;display:block'>b</i>"), "a\n"],
    ["", cell("<i style='background:url(;display:none)'>a</i><i style='display:/**/none;display:x'>b</i>"), "a\n"],
  ])("%s", async ([options, page, expected], { scratch, expect }) => {
    scratch.write({ in: page });
    expect(await scratch.output(`htmltable2tsv in ${options}`)).toBe(expected);
  });

  test.for([
    ["", "<tr><td>a", 1, /put <table> before them/],
    ["", `<section hidden>${TWO}`, 1, /--hidden includes the 2 hidden/],
    ["-m zzz", TWO, 1, /no table matched, of 2 tables read.*only at captions and header cells/],
    ["", Buffer.from(TWO, "utf16le"), 1, /--encoding utf-16le/],
    ["", Buffer.of(0x1f, 0x8b, 8, 0), 2, /cut short/],
    ["-c nope", STOCK, 2, /table 1 has no column 'nope'; its columns are 'part', '2020'/],
    ["-d o", STOCK, 0, /^[^\n]*a cell holds the delimiter[^\n]*\n$/],
    ["-f csv", cell("=a<td>@b"), 0, /^[^\n]*--no-formula-guard[^\n]*\n$/],
    ["", `<meta charset=latin1>${cell("é")}`, 0, /declares windows-1252 but looks like UTF-8/],
    ["-s 'a + b'", TWO, 2, /adjacent combinator is not supported/],
    ["-s 'tr:last-child'", TWO, 2, /:last-child is not supported/],
    ["-t 3-2", TWO, 2, /--table needs/],
    ["-m '('", TWO, 2, /--match needs a regular expression/],
    ["--encoding klingon", TWO, 2, /--encoding needs/],
  ])("%s explains itself (%$)", async ([options, page, status, message], { scratch, expect }) => {
    scratch.write({ in: page });
    expect(await scratch.run(`htmltable2tsv ${options} in`)).toMatchObject({
      status,
      stderr: expect.stringMatching(message),
    });
  });

  test("-t stops reading after its last table", async ({ scratch, expect }) => {
    expect(await scratch.output(`yes '${cell("x")}' | htmltable2tsv -t 2`)).toBe("x\n");
  });

  test("a chosen table streams from inside an unchosen one", async ({ scratch, expect }) => {
    const script = "{ echo '<table><td><table>'; yes '<tr><td>x'; } | htmltable2tsv -t 2 | head -n 50000 | uniq -c";
    expect((await scratch.output(script)).trim()).toBe("50000 x");
  });
});
