/** Where `--fix` may make a sure correction: in running text, and only if the markup around it can bear the change. */
import type { Edit } from "../../read/prose.js";
import { Region } from "../../read/regions.js";
import type { Span } from "../engines/engine.js";
import type { ParsedFile } from "./parsed-file.js";
import type { TypoSuspect } from "./suspects.js";

const FIXED_REGIONS = [Region.Prose, Region.Comment, Region.MarkupComment];

/** How much of a long line is looked at on each side, in UTF-16 units. */
const REACH = 200;

/** Only a sentence's punctuation may touch the word. */
const OPENS = /(?:^|\s)[(*_"“]*$/;
const CLOSES = /^[)*_"”.,;:!?]*(?:\s|$)/;
/** A line that speaks of spelling may show a mistake on purpose. */
const ON_SPELLING =
  /\btypos?\b|spel[lt]|\bsic\b|\brenam|did you mean|\bgramma[rt]|(?:doubled|repeated|duplicated?) word/i;
/** Whatever starts its line, the word may be the second half of one. */
const AFTER_HYPHENATION = /[A-Za-z]\\?[-\u2010\u00ad](?:<br ?\/?>)?[ \t]*[\r\n][^A-Za-z]*(?:(?:dnl|REM|[Cc]) +)?$/;
const LIKE_CODE = /\w\(.*\)[;:]\s*$|[{}]\s*$|\s[-+:!=]?=\s|\w=[\w"'$]|&&|\|\||^\s*\$ /;
/** A heading's underline or a table's border in reStructuredText, both of which must fit their text. */
const RULE = /^[ \t]*([=\-~^"'`#*+.:_])(?:\1|[-=+ ]){2,}\r?$/;

/** The rest of the span's line, as it is written. */
export function lineAround(source: string, { start, end }: Span): [string, string] {
  const before = source.slice(Math.max(0, start - REACH), start);
  return [before.slice(before.lastIndexOf("\n") + 1), source.slice(end, end + REACH).split("\n")[0] ?? ""];
}

/** The same without its markup. */
function proseAround({ text, prose }: ParsedFile, span: Span): [string, string] {
  const [before, after] = lineAround(text.source, span);
  return [prose.slice(span.start - before.length, span.start), prose.slice(span.end, span.end + after.length)];
}

function isInRunningText(file: ParsedFile, span: Span): boolean {
  const { text, mode } = file;
  const [before, after] = proseAround(file, span);
  if (!OPENS.test(before) || !CLOSES.test(after) || ON_SPELLING.test(before + after)) return false;
  // What is emphasised or quoted alone is often spoken of, or foreign.
  const [written, writtenAfter] = lineAround(text.source, span);
  if (/[*_{"“]$/.test(written) && /^[*_}"”]/.test(writtenAfter)) return false;
  const mayBeCode = mode === "text" || text.regionAt(span.start) !== Region.Prose;
  return !mayBeCode || !LIKE_CODE.test(`${before}word${after}`);
}

function breaksSyntax({ text: { source }, mode }: ParsedFile, edit: Edit): boolean {
  const { start, end, text } = edit;
  // Only ASCII is the same in every encoding.
  if (source.slice(start, end).includes("’")) return true;
  const [before, after] = lineAround(source, edit);
  // An apostrophe would end a quoted attribute or title.
  if (text.includes("'") && /(?:^|[^A-Za-z])'/.test(before)) return true;
  if (mode !== "rst" && mode !== "asciidoc") return false;
  const nextLine = source.slice(end + after.length + 1, end + after.length + REACH).split("\n")[0] ?? "";
  const isInTable = mode === "rst" && /\S {2,}\S|\|/.test(`${before}a${after}`.replace(/\. {2}/g, ""));
  // A reference to a heading repeats its text.
  const isInReference = before.split("`").length % 2 === 0 || /<<[^>]*$/.test(before);
  return RULE.test(nextLine) || isInReference || (isInTable && text.length !== end - start);
}

/** `span` is the word, or the two words, that the edit corrects. */
export function isSafeToFix(file: ParsedFile, span: Span, edit: Edit): boolean {
  const isFixedRegion = FIXED_REGIONS.includes(file.text.regionAt(span.start));
  return isFixedRegion && isInRunningText(file, span) && !breaksSyntax(file, edit);
}

/** Whether the sentence uses a word as it would any other, and not as a name or an example. */
export function isUsedPlainly(file: ParsedFile, { span, place, best }: TypoSuspect): boolean {
  if (place.isIdentifier || place.isQuoted || place.isLikeName || span.unbroken !== undefined) return false;
  if (AFTER_HYPHENATION.test(file.text.source.slice(Math.max(0, span.start - REACH), span.start))) return false;
  const [before, after] = proseAround(file, span);
  // A name has a capital beside it, and a foreign phrase has a foreign word.
  if (place.englishNeighbours < place.neighbours.length) return false;
  if (/^[A-Z]/.test(place.word) && /^ [A-Z][a-z.]/.test(after)) return false;
  // A list of words has one to a line, and a list of mistakes has the correction beside each.
  if (lineAround(file.text.source, span).join("").trim() === "" && file.words.uncommon.size > 2) return false;
  const nearby = [...(before.match(/[\w']+/g) ?? []).slice(-2), ...(after.match(/[\w']+/g) ?? []).slice(0, 2)];
  return !nearby.includes(best.word);
}
