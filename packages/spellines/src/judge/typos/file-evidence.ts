/** What the rest of a file says of a word: whether it is the file's own term, and which correction the file uses. */
import { buildWordTrie, misspellingOf, WordTrie } from "@pipewrench/words";
import type { FileWords } from "./scan.js";
import { similarWords } from "./search.js";
import { type Candidate, oddsFor, type WordEvidence } from "./word-evidence.js";

/** Times the logarithm of the word's count. A slip is seldom repeated, though a wrong belief about spelling is. */
const REPEATED = -3;
const REPEATED_MISSPELLING = -0.7;
/** Further uses of a known misspelling say nothing more. */
const HABIT_COUNT = 10;
/** The most that a file's use of the correction can add. */
const CORRECTION_USED = 2.5;

/** A term is a word that no list of common words has, and that a file uses often. */
const TERM_COUNT = 3;
const SHORTEST_TERM = 5;
const TERM_COMMONNESS = 2;

const ENDINGS = ["s", "es", "d", "ed", "ing", "ly"];

/** What it adds to a correction's odds that the file uses it so many times. */
export const oddsFromUse = (uses: number): number => Math.min(CORRECTION_USED, Math.log(1 + 2 * uses));

export class FileEvidence {
  readonly #words: FileWords;
  #terms: WordTrie | undefined;

  constructor(words: FileWords) {
    this.#words = words;
  }

  /** The word's corrections with the odds that they have in this file, the best first. None if none can reach `least`. */
  weigh(word: string, evidence: WordEvidence, least: number): Candidate[] {
    const mayBeSlipOfTerm = !evidence.isKnownWrong && !evidence.isAttested && this.#words.count(word) === 1;
    const candidates = [...evidence.candidates, ...(mayBeSlipOfTerm ? this.#similarTerms(word, evidence) : [])];
    if (candidates.every(({ odds }) => odds + CORRECTION_USED < least)) return [];
    const count = this.#countWithForms(word);
    const isMisspelling = evidence.isKnownWrong && !evidence.isDoubted && word.length > 4;
    const repeated = isMisspelling
      ? REPEATED_MISSPELLING * Math.log(Math.min(count, HABIT_COUNT))
      : REPEATED * Math.log(count);
    return candidates
      .map((candidate) => {
        const used = candidate.isOtherForm ? 0 : oddsFromUse(this.#words.count(candidate.word));
        return { ...candidate, odds: candidate.odds + repeated + used };
      })
      .sort((a, b) => b.odds - a.odds);
  }

  /** A file that has both `replid` and `replids` means them. */
  #countWithForms(word: string): number {
    const forms = ENDINGS.flatMap((end) => (word.endsWith(end) ? [word.slice(0, -end.length)] : [word + end]));
    return [word, ...forms].reduce((sum, form) => sum + (this.#words.uncommon.get(form)?.length ?? 0), 0);
  }

  #similarTerms(word: string, { odds }: WordEvidence): Candidate[] {
    if (word.length < SHORTEST_TERM) return [];
    this.#terms ??= this.#gatherTerms();
    // Names that differ only at an end are mostly a family: `hset`, `lset`, `hsetx`.
    const differsInside = (term: string): boolean => term[0] === word[0] && term.at(-1) === word.at(-1);
    return similarWords(this.#terms, word, 1)
      .filter((term) => differsInside(term.word) && !misspellingOf(term.word))
      .map((term) => ({
        ...term,
        isListed: false,
        isOtherForm: false,
        odds: odds + oddsFor(word, term, TERM_COMMONNESS),
      }));
  }

  #gatherTerms(): WordTrie {
    const terms = [...this.#words.uncommon].filter(
      ([word, spans]) => word.length >= SHORTEST_TERM && spans.length >= TERM_COUNT,
    );
    return new WordTrie(buildWordTrie(new Map(terms.map(([word]) => [word, 1]))));
  }
}
