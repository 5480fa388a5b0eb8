import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { checkSpelling, modeForName, openChecker } from "../../packages/spellines/src/index.js";
import { kindOfName, modeForFile } from "../../packages/spellines/src/read/modes.js";
import { loadReader } from "../../packages/spellines/src/read/read.js";
import { ALL_REGIONS, Region } from "../../packages/spellines/src/read/regions.js";
import { SAMPLES } from "./format-samples.js";
import { lacksAspell } from "./support.js";

let checker = null;
beforeAll(async () => {
  checker = await openChecker({ engine: lacksAspell ? "builtin" : "aspell" });
});
afterAll(() => checker.close());

const found = async (text, mode) =>
  (await checker.check(text, mode)).map(({ line, column, word }) => `${line}:${column} ${word}`);

const eachWrng = (text) =>
  text
    .split("\n")
    .flatMap((line, index) => Array.from(line.matchAll(/wrng/g), (match) => `${index + 1}:${match.index + 1} wrng`));

describe.each(Object.entries(SAMPLES))("in %s, only prose is checked", (mode, samples) => {
  test.each(samples)("%j", async (text) => {
    expect(eachWrng(text)).not.toEqual([]);
    for (const lineEnd of ["\n", "\r\n", "\r"]) {
      expect(await found(text.replaceAll("\n", lineEnd), mode)).toEqual(eachWrng(text));
    }
  });
});

test.each([
  ["html", "a wr&shy;ng&eacute;", "wrngé"],
  ["html", "a wr<wbr>ng", "wrng"],
  ["markdown", "a wr<wbr/>ng&rsquo;s", "wrng’s"],
  ["markdown", "a w**r**ng", "wrng"],
  ["tex", 'a w\\"{u}r\\-n{\\ss}g', "würnßg"],
  ["tex", "a {\\'E}wr\\c cn\\'{\\i}g", "Éwrçníg"],
  ["tex", "a w\\textbf{r}ng", "wrng"],
  ["tex", 'a wr"ung', "wrüng"],
  ["texinfo", "a wr@'en@-g@ss{}", "wréngß"],
  ["nroff", "a wr\\(:un\\%g\\[u00E9]\\(aqs", "wrüngé's"],
  ["python", " 'wr\\u00e9ng'", "wréng"],
])("in %s, %j is the one word %s", async (mode, text, word) => {
  expect(await found(text, mode)).toEqual([`1:3 ${word}`]);
});

test("a notebook's words are found through its escapes, whatever the order of a cell's keys", async () => {
  const cell = (type, source) => ({ source, metadata: { note: "tpyo" }, cell_type: type });
  const cells = [
    cell("markdown", ["```\n", "tpyo\n", "```\n", '\\ "wrng" $\\tpyo$\twrng']),
    cell("markdown", "a\nwrng {\n\n    tpyo"),
    cell("code", ["tpyo # tpyo"]),
    cell("raw", ["tpyo"]),
  ];
  for (const text of [JSON.stringify({ cells }), JSON.stringify({ cells }, null, 1)]) {
    expect(await found(text, "notebook")).toEqual(eachWrng(text));
  }
  expect(await found('{"cell_type":"markdown","source":"wr\\u00e9ng"}', "notebook")).toEqual(["1:35 wréng"]);
});

test.each([
  ["wrng", /is no notebook/],
  ['{"cells": [{"source": "wrng', /breaks off/],
])("%j is refused as a notebook", async (text, message) => {
  await expect(checker.check(text, "notebook")).rejects.toThrow(message);
});

test.each([
  ["markdown", '`|``|$|$$|\\[ a=|{{|{%|{{< code >}}|{% highlight a %}|<!--|<a b="|<code>|<pre>|<A>|[a](|```a\n'],
  ["mdx", "{|<A b={|export const a = {\n"],
  ["rst", "``a|:a:`b|`a <|.. code::\n|a::\n"],
  ["asciidoc", "`a|+++|pass:[|<<a|(((|link:a["],
  ["tex", "$|$$|\\[|\\(|\\ref{|\\cite[|\\begin{align}|\\begin{verbatim}|\\verb+|\\newcommand{\\a}{|\\url{|{\\tt "],
  ["texinfo", "@code{|@example\n|@ignore\n"],
  ["nroff", ".nf\n|.de a\n|.ig\n|\\f(CW|\\h'"],
])("in %s, what is left open costs only its block", async (mode, openings) => {
  for (const opening of openings.split("|")) {
    for (const count of [1, 3001]) {
      const findings = await checker.check(`${`${opening} `.repeat(count)}\n\nA wrng end.\n`, mode);
      expect([opening, findings.at(-1)?.word]).toEqual([opening, "wrng"]);
    }
  }
});

