/** Whether a row is like the rows below it, as a record is, or unlike them, as a header is. */
import { isSign } from "../amounts.js";
import { decodeCell } from "../text.js";
import { firstValueIn, type Value } from "../values.js";

/** What one column says of the row. A row is a record if the sum is positive. */
const VOTES = {
  labelAboveLabels: 12,
  sameForm: 6,
  repeatedBelow: 4,
  proseAboveProse: 4,
  bareFigure: 3,
  digitsAboveDigits: 2,
  asLongAsBelow: 1,
  shortAboveLong: -2,
  wordsAboveDigits: -4,
  /** A year, a date or "Q1" above plain numbers. */
  periodAboveNumbers: -5,
  /** Halves or sets, which are too few to be seen counting. */
  oneAndTwo: -6,
  wordsAboveFigures: -8,
  emptyCorner: -8,
} as const;

/** A wide table says no more in its later columns, nor a long text in its later words. */
const MOST_COLUMNS = 40;
const LONGEST_TEXT = 200;
/** Most headings have fewer characters than the first, and few have as many as the second. */
const PHRASE_LENGTH = 13;
const PROSE_LENGTH = 45;

interface Look {
  readonly text: string;
  /** The text with 9 for each number and a for each run of words: "9/9/9" for a date, "a9" for "Game 2". */
  readonly form: string;
  /** An address counts too, as a kind of code. */
  readonly hasDigits: boolean;
  /** Digits and no letters. */
  readonly isFigure: boolean;
}

const FOOTNOTE_MARK = /(?<=\S) ?(?:\(\d\)|\[\w\w?\]|\*)+$/;
const YEAR = /^(?:1[89]|20)\d\d(?:[-–/]\d\d(?:\d\d)?)?$/;
const ADDRESS = /^(?:https?:\/\/|www\.|[^\s@]+@)\S+\.\S+$/;
const DATE_WITH_DOTS = /\b\d\d?\.\d\d?\.(?:\d\d){1,2}\b/g;
/** Roughly the letters of all scripts. Unicode's own classes are slow to compile. */
const WORDS = /[a-z\u00c0-\u1fff\u3040-\ufeff]+(?:[ .,'’&-]+[a-z\u00c0-\u1fff\u3040-\ufeff]+)*\.?/gi;
const NUMBER = /[-+−($€£¥]{0,3} ?\.?\d+(?:[.,]\d+| \d{3}\b)* ?[%)€]*/g;

function lookOf(value: Value): Look {
  const text = decodeCell(value.text.slice(0, LONGEST_TEXT)).replace(FOOTNOTE_MARK, "");
  if (YEAR.test(text)) return { text, form: "year", hasDigits: true, isFigure: true };
  if (ADDRESS.test(text)) return { text, form: "address", hasDigits: true, isFigure: false };
  // A dash between digits is no minus sign.
  const parted = text.replace(DATE_WITH_DOTS, "9/9/9").replace(/(?<=\d)-/g, "–");
  const form = parted.replace(WORDS, "a").replace(NUMBER, "9").replaceAll(" ", "");
  const hasDigits = form.includes("9");
  return { text, form, hasDigits, isFigure: hasDigits && !form.includes("a") };
}

/** "Colour:", or "Colour: green". */
const isLabel = ({ text }: Look): boolean => /^[^:：]{1,40}(?:: |:$|：)/.test(text);
/** A dash or the like, which may stand in any column. */
const isPlaceholder = ({ text }: Look): boolean => /^(?:[-–—−?*.]+|n\/a)$/i.test(text);

function voteOf(top: Look, column: readonly Look[]): number {
  const isRepeated = column.some(({ text }) => text === top.text);
  if (isPlaceholder(top)) return isRepeated ? VOTES.repeatedBelow : 0;
  const below = column.filter((look) => !isPlaceholder(look));
  const share = (test: (look: Look) => boolean): number => below.filter(test).length / (below.length || 1);
  if (isLabel(top) && share(isLabel) >= 0.5) return VOTES.labelAboveLabels;
  const { length } = top.text;
  const digits = share(({ hasDigits }) => hasDigits);
  if (top.hasDigits) {
    // Some figures look like years by chance.
    const isYear = top.form === "year";
    if (share(({ form }) => form === top.form) >= (isYear ? 0.7 : 0.2)) return VOTES.sameForm;
    if (share(({ form }) => form === "9") >= 0.5) return VOTES.periodAboveNumbers;
    if (isYear) return 0;
    if (top.isFigure) return VOTES.bareFigure;
    if (length < PROSE_LENGTH) return digits >= 0.5 ? VOTES.digitsAboveDigits : 0;
  }
  if (share(({ isFigure }) => isFigure) >= 0.7) return VOTES.wordsAboveFigures;
  if (isRepeated) return VOTES.repeatedBelow;
  if (length >= PROSE_LENGTH && share(({ text }) => 2 * text.length >= length) >= 0.3) return VOTES.proseAboveProse;
  if (digits >= 0.7) return VOTES.wordsAboveDigits;
  if (share(({ text }) => text.length > 1.5 * length) >= 0.8) return VOTES.shortAboveLong;
  return length >= PHRASE_LENGTH && share(({ text }) => text.length <= length) >= 0.4 ? VOTES.asLongAsBelow : 0;
}

/** Whether the row's numbers stand side by side and count up or down: 1, 2, 3 or Q1, Q2, Q3. */
export function isCounting(row: readonly Value[]): boolean {
  const hasDigits = ({ text }: Value): boolean => /\d/.test(text);
  const run = row.slice(row.findIndex(hasDigits), row.findLastIndex(hasDigits) + 1).map(({ text }) => text);
  const [, before, digits, after] = /^(\D*)(\d+)(\D*)$/.exec(run[0] ?? "") ?? [];
  const countsBy = (step: number): boolean =>
    run.every((text, at) => text === `${before}${Number(digits) + at * step}${after}`);
  return run.length >= 3 && (countsBy(1) || countsBy(-1));
}

const contentOf = (row: readonly Value[]): Value[] => row.slice(0, MOST_COLUMNS).filter(({ text }) => !isSign(text));

/** Positive for a record, negative for a header, and 0 if the text doesn't tell. */
export function likeness(row: readonly Value[], rowsBelow: readonly (readonly Value[])[]): number {
  if (isCounting(row)) return -1;
  const top = contentOf(row);
  // A long table may repeat its header.
  const differs = (values: readonly Value[]): boolean => values.some(({ text }, at) => text !== top[at]?.text);
  const below = rowsBelow.map(contentOf).filter(differs);
  const startFurtherLeft = below.filter(([first]) => first && top[0] && first.to <= top[0].from);
  let sum = 2 * startFurtherLeft.length > below.length ? VOTES.emptyCorner : 0;
  if (top.some(({ text }, at) => text === "1" && top[at + 1]?.text === "2")) sum += VOTES.oneAndTwo;
  for (const value of top) {
    const column = below.flatMap((values) => firstValueIn(values, value) ?? []);
    sum += voteOf(lookOf(value), column.filter(({ firstRow }) => firstRow > value.firstRow).map(lookOf));
  }
  return sum;
}
