import fc from "fast-check";
import { describe } from "vitest";
import { Result } from "../../packages/htmltable2tsv/src/fast/layout.js";
import { mixOf, runs } from "../support/generate.js";
import { test } from "../support/scratch.js";

const any = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? any(part) : part))).map((all) => all.join(""));
const mostly = (usual, rare, weight = 12) => fc.oneof({ weight, arbitrary: usual }, rare);

const text = mostly(
  any(
    "a",
    "1",
    "25",
    " ",
    "  ",
    "\r\n",
    "é",
    "東京",
    "—",
    "a long run of text, with two  spaces",
    "-3.5",
    "&amp;",
    '"',
  ),
  any(
    ...[
      "\u00a0",
      "\u2003",
      "\u3000",
      "\u200b",
      "\ufeff",
      "\0",
      "\v",
      "\x01",
      "\x7f",
      "\u0090",
      "©",
      "\\",
      ";",
      "=A1",
      "@x",
    ],
    ...["+1,", "-", "−2", "&nbsp;", "&#160;", "&#x1F527;", "&lt", "&", "&nosuch;", "&#9;", "&#8203;", "1 < 2", ">"],
    ...["&#233;", "&#8212;", "&#150;", "&#55296;", "&#233", "&#4294967529;", "&#;", "&nbsp", "\u2060", "\u00ad", "🔧"],
  ),
  4,
);
const attribute = mostly(
  any("", "", "", " class=x", ' CLASS="y x"', " class='xx'", ' style="color:red"', " title='a>b' id = c", " href=/x/"),
  any(
    ...[" hidden", " popover", ' style="DISPLAY:none"', " style=visibility:hidden", ' style="&#100;isplay:block"'],
    ...[
      " style=vertical-align:super",
      " style=display:inline",
      " style=display:block",
      " style=display:flex",
      " style=float:left",
      " style=a style=display:none",
      " class=a class=x",
      " class=&#120;",
      ...[
        " class=sr-only",
        " class='y hide'",
        " class=own",
        " id=deep",
        " style=visibility:visible",
        " style=vertical-align:sub",
        " style=position:relative;top:-3pt",
      ],
      ...["/", "/", " /", " style=visibility:hidden", " style='visibility:hidden'/"],
      "/",
      " /x",
    ],
    ...[
      " =x",
      " colspan=2",
      " colspan=1",
      " rowspan=2",
      " colspan=12",
      " colspan=0",
      " colspan=3x",
      " colspan=1 colspan=2",
      " rowspan=1 rowspan=2",
      " colspan=2 style=mso-ignore:colspan",
      " scope=row",
      " data-a-rather-long-name=1",
      ' a="b"c',
    ],
  ),
  20,
);
const name = mostly(
  any("a", "b", "SPAN", "sup", "sub", "div", "p", "ul", "li", "o:p", "h2", "dl", "dd", "section"),
  any("h1", "nobr", "form", "video", "svg", "dialog", "details", "script", "a-very-long-element-name", "template"),
  30,
);
const loose = mostly(
  any("<br>", "<BR/>", "<img alt=x>", "<!-- c -->", "<br class=x>", "<p>", "<b>", "<ul><li>a<li class=x>b</li></ul>"),
  any(
    "</p>",
    "</b>",
    "</div>",
    "</br>",
    "</a >",
    "<!-->",
    "<!--a>b-->",
    "<?x?>",
    "<table><td>n</table>",
    "<a-very-long-element-nam0 class=x>1</a-very-long-element-name>2",
    "<a-very-long-element class=x>1</a-very-long-elemen>2",
    "<li>",
  ),
  4,
);
const wrapped = (inside) => name.chain((tag) => joined(`<${tag}`, attribute, ">", inside, `</${tag}>`));
const content = [0, 1].reduce((inside) => mixOf([text, text, text, mostly(wrapped(inside), loose, 2)], 3), text);
const between = mostly(any("", "\n"), any("x", "<!---->", "</th>", "<b>"), 40);
const cell = any("td", "td", "td", "TH").chain((tag) =>
  joined(`<${tag}`, attribute, ">", content, any("", `</${tag}>`), between),
);
const row = joined(
  "<tr",
  attribute,
  ">",
  mixOf([cell], 4),
  any("", "</tr>", "</tr>\n"),
  mostly(any(""), any("<tbody>"), 40),
);

