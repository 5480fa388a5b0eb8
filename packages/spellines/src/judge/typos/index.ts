/** Finds words that are very likely mistakes, by adding up the evidence of the word, its file and its place. */
import { english } from "@pipewrench/words";
import { FILLER, type Prose } from "../../read/prose.js";
import { ALL_REGIONS, CODE_REGIONS, Region } from "../../read/regions.js";
import type { Reading, Suspect } from "../judge.js";
import { isPartlyForeign, type Language, languageAround } from "./language.js";
import { namesIn } from "./names.js";
import { reportedSlips, slipsIn } from "./pairs/index.js";
import type { ParsedFile } from "./parsed-file.js";
import { isSafeToFix, isUsedPlainly } from "./safe.js";
import { FileWords } from "./scan.js";
import { isSure } from "./sure.js";
import { isCertain, isLikely, suspectsIn, type TypoSuspect } from "./suspects.js";

/** Comments have more jargon than prose, and strings and code have more still. */
const IN_COMMENT = -2;
const IN_DATA = -3;
/** For a word of the text that the file's code or markup has too. */
const ALSO_A_NAME = -3;

const PROSE_REGIONS = [Region.Prose, Region.Title];
const COMMENT_REGIONS = [Region.Comment, Region.CodeBlockComment, Region.MarkupComment];

/** Other corrections are given if their odds are within this of the best. */
const CLOSE = 1.5;
const MOST_RIVALS = 2;

/** Whether the reader shows these letters as they are written, and not as markup, an address or part of a word. */
function isShown(prose: Prose, { span: { start, end } }: TypoSuspect): boolean {
  const word = prose.source.slice(start, end);
  const [before, after] = [prose.slice(Math.max(0, start - 1), start), prose.slice(end, end + 1)];
  const continuesWord = /[a-z][a-z]/.test(before + word.charAt(0));
  return prose.slice(start, end) === word && before !== FILLER && after !== FILLER && !continuesWord;
}

function isLikelyIn(region: Region, suspect: TypoSuspect, isName: boolean): boolean {
  const { evidence, place } = suspect;
  const asName = isName ? ALSO_A_NAME : 0;
  if (PROSE_REGIONS.includes(region)) return isLikely(suspect, asName);
  if (COMMENT_REGIONS.includes(region)) return isLikely(suspect, asName + IN_COMMENT);
  // Listings, strings and front matter are judged as text only where they read as English.
  const needed = evidence.isKnownWrong && !CODE_REGIONS.includes(region) ? Math.max(1, place.neighbours.length) : 2;
  return region !== Region.Code && place.englishNeighbours >= needed ? isLikely(suspect, IN_DATA) : isCertain(suspect);
}

/** `isMixed` says that the file is partly in another language. */
function mayBeForeign({ evidence, place }: TypoSuspect, language: Language, isMixed: boolean): boolean {
  if (language !== "unclear") return language === "foreign";
  const isPlainlyWrong = evidence.isKnownWrong && !evidence.isDoubted;
  return isMixed || (!isPlainlyWrong && place.englishNeighbours < 2);
}

/** Gives a correction the word's letter case and its possessive ending. */
function writtenLike(word: string, correction: string): string {
  const whole = correction.replace(/^i\b/, "I") + (/['’]s$/i.exec(word)?.[0] ?? "");
  if (/^.[A-Z]/.test(word)) return whole.toUpperCase();
  return /^[A-Z]/.test(word) ? whole.charAt(0).toUpperCase() + whole.slice(1) : whole;
}

function reportedWords(file: ParsedFile, suspects: readonly TypoSuspect[]): Suspect[] {
  const { text, prose, words, isMixed } = file;
  const isName = namesIn(text, words);
  return suspects.flatMap((suspect): Suspect[] => {
    const { word, span, place, best, rivals } = suspect;
    const region = text.regionAt(span.start);
    if (!isShown(prose, suspect) || !isLikelyIn(region, suspect, isName(word))) return [];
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

/** In order. Of two that overlap only the first is kept, since correcting it changes what the other says. */
function apart(suspects: Suspect[]): Suspect[] {
  suspects.sort((a, b) => a.start - b.start);
  return suspects.filter(({ start }, index) => start >= (suspects[index - 1]?.end ?? 0));
}

/** The likely mistakes of one file, in order. */
export function findTypos({ source, read, mode }: Pick<Reading, "source" | "read" | "mode">): Suspect[] {
  const words = new FileWords(english().common, source, mode !== "tex");
  const suspects = suspectsIn(source, words);
  const slips = slipsIn(source);
  // Most files have neither, and so are never parsed.
  if (suspects.length + slips.length === 0) return [];
  const text = read();
  const file = { mode, text, prose: text.select(ALL_REGIONS), words, isMixed: isPartlyForeign(text, words) };
  return apart([...reportedWords(file, suspects), ...reportedSlips(file, slips)]);
}
