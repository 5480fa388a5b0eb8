/** The words of a file that are likely typos if they stand in prose. This much needs no reader. */
import { misspellingOf } from "@pipewrench/words";
import { FileEvidence } from "./file-evidence.js";
import { INSIDE_SENTENCE, type Place, placeOf } from "./place.js";
import type { FileWords, Occurrence } from "./scan.js";
import { type Candidate, type WordEvidence, weighWord } from "./word-evidence.js";

/** The odds at which a word is reported, and at which an identifier or a part of one is. */
const LIKELY = 1;
const CERTAIN = 9;
/** Up to this length, a word that is not in a sentence is nearly always an abbreviation. */
const SHORT = 4;
/** A file that has a word this often means it, unless it is a known misspelling. */
const MEANT_COUNT = 6;
/** It bounds the memory that a huge project takes. */
const MOST_REMEMBERED = 100_000;

export interface TypoSuspect {
  /** In lower case, without a possessive's ending. */
  readonly word: string;
  readonly span: Occurrence;
  readonly place: Place;
  readonly evidence: WordEvidence;
  readonly best: Candidate;
  /** The other corrections, the likeliest first. */
  readonly rivals: readonly Candidate[];
}

/** Answers depend on the word alone, so keeping them from file to file changes no finding. */
function remembering<T>(answer: (word: string) => T): (word: string) => T {
  const answers = new Map<string, T>();
  return (word) => {
    if (answers.size >= MOST_REMEMBERED) answers.clear();
    const known = answers.get(word);
    if (known !== undefined) return known;
    // A slice would keep its whole file in memory.
    const copy = Buffer.from(word).toString();
    const found = answer(copy);
    answers.set(copy, found);
    return found;
  };
}

const evidenceOn = remembering(weighWord);
const isListed = remembering((word) => misspellingOf(word) !== undefined);

function mayBeSlip(occurrences: readonly Occurrence[]): boolean {
  return occurrences.length < MEANT_COUNT && occurrences.some(({ isIdentifier }) => !isIdentifier);
}

export function isCertain({ word, evidence, best }: TypoSuspect): boolean {
  if (!evidence.isKnownWrong || evidence.isDoubted || word.length <= SHORT) return false;
  // A name can hold no apostrophe and no space.
  return best.odds >= CERTAIN && !/[' ]/.test(best.word);
}

/** `doubt` is what else is known against it, such as the kind of text that it is in. */
export function isLikely(suspect: TypoSuspect, doubt = 0): boolean {
  const { word, place, evidence, best } = suspect;
  if (place.isFragment) return false;
  if (place.isIdentifier) return isCertain(suspect);
  if (place.isLikeName && evidence.isAttested) return false;
  if (word.length <= SHORT && place.englishNeighbours < (evidence.isKnownWrong ? 1 : 2)) return false;
  return best.odds + place.odds + doubt >= LIKELY;
}

export function suspectsIn(source: string, words: FileWords): TypoSuspect[] {
  const file = new FileEvidence(words);
  const suspects: TypoSuspect[] = [];
  for (const [word, occurrences] of words.uncommon) {
    // The search for corrections is the slow part, so it is spared where only a known misspelling could be reported.
    if ((words.isLargelyUnknown || !mayBeSlip(occurrences)) && !isListed(word)) continue;
    const evidence = evidenceOn(word);
    const [best, ...rivals] = file.weigh(word, evidence, LIKELY - INSIDE_SENTENCE);
    if (!best || best.odds + INSIDE_SENTENCE < LIKELY) continue;
    for (const span of occurrences) {
      const suspect = { word, span, place: placeOf(source, span), evidence, best, rivals };
      if (isLikely(suspect)) suspects.push(suspect);
    }
  }
  return suspects;
}
