import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/project.js";
import { test } from "../support/scratch.js";
import { lacksAspell } from "./support.js";

const WORD = "\\p{L}+(?:['’]\\p{L}+)*";
const TOUCHES_DIGIT = new RegExp(`(?<=\\d)${WORD}|${WORD}(?=\\d)`, "gu");

/** Megabytes of prose by many hands: the READMEs and documented declarations of our own dependencies. */
function realText() {
  const modules = join(root, "node_modules");
  const files = readdirSync(modules, { recursive: true }).filter(
    (path) => !path.startsWith("@pipewrench") && /\.md$|^@types\/node\/\w+\.d\.ts$/.test(path),
  );
  // The contract's exceptions: aspell loses the rest of a line at these, and ends no line at CR.
  const text = files.sort().map((path) => readFileSync(join(modules, path), "utf8"));
  // It also cuts a word at a soft hyphen, and at a Latin letter that its dictionary lacks.
  return text.join("\n").replace(/[\0\r\u00ad]|[\u0300-\u036f]|(?![\0-\xff])\p{Script=Latin}/gu, "");
}

test.skipIf(lacksAspell)(
  "plain text gives the findings of aspell list, each where it says",
  async ({ scratch, expect }) => {
    const text = realText();
    scratch.write({ text });
    const lines = text.split("\n").map((line) => [...line]);
    const ours = (await scratch.run("spellines -f jsonl text")).stdout.trimEnd().split("\n").map(JSON.parse);
    const misplaced = ours.filter(
      ({ line, column, word }) => lines[line - 1].slice(column - 1, column - 1 + word.length).join("") !== word,
    );
    expect(misplaced).toEqual([]);

    // A word that touches a digit is not reported, so the digits swallow their letters for aspell. URLs keep their shape.
    scratch.write({
      text: text.replace(/[\p{L}\p{Nd}'’]+/gu, (token) =>
        token.replace(TOUCHES_DIGIT, (found) => "0".repeat(found.length)),
      ),
    });
    const theirs = (await scratch.output("aspell -d en_US --encoding=utf-8 list <text")).trimEnd().split("\n");
    expect([text.length > 2_000_000, theirs.length > 10_000]).toEqual([true, true]);
    expect(ours.map(({ word }) => word).join("\n")).toBe(theirs.join("\n"));
  },
);
