/** Which suspects are reported, once a reader has said what kind of text each is in, and which of those are fixed. */
import { isLanguage } from "../../read/code/languages.js";
import { FILLER, type Prose } from "../../read/prose.js";
import { CODE_REGIONS, Region } from "../../read/regions.js";
import type { Span } from "../engines/engine.js";
import type { Suspect } from "../judge.js";
import { type Language, languageAround } from "./language.js";
import { namesIn } from "./names.js";
import type { ParsedFile } from "./parsed-file.js";
import { isSafeToFix, isUsedPlainly, lineAround } from "./safe.js";
import { isSure } from "./sure.js";
import { isCertain, isLikely, isSlipInside, SHORT, type TypoSuspect } from "./suspects.js";
import { RIGHT } from "./word-evidence.js";

/** Comments have more jargon than prose, and strings and code have more still. */
const IN_COMMENT = -2;
const IN_DATA = -3;
/** Jargon is made by joining and cutting words, so this is added for a slip inside a word that is not so made. */
const UNLIKE_JARGON = 1;
/** For a word of the text that the file's code or markup has too. */
const ALSO_A_NAME = -3;

const PROSE_REGIONS = [Region.Prose, Region.Title];
const COMMENT_REGIONS = [Region.Comment, Region.CodeBlockComment, Region.MarkupComment];

/** Other corrections are given if their odds are within this of the best. */
const CLOSE = 1.5;
const MOST_RIVALS = 2;

/** An address, unlike a name in a program, is not the author's to spell. */
const ON_THE_NET = /\w@|www\.|:\/\/|\.(?:com|org|net|io)\b/;

/** Whether the reader shows these letters as they are written, and not as markup, an address or part of a word. */
function isShown(prose: Prose, { start, end }: Span): boolean {
  const word = prose.source.slice(start, end);
  const [before, after] = [prose.slice(Math.max(0, start - 1), start), prose.slice(end, end + 1)];
  const continuesWord = /[a-z][a-z]/.test(before + word.charAt(0));
  return prose.slice(start, end) === word && before !== FILLER && after !== FILLER && !continuesWord;
}

/** Whether a reader has hidden the word as part of a name: `options.recieve`, or a parameter in a comment's tag. */
function isInHiddenName({ text, prose, mode }: ParsedFile, span: Span): boolean {
  if (prose.slice(span.start, span.end).trim() !== "") return false;
  const [before, after] = lineAround(text.source, span);
  const run = `${/\S*$/.exec(before)}a${/^\S*/.exec(after)}`;
  if (ON_THE_NET.test(run) || /[/\\#&]/.test(run)) return false;
  return text.regionAt(span.start) !== Region.Markup || (isLanguage(mode) && /^\W*@(?!author)/.test(before));
}

function isLikelyIn(region: Region, suspect: TypoSuspect, isName: boolean): boolean {
  const { word, evidence, place, best } = suspect;
  const asName = isName ? ALSO_A_NAME : 0;
  if (evidence === RIGHT) return PROSE_REGIONS.includes(region) || COMMENT_REGIONS.includes(region);
  if (PROSE_REGIONS.includes(region)) return isLikely(suspect, asName);
  const isUnlikeJargon = word.length > SHORT && isSlipInside(word, best) && !evidence.isDerived && !evidence.isAttested;
  const byForm = isUnlikeJargon ? UNLIKE_JARGON : 0;
  if (COMMENT_REGIONS.includes(region)) return isLikely(suspect, asName + IN_COMMENT + byForm);
  // Listings, strings and front matter are judged as text only where they read as English.
  const isCode = CODE_REGIONS.includes(region);
  const needed = isCode ? 2 : isUnlikeJargon ? 1 : evidence.isKnownWrong ? Math.max(1, place.neighbours.length) : 2;
  const readsAsEnglish = place.englishNeighbours >= needed && (region !== Region.Code || isUnlikeJargon);
  return isCertain(suspect) || (readsAsEnglish && isLikely(suspect, IN_DATA + byForm));
}

/** No place in a source file favours a typo more than a comment does. */
export const mayBeInSource = (suspect: TypoSuspect): boolean =>
  isLikelyIn(Region.Comment, suspect, false) || isCertain(suspect);

/** `isMixed` says that the file is partly in another language. */
function mayBeForeign({ evidence, place, isNearMiss }: TypoSuspect, language: Language, isMixed: boolean): boolean {
  if (language !== "unclear") return language === "foreign";
  const isPlainlyWrong = evidence.isKnownWrong && !evidence.isDoubted;
  return isMixed || (!isPlainlyWrong && !isNearMiss && place.englishNeighbours < 2);
}

/** Gives a correction the word's letter case and its possessive ending. */
function writtenLike(word: string, correction: string): string {
  const whole = correction.replace(/^i\b/, "I") + (/['’]s$/i.exec(word)?.[0] ?? "");
  if (/^.[A-Z]/.test(word)) return whole.toUpperCase();
  return /^[A-Z]/.test(word) ? whole.charAt(0).toUpperCase() + whole.slice(1) : whole;
}

export function reportedWords(file: ParsedFile, suspects: readonly TypoSuspect[]): Suspect[] {
  const { text, prose, words, isMixed } = file;
  const isName = namesIn(text, words);
  return suspects.flatMap((suspect): Suspect[] => {
    const { word, span, place, best, rivals } = suspect;
    const region = text.regionAt(span.start);
    const isReported = isShown(prose, span)
      ? isLikelyIn(region, suspect, isName(word))
      : isCertain(suspect) && isInHiddenName(file, span);
    if (!isReported) return [];
    const language = languageAround(file, span);
    // In a table of translations, each string has English right beside it.
    if (mayBeForeign(suspect, language, isMixed) || (isMixed && region === Region.String)) return [];
    const close = rivals.filter(({ odds }) => odds >= best.odds - CLOSE).slice(0, MOST_RIVALS);
    const corrections = [best, ...close].map((candidate) => writtenLike(place.word, candidate.word));
    const mayFix = language === "English" && !isMixed && !isName(word) && isSure(suspect, words);
    const edit = mayFix ? prose.editFor(span.start, span.end, writtenLike(place.word, best.word)) : undefined;
    const fix = edit && isUsedPlainly(file, suspect) && isSafeToFix(file, span, edit) ? edit : undefined;
    const edits = place.word === text.source.slice(span.start, span.end) ? undefined : [];
    return [{ start: span.start, end: span.end, word: place.word, corrections, edits, fix }];
  });
}