// Rows go another way once the first thousand have settled the table's width, so each table has some of both.
const rows = fc.sample(row, runs(4000));
const table = (start) =>
  `<style>.own, #deep .xx { display: none }</style><table><tr><th>k<th>v<th>w${rows.slice(start, start + 200).join("")}${"<tr><td>f".repeat(1000)}` +
  `${rows.slice(start + 200, start + 1000).join("")}</table>`;

// Between tables, elements are skipped, and only those left open show: by hiding a table, or by matching a selector.
const stray = fc.oneof(joined("<", name, attribute, ">"), joined("</", name, ">"), joined("<", name, " hidden>"));
const script = any("<script>'</b><table>'</SCRIPT>", "<style></styles></style >", "<title/><i hidden></title>");
const around = mixOf([script, content, content, stray, stray, loose], 8);
const sections = joined("<table><td>", around, "<table class=t><td>", content, "</table>", around, "</table>");
const page = joined(any("", "<!doctype html>"), "<body>", around, sections, around, "<table class=t><td>last</table>");

const files = Object.fromEntries([
  ...Array.from({ length: rows.length / 1000 }, (_, index) => [
    `in/long${index}${index % 2 ? ".xhtml" : ""}`,
    table(1000 * index),
  ]),
  ...fc.sample(page, runs(300)).map((html, index) => [`in/page${index}`, html]),
]);

/** Lists, in the file `advanced`, the kernel's functions that got past the offset that they were given. */
const SPY = `
  const { Instance } = WebAssembly;
  const advanced = new Set();
  const watched = (name, work) => (start, ...rest) => {
    const stop = work(start, ...rest);
    if (stop !== start) advanced.add(name);
    return stop;
  };
  WebAssembly.Instance = function (...parts) {
    const all = Object.entries(new Instance(...parts).exports);
    this.exports = Object.fromEntries(all.map(([name, it]) => [name, it.call ? watched(name, it) : it]));
  };
  process.on("exit", () => require("fs").writeFileSync("advanced", [...advanced].join()));`;

describe.concurrent("the kernel gives what the general path gives, with", () => {
  test.for([
    ["", "readRows"],
    ["-f csv", "formatLines"],
    ["-f csv -c 2 -H", "formatLines"],
    ["--json -H --drop .x", "formatLines"],
    ["--json -c w,1 --drop 'b, td.y, tr:nth-child(3n)'", "readTokens"],
    ["-d ';' --drop 'div sup, [title]' -s 'table:not([style])'", "formatLines"],
    ["-H -s 'table:not(.t), p .t, a .t, li > .t' --hidden", "skipElements"],
    ["-H --tidy", "readRows"],
    ["-H -t 2-", "skipElements"],
    ["--links --alt --keep-newlines --hidden", "readTokens"],
  ])("options '%s'", async ([options, path], { scratch, expect }) => {
    scratch.write({ ...files, "spy.cjs": SPY, "no-kernel.cjs": "delete globalThis.WebAssembly;" });
    const command = `htmltable2tsv ${options} in/*`;
    const fast = await scratch.run(command, { env: { NODE_OPTIONS: "--require ./spy.cjs" } });
    expect(scratch.read("advanced").split(",")).toContain(path);
    const general = await scratch.run(command, { env: { NODE_OPTIONS: "--require ./no-kernel.cjs" } });
    const [lines, expected] = [fast, general].map(({ stdout }) => stdout.split("\n"));
    const firstDifferent = expected.findIndex((line, at) => line !== lines[at]);
    expect(expected.length).toBeGreaterThan(200);
    expect(lines.slice(firstDifferent, firstDifferent + 1)).toEqual(expected.slice(firstDifferent, firstDifferent + 1));
    expect([lines.length, fast.stderr, fast.status]).toEqual([expected.length, general.stderr, general.status]);
  });
});

