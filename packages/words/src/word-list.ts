/**
 * A sorted list of lower-case words, each with an optional value, that is searched as it is stored.
 * A semicolon starts each block of a few entries. All but its first start with a capital that says how much they share with the
 * word before: A for nothing, B for one letter. So `;cable1Ct4Dch2` is cable 1, cat 4 and catch 2.
 */
const ENTRIES_PER_BLOCK = 16;
const NOTHING_SHARED = 0x41;
const MOST_SHARED = 25;

const ENTRY = /([A-Z]?)([a-z']+)([^A-Z;]*)/y;
const FIRST_WORD = /[a-z']+/y;

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < MOST_SHARED && length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Words are of `a` to `z` and `'`. A value starts with none of those, and has no capital or semicolon. */
export function encodeWordList(values: ReadonlyMap<string, string>): string {
  const words = [...values.keys()].sort();
  const entries = words.map((word, index) => {
    if (index % ENTRIES_PER_BLOCK === 0) return `;${word}${values.get(word)}`;
    const shared = sharedLength(word, words[index - 1] ?? "");
    return `${String.fromCharCode(NOTHING_SHARED + shared)}${word.slice(shared)}${values.get(word)}`;
  });
  return entries.join("");
}

export class WordList {
  readonly #text: string;

  constructor(encoded: string) {
    this.#text = encoded;
  }

  /** The word's value, which may be empty, or undefined if the word is not listed. */
  get(word: string): string | undefined {
    let current = "";
    ENTRY.lastIndex = this.#blockFor(word);
    for (let entry = ENTRY.exec(this.#text); entry && current < word; entry = ENTRY.exec(this.#text)) {
      current = current.slice(0, (entry[1] || "A").charCodeAt(0) - NOTHING_SHARED) + entry[2];
      if (current === word) return entry[3];
    }
    return undefined;
  }

  has(word: string): boolean {
    return this.get(word) !== undefined;
  }

  /** Where the last block starts whose first word does not come after `word`. */
  #blockFor(word: string): number {
    let [low, high] = [0, this.#text.length];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      const mark = this.#text.indexOf(";", middle);
      FIRST_WORD.lastIndex = mark + 1;
      if (mark >= 0 && mark < high && (FIRST_WORD.exec(this.#text)?.[0] ?? "") <= word) low = mark;
      else high = middle;
    }
    return low + 1;
  }
}
