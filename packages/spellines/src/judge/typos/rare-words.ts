/** Right but rare words that are more likely slips for common ones: `bellow`, `withing`, `preforming`. */
import { computing, english, misspellingOf } from "@pipewrench/words";
import { relationOf } from "./derivation.js";
import { oddsFromUse } from "./file-evidence.js";
import { INSIDE_SENTENCE, placeOf } from "./place.js";
import { remembering } from "./remembering.js";
import type { FileWords } from "./scan.js";
import { similarWords } from "./search.js";
import { LIKELY, type TypoSuspect } from "./suspects.js";
import { type Candidate, COMMONNESS, RIGHT } from "./word-evidence.js";

const BASE = -4;
/** For a word that the list of misspellings has, with that correction. */
const LISTED = 5.5;
/** For one that differs only by a doubled letter, and so sounds nearly the same. */
const SOUNDS_ALIKE = 3;
/** A text that has more than this many different ones is fond of rare words, and means them. */
const MOST_IN_FILE = 3;

/** Spellings differ on this: `focussed`. */
const DOUBLED_FOR_ENDING = /([^aeiou])\1(?:e[drs]|ing)$/;

const undoubled = (word: string): string => word.replace(/(.)\1/g, "$1");

/** Unlike an unknown word, a rare one is weighed by how much commoner its correction is. */
const candidatesFor = remembering((word): Candidate[] => {
  const { common, rare } = english();
  const commonness = common.commonnessOf(word);
  if ((commonness === 0 && !rare.has(word)) || computing().has(word) || DOUBLED_FOR_ENDING.test(word)) return [];
  // A plural is rarer than its singular, but no stranger.
  const usualness = Math.max(commonness, common.commonnessOf(word.replace(/s$/, "")));
  const listed = misspellingOf(word)?.corrections ?? [];
  return similarWords(common, word, 1)
    .map((similar) => {
      const isListed = listed.includes(similar.word);
      const odds =
        BASE +
        COMMONNESS * (common.commonnessOf(similar.word) - usualness) -
        similar.cost +
        (isListed ? LISTED : 0) +
        (undoubled(word) === undoubled(similar.word) ? SOUNDS_ALIKE : 0);
      return { ...similar, odds, isListed, isOtherForm: false };
    })
    .filter((candidate) => mayReach(candidate) && !relationOf(word, candidate.word));
});

const mayReach = ({ odds }: Candidate): boolean => odds + oddsFromUse(Infinity) + INSIDE_SENTENCE >= LIKELY;

export function rareSuspectsIn(source: string, words: FileWords): TypoSuspect[] {
  const suspects: TypoSuspect[] = [];
  for (const span of words.infrequent) {
    const word = source.slice(span.start, span.end);
    const candidates = candidatesFor(word);
    if (candidates.length === 0) continue;
    const [best, ...rivals] = candidates
      .map((candidate) => ({ ...candidate, odds: candidate.odds + oddsFromUse(words.count(candidate.word)) }))
      .sort((a, b) => b.odds - a.odds);
    const place = placeOf(source, span);
    const isInSentence = place.englishNeighbours === place.neighbours.length && !place.isFragment;
    // A file that repeats it means it.
    if (best && isInSentence && best.odds + place.odds - Math.log(words.count(word)) >= LIKELY) {
      suspects.push({ word, span, place, evidence: RIGHT, best, rivals, isNearMiss: false });
    }
  }
  return new Set(suspects.map(({ word }) => word)).size <= MOST_IN_FILE ? suspects : [];
}
