/** A shorter word is like too many others. */
const SHORTEST_GUESSED = 3;

/** From this length, a word with two slips is still hardly another word. */
const LONG_WORD = 8;

/** How many letters must be added, dropped, replaced or swapped with a neighbour. */
function editDistance(from: string, to: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replaced = (above[column] ?? 0) + (from[row] === to[column] ? 0 : 1);
      const isSwap = from[row] === to[column - 1] && from[row - 1] === to[column];
      const swapped = isSwap ? (twoAbove[column - 1] ?? 0) + 1 : Infinity;
      current.push(Math.min(replaced, swapped, (above[column + 1] ?? 0) + 1, (current[column] ?? 0) + 1));
    }
    [twoAbove, above] = [above, current];
  }
  return above[to.length] ?? 0;
}

/** The candidate that a mistyped or shortened word most likely stands for, where the word is known to be wrong. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  if (word.length < SHORTEST_GUESSED) return undefined;
  let best = candidates.find((candidate) => candidate.startsWith(word));
  let fewestEdits = best ? 0 : Math.min(3, word.length - 1);
  for (const candidate of candidates) {
    const edits = editDistance(word, candidate);
    if (edits < fewestEdits) [best, fewestEdits] = [candidate, edits];
  }
  return best;
}

/** Stricter than `nearest`, for a word that may be right as it is. People seldom slip on a short word's first letter. */
export function isSlipFor(word: string, meant: string): boolean {
  if (word.length < SHORTEST_GUESSED) return false;
  const slips = word.length >= LONG_WORD ? 2 : Number(word[0] === meant[0]);
  return editDistance(word, meant) <= slips;
}
