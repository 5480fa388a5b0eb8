/** Plants misspellings all over a document, and asks another program which of them are in prose and which in code. */
import { execFileSync } from "node:child_process";
import { parse } from "parse5";

export const run = ([program, ...args], input) =>
  execFileSync(program, args, { input, encoding: "utf8", maxBuffer: Infinity, stdio: ["pipe", "pipe", "ignore"] });

const pandoc = (format) => ["pandoc", "-f", format, "-t", "html", "--mathjax", "--no-highlight", "--wrap=none"];

/** For each mode, a command that turns it into HTML. */
export const TO_HTML = {
  rst: ["/usr/bin/python3", "-m", "docutils", "--writer=html4", "--report=5", "--halt=5", "--no-file-insertion"],
  asciidoc: ["asciidoctor", "--embedded", "--safe-mode=secure", "-a", "showtitle", "-o", "-", "-"],
  markdown: pandoc("gfm+footnotes"),
  tex: pandoc("latex"),
  nroff: pandoc("man"),
  notebook: pandoc("ipynb"),
};

const WORD = /(?<=^|[\s(*_[{"`|>])[a-z]{4,}(?=$|[\s)*\]}`|<,;]|_\W|[.:]\s)/gm;
const PLANTED = /zq[b-k]{5}/g;

/** Replaces about one word in `rarity`, each with a different non-word. */
export function plant(text, rarity, seed) {
  let state = seed;
  let count = 0;
  return text.replace(WORD, (word, offset) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    // Another name for an environment or a language would change the document's structure.
    const isName = /(?:\\(?:begin|end)\{|^\[|^```)$/m.test(text.slice(Math.max(0, offset - 8), offset));
    if (isName || (state >>> 8) % rarity !== 0) return word;
    return `zq${String(count++)
      .padStart(5, "0")
      .replace(/\d/g, (digit) => "bcdefghijk"[digit])}`;
  });
}

/** Each planted word's line and column. */
export function placesIn(text) {
  const places = text
    .split("\n")
    .flatMap((line, index) =>
      Array.from(line.matchAll(PLANTED), (match) => [
        match[0],
        `${index + 1}:${[...line.slice(0, match.index)].length + 1}`,
      ]),
    );
  return new Map(places);
}

export function sortPlanted(html) {
  const sorted = { prose: new Set(), code: new Set() };
  (function visit(node, words) {
    for (const word of node.value?.match(PLANTED) ?? []) words.add(word);
    const classes = node.attrs?.find(({ name }) => name === "class")?.value ?? "";
    // What the program could not read is neither.
    if (/problematic|system-message|citation/.test(classes) || /^(?:head|style|script)$/.test(node.tagName)) return;
    const isCode = /^(?:pre|code|tt|kbd)$/.test(node.tagName) || /\bmath\b/.test(classes);
    for (const child of node.childNodes ?? []) visit(child, isCode ? sorted.code : words);
  })(parse(html), sorted.prose);
  return { prose: [...sorted.prose], code: [...sorted.code].filter((word) => !sorted.prose.has(word)) };
}
