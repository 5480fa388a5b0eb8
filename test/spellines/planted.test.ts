import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openChecker } from "../../packages/spellines/src/index.js";
import { mixOf, runs } from "../support/generate.js";
import { lacksAspell } from "./support.js";

// Misspellings in prose start with "wrng", and those in markup with "tpyo".
const any = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? any(part) : part))).map((all) => all.join(""));
const word = any(
  "the",
  "garden",
  "doesn't",
  "doesn&rsquo;t",
  "wrng",
  "wrngful",
  "wrng&eacute;e",
  "😀",
  "東京",
  "&amp;",
  "2nd",
  "(wrng),",
);
const sentence = (pieces) =>
  fc.array(fc.oneof(word, word, ...pieces), { minLength: 1, maxLength: 6 }).map((all) => all.join(" "));
const plain = sentence([]);

const inlineHtml = [
  joined(any("<b>", '<a href="tpyo" title="tpyo">', "<span\nclass=tpyo>"), plain, "</b>"),
  joined('<img src="tpyo" ALT="', plain, '">'),
  any("<code>tpyo</code>", "<!-- tpyo -->", "https://example.com/tpyo", "tpyo@example.com"),
];

const html = mixOf(
  [
    joined("<p>", sentence([...inlineHtml, any("1 < 2", "&tpyo;")]), any("</p>", "\n")),
    any("<script>if (tpyo < 1) '<p>tpyo'</script>", "<STYLE>tpyo{}</STYLE>", "<pre><b>tpyo</b>\ntpyo</pre>"),
    any("<!-- tpyo\n\n<p>tpyo -->", "<!DOCTYPE tpyo>", "<tpyo tpyo='>tpyo'>", "<p><code>tpyo</p>"),
  ],
  8,
);

const inlineMarkdown = sentence([
  ...inlineHtml.map((piece) => joined("a ", piece).map((text) => text.replace("\n", " "))),
  joined(any("[", "!["), plain, any("](tpyo)", '](/tpyo "tpyo")', "][tpyo]")),
  joined("**", plain, "**"),
  any("`tpyo`", "``tpyo ` tpyo``", "<https://tpyo.example>", "a <script> tag", "note[^tpyo]"),
]);
const markdownBlock = fc.oneof(
  joined(any("", "# ", "> ", "- ", "1. ", "- [x] "), inlineMarkdown),
  joined("| a | b |\n|---|---|\n| ", inlineMarkdown, " | `tpyo` |"),
  joined("<div class=tpyo>\n", plain, "\n</div>"),
  any(
    "```tpyo\ntpyo\n\ntpyo\n```",
    "~~~\ntpyo\n~~~",
    "text\n\n    tpyo",
    "[tpyo]: /tpyo 'tpyo'",
    "<!-- tpyo\n\ntpyo -->",
  ),
);
const markdown = joined(
  any("", "---\ntpyo: tpyo\n---\n", "+++\ntpyo = 1\n+++\n"),
  mixOf([joined(markdownBlock, "\n\n")], 6),
);

function planted(text) {
  return text.split(/\r\n?|\n/).flatMap((line, index) =>
    Array.from(line.matchAll(/wrng(?:ful|&eacute;e)?/g), (match) => ({
      line: index + 1,
      column: [...line.slice(0, match.index)].length + 1,
      word: match[0].replace("&eacute;", "é"),
    })),
  );
}

for (const engine of ["aspell", "builtin"]) {
  describe.skipIf(engine === "aspell" && lacksAspell)(`with the ${engine} engine`, () => {
    let checker = null;
    beforeAll(async () => {
      checker = await openChecker({ engine });
    });
    afterAll(() => checker.close());

    test.each([
      ["html", html],
      ["markdown", markdown],
    ])("exactly the misspellings in the prose of %s come back", async (mode, documents) => {
      const property = fc.asyncProperty(documents, any("\n", "\r\n", "\r"), async (document, lineEnd) => {
        const text = document.replaceAll("\n", lineEnd);
        const findings = await checker.check(text, mode);
        expect(findings.map(({ line, column, word }) => ({ line, column, word }))).toEqual(planted(text));
      });
      await fc.assert(property, runs(300));
    });

    test("a huge paragraph of Markdown is masked like a small one", async () => {
      const text = "A **wrng** [link](tpyo 'tpyo') and `tpyo tpyo`. ".repeat(2000);
      expect((await checker.check(text, "markdown")).map(({ word }) => word)).toEqual(Array(2000).fill("wrng"));
    });

    test("checks that overlap keep their own findings", async () => {
      const results = await Promise.all(["a zzfirst", "zzsecond zzfirst"].map((text) => checker.check(text)));
      expect(results.map((findings) => findings.map(({ word }) => word))).toEqual([
        ["zzfirst"],
        ["zzsecond", "zzfirst"],
      ]);
    });
  });
}
