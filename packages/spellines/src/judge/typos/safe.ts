/** Where `--fix` may make a sure correction: in running text, and only if the markup around it can bear the change. */
import type { MarkedText } from "../../read/marked-text.js";
import type { Mode } from "../../read/modes.js";
import type { Edit, Prose } from "../../read/prose.js";
import { Region } from "../../read/regions.js";
import type { Span } from "../engines/engine.js";
import type { FileWords } from "./scan.js";
import type { TypoSuspect } from "./suspects.js";

const FIXED_REGIONS = [Region.Prose, Region.Comment, Region.MarkupComment];

/** How much of a long line is looked at on each side, in UTF-16 units. */
const REACH = 200;

/** Only a sentence's punctuation may touch the word. */
const OPENS = /(?:^|\s)[(*_"“]*$/;
const CLOSES = /^[)*_"”.,;:!?]*(?:\s|$)/;
/** A line that speaks of spelling may show a mistake on purpose. */
const ON_SPELLING = /\btypos?\b|spel[lt]|\bsic\b|\brenam|did you mean/i;
const LIKE_CODE = /\w\(.*\)[;:]\s*$|[{}]\s*$|\s[-+:!=]?=\s|\w=[\w"'$]|&&|\|\||^\s*\$ /;
/** A heading's underline or a table's border in reStructuredText, both of which must fit their text. */
const RULE = /^[ \t]*([=\-~^"'`#*+.:_])(?:\1|[-=+ ]){2,}\r?$/;

export class FixGuard {
  readonly #text: MarkedText;
  readonly #prose: Prose;
  readonly #words: FileWords;
  readonly #mode: Mode;

  constructor(text: MarkedText, prose: Prose, words: FileWords, mode: Mode) {
    this.#text = text;
    this.#prose = prose;
    this.#words = words;
    this.#mode = mode;
  }

  allows(suspect: TypoSuspect, edit: Edit): boolean {
    const { span, place } = suspect;
    if (!FIXED_REGIONS.includes(this.#text.regionAt(span.start))) return false;
    if (place.isIdentifier || place.isQuoted || place.isLikeName) return false;
    return this.#isInRunningText(suspect) && !this.#breaksSyntax(span, edit);
  }

  /** The rest of the span's line, as it is written. */
  #lineAround({ start, end }: Span): [string, string] {
    const { source } = this.#text;
    const before = source.slice(Math.max(0, start - REACH), start);
    return [before.slice(before.lastIndexOf("\n") + 1), source.slice(end, end + REACH).split("\n")[0] ?? ""];
  }

  #isInRunningText({ span, place, best }: TypoSuspect): boolean {
    const [written, writtenAfter] = this.#lineAround(span);
    const before = this.#prose.slice(span.start - written.length, span.start);
    const after = this.#prose.slice(span.end, span.end + writtenAfter.length);
    if (!OPENS.test(before) || !CLOSES.test(after) || ON_SPELLING.test(before + after)) return false;
    // A word that is emphasised alone is often spoken of, or foreign.
    if (/[*_{]$/.test(written) && /^[*_}]/.test(writtenAfter)) return false;
    const mayBeCode = this.#mode === "text" || this.#text.regionAt(span.start) !== Region.Prose;
    if (mayBeCode && LIKE_CODE.test(before + place.word + after)) return false;
    // A name has a capital beside it, and a foreign phrase has a foreign word.
    if (place.englishNeighbours < place.neighbours.length) return false;
    if (/^[A-Z]/.test(place.word) && /^ [A-Z][a-z.]/.test(after)) return false;
    // A list of words has one to a line, and a list of mistakes has the correction beside each.
    if (`${written}${writtenAfter}`.trim() === "" && this.#words.uncommon.size > 2) return false;
    const nearby = [...(before.match(/[\w']+/g) ?? []).slice(-2), ...(after.match(/[\w']+/g) ?? []).slice(0, 2)];
    return !nearby.includes(best.word);
  }

  #breaksSyntax(span: Span, { start, end, text }: Edit): boolean {
    const { source } = this.#text;
    // Only ASCII is the same in every encoding.
    if (source.slice(start, end).includes("’")) return true;
    const [before, after] = this.#lineAround(span);
    // An apostrophe would end a quoted attribute or title.
    if (text.includes("'") && /(?:^|[^A-Za-z])'/.test(before)) return true;
    if (this.#mode !== "rst" && this.#mode !== "asciidoc") return false;
    const nextLine = source.slice(span.end + after.length + 1, span.end + after.length + REACH).split("\n")[0] ?? "";
    const isInTable = this.#mode === "rst" && /\S {2,}\S|\|/.test(`${before}a${after}`.replace(/\. {2}/g, ""));
    // A reference to a heading repeats its text.
    const isInReference = before.split("`").length % 2 === 0 || /<<[^>]*$/.test(before);
    return RULE.test(nextLine) || isInReference || (isInTable && text.length !== end - start);
  }
}
