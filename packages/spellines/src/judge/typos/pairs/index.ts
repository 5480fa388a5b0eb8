/** Right words in the wrong place. Rules find them in the file as it is written; here they must also be running text. */
import type { Edit } from "../../../read/prose.js";
import { Region } from "../../../read/regions.js";
import type { Suspect } from "../../judge.js";
import { languageAround } from "../language.js";
import type { ParsedFile } from "../parsed-file.js";
import { isSafeToFix, lineAround } from "../safe.js";
import { articles } from "./articles.js";
import { doubled } from "./doubled.js";
import { type Slip, slipsBy } from "./pair.js";
import { setPhrases } from "./set-phrases.js";

const TEXT_REGIONS = [Region.Prose, Region.Title, Region.Comment, Region.CodeBlockComment, Region.MarkupComment];

/** A heading, a table's row, or a request of roff. */
const STANDS_ALONE = /^\s*(?:#+ |=+ |\||\.[A-Z])/;
/** A list has only a word or two to a line. */
const HAS_WORDS = /[A-Za-z]\S* +\S+ +$|[,.] +$/;

const RULES = [doubled, articles, setPhrases];

/** A slip is a repeated word, or starts with one of these. */
export const FIRST_WORDS: readonly string[] = RULES.flatMap(({ firstWords }) => firstWords);

/** `starts` are the places of such words. */
export function slipsIn(source: string, starts: readonly number[]): Slip[] {
  return RULES.flatMap((rule) => slipsBy(rule, source, starts));
}

/** Whether the sentence goes on across the line's end between the two words. */
function continues({ text }: ParsedFile, slip: Slip, gap: string): boolean {
  const [line] = lineAround(text.source, slip.first);
  if (!HAS_WORDS.test(line)) return false;
  const mark = gap.replace(/[*_[]+$/, "").trim();
  if (text.regionAt(slip.first.start) !== Region.Prose) return line.includes(mark);
  // In a document, other marks start a heading or an item of a list.
  return !STANDS_ALONE.test(line) && (mark === "" || (mark !== "*" && line.trimStart().startsWith(mark)));
}

function isRunningText(file: ParsedFile, slip: Slip): boolean {
  const { text, prose } = file;
  const { first, second } = slip;
  const region = text.regionAt(first.start);
  if (!TEXT_REGIONS.includes(region) || text.regionAt(second.start) !== region) return false;
  if ([first, second].some((word) => prose.slice(word.start, word.end) !== word.text)) return false;
  const gap = text.source.slice(first.end, second.start);
  if (gap.includes("\n") && !continues(file, slip, gap)) return false;
  const language = languageAround(file, { start: first.start, end: second.end });
  return language === "English" || (language === "unclear" && !file.isMixed);
}

const withCaseOf = (word: string, other: string): string =>
  /^[A-Z]/.test(word) ? other.charAt(0).toUpperCase() + other.slice(1) : other;

/** A word that is one too many goes with the blanks before it. No line's end goes, so at one it is the first word. */
function editFor({ text }: ParsedFile, slip: Slip, isOneLine: boolean): Edit | undefined {
  const { first, second, right } = slip;
  const { start, end, text: word } = slip[slip.wrong];
  if (right !== "") return { start, end, text: withCaseOf(word, right) };
  if (isOneLine) return { start: first.end, end: second.end, text: "" };
  const blanks = / *$/.exec(lineAround(text.source, first)[0])?.[0].length ?? 0;
  return first.text === second.text ? { start: first.start - blanks, end: first.end, text: "" } : undefined;
}

function suspectOf(file: ParsedFile, slip: Slip): Suspect {
  const { first, second, wrong, right } = slip;
  const whole = { start: first.start, end: second.end };
  const isOneLine = !file.text.source.slice(whole.start, whole.end).includes("\n");
  const edit = editFor(file, slip, isOneLine);
  const corrected = { first: first.text, second: second.text, [wrong]: withCaseOf(slip[wrong].text, right) };
  const correction = `${corrected.first} ${corrected.second}`.trim();
  // A finding lies in one line, so across a line's end it is at the word that changes.
  const { start, end } = isOneLine ? whole : right === "" ? first : slip[wrong];
  const mayFix = edit && slip.isSure && !file.isMixed && isSafeToFix(file, whole, edit);
  const word = `${first.text} ${second.text}`;
  return { start, end, word, corrections: [correction], edits: edit ? [edit] : [], fix: mayFix ? edit : undefined };
}

export function reportedSlips(file: ParsedFile, slips: readonly Slip[]): Suspect[] {
  return slips.filter((slip) => isRunningText(file, slip)).map((slip) => suspectOf(file, slip));
}
