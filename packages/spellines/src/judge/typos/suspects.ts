/** The words of a file that are likely typos if they stand in prose. This much needs no reader. */
import { misspellingOf } from "@pipewrench/words";
import { FileEvidence } from "./file-evidence.js";
import { INSIDE_SENTENCE, isBesideWord, type Place, placeOf } from "./place.js";
import { remembering } from "./remembering.js";
import type { FileWords, Occurrence } from "./scan.js";
import { type Candidate, type WordEvidence, weighWord } from "./word-evidence.js";

/** The odds at which a word is reported. */
export const LIKELY = 1;
/** Those at which a known misspelling is reported anywhere, even in an identifier. */
const CERTAIN = 9;
/** The same for a near miss of a word that the file has. */
const NEAR_MISS = 4;
const SHORTEST_NEAR_MISS = 6;
/** Up to this length, a word that is not in a sentence is nearly always an abbreviation. */
export const SHORT = 4;
/** The odds at which a short word may also start or end a sentence. */
const SHORT_AT_EDGE = 5;
/** A file that has a word this often means it, unless it is a known misspelling. */
const MEANT_COUNT = 6;

export interface TypoSuspect {
  /** In lower case, without a possessive's ending. */
  readonly word: string;
  readonly span: Occurrence;
  readonly place: Place;
  readonly evidence: WordEvidence;
  readonly best: Candidate;
  /** The other corrections, the likeliest first. */
  readonly rivals: readonly Candidate[];
  /** The file has the correction too, and the slip is a likely one, inside a long word: `canddidate`. */
  readonly isNearMiss: boolean;
}

const withOneSlip = remembering((word) => weighWord(word, 1));
const withTwoSlips = remembering((word) => weighWord(word, 2));
const isListed = remembering((word) => misspellingOf(word) !== undefined);

/** Programmers change the ends of words on purpose, as in `nrequests` and `resul`, but seldom their insides. */
export function isSlipInside(word: string, { word: correction }: Candidate): boolean {
  const hasSameEnds = word[0] === correction[0] && word.at(-1) === correction.at(-1);
  return hasSameEnds && !word.includes(correction) && !correction.includes(word);
}

export function isCertain({ word, evidence, best, isNearMiss }: TypoSuspect): boolean {
  // A name can hold no apostrophe and no space.
  if (/[' ]/.test(best.word)) return false;
  return isNearMiss || (evidence.isKnownWrong && !evidence.isDoubted && word.length > SHORT && best.odds >= CERTAIN);
}

/** `doubt` is what else is known against it, such as the kind of text that it is in. */
export function isLikely(suspect: TypoSuspect, doubt = 0): boolean {
  const { word, place, evidence, best } = suspect;
  if (place.isFragment) return false;
  if (place.isIdentifier) return isCertain(suspect);
  if (place.isLikeName && evidence.isAttested) return false;
  const odds = best.odds + place.odds + doubt;
  if (word.length > SHORT || place.englishNeighbours === 2) return odds >= LIKELY;
  if (place.englishNeighbours === 0) return false;
  return evidence.isKnownWrong
    ? odds >= LIKELY
    : best.isListed && place.neighbours.length === 1 && odds >= SHORT_AT_EDGE;
}

/** The search for corrections is the slow part, so it goes only as far as could lead to a finding. */
function evidenceOn(
  word: string,
  spans: readonly Occurrence[],
  source: string,
  isMixed: boolean,
): WordEvidence | undefined {
  if (isListed(word)) return withTwoSlips(word);
  if (isMixed || spans.length >= MEANT_COUNT) return undefined;
  if (spans.some((span) => !span.isIdentifier && isBesideWord(source, span))) return withTwoSlips(word);
  const mayCount =
    word.length >= SHORTEST_NEAR_MISS || (word.length > SHORT && spans.some((span) => !span.isIdentifier));
  return mayCount ? withOneSlip(word) : undefined;
}

/** In a file that is partly in another language, `isMixed`, only known misspellings count. */
export function suspectsIn(source: string, words: FileWords, isMixed: boolean): TypoSuspect[] {
  const file = new FileEvidence(words);
  const suspects: TypoSuspect[] = [];
  for (const [word, spans] of words.uncommon) {
    const evidence = evidenceOn(word, spans, source, isMixed);
    if (!evidence) continue;
    const candidates = file.weigh(word, evidence, LIKELY - INSIDE_SENTENCE);
    const best = candidates[0];
    if (!best || best.odds + INSIDE_SENTENCE < LIKELY) continue;
    const isNearMiss =
      best.odds >= NEAR_MISS &&
      word.length >= SHORTEST_NEAR_MISS &&
      !evidence.isAttested &&
      isSlipInside(word, best) &&
      words.count(best.word) > 0;
    const rivals = candidates.slice(1);
    for (const span of spans) {
      const suspect = { word, span, place: placeOf(source, span), evidence, best, rivals, isNearMiss };
      if (isLikely(suspect) || (isNearMiss && !suspect.place.isFragment)) suspects.push(suspect);
    }
  }
  return suspects;
}
