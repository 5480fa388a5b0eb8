/** Decides what `--fix` may change. Spoiling a right word is far worse than leaving a wrong one, so any doubt says no. */
import { english } from "@pipewrench/words";
import type { MarkedText } from "../../read/marked-text.js";
import type { Mode } from "../../read/modes.js";
import { Region } from "../../read/regions.js";
import type { Span } from "../engines/engine.js";
import type { Place } from "./place.js";
import { FileWords } from "./scan.js";
import type { Candidate, WordEvidence } from "./word-evidence.js";

const SURE = 6;
/** How far the best correction must be ahead of the next. */
const LEAD = 3;

const FIXED_REGIONS = [Region.Prose, Region.Comment, Region.MarkupComment];
const PROGRAM_REGIONS = [Region.Code, Region.String];

const OPENS = /(?:^|\s)[(*_"“]*$/;
const CLOSES = /^[)*_"”.,;:!?]*(?:\s|$)/;
/** A line that speaks of spelling may show a mistake on purpose. */
const ON_SPELLING = /typo|spel[lt]|\bsic\b|\brenam/i;
const LIKE_CODE = /\w\(.*\)[;:]|[;{}]\s*$|\s[-+:!=]?=\s|\w=[\w"'$]|&&|\|\|/;

export interface Occurrence {
  readonly lower: string;
  readonly evidence: WordEvidence;
  /** The best first. */
  readonly candidates: readonly Candidate[];
  readonly place: Place;
  readonly span: Span;
}

export class FixGuard {
  readonly #text: MarkedText;
  readonly #words: FileWords;
  readonly #mode: Mode;
  #markup: FileWords | undefined;

  constructor(text: MarkedText, words: FileWords, mode: Mode) {
    this.#text = text;
    this.#words = words;
    this.#mode = mode;
  }

  allows(occurrence: Occurrence): boolean {
    return this.#isSure(occurrence) && this.#isSafe(occurrence) && !this.#isReferredTo(occurrence.lower);
  }

  #isSure({ lower, evidence, candidates: [best, next], place }: Occurrence): boolean {
    if (!best || evidence.isAttested || best.odds + place.odds < SURE) return false;
    const rivalCost = next ? next.odds : -Infinity;
    if (best.odds - rivalCost < LEAD) return false;
    if (best.word.replace("'", "") === lower) return true;
    if (best.isListed) return best.slips <= 2 && lower.length > 4;
    return (
      !evidence.isDerived &&
      lower.length >= 7 &&
      best.slips === 1 &&
      this.#words.count(lower) === 1 &&
      this.#words.count(best.word) > 0 &&
      place.word === lower
    );
  }

  #isSafe({ place }: Occurrence): boolean {
    const { region, before, after, isIdentifier, isQuoted, isLikeName } = place;
    if (!FIXED_REGIONS.includes(region) || isIdentifier || isQuoted || isLikeName || place.neighbours === 0)
      return false;
    const line = before.slice(before.lastIndexOf("\n") + 1) + " " + (after.split("\n")[0] ?? "");
    return (
      OPENS.test(before) &&
      CLOSES.test(after) &&
      !ON_SPELLING.test(line) &&
      !LIKE_CODE.test(line) &&
      this.#mode !== "none"
    );
  }

  /** A name in the code, a link's label or an anchor would no longer match the word. */
  #isReferredTo(lower: string): boolean {
    const spans = this.#words.uncommon.get(lower) ?? [];
    if (spans.some(({ start }) => PROGRAM_REGIONS.includes(this.#text.regionAt(start)))) return true;
    this.#markup ??= new FileWords(english().common, this.#text.select([Region.Markup]));
    return this.#markup.count(lower) > 0;
  }
}
