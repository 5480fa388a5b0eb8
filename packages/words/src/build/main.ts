// Makes the word data in dist/. The same packages always give the same bytes.
import { writeFileSync } from "node:fs";
import { relative } from "node:path";
import { encodeWordList } from "../word-list.js";
import { encodeWordTrie } from "../word-trie.js";
import { computingWords } from "./computing.js";
import { cspellEntries, knownMisspellings, scowlSizes, sourcesRead, wordsByFrequency } from "./sources.js";

const SHARE_ALIKE_CREDIT = `Known misspellings, under CC BY-SA 4.0: https://creativecommons.org/licenses/by-sa/4.0/
From @cspell/dict-en-common-misspellings by Street Side Software, which draws on Wikipedia's lists of common
misspellings and on crate-ci/typos. Changed: merged with the corrections of @cspell/dict-software-terms (MIT), put in
lower case, packed, and less the entries that are words. This file is under the same licence.`;

const isPlain = (word: string): boolean => /^[a-z]+(?:'[a-z]+)?$/.test(word);

const sizes = scowlSizes();
const ranks = new Map(wordsByFrequency().map((word, index) => [word, index + 1]));
const lists = computingWords();
const wrong = knownMisspellings();

// The list of misspellings has some words too. Only an obscure word is more often a mistake than meant.
for (const word of wrong.keys()) {
  if ((sizes.get(word) ?? 99) <= 60 || (lists.get(word) ?? 0) >= 4 || !isPlain(word)) wrong.delete(word);
}
const isRight = (word: string): boolean => isPlain(word) && !wrong.has(word);

/** From 31 for "the" down to 1. A step is a factor of 1.54 in rank. */
function commonnessOf(word: string): number {
  const size = sizes.get(word) ?? 99;
  const bySize = size <= 10 ? 5000 : size <= 20 ? 15_000 : size <= 35 ? 70_000 : size <= 50 ? 200_000 : 400_000;
  const byLists = 150_000 / (lists.get(word) ?? 0) ** 1.3;
  const rank = Math.min(word.includes("'") ? 2000 : Infinity, ranks.get(word) ?? Infinity, bySize, byLists);
  return Math.max(1, Math.round(31 - 1.6 * Math.log2(rank)));
}

const entries = ["en_us", "en-gb-mit", "people-names", "lorem-ipsum"].flatMap(cspellEntries);
const isContraction = (word: string): boolean =>
  /^(?:[a-z]+n't|(?:i|you|he|she|it|we|they|that|there|here|what|who|where|let|[a-z]+ould)'(?:s|d|m|ll|re|ve))$/.test(
    word,
  );
const common = new Set(
  [
    ...[...sizes.keys()].filter((word) => (sizes.get(word) ?? 99) <= 60 || ranks.has(word)),
    ...entries.map((entry) => entry.toLowerCase()).filter(isContraction),
    ...entries.filter((entry) => (ranks.get(entry.toLowerCase()) ?? Infinity) < 10_000).map((e) => e.toLowerCase()),
    ...[...lists.keys()].filter((word) => (lists.get(word) ?? 0) >= 3),
  ].filter(isRight),
);
const rare = new Set(
  [...sizes.keys(), ...entries]
    .map((entry) => entry.toLowerCase().replace(/'s$/, ""))
    .filter((word) => isRight(word) && !common.has(word)),
);
const seen = [...ranks].filter(([word]) => isPlain(word) && !common.has(word) && !rare.has(word));

function write(name: string, parts: Record<string, string>, credit?: string): void {
  writeFileSync(
    `dist/${name}.cjs`,
    `${credit ? `/*! ${credit} */\n` : ""}module.exports = ${JSON.stringify(parts)};\n`,
  );
}

const digit = (value: number): string => String(Math.max(0, Math.min(9, value)));

write("english", {
  common: encodeWordTrie(new Map([...common].map((word) => [word, commonnessOf(word)]))),
  rare: encodeWordList(new Map([...rare].map((word) => [word, ""]))),
  seen: encodeWordList(
    new Map(seen.map(([word, rank]) => [word, digit(Math.round(2 * Math.log2(ranks.size / rank)))])),
  ),
});
write("computing", {
  words: encodeWordList(
    new Map([...lists].filter(([word]) => isRight(word)).map(([word, count]) => [word, digit(count)])),
  ),
});
write(
  "misspellings",
  { words: encodeWordList(new Map([...wrong].map(([word, right]) => [word, `>${right.join(">")}`]))) },
  SHARE_ALIKE_CREDIT,
);
writeFileSync("dist/sources.json", JSON.stringify([...sourcesRead].map((folder) => relative("../..", folder)).sort()));