test.each([
  ["markdown", `${"> ".repeat(50_000)}wrng`],
  ["markdown", `${"- ".repeat(50_000)}wrng`],
  ["markdown", `!!! a ${"a-".repeat(500_000)} wrng`],
  ["markdown", `![a](data:image/png;base64,${"iVBORw0KGgo/AA+x".repeat(600_000)}) wrng`],
  ["tex", `${"\\emph{".repeat(50_000)}wrng${"}".repeat(50_000)}`],
  ["javascript", `${"`${".repeat(50_000)}/* wrng */${"}`".repeat(50_000)}`],
  ["shell", `${Array.from({ length: 5000 }, (_, at) => `cat <<E${at}\n`).join("")}# wrng`],
])("%s may nest deeply, or have a huge line (%#)", async (mode, text) => {
  expect(await found(text, mode)).toEqual(eachWrng(text));
});

test.each([
  [
    "markdown",
    "---\ntitle: >\n  Title\n\n  Title\nurl: FrontMatter\n---\nProse `InlineCode` <!-- MarkupComment --> [a](Markup)",
  ],
  ["markdown", '+++\ndescription = """\nTitle\n"""\nurl = "FrontMatter"\n+++\n'],
  ["markdown", '```py\nCodeBlock("# CodeBlock")  # CodeBlockComment\n```\n\n    CodeBlock // CodeBlockComment'],
  ["rst", ".. MarkupComment\n\n.. code:: c\n\n   CodeBlock /* CodeBlockComment */\n"],
  ["asciidoc", ":description: Title\n:a: FrontMatter\n\n[source,sql]\n----\nCodeBlock -- CodeBlockComment\n----"],
  [
    "tex",
    "\\label{Markup} \\texttt{InlineCode} % MarkupComment\n\\begin{minted}{lua}\n-- CodeBlockComment\n\\end{minted}",
  ],
  ["html", "<script>CodeBlock // CodeBlockComment</script><!-- MarkupComment -->"],
  ["notebook", '{"cell_type": "code", "source": ["CodeBlock # CodeBlockComment\\n", "CodeBlock"]}'],
  [
    "python",
    'def Code():\n  """Comment\n\n  >>> CodeBlock\n  """\n  Code(\n    """String {Code}"""\n  ) # `InlineCode`',
  ],
])("in %s, each region is known for what it is: %j", async (mode, text) => {
  const marked = (await loadReader(mode))(text);
  marked.select(ALL_REGIONS);
  const words = [...text.matchAll(/[A-Z]\w+/g)];
  expect(words.map(({ index }) => Region[marked.regionAt(index)])).toEqual(words.map(([word]) => word));
});

test.each([
  [Region.CodeBlock, "code #"],
  [Region.CodeBlockComment, "remark"],
])("a listing is told from its comments when only region %i is selected", async (region, expected) => {
  const text = "```py\ncode # remark\n```";
  expect((await loadReader("markdown"))(text).select([region]).slice(0, text.length).trim()).toBe(expected);
});

test.each([
  ["recieve", "receive", "receive"],
  ["teh", "the", "the"],
  ["dont", "don't", "don't"],
  ["r&eacute;summ&eacute;", "résumé", "r&eacute;sum&eacute;"],
  ["sep&shy;erate", "separate", "sep&shy;arate"],
  ["reci&shy;eve", "receive", undefined],
  ["caf&egrave;", "café", undefined],
])("correcting %s to %s keeps its markup, or is refused", async (text, correction, expected) => {
  const edit = (await loadReader("html"))(text).select([Region.Prose]).editFor(0, text.length, correction);
  expect(edit && text.slice(0, edit.start) + edit.text + text.slice(edit.end)).toBe(expected);
});

test.each([
  ["a.MDX a/b.mdx", "mdx", "document"],
  ["a.rst a.rst.txt", "rst", "document"],
  ["a.adoc a.asciidoc a.asc", "asciidoc", "document"],
  ["ls.1 Carp.3pm a.7ssl a.1.in", "nroff", "document"],
  ["README a.txt docs/CHANGELOG", "text", "document"],
  ["a.7z a.3gp a.md/b constructor a.constructor", "text", undefined],
  ["Makefile src/Dockerfile Makefile.in", "make", "source"],
  ["CMakeLists.txt", "cmake", "source"],
  ["a.ts a.cjs a.tsx", "javascript", "source"],
])("%s is read as %s", (names, mode, kind) => {
  for (const name of names.split(" ")) expect([name, modeForName(name), kindOfName(name)]).toEqual([name, mode, kind]);
});

test.each([
  ["run", "#!/usr/bin/env -S python3 -u\n", "python"],
  ["install", "#!/bin/sh\n", "shell"],
  ["run.md", "#!/bin/sh\n", "markdown"],
  ["run", "# a\n", "text"],
])("%s starting with %j is read as %s", (name, start, mode) => {
  expect(modeForFile(name, Buffer.from(start))).toBe(mode);
});

test.skipIf(lacksAspell).each([
  ["email", "> tpyo\n\n| tpyo\né😀 a\nA wrng end"],
  ["debctrl", "Package: tpyo\nDescription: a\n A wrng end\n"],
])("aspell's %s filter keeps its positions", async (mode, text) => {
  const findings = await checkSpelling(text, { mode });
  expect(findings.map(({ line, column, word }) => `${line}:${column} ${word}`)).toEqual(eachWrng(text));
});
