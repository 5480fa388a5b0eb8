/** What the text around one occurrence of a word says. */
import { computing, english, misspellingOf } from "@pipewrench/words";
import type { MarkedText } from "../../read/marked-text.js";
import { FILLER, type Prose } from "../../read/prose.js";
import { CODE_REGIONS, Region } from "../../read/regions.js";
import type { Span } from "../engines/engine.js";

const IN_DATA = -1.5;
const OUTSIDE_SENTENCE = -2.5;
const STARTS_SENTENCE = -2;
const LIKE_A_NAME = -4.5;
const QUOTED = -2;
const HYPHENATED = -1.5;

/** How far a word's neighbours are looked for, in UTF-16 units. */
const REACH = 120;
const NEAR = 40;

/** What comes just before or after a word that is part of a longer name, a path, an option or an expression. */
const JOINED_BEFORE =
  /(?:[\p{L}\d\\$@#%&=]|[\p{L}\d]_+|[\p{L}\d)\]][.:]:?|(?:^|[^\p{L}\d.-])(?:--?|[./])|->|(?:[\p{L}\d]+[-/]){3})$/u;
const JOINED_AFTER = /^(?:[\p{L}\d=@[]|\((?!s\))|_+[\p{L}\d]|[.:]:?[\p{L}\d]|->|(?:[-/][\p{L}\d]+){3})/u;
/** Markup or brackets inside a word, as in `**g**lobal` and `[a]ccept`. */
const SPLIT_BEFORE = /\p{L}(?:\*+|[\])}]|<\/?(?:[biu]|em|strong|span|kbd|mark|su[bp])\b[^<>]*>)$/u;
const SPLIT_AFTER = /^(?:\*+|[\]{}]|<\/?(?:[biu]|em|strong|span|kbd|mark|su[bp])\b[^<>]*>)\p{L}/u;
/** A hash, a key or encoded data. */
const RANDOM_LETTERS = /(?:\d[A-Za-z+/]+){3}/;
const WORD_BEFORE = /(?:^|[^\p{L}\d_\\])([\p{L}'’]+)[,;:]?(?: {1,2}|\r?\n[ \t#*/>;%-]*)$/u;
const WORD_AFTER = /^[,;:]?(?: {1,2}|\r?\n[ \t#*/>;%-]*)([\p{L}'’]+)(?![\p{L}\d_(])/u;
const SENTENCE_START = /(?:(?:^|\n)[^\p{L}]*|[.!?:|] +["“*_(]*|["'`>{[])$/u;

/** Frequent in English, and not words of its neighbouring languages. */
const ENGLISH_MARKERS = new Set(
  "the and to that with this it be are not you from which if or can should when by have".split(" "),
);

export interface Place {
  /** As it is written. */
  readonly word: string;
  readonly region: Region;
  readonly before: string;
  readonly after: string;
  /** It is, or is part of, something that a program reads. */
  readonly isIdentifier: boolean;
  /** How many of the two words beside it are common ones. */
  readonly neighbours: number;
  readonly isQuoted: boolean;
  readonly isLikeName: boolean;
  /** What the place adds to the odds. */
  readonly odds: number;
}

const isCommon = (word = ""): boolean => english().common.commonnessOf(word.toLowerCase().replace("’", "'")) > 0;

/** Whether the letters only look like a word, because they were cut from a longer one or from random data. */
export function isFragment(source: string, { start, end }: Span): boolean {
  const [before, after] = [source.slice(Math.max(0, start - NEAR), start), source.slice(end, end + NEAR)];
  const run = `${/[\w+/]*$/.exec(before)?.[0]}a${/^[\w+/]*/.exec(after)?.[0]}`;
  return SPLIT_BEFORE.test(before) || SPLIT_AFTER.test(after) || RANDOM_LETTERS.test(run);
}

export function placeOf(text: MarkedText, prose: Prose, { start, end }: Span): Place {
  const shown = (from: number, to: number): string => prose.slice(Math.max(0, from), to).replaceAll(FILLER, "");
  const [before, word, after] = [shown(start - REACH, start), shown(start, end), shown(end, end + REACH)];
  const near = before.slice(-NEAR);
  const region = text.regionAt(start);
  const neighbours = Number(isCommon(WORD_BEFORE.exec(near)?.[1])) + Number(isCommon(WORD_AFTER.exec(after)?.[1]));
  const isCode = CODE_REGIONS.includes(region);
  const isIdentifier =
    JOINED_BEFORE.test(near) || JOINED_AFTER.test(after) || /^.[A-Z]/.test(word) || (isCode && neighbours < 2);
  const isQuoted = /["'`“‘<]$/.test(near) && /^[.,]?["'`”’>]/.test(after);
  const isCapitalised = /^[A-Z]/.test(word);
  const isLikeName = isCapitalised && !SENTENCE_START.test(near);
  const isHyphenated = /\p{L}[-/]$/u.test(near) || /^[-/]\p{L}/u.test(after);
  const odds =
    (isCode || region === Region.String || region === Region.FrontMatter ? IN_DATA : 0) +
    (isQuoted ? QUOTED : 0) +
    (neighbours > 0 ? 0 : isHyphenated ? HYPHENATED : OUTSIDE_SENTENCE) +
    (isLikeName ? LIKE_A_NAME : isCapitalised ? STARTS_SENTENCE : 0);
  return { word, region, before, after, isIdentifier, neighbours, isQuoted, isLikeName, odds };
}

/** Whether the words around it are of another language, or of none. */
export function isAmongForeignWords({ before, after }: Place): boolean {
  const words =
    `${before.replace(/^\S+/, "")} ${after}`.match(/(?<=[\s'’])\p{Script=Latin}\p{Ll}+(?=[\s,;!?]|\.\s)/gu) ?? [];
  const lower = [...new Set(words.map((word) => word.toLowerCase()))];
  const isEnglish = (word: string): boolean =>
    english().common.commonnessOf(word) > 4 ||
    (word.length > 4 && (isCommon(word) || computing().has(word) || misspellingOf(word) !== undefined));
  const foreign = lower.filter((word) => !isEnglish(word)).length;
  const markers = lower.filter((word) => ENGLISH_MARKERS.has(word)).length;
  return foreign >= 2 + 2 * markers && foreign >= lower.length / 5;
}
