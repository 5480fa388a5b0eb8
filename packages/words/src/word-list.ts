/**
 * A sorted list of lower-case words, each with an optional value, that is searched as it is stored.
 * A semicolon starts each block of a few entries. All but its first start with a capital that says how much they share with the
 * word before: A for nothing, B for one letter. So `;cable1Ct4Dch2` is cable 1, cat 4 and catch 2.
 */
const ENTRIES_PER_BLOCK = 8;
const NOTHING_SHARED = 0x41;

const PREFIX_LENGTH = 2;
const AFTER_Z = "{";

const BLOCK_MARK = ";";
/** No longer than there are capitals to count its letters with. */
const PLAIN_WORD = /^[a-z']{1,26}$/;

const isWordUnit = (unit: number): boolean => (unit >= 0x61 && unit <= 0x7a) || unit === 0x27;
/** A capital or a semicolon. The end of the text gives NaN, which counts too. */
const startsEntry = (unit: number): boolean => !(unit < NOTHING_SHARED || unit > 0x5a) || unit === 0x3b;

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Only plain words are kept. A value starts with no letter or apostrophe, and has no capital or semicolon. */
export function encodeWordList(values: ReadonlyMap<string, string>): string {
  const words = [...values.keys()].filter((word) => PLAIN_WORD.test(word)).sort();
  const entries = words.map((word, index) => {
    if (index % ENTRIES_PER_BLOCK === 0) return `${BLOCK_MARK}${word}${values.get(word)}`;
    const shared = sharedLength(word, words[index - 1] ?? "");
    return `${String.fromCharCode(NOTHING_SHARED + shared)}${word.slice(shared)}${values.get(word)}`;
  });
  return entries.join("");
}

export class WordList {
  readonly #text: string;
  /** Where the words lie that start with the same letters, which saves most of a search. */
  readonly #ranges = new Map<string, { low: number; high: number }>();

  constructor(encoded: string) {
    this.#text = encoded;
  }

  /** The word's value, which may be empty, or undefined if the word is not listed. */
  get(word: string): string | undefined {
    if (!PLAIN_WORD.test(word)) return undefined;
    const text = this.#text;
    // How many of the word's letters the latest entry starts with.
    let matched = 0;
    for (let at = this.#blockFor(word), shared = 0; shared >= matched; ) {
      if (shared === matched) {
        for (; matched < word.length && text.charCodeAt(at) === word.charCodeAt(matched); at++) matched++;
        if (matched === word.length && !isWordUnit(text.charCodeAt(at))) return text.slice(at, this.#entryEnd(at));
      }
      at = this.#entryEnd(at);
      // The next block's mark gives a negative number.
      shared = text.charCodeAt(at++) - NOTHING_SHARED;
    }
    return undefined;
  }

  has(word: string): boolean {
    return this.get(word) !== undefined;
  }

  #entryEnd(from: number): number {
    let at = from;
    while (!startsEntry(this.#text.charCodeAt(at))) at++;
    return at;
  }

  /** Whether the word that is written in full at `at` comes after this one. */
  #comesAfter(at: number, word: string): boolean {
    let same = 0;
    while (same < word.length && this.#text.charCodeAt(at + same) === word.charCodeAt(same)) same++;
    const unit = this.#text.charCodeAt(at + same);
    return isWordUnit(unit) && (same === word.length || unit > word.charCodeAt(same));
  }

  /** Where the last block starts whose first word does not come after `word`. */
  #blockFor(word: string): number {
    if (word.length < PREFIX_LENGTH) return this.#search(word, 0, this.#text.length) + 1;
    const prefix = word.slice(0, PREFIX_LENGTH);
    let range = this.#ranges.get(prefix);
    if (!range) {
      const low = this.#search(prefix, 0, this.#text.length);
      range = { low, high: this.#search(prefix + AFTER_Z, low, this.#text.length) + 1 };
      this.#ranges.set(prefix, range);
    }
    return this.#search(word, range.low, range.high) + 1;
  }

  /** The mark of that block, which is at `low` or between it and `high`. */
  #search(word: string, low: number, high: number): number {
    const text = this.#text;
    for (;;) {
      let mark = text.lastIndexOf(BLOCK_MARK, (low + high - 1) >> 1);
      if (mark <= low) mark = text.indexOf(BLOCK_MARK, low + 1);
      if (mark < 0 || mark >= high) return low;
      if (this.#comesAfter(mark + 1, word)) high = mark;
      else low = mark;
    }
  }
}
