import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkSpelling } from "../../packages/spellines/src/index.js";
import { root } from "../../scripts/project.js";
import { lacks } from "../support/needs.js";
import { placesIn, plant, run, sortPlanted, TO_HTML } from "./other-readers.js";
import { lacksAspell } from "./support.js";

/** Real documentation by many hands, which pandoc puts into each format. */
const MANUALS = ["picomatch", "diff", "ignore", "yargs", "htmlparser2"];
const markdown = MANUALS.map((name) => readFileSync(join(root, "node_modules", name, "README.md"), "utf8")).join(
  "\n\n",
);
const SEED = Number(process.env.SEED ?? 1);

test.for([
  ["rst", "rst", "docutils"],
  ["asciidoc", "asciidoc", "asciidoctor"],
  ["markdown", "gfm", "pandoc"],
  ["tex", "latex", "pandoc"],
  ["nroff", "man", "pandoc"],
  ["notebook", "ipynb", "pandoc"],
])("in %s, misspellings are found wherever another reader sees prose", async ([mode, format, reader], { skip }) => {
  skip(lacksAspell || lacks("pandoc", reader));
  const text = plant(
    run(["pandoc", "--sandbox", "-f", "gfm", "-t", format, "--no-highlight"], withoutImages(markdown)),
    3,
    SEED,
  );
  const { prose, code } = sortPlanted(run(TO_HTML[mode], text));
  const places = placesIn(text);
  const found = new Map(
    (await checkSpelling(text, { mode })).map(({ word, line, column }) => [word, `${line}:${column}`]),
  );

  expect([prose.length > 1000, code.length > 100]).toEqual([true, true]);
  expect(prose.filter((word) => found.get(word) === places.get(word)).length / prose.length).toBeGreaterThanOrEqual(
    0.99,
  );
  // Where the markup is faulty, the other reader may take a sentence for code.
  expect(code.filter((word) => found.has(word)).length / code.length).toBeLessThanOrEqual(0.03);
});

/** pandoc would fetch them for a notebook. */
function withoutImages(text) {
  return text.replaceAll("![", "[");
}
