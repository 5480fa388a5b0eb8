/** One pass over a file as it is written. The tally takes the everyday words, and leaves the rest to be read here. */
import { APOSTROPHE, english, misspellingOf, NO_NODE, ROOT, type WordTrie } from "@pipewrench/words";
import { anyOf } from "../../read/patterns.js";
import type { Span } from "../engines/engine.js";
import { HYPHENATION } from "./line-break.js";
import { BLANK, INFREQUENT, LOWER_A, LOWER_CASE_BIT, SHORTEST_WORD, type Tally, UPPER_A } from "./tally.js";

const SHORTEST_PART = 5;
const LONGEST_WORD = 30;
const LAST_ASCII = 0x7f;

/** `\n` in a string or `\fB` in a manual page, which is no part of the word that follows. */
const ESCAPE = /\\(?:[nrt]|f[A-Z]|f\([A-Z]{2})/y;
/** What touches a word that is part of a longer name, a path, an option or an expression. */
const IN_NAME_BEFORE = anyOf(
  [
    /(?<=[A-Za-z\d\\$@#%&=]|[A-Za-z\d]_{1,2}|[A-Za-z\d)\]]\.|[a-z:]:|->)/,
    /(?<=(?:^|[^A-Za-z\d.*/-])(?:--?|[./])|(?:[A-Za-z\d]{1,20}[-/]){3})/,
  ],
  "y",
);
const IN_NAME_AFTER = anyOf(
  [
    /[A-Za-z\d=@]|\((?!s\))|\[(?!\^)|_{1,2}[A-Za-z\d]|(?:\.|::?)[a-z\d]|->/,
    // In a slug or a path, or alone in braces.
    /(?:[-/][A-Za-z\d]{1,20}){3}|(?=[-/][A-Za-z\d])(?<=[A-Za-z\d][-/][A-Za-z]+)|(?=\*?\/?\})(?<=\{\/?\*?[a-z]+)/,
  ],
  "y",
);
const REST_OF_URL = /:\/\/[^\s<>"`()[\]{}]*/y;
const AFTER_APOSTROPHE = /.(?:[stdm]|ll|re|ve|nt|ed|ing)(?![a-z])/iy;
const SECOND_HALF = new RegExp(`${HYPHENATION}([a-z]+|[A-Z]+)(?![A-Za-zÀ-ɏ])`, "y");
const PLAIN_WORD = /(?<=[a-z,] )[a-z]{1,30}(?=[,.:]?\s)/y;
const OTHER_LETTERS = /[\p{Script=Latin}\p{M}\u00ad]*/uy;

const isLower = (unit: number): boolean => unit >= LOWER_A && unit < LOWER_A + 26;
const isUpper = (unit: number): boolean => unit >= UPPER_A && unit < UPPER_A + 26;
const isApostrophe = (character = ""): boolean => character === "'" || character === "’";
const isHyphen = (character = ""): boolean => character === "-" || character === "\u2010" || character === "\u00ad";
const isLetter = (unit: number): boolean => isLower(unit) || isUpper(unit);

function isMatchAt(pattern: RegExp, source: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(source);
}

/** Where a match at `at` ends, or `at`. */
function after(pattern: RegExp, source: string, at: number): number {
  return isMatchAt(pattern, source, at) ? pattern.lastIndex : at;
}

/** Whether a capital that follows others starts a word, as in `XMLParser` but not in `URLs`. */
function startsWord(source: string, at: number): boolean {
  const next = source.charCodeAt(at + 1);
  return isLower(next) && (source[at + 1] !== "s" || isLower(source.charCodeAt(at + 2)));
}

export interface Occurrence extends Span {
  /** It is in capitals, or part of something that a program reads. */
  readonly isIdentifier: boolean;
  /** Only for a half of a word that is hyphenated at a line's end: what is judged in its place. */
  readonly unbroken?: string;
}

/** The words of one file. A change of case ends a word, so `readFile` is two. */
export class FileWords {
  /** By lower-case spelling, without a possessive's ending. */
  readonly uncommon = new Map<string, Occurrence[]>();
  /** The lower-case words that follow a blank and are not everyday ones. */
  readonly infrequent: Occurrence[] = [];
  readonly #trie: WordTrie;
  readonly #source: string;
  readonly #tally: Tally;
  readonly #hasEscapes: boolean;
  #escapeEnd = -1;
  #unknownCount = 0;

  constructor(tally: Tally, source: string, hasEscapes: boolean) {
    this.#tally = tally;
    this.#trie = tally.trie;
    this.#source = source;
    this.#hasEscapes = hasEscapes;
    tally.begin(source);
    for (let at = tally.run(0, source.length); at < source.length; at = tally.run(at, source.length)) {
      at = isLetter(source.charCodeAt(at)) ? this.#readWord(at) : Math.max(at + 1, this.#skip(at));
    }
  }

  /** No English text has so many different words that are not common. It is another language, or data. */
  get isLargelyUnknown(): boolean {
    return this.#unknownCount > 50 && this.#unknownCount > this.#tally.total / 4;
  }

  /** How often the file has a lower-case word. */
  count(word: string): number {
    return this.uncommon.get(word)?.length ?? this.#tally.count(word);
  }

  /** Returns the end of the URL, the escape or the accented word that is at `at`, or else `at`. */
  #skip(at: number): number {
    const source = this.#source;
    if (source[at] === ":") return after(REST_OF_URL, source, at);
    if (source[at] !== "\\") return after(OTHER_LETTERS, source, at);
    if (!this.#hasEscapes || !isMatchAt(ESCAPE, source, at)) return at;
    this.#escapeEnd = ESCAPE.lastIndex;
    return this.#escapeEnd;
  }

  /** Returns where the word ends. */
  #readWord(start: number): number {
    const source = this.#source;
    const trie = this.#trie;
    const first = source.charCodeAt(start);
    const isCapitals = isUpper(first) && isUpper(source.charCodeAt(start + 1));
    let node = trie.child(ROOT, (first | LOWER_CASE_BIT) - LOWER_A);
    let end = start + 1;
    for (; end < source.length; end++) {
      const unit = source.charCodeAt(end);
      let letter = unit - LOWER_A;
      if (!isLower(unit)) {
        if (isCapitals && isUpper(unit) && !startsWord(source, end)) letter = unit - UPPER_A;
        else if (isApostrophe(source[end]) && isMatchAt(AFTER_APOSTROPHE, source, end)) letter = APOSTROPHE;
        else break;
      }
      if (node !== NO_NODE) node = trie.child(node, letter);
    }
    const next = source.charCodeAt(end);
    if (isHyphen(source[end]) && source.charCodeAt(end + 1) <= BLANK) {
      SECOND_HALF.lastIndex = end;
      const half = SECOND_HALF.exec(source)?.[1];
      if (half) return this.#addHyphenated(source.slice(start, end), start, half, SECOND_HALF.lastIndex);
    }
    // A word with an accent is not judged.
    const wholeEnd = next > LAST_ASCII ? after(OTHER_LETTERS, source, end) : end;
    if (wholeEnd === end) this.#add(node, start, end);
    return wholeEnd;
  }

  #add(node: number, start: number, end: number): void {
    const commonness = node === NO_NODE ? 0 : this.#trie.commonnessAt(node);
    if (commonness > 0) this.#tally.add(node, start);
    else if (end - start >= SHORTEST_WORD && end - start <= LONGEST_WORD) this.#addUncommon(start, end);
    if (commonness > INFREQUENT || end - start <= SHORTEST_WORD || this.#source.charCodeAt(start - 1) !== BLANK) return;
    if (isMatchAt(PLAIN_WORD, this.#source, start)) this.infrequent.push({ start, end, isIdentifier: false });
  }

  /** `lan-` and `guage` are judged whole. Where that makes no sense, the hyphen may be the word's own: `well-known`. */
  #addHyphenated(first: string, start: number, second: string, end: number): number {
    const isCommon = (word: string): boolean => this.#trie.commonnessOf(word.toLowerCase()) > 0;
    const isListed = (word: string): boolean => misspellingOf(word.toLowerCase()) !== undefined;
    const add = (unbroken: string, from: number, to: number): void =>
      this.#note(unbroken.toLowerCase(), { start: from, end: to, isIdentifier: /^.[A-Z]/.test(unbroken), unbroken });
    const whole = first + second;
    if (isCommon(whole) || english().rare.has(whole.toLowerCase()) || whole.length > LONGEST_WORD) return end;
    const isCompound = !isListed(whole) && first.length >= SHORTEST_WORD;
    if (isCompound && isCommon(first) && isListed(second)) add(second, end - second.length, end);
    else if (!isCompound || !isCommon(first) || !isCommon(second)) add(whole, start, start + first.length);
    return end;
  }

  #addUncommon(start: number, end: number): void {
    const source = this.#source;
    const isIdentifier =
      isUpper(source.charCodeAt(start + 1)) ||
      (start !== this.#escapeEnd && isMatchAt(IN_NAME_BEFORE, source, start)) ||
      isMatchAt(IN_NAME_AFTER, source, end);
    if (isIdentifier && end - start < SHORTEST_PART) return;
    let word = source.slice(start, end).toLowerCase().replace("’", "'");
    if (word.endsWith("'s")) {
      word = word.slice(0, -2);
      if (word.length < SHORTEST_WORD || this.#trie.commonnessOf(word) > 0) return;
    }
    this.#note(word, { start, end, isIdentifier });
  }

  #note(word: string, occurrence: Occurrence): void {
    const occurrences = this.uncommon.get(word);
    if (!occurrences && !occurrence.isIdentifier) this.#unknownCount++;
    if (occurrences) occurrences.push(occurrence);
    else this.uncommon.set(word, [occurrence]);
  }
}
