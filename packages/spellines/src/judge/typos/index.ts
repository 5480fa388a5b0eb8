import { computing, english, misspellings } from "@pipewrench/words";
import type { MarkedText } from "../../read/marked-text.js";
import type { Mode } from "../../read/modes.js";
import { type Edit, FILLER } from "../../read/prose.js";
import { ALL_REGIONS, Region } from "../../read/regions.js";
import { FileWords } from "./scan.js";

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

function correctionsOf(word: string): string[] {
  return computing().has(word) ? [] : (misspellings().get(word)?.slice(1).split(">") ?? []);
}

/** Whether a lower-case word would be reported in a sentence, with nothing else to go by. */
export function looksLikeTypo(word: string): boolean {
  return correctionsOf(word).length > 0;
}

function inCaseOf(word: string, correction: string): string {
  if (word === word.toUpperCase()) return correction.toUpperCase();
  return word === word.toLowerCase() ? correction : correction.charAt(0).toUpperCase() + correction.slice(1);
}

/** The likely mistakes of one file, in order. */
export function findTypos(text: MarkedText, _mode: Mode): Typo[] {
  const prose = text.select(ALL_REGIONS);
  const typos = [...new FileWords(english().common, prose).uncommon].flatMap(([lower, spans]) => {
    const found = correctionsOf(lower);
    return (found.length > 0 ? spans : []).map(({ start, end }) => {
      const word = prose.slice(start, end).replaceAll(FILLER, "");
      const corrections = found.map((correction) => inCaseOf(word, correction));
      const isSure = found.length === 1 && [Region.Prose, Region.Comment].includes(text.regionAt(start));
      return {
        start,
        end,
        word,
        corrections,
        fix: isSure ? prose.editFor(start, end, corrections[0] ?? "") : undefined,
      };
    });
  });
  return typos.sort((a, b) => a.start - b.start);
}
