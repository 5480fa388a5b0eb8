/** Past this many insertions and deletions the search takes seconds, and all that it was left with counts as changed. */
const MOST_EDITS = 3000;

/** Lines end where the findings' line numbers say they do, so a change of line ends alone changes nothing. */
const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

/** The test of whether a line of `now`, by its number from 1, is new or differs from `before`. */
export function changedLines(before: string, now: string): (line: number) => boolean {
  const { diffArrays }: typeof import("diff/lib/diff/array.js") = require("diff/lib/diff/array.js");
  const [oldLines, newLines] = [linesOf(before), linesOf(now)];
  // A line that only one side has can match nothing. Without those, even a rewritten file is quick to compare.
  const [inOld, inNew] = [new Set(oldLines), new Set(newLines)];
  const numbers = newLines.flatMap((line, index) => (inOld.has(line) ? [index + 1] : []));
  const changes = diffArrays(
    oldLines.filter((line) => inNew.has(line)),
    newLines.filter((line) => inOld.has(line)),
    { maxEditLength: MOST_EDITS },
  );
  const kept = new Set<number | undefined>();
  let index = 0;
  for (const { added, removed, count } of changes ?? []) {
    for (const end = removed ? index : index + count; index < end; index++) if (!added) kept.add(numbers[index]);
  }
  return (line) => !kept.has(line);
}
