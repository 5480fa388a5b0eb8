/** What the rules for two right words in the wrong place share. They see the file as it is written. */
import type { Span } from "../../engines/engine.js";
import { HYPHENATION, LINE_BREAK } from "../line-break.js";

/** How much of the sentence a rule sees on each side, in UTF-16 units. */
const NEAR = 120;

const BREAKS = new RegExp(LINE_BREAK, "g");
/** A word starts after a blank or an opening mark, and is not the rest of one that the line before has hyphenated. */
const STARTS_WORD = new RegExp(String.raw`(?:^|[\s(>“]|\s["*_[]+|^[#/*"]+)(?<![A-Za-z]${HYPHENATION})$`);

/** What stands between two words of a sentence. */
export const GAP = `(?: {1,2}|${LINE_BREAK})`;

export interface Word extends Span {
  readonly text: string;
}

/** Two words, with the text around them on one line. */
export interface Pair {
  readonly first: Word;
  readonly second: Word;
  readonly before: string;
  readonly after: string;
}

export interface Verdict {
  readonly wrong: "first" | "second";
  /** What belongs in its place. Empty if it is one too many. */
  readonly right: string;
  readonly isSure: boolean;
}

export interface PairRule {
  /** In lower case. The pattern is tried only at these, and at repeated words. */
  readonly firstWords: readonly string[];
  /** A sticky pattern whose match starts with its first group and ends with its second: the two words. */
  readonly pattern: RegExp;
  /** Nothing if the words may be meant. */
  judge(pair: Pair): Verdict | undefined;
}

export interface Slip extends Pair, Verdict {}

/** In lower case. Empty if a mark comes between. */
export const wordBefore = ({ before }: Pair): string => /[A-Za-z'’]*(?= +$)/.exec(before)?.[0].toLowerCase() ?? "";
export const wordAfter = ({ after }: Pair): string => /^ +[*_[]*([A-Za-z]+)/.exec(after)?.[1]?.toLowerCase() ?? "";

export const startsSentence = ({ before }: Pair): boolean => /(?:^|[.!?:] )[^A-Za-z\d,)`]*$/.test(before);

export function slipsBy({ pattern, judge }: PairRule, source: string, starts: readonly number[]): Slip[] {
  const slips: Slip[] = [];
  for (const start of starts) {
    pattern.lastIndex = start;
    const match = pattern.exec(source);
    if (!match) continue;
    const [, firstText = "", secondText = ""] = match;
    const end = pattern.lastIndex;
    const written = source.slice(Math.max(0, start - NEAR), start);
    const pair = {
      first: { text: firstText, start, end: start + firstText.length },
      second: { text: secondText, start: end - secondText.length, end },
      // A paragraph's end parts sentences.
      before: written.replace(/\n[^\w\n]*\n/g, ". \n").replace(BREAKS, " "),
      after: source.slice(end, end + NEAR).replace(BREAKS, " "),
    };
    const verdict = judge(pair);
    if (verdict && STARTS_WORD.test(written)) slips.push({ ...pair, ...verdict });
  }
  return slips;
}
