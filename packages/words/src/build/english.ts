/** Sorts all the words of the sources by how far they can be trusted. */
import type { Misspelling } from "../index.js";
import { computingWords } from "./computing.js";
import { cspellEntries, knownMisspellings, obscureWords, scowlSizes, wordsByFrequency } from "./sources.js";

/** These have names and rare words, but also some mistakes. */
const WIDE_DICTIONARIES = ["en_us", "en-gb-mit", "people-names", "lorem-ipsum"];
/** SCOWL's size for a spelling checker. Above it are words that are more often typed by mistake than meant. */
const EVERYDAY_SIZE = 60;
const CONTRACTION = /^(?:\w+n't|(?:i|you|s?he|it|we|they|that|t?here|what|who|where|let|\w+ould)'(?:[sdm]|ll|re|ve))$/;
/** Other languages and dialects differ from English mostly in their endings: mexicanus, presse, gettin. */
const FOREIGN_ENDING = /(?:[aeio]|[aeiou]s|[ei]n|um|ik|ar)$/;

const isPlain = (word: string): boolean => /^[a-z]+(?:'[a-z]+)?$/.test(word);

const sizes = scowlSizes();
const ranks = new Map(wordsByFrequency().map((word, index) => [word, index + 1]));
const lists = computingWords();
const wide = new Set(
  WIDE_DICTIONARIES.flatMap((name) => cspellEntries(name).map((entry) => entry.toLowerCase())).filter(
    (word) => !word.endsWith("'s") || CONTRACTION.test(word),
  ),
);

const sizeOf = (word: string): number => sizes.get(word) ?? Infinity;
const rankOf = (word: string): number => ranks.get(word) ?? Infinity;
const listsWith = (word: string): number => lists.get(word) ?? 0;

const contractions = [...wide].filter((word) => CONTRACTION.test(word));
/** Those that are no other word, as `wont` and `shell` are. */
const lostApostrophes = new Map(
  contractions
    .map((word): [string, string[]] => [word.replace("'", ""), [word]])
    .filter(([word]) => word.length > 3 && !sizes.has(word)),
);
const listed = [...knownMisspellings()].filter(
  ([word]) => isPlain(word) && sizeOf(word) > EVERYDAY_SIZE && listsWith(word) < 4,
);
const wrong = new Map([...listed, ...lostApostrophes]);
const isRight = (word: string): boolean => isPlain(word) && !wrong.has(word);

/** From 31 for "the" down to 1. Wikipedia's order undervalues plain words and those of computing, so lists lift them. */
function commonnessOf(word: string): number {
  const size = word.includes("'") ? 10 : sizeOf(word);
  const bySize = size <= 10 ? 5000 : size <= 20 ? 15_000 : size <= 35 ? 70_000 : size <= 50 ? 200_000 : 400_000;
  const rank = Math.min(rankOf(word), bySize, 150_000 / listsWith(word) ** 1.3);
  return Math.max(1, Math.round(31 - 1.6 * Math.log2(rank)));
}

export const common: ReadonlyMap<string, number> = new Map(
  [
    ...[...sizes.keys()].filter((word) => sizeOf(word) <= EVERYDAY_SIZE || ranks.has(word)),
    ...[...lists.keys()].filter((word) => listsWith(word) >= (wide.has(word) && word.length > 5 ? 2 : 3)),
    ...[...ranks.keys()].slice(0, 10_000).filter((word) => wide.has(word)),
    ...contractions,
  ]
    .filter(isRight)
    .map((word) => [word, commonnessOf(word)]),
);

export const rare: ReadonlySet<string> = new Set(
  [...sizes.keys(), ...wide].filter((word) => !common.has(word) && isRight(word)),
);

export const seen: readonly string[] = [...ranks.keys()].filter(
  (word) => !common.has(word) && !rare.has(word) && isRight(word),
);

/** Whether only one gathered list has a word, and undoing a swap or a doubling inside it gives a plain one. */
function isStraySlip(word: string): boolean {
  if (word.length < 6 || listsWith(word) > 1 || sizes.has(word) || wide.has(word)) return false;
  for (let at = 1; at < word.length - 2; at++) {
    const [first, second] = [word.charAt(at), word.charAt(at + 1)];
    if (sizeOf(word.slice(0, at) + (first === second ? first : second + first) + word.slice(at + 2)) <= 35) return true;
  }
  return false;
}

export const computing: readonly string[] = [...lists.keys()].filter((word) => isRight(word) && !isStraySlip(word));

const obscure = new Set(obscureWords().filter((word) => wrong.has(word)));

function standingOf(word: string, corrections: readonly string[]): Misspelling["standing"] {
  if (lostApostrophes.has(word)) return "wrong";
  if (sizes.has(word) || wide.has(word) || listsWith(word) >= (word.length > 5 ? 2 : 1)) return "disputed";
  const hasOtherEnding = corrections.every((correction) => !correction.endsWith(word.slice(-2)));
  const mayBeForeign = ranks.has(word) && hasOtherEnding && FOREIGN_ENDING.test(word);
  const isCutShort = corrections.some((correction) => correction.startsWith(word));
  return obscure.has(word) || mayBeForeign || isCutShort ? "doubted" : "wrong";
}

/** Listed, though they are words too, as `withing` is. They stay among the words. */
const mistakable = [...knownMisspellings()].filter(([word]) => common.has(word) && !lists.has(word));

export const misspellings: readonly (Misspelling & { word: string })[] = [...wrong, ...mistakable].map(
  ([word, corrections]) => ({
    word,
    corrections,
    standing: standingOf(word, corrections),
  }),
);
