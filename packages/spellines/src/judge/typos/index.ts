/** Finds words that are very likely mistakes, by adding up the evidence of the word, its file and its place. */
import { english } from "@pipewrench/words";
import type { MarkedText } from "../../read/marked-text.js";
import type { Mode } from "../../read/modes.js";
import type { Edit } from "../../read/prose.js";
import { ALL_REGIONS } from "../../read/regions.js";
import { FileEvidence } from "./file-evidence.js";
import { isAmongForeignWords, isFragment, type Place, placeOf } from "./place.js";
import { FileWords } from "./scan.js";
import { FixGuard } from "./sure.js";
import { type Candidate, type WordEvidence, weighWord } from "./word-evidence.js";

/** The odds at which a word is reported, and at which an identifier or a part of one is. */
const LIKELY = 0;
const CERTAIN = 9;
const SHORT = 4;
/** Other corrections are given if they are within this of the best. */
const CLOSE = 1.5;
const MOST_CORRECTIONS = 3;
/** It bounds the memory that a huge project takes. */
const MOST_REMEMBERED = 200_000;

export interface Typo {
  /** Offsets in the source, in UTF-16 units. */
  readonly start: number;
  readonly end: number;
  readonly word: string;
  /** The likeliest first, in the word's letter case. There is at least one. */
  readonly corrections: readonly string[];
  /** The edit that makes the first correction, if that is sure and the place is safe to change. */
  readonly fix: Edit | undefined;
}

const remembered = new Map<string, WordEvidence>();

function evidenceOn(word: string): WordEvidence {
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  const evidence = remembered.get(word) ?? weighWord(word);
  remembered.set(word, evidence);
  return evidence;
}

/** Gives a correction the word's letter case and its possessive ending. */
function writtenLike(word: string, correction: string): string {
  const whole = correction.replace(/^i\b/, "I") + (/['’]s$/i.exec(word)?.[0] ?? "");
  if (/^.[A-Z]/.test(word)) return whole.toUpperCase();
  return /^[A-Z]/.test(word) ? whole.charAt(0).toUpperCase() + whole.slice(1) : whole;
}

function isLikely(best: Candidate, { isKnownWrong, isAttested }: WordEvidence, place: Place): boolean {
  const isShort = place.word.length <= SHORT;
  if (place.isIdentifier) return isKnownWrong && !isShort && best.odds >= CERTAIN;
  if (place.isLikeName && isAttested) return false;
  // Out of a sentence, a short word is nearly always an abbreviation.
  if (isShort && place.neighbours < (isKnownWrong ? 1 : 2)) return false;
  return best.odds + place.odds >= LIKELY;
}

/** The likely mistakes of one file, in order. */
export function findTypos(text: MarkedText, mode: Mode): Typo[] {
  const prose = text.select(ALL_REGIONS);
  const words = new FileWords(english().common, prose);
  const file = new FileEvidence(words);
  const guard = new FixGuard(text, words, mode);
  const typos: Typo[] = [];
  for (const [lower, spans] of words.uncommon) {
    const evidence = evidenceOn(lower);
    const candidates = file.weigh(lower, evidence);
    const [best] = candidates;
    if (!best || best.odds < LIKELY) continue;
    const close = candidates.filter(({ odds }) => odds >= best.odds - CLOSE).slice(0, MOST_CORRECTIONS);
    for (const span of spans) {
      const place = placeOf(text, prose, span);
      if (!isLikely(best, evidence, place) || isFragment(text.source, span) || isAmongForeignWords(place)) continue;
      const corrections = close.map(({ word }) => writtenLike(place.word, word));
      const isSure = guard.allows({ lower, evidence, candidates, place, span });
      const fix = isSure ? prose.editFor(span.start, span.end, writtenLike(place.word, best.word)) : undefined;
      typos.push({ ...span, word: place.word, corrections, fix });
    }
  }
  return typos.sort((a, b) => a.start - b.start);
}
