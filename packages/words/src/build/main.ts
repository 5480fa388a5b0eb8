// Writes the word data into dist/. The same packages always give the same bytes.
import { writeFileSync } from "node:fs";
import { relative } from "node:path";
import { encodeWordList } from "../word-list.js";
import { encodeWordTrie } from "../word-trie.js";
import { common, computing, misspellings, rare, seen } from "./english.js";
import { sourcesRead } from "./sources.js";

const SHARE_ALIKE_CREDIT = `/*! Known misspellings, under CC BY-SA 4.0: https://creativecommons.org/licenses/by-sa/4.0/
From @cspell/dict-en-common-misspellings by Street Side Software, which draws on Wikipedia's lists of common
misspellings and on crate-ci/typos. Changed: merged with the corrections of @cspell/dict-software-terms (MIT), put in
lower case, packed, and less the entries that are everyday words. This file is under the same licence. */
`;

function write(name: string, data: unknown, credit = ""): void {
  writeFileSync(`dist/${name}.cjs`, `${credit}module.exports = ${JSON.stringify(data)};\n`);
}

const withoutValues = (words: Iterable<string>): string =>
  encodeWordList(new Map(Array.from(words, (word) => [word, ""])));

write("english", { common: encodeWordTrie(common), rare: withoutValues(rare), seen: withoutValues(seen) });
write("computing", { words: withoutValues(computing) });
const corrections = misspellings.map(({ word, corrections, isDisputed }): [string, string] => [
  word,
  `${isDisputed ? "?" : "="}${corrections.join(",")}`,
]);
write("misspellings", { words: encodeWordList(new Map(corrections)) }, SHARE_ALIKE_CREDIT);
writeFileSync("dist/sources.json", JSON.stringify([...sourcesRead].map((folder) => relative("../..", folder)).sort()));
