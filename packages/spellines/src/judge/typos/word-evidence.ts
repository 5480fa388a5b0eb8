/**
 * What a word's letters say, wherever it stands. Evidence is added up as the natural logarithm of the odds that the
 * word is a typo, so 0 is even, and each 1 multiplies the odds by 2.7.
 */
import { computing, english, misspellingOf } from "@pipewrench/words";
import { hasPrefix, hasSuffix, isBritishForm, isCompound, relationOf } from "./derivation.js";
import { type Similar, similarWords } from "./search.js";

const BASE = -4;
/** For each step of a correction's commonness, which runs from 1 to 31. */
export const COMMONNESS = 0.5;
/** Above this are `the`, `of` and their like, which are near every short abbreviation. */
const HIGHEST_COMMONNESS = 24;
/** For each letter up to the tenth. The longer a word, the less likely it is to be near another by chance. */
const LETTER = 1;

const KNOWN_MISSPELLING = { wrong: 6, doubted: 3, disputed: 0 };
/** For a correction of a known misspelling that its list does not give. */
const NOT_THE_LISTED_ONE = -3.5;
/** What a listed correction costs at most, however unlike the word it is. */
const LISTED_COST = 7;
/** For a listed correction that only parts two words. */
const LOST_SPACE_COST = 3;

const IN_COMPUTING = -3.5;
const IN_WIKIPEDIA = -1;
const DERIVED = -2.5;
const COMPOUND = -1;
/** Programmers shorten words and add letters to them on purpose: `resul`, `nrequests`. */
const CUT_OR_EXTENDED = -1.5;

/** No file and no place can lift a correction from these odds to a finding. */
const HOPELESS = -3;

const SHORTEST_WITH_TWO_SLIPS = 7;
/** One slip that costs this much is no likelier than two common ones. */
const UNLIKELY_COST = 7.5;

export interface Candidate extends Similar {
  /** That the word is a typo for this one. */
  readonly odds: number;
  /** The list of misspellings gives it. */
  readonly isListed: boolean;
  /** It is the word with another suffix. */
  readonly isOtherForm: boolean;
}

export interface WordEvidence {
  readonly candidates: readonly Candidate[];
  /** It is a known misspelling, and no list has it as a word. */
  readonly isKnownWrong: boolean;
  /** Even so, it may be an obscure or a foreign word, or an abbreviation. */
  readonly isDoubted: boolean;
  /** Some list has it as a word or a name. */
  readonly isAttested: boolean;
  /** It is regularly made from words. */
  readonly isDerived: boolean;
  /** The part of each candidate's odds that depends on the word alone. */
  readonly odds: number;
}

/** A word of the dictionaries. */
export const RIGHT: WordEvidence = {
  candidates: [],
  isKnownWrong: false,
  isDoubted: false,
  isAttested: true,
  isDerived: false,
  odds: -Infinity,
};

/** The part of a candidate's odds that depends on the correction. */
export function oddsFor(word: string, { word: correction, cost }: Similar, commonness: number): number {
  const isAtEdge = word.includes(correction) || correction.includes(word);
  return COMMONNESS * Math.min(commonness, HIGHEST_COMMONNESS) - cost + (isAtEdge ? CUT_OR_EXTENDED : 0);
}

/** A correction of two words is as common as its rarer one. */
function commonnessOf(correction: string): number {
  const { common } = english();
  return (
    common.commonnessOf(correction) || Math.min(...correction.split(/[ -]/).map((part) => common.commonnessOf(part)))
  );
}

/** Two slips lead from almost any word to some other, and take long to try, so the word must have no other excuse. */
function mayHaveTwoSlips(word: string): boolean {
  if (word.length < SHORTEST_WITH_TWO_SLIPS || computing().has(word) || english().seen.has(word)) return false;
  return !isCompound(word) && !hasPrefix(word);
}

/** What the search finds, and the listed corrections that are too unlike the word for it. */
function correctionsFor(word: string, listed: readonly string[], mostSlips: 1 | 2): Similar[] {
  const { common } = english();
  if (listed.length === 0) {
    const near = similarWords(common, word, 1);
    const isUnexplained = near.every(({ cost }) => cost >= UNLIKELY_COST);
    return mostSlips === 2 && isUnexplained && mayHaveTwoSlips(word) ? similarWords(common, word, 2) : near;
  }
  const found = similarWords(common, word, word.length >= SHORTEST_WITH_TWO_SLIPS ? 2 : 1);
  const far = listed.filter((correction) => !found.some((similar) => similar.word === correction));
  const costOf = (correction: string): number => (correction.replace(" ", "") === word ? LOST_SPACE_COST : Infinity);
  return [...found, ...far.map((correction) => ({ word: correction, cost: costOf(correction), slips: Infinity }))];
}

/** `word` is in lower case, and is not a common word. */
export function weighWord(word: string, mostSlips: 1 | 2 = 2): WordEvidence {
  const { rare, seen } = english();
  const misspelling = misspellingOf(word);
  if (!misspelling && (rare.has(word) || isBritishForm(word))) return RIGHT;
  const listed = misspelling?.corrections ?? [];

  const isDisputed = misspelling?.standing === "disputed";
  const asUnlisted = (): number => (computing().has(word) ? IN_COMPUTING : 0) + (seen.has(word) ? IN_WIKIPEDIA : 0);
  const byLists = misspelling ? KNOWN_MISSPELLING[misspelling.standing] : asUnlisted();
  const odds = BASE + LETTER * Math.min(word.length, 10) + byLists;
  const similar = correctionsFor(word, listed, mostSlips).filter(
    (near) => listed.includes(near.word) || odds + oddsFor(word, near, commonnessOf(near.word)) > HOPELESS,
  );
  const isSuffixed = similar.length > 0 && hasSuffix(word);
  const byParts = similar.length === 0 ? 0 : hasPrefix(word) ? DERIVED : isCompound(word) ? COMPOUND : 0;

  const candidates = similar.map(({ word: correction, cost, slips }): Candidate => {
    const isListed = listed.includes(correction);
    const relation = relationOf(word, correction);
    const isDerived = relation === "other form" || (isSuffixed && relation !== "same form");
    const priced = { word: correction, cost: isListed ? Math.min(cost, LISTED_COST) : cost, slips };
    const doubts = (isDerived ? DERIVED : byParts) + (misspelling && !isListed ? NOT_THE_LISTED_ONE : 0);
    const total = odds + doubts + oddsFor(word, priced, commonnessOf(correction));
    return { ...priced, isListed, isOtherForm: relation === "other form", odds: total };
  });
  return {
    candidates,
    isKnownWrong: misspelling !== undefined && !isDisputed,
    isDoubted: misspelling?.standing === "doubted",
    isAttested: misspelling ? isDisputed : byLists < 0,
    isDerived: isSuffixed || byParts < 0,
    odds,
  };
}
