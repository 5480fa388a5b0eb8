// Writes the word data into dist/. The same packages always give the same bytes.
import { writeFileSync } from "node:fs";
import { relative } from "node:path";
import { STANDING_MARKS } from "../index.js";
import { encodeWordList } from "../word-list.js";
import { buildWordTrie } from "../word-trie.js";
import { common, computing, misspellings, rare, seen } from "./english.js";
import { sourcesRead } from "./sources.js";

const SHARE_ALIKE_CREDIT =
  "From @cspell/dict-en-common-misspellings by Street Side Software, which draws on Wikipedia's lists of common " +
  "misspellings and on crate-ci/typos. Changed: merged with the corrections of @cspell/dict-software-terms (MIT) " +
  "and with lost apostrophes, put in lower case, packed, and less the entries that are words of computing. " +
  "Like its source, this file is under CC BY-SA 4.0: https://creativecommons.org/licenses/by-sa/4.0/";

function write(name: string, data: unknown): void {
  writeFileSync(`dist/${name}.json`, `${JSON.stringify(data, undefined, 1)}\n`);
}

const withoutValues = (words: Iterable<string>): string =>
  encodeWordList(new Map(Array.from(words, (word) => [word, ""])));

write("english", {
  common: Buffer.from(buildWordTrie(common).buffer).toString("base64"),
  rare: withoutValues(rare),
  seen: withoutValues(seen),
});
write("computing", { words: withoutValues(computing) });
const corrections = misspellings.map(({ word, corrections, standing }): [string, string] => [
  word,
  STANDING_MARKS[standing] + corrections.join(","),
]);
write("misspellings", { credit: SHARE_ALIKE_CREDIT, words: encodeWordList(new Map(corrections)) });
write("sources", [...sourcesRead].map((folder) => relative("../..", folder)).sort());
