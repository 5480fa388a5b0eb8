/**
 * What a word's letters say, wherever it stands. Evidence is added up as the natural logarithm of the odds that the word
 * is a typo, so 0 is even, and each 1 multiplies the odds by 2.7.
 */
import { computing, english, type Misspelling, misspellingOf } from "@pipewrench/words";
import { areSameForm, hasPrefix, hasSuffix, isCompound } from "./derivation.js";
import { type Similar, similarWords } from "./search.js";

const BASE = -4;
/** For each step of a correction's commonness, which runs from 1 to 31. */
const COMMONNESS = 0.5;
/** For each letter up to the tenth. The longer a word, the less likely it is to be near another by chance. */
const LETTER = 1;
const LISTED = 6;
const DISPUTED = 1;
const IN_DICTIONARY = -4.5;
const IN_COMPUTING = -3.5;
const IN_WIKIPEDIA = -1;
const DERIVED = -2.5;
const COMPOUND = -1;
/** Programmers shorten words and add letters to them on purpose: `resul`, `nrequests`. */
const CUT_OR_EXTENDED = -1.5;
/** What a listed correction costs if it is further away than the search goes. */
const FAR_COST = 11;

export interface Candidate extends Similar {
  /** The odds that the word is a typo for this one. */
  readonly odds: number;
  readonly isListed: boolean;
}

export interface WordEvidence {
  readonly candidates: readonly Candidate[];
  readonly listed: Misspelling | undefined;
  /** Some list has it as a word, or it is regularly made from words. */
  readonly mayBeWord: boolean;
  /** What the word itself adds to the odds of any correction. */
  readonly odds: number;
}

/** What a correction adds to a word's odds. */
export function oddsFor(word: string, { word: correction, cost }: Similar, commonness: number): number {
  const isAtEdge = word.includes(correction) || correction.includes(word);
  return COMMONNESS * commonness - cost + (isAtEdge ? CUT_OR_EXTENDED : 0);
}

function withListed(found: readonly Similar[], listed: readonly string[]): Similar[] {
  const far = listed.filter((correction) => !found.some(({ word }) => word === correction));
  return [...found, ...far.map((word) => ({ word, cost: FAR_COST, slips: 2 }))];
}

/** `word` is in lower case, and is not a common word. */
export function weighWord(word: string): WordEvidence {
  const { common, rare, seen } = english();
  const listed = misspellingOf(word);
  const similar = withListed(similarWords(common, word), listed?.corrections ?? []);
  let odds = BASE + LETTER * Math.min(word.length, 10);
  if (similar.length === 0) return { candidates: [], listed, mayBeWord: true, odds };

  const known = [
    rare.has(word) && IN_DICTIONARY,
    computing().has(word) && IN_COMPUTING,
    seen.has(word) && IN_WIKIPEDIA,
  ];
  odds += known.reduce((sum: number, weight) => sum + Number(weight), 0);
  const [isPrefixed, isSuffixed] = [hasPrefix(word), hasSuffix(word)];
  const otherwise = isPrefixed ? DERIVED : isCompound(word) ? COMPOUND : 0;
  const candidates = similar.map((candidate) => {
    const isListed = listed?.corrections.includes(candidate.word) ?? false;
    const derived = isSuffixed && !areSameForm(word, candidate.word) ? DERIVED : otherwise;
    const bonus = isListed ? (listed?.isDisputed ? DISPUTED : LISTED) : 0;
    const commonness = common.commonnessOf(candidate.word) || 8;
    return { ...candidate, isListed, odds: odds + derived + bonus + oddsFor(word, candidate, commonness) };
  });
  const mayBeWord = listed ? listed.isDisputed : known.some(Boolean) || isSuffixed || otherwise < 0;
  return { candidates, listed, mayBeWord, odds };
}