/** Counts, in the file `rows`, the rows that the kernel read. */
const ROW_COUNTER = `
  const { Instance } = WebAssembly;
  let rows = 0;
  WebAssembly.Instance = function (module, imports) {
    const { exports } = new Instance(module, imports);
    const readRows = (...parts) => {
      const stop = exports.readRows(...parts);
      rows += new Int32Array(imports.env.memory.buffer)[${Result.RowCount}];
      return stop;
    };
    this.exports = { ...exports, readRows };
  };
  process.on("exit", () => require("fs").writeFileSync("rows", String(rows)));`;

test.concurrent.for([
  ["self-closed cells", '<?xml version="1.0"?>', '<td colspan="3"/><td><b/>a</td>', "\t\t\ta"],
  ["invisible spacers", "", "<td><span style=visibility:hidden>&#8203;</span>a&#160;&#233;", "a é"],
  ["raised marks", "", "<td>a<span style=position:relative;top:-3pt>(1)</span>", "a(1)"],
  ["long names", "", "<td><xbrldi:explicitMember>a</xbrldi:explicitMember>", "a"],
  ["classes that hide nothing here", "<style>.nav .x, .y { display: none }</style>", "<td class='x hidden-xs'>a", "a"],
  ["rows that the end of a piece cuts", "", `<td title="${"x".repeat(9000)}">a`, "a"],
])("the kernel reads every row with %s", async ([, head, cells, line], { scratch, expect }) => {
  scratch.write({ in: `${head}<table>${`<tr>${cells}</tr>`.repeat(50)}</table>`, "count.cjs": ROW_COUNTER });
  const output = await scratch.output("NODE_OPTIONS='--require ./count.cjs' htmltable2tsv in");
  expect([output, scratch.read("rows")]).toEqual([`${line}\n`.repeat(50), "50"]);
});

test("the kernel takes up a table again once its hiding class has been noticed", async ({ scratch, expect }) => {
  scratch.write({
    in: `<table>${"<tr><td>a<i class=sr-only>b</i></tr>".repeat(50)}</table>`,
    "count.cjs": ROW_COUNTER,
  });
  const { stderr } = await scratch.run("NODE_OPTIONS='--require ./count.cjs' htmltable2tsv in");
  expect([stderr, scratch.read("rows")]).toEqual([expect.stringContaining("--drop '.sr-only'"), "49"]);
});

test("V8 is tuned for a second page, on the versions of Node that were measured", async ({ scratch, expect }) => {
  const spy = (version) => `
    Object.defineProperty(process.versions, "node", { value: "${version}" });
    require("v8").setFlagsFromString = () => console.log("tuned");`;
  scratch.write({ in: "<table><td>a", "20.cjs": spy("20.20.0"), "26.cjs": spy("26.0.0") });
  const run = (version, files) =>
    scratch.output(`NODE_OPTIONS='--require ./${version}.cjs' htmltable2tsv ${files} | grep -c tuned || :`);
  expect([await run(20, "in"), await run(20, "in in in"), await run(26, "in in")]).toEqual(["0\n", "1\n", "0\n"]);
  expect(await scratch.output("htmltable2tsv in in")).toBe("a\n\na\n");
});

test.skipIf(process.platform !== "linux")(
  "it runs with too little address space for the kernel",
  async ({ scratch, expect }) => {
    expect(await scratch.output("ulimit -v 4000000; echo '<table><td>a<td>b' | htmltable2tsv")).toBe("a\tb\n");
  },
);

test.skipIf(process.arch !== "x64")("it runs on a processor without SIMD", async ({ scratch, expect }) => {
  const script = `echo '<table><td>a<td>b' | node --no-enable-sse4-1 "$(command -v htmltable2tsv)"`;
  expect(await scratch.output(script)).toBe("a\tb\n");
});

test("a kernel that fails to link is an internal error", async ({ scratch, expect }) => {
  scratch.write({
    "misspelt.cjs": `WebAssembly.Instance = class extends WebAssembly.Instance {
      constructor(module, imports) { super(module, { ...imports, text: {} }); }
    };`,
  });
  const env = { NODE_OPTIONS: "--require ./misspelt.cjs" };
  expect(await scratch.run("htmltable2tsv", { input: "<table><td>a", env })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/internal error.*decodeEntity/),
  });
});
