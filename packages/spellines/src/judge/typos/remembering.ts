/** It bounds the memory that a huge project takes. */
const MOST_REMEMBERED = 100_000;

/** Answers depend on the word alone, so keeping them from file to file changes no finding. */
export function remembering<T extends NonNullable<unknown>>(answer: (word: string) => T): (word: string) => T {
  const answers = new Map<string, T>();
  return (word) => {
    const known = answers.get(word);
    if (known !== undefined) return known;
    if (answers.size >= MOST_REMEMBERED) answers.clear();
    // A slice would keep its whole file in memory.
    const copy = Buffer.from(word).toString();
    const found = answer(copy);
    answers.set(copy, found);
    return found;
  };
}
