/** Finds a header that is written in data cells, by its text and its spans. */
import type { ByteString } from "@pipewrench/core";
import { isFigure } from "../amounts.js";
import type { GridRow } from "../grid.js";
import { decodeCell } from "../text.js";
import { firstValueIn, hasOwnText, type Value, valuesIn, valuesOf } from "../values.js";
import { isCounting, likeness } from "./likeness.js";

type Values = readonly Value[];

const MOST_HEADER_ROWS = 10;
/** So many rows with text are looked at. */
const SAMPLE_ROWS = 20;

/** The first rows that have text, and their places among all. */
function sampleOf(rows: readonly GridRow[], width: number): { values: Values[]; places: number[] } {
  const values: Values[] = [];
  const places: number[] = [];
  for (const [at, row] of rows.entries()) {
    if (places.length === SAMPLE_ROWS) break;
    if (!hasOwnText(row)) continue;
    values.push(valuesOf(row, width));
    places.push(at);
  }
  return { values, places };
}

/** Accounts write a dash for 0. */
const isNil = (text: ByteString): boolean => /^\$? ?[-–—]$/.test(decodeCell(text));

const hasFigures = (row: Values): boolean =>
  row.some(({ text, column }) => column > 0 && (isFigure(text) || isNil(text))) && !isCounting(row);

const divides = (row: Values, heading: Value): boolean => valuesIn(row, heading, 2).length > 1;

/** Whether the spans of the row above make this one a part of the same header. */
function continuesBySpans(above: Values, row: Values, below: readonly Values[]): boolean {
  const isReached = row.some((value) => firstValueIn(above, value)?.firstRow === value.firstRow);
  const isDividing = above.some((heading) => divides(row, heading));
  // No text lies under a heading that is complete without it.
  const fits = row.every((value) => {
    const heading = firstValueIn(above, value);
    return !heading || heading.firstRow === value.firstRow || divides(row, heading);
  });
  const isDivided = row.some((heading) => divides(below[0] ?? [], heading));
  if (isDividing && fits && (isReached || isDivided)) return !hasFigures(row) || likeness(row, below) < 0;
  return (isReached || (isDividing && fits)) && !hasFigures(row) && likeness(row, below) < 0;
}

/** A heading that needs the next line, as "Number of" and "December 31," do, and one that needs the line before. */
const UNFINISHED = /(?:[,/&-]|\b(?:of|and|per|at|in|to|for|from|ended))$/i;
const GOES_ON = /^(?:of|and|or|per|at|in|to|for|from) /;
/** "(in millions)" */
const UNIT = /^\(.*\)$/;

const LONGEST_HEADING = 150;

/**
 * Whether a row above the first figures goes on with the header, as dates do under "Thirteen weeks ended".
 * The rows' labels lie before the column `labelsEnd`.
 */
function continuesByAlignment(
  header: readonly Values[],
  row: Values,
  below: readonly Values[],
  labelsEnd: number,
): boolean {
  const isLabel = ({ column }: Value): boolean => column < labelsEnd;
  if (row.every(isLabel) || row.some(({ text }) => text.length > LONGEST_HEADING)) return false;
  const continued = (header.at(-1) ?? []).filter((heading) => firstValueIn(row, heading));
  // Headings that are aligned at the bottom start on different rows.
  const startsHeading = (value: Value): boolean =>
    !isLabel(value) && header.every((above) => !firstValueIn(above, value));
  const goesOn =
    continued.some((heading) => divides(row, heading) || UNFINISHED.test(heading.text)) ||
    (continued.length > 0 && row.some((value) => startsHeading(value) || GOES_ON.test(value.text)));
  // A row with a label may be a record of words.
  if (row.some((value) => isLabel(value) && !UNIT.test(value.text))) {
    return (
      goesOn &&
      likeness(
        row,
        below.filter((values) => values.some(isLabel)),
      ) < 0
    );
  }
  const isLaidOut = header.some((above) => !above.some(isLabel) || above.some(({ colspan }) => colspan > 1));
  return goesOn || isLaidOut || row.every(({ text }) => UNIT.test(text));
}

/** Whether the first of these rows is a record like the others. */
export function startsWithRecords(rows: readonly GridRow[], width: number): boolean {
  const [first, ...below] = sampleOf(rows, width).values;
  return first !== undefined && below.length > 0 && likeness(first, below) > 0;
}

/** How many of the rows are a header. With `byAlignment`, headings may be broken over rows that have no spans. */
export function countUnmarkedRows(rows: readonly GridRow[], width: number, byAlignment: boolean): number {
  const { values, places } = sampleOf(rows, width);
  const [first, second] = values;
  if (!first || !second) return 0;
  const firstFigures = values.findIndex(hasFigures);
  const labelsEnd = values[firstFigures]?.[0]?.to ?? 0;
  let count = 1;
  // The last row is data, whatever it looks like.
  for (; count < Math.min(MOST_HEADER_ROWS, values.length - 1); count++) {
    const [above = [], row = [], ...below] = values.slice(count - 1);
    const isAligned =
      byAlignment && count < firstFigures && continuesByAlignment(values.slice(0, count), row, below, labelsEnd);
    if (!isAligned && !continuesBySpans(above, row, below)) break;
  }
  const likenessAt = (at: number): number => likeness(values[at] ?? [], values.slice(at + 1));
  while (count > 0 && likenessAt(count - 1) > 0) count--;
  // A lone text at the left heads a section, and names no column.
  const isSection = first.length === 1 && first[0]?.column === 0 && second.length > 1 && !UNIT.test(first[0].text);
  if (count === 1 && isSection && likenessAt(1) > 0) count = 0;
  return count === 0 ? 0 : (places[count - 1] ?? 0) + 1;
}
