/** What the text right beside one occurrence of a word says. It needs no reader. */
import { english, misspellingOf } from "@pipewrench/words";
import { HYPHENATION } from "./line-break.js";
import type { Occurrence } from "./scan.js";

/** For a lower-case word between two English ones. */
export const INSIDE_SENTENCE = 1;
const OUTSIDE_SENTENCE = -2.5;
const HYPHENATED = -1.5;
const STARTS_SENTENCE = -2;
const LIKE_A_NAME = -4.5;
const QUOTED = -2;

/** How much is looked at on each side, in UTF-16 units. */
const NEAR = 40;

/** Brackets or markup inside a word, as in `[a]ccept` and `<b>g</b>lobal`. */
const SPLIT_BEFORE = /(?<=[A-Za-z](?:\*+|[\])}]|<\/?(?:[biu]|em|strong|span|kbd|mark|su[bp])\b[^<>]*>))$/y;
const SPLIT_AFTER = /^(?:\*+|[\]{}]|<\/?(?:[biu]|em|strong|span|kbd|mark|su[bp])\b[^<>]*>)[A-Za-z]/;
/** An ending that is put on a name or on code, as in `query-fied`. */
const ENDING = /^(?:i?f(?:y|ying|ied|ies)|ful)$/;
const TAKES_ENDING = /(?<=\w[-`'’]|\w`-)$/y;
/** What a line's end has hyphenated off the word. */
const SECOND_HALF = new RegExp(`^${HYPHENATION}[A-Za-z]+`);
/** The letters on the other side of the mark for a menu's shortcut key, as in `S_earch` and `Sa&ve`. */
const BEFORE_SHORTCUT = /(?<=([A-Za-z]+)[_&~])$/y;
const AFTER_SHORTCUT = /^[_&~]([a-z]+)/;
/** A hash, a key or encoded data. */
const RANDOM_LETTERS = /(?:\d[A-Za-z+/]+){3}/;

/** A word may be emphasised or linked, and a sentence may go on in a comment's next line. */
const GAP = String.raw`[*_\]}]{0,2}[,;]?(?:[ ~\u00a0]{1,2}|\r?\n[ \t#*/!>;%-]*)[*_[(]{0,2}`;
const WORD_BEFORE = new RegExp(String.raw`(?<=(?:^|[^A-Za-z\d\\])([A-Za-zÀ-ɏ'’]+)${GAP})$`, "y");
const WORD_AFTER = new RegExp(String.raw`^${GAP}([A-Za-zÀ-ɏ]+(?:['’][a-z]+)?)(?![A-Za-z\d(])`);
const SENTENCE_START = /(?<=(?:^|\n)[^A-Za-zÀ-ɏ]*|(?:[.!?:|#]|\/\/|\/\*+|--) +["“*_([]*|["'`>{[])$/y;
const OPENING_QUOTE = /(?<=["'`“‘<])$/y;
const HYPHEN_BEFORE = /(?<=[A-Za-z][-/])$/y;

export interface Place {
  /** As it is written. */
  readonly word: string;
  /** It is, or is part of, something that a program reads. */
  readonly isIdentifier: boolean;
  /** The letters only look like a word: they were cut from a longer one or from random data. */
  readonly isFragment: boolean;
  /** The words on either side, where only a space or a comma parts them from it. */
  readonly neighbours: readonly string[];
  /** How many of those are English. */
  readonly englishNeighbours: number;
  readonly isQuoted: boolean;
  /** It has a capital, and starts no sentence. */
  readonly isLikeName: boolean;
  /** What the place adds to the odds. */
  readonly odds: number;
}

/** For a sticky pattern that looks behind from the end, which is much quicker than a search for its start. */
function atEnd(pattern: RegExp, text: string): RegExpExecArray | null {
  pattern.lastIndex = text.length;
  return pattern.exec(text);
}

/** Misspelt English counts. */
function isEnglish(written: string): boolean {
  const word = written.toLowerCase().replace("’", "'").replace(/'s$/, "");
  return english().common.commonnessOf(word) > 0 || (word.length > 4 && misspellingOf(word) !== undefined);
}

function isCutByShortcut(word: string, before: string, after: string): boolean {
  const whole = (atEnd(BEFORE_SHORTCUT, before)?.[1] ?? "") + word + (AFTER_SHORTCUT.exec(after)?.[1] ?? "");
  return whole !== word && english().common.commonnessOf(whole.toLowerCase()) > 0;
}

const BESIDE_WORD = /(?<=[A-Za-z][^\w=]{0,3}\s[*_[(]{0,2})|[A-Za-z'’]+[*_\]},;-]{0,3}\s[\s#*/!>;%[(_-]*[A-Za-z]/y;

/** Whether the word may have a neighbour. It is much quicker than `placeOf`. */
export function isBesideWord(source: string, { start }: Occurrence): boolean {
  BESIDE_WORD.lastIndex = start;
  return BESIDE_WORD.test(source);
}

export function placeOf(source: string, { start, end, isIdentifier, unbroken }: Occurrence): Place {
  const word = unbroken ?? source.slice(start, end);
  const before = source.slice(Math.max(0, start - NEAR), start).replace(/\\[nrt]$|\\f[A-Z]$/, " ");
  const after = source.slice(end, end + NEAR).replace(SECOND_HALF, "");
  const neighbours = [atEnd(WORD_BEFORE, before), WORD_AFTER.exec(after)].flatMap((match) => match?.[1] ?? []);
  const englishNeighbours = neighbours.filter(isEnglish).length;
  const isRandom =
    isIdentifier && RANDOM_LETTERS.test(`${before.split(/[^\w+/]/).at(-1)}a${after.split(/[^\w+/]/)[0]}`);
  const isEnding = ENDING.test(word) && !!atEnd(TAKES_ENDING, before);
  const isFragment =
    isRandom ||
    isEnding ||
    isCutByShortcut(word, before, after) ||
    !!atEnd(SPLIT_BEFORE, before) ||
    SPLIT_AFTER.test(after);
  const isQuoted = !!atEnd(OPENING_QUOTE, before) && /^[.,]?["'`”’>]/.test(after);
  const isCapitalised = /^[A-Z]/.test(word);
  const isLikeName = isCapitalised && !atEnd(SENTENCE_START, before);
  const isHyphenated = !!atEnd(HYPHEN_BEFORE, before) || /^[-/][A-Za-z]/.test(after);
  const odds =
    (englishNeighbours === 2 && !isCapitalised ? INSIDE_SENTENCE : 0) +
    (isQuoted ? QUOTED : 0) +
    (isHyphenated ? HYPHENATED : englishNeighbours > 0 ? 0 : OUTSIDE_SENTENCE) +
    (isLikeName ? LIKE_A_NAME : isCapitalised ? STARTS_SENTENCE : 0);
  return { word, isIdentifier, isFragment, neighbours, englishNeighbours, isQuoted, isLikeName, odds };
}
