/** The word data that build/main.ts makes from npm packages. Each of its three files is loaded on first use. */
import { WordList } from "./word-list.js";
import { WordTrie } from "./word-trie.js";

export type { WordList } from "./word-list.js";
export { ALPHABET, APOSTROPHE, buildWordTrie, letterOf, NO_NODE, ROOT, WordTrie } from "./word-trie.js";

export interface English {
  /** British and American words and the commonest of computing: those that a typo may stand for. */
  readonly common: WordTrie;
  /** The names and rare words of dictionaries. */
  readonly rare: WordList;
  /** What else people have often written in Wikipedia: names, jargon, other languages and some mistakes. */
  readonly seen: WordList;
}

/** The first character of a misspelling's value, before its corrections. */
export const STANDING_MARKS = { wrong: "=", doubted: "~", disputed: "?" } as const;

function once<T>(load: () => T): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= load());
}

export const english: () => English = once(() => {
  const { common, rare, seen }: Record<keyof English, string> = require("@pipewrench/words/english.json");
  const cells = new Int32Array(Buffer.byteLength(common, "base64") / Int32Array.BYTES_PER_ELEMENT);
  Buffer.from(cells.buffer).write(common, "base64");
  return { common: new WordTrie(cells), rare: new WordList(rare), seen: new WordList(seen) };
});

/** The words of computing, less known misspellings. */
export const computing: () => WordList = once(() => new WordList(require("@pipewrench/words/computing.json").words));

/** Known misspellings. `misspellingOf` reads their values. */
export const misspellings: () => WordList = once(
  () => new WordList(require("@pipewrench/words/misspellings.json").words),
);

export interface Misspelling {
  readonly corrections: readonly string[];
  /**
   * `doubted`: it is also an obscure word, or may be a foreign one or an abbreviation.
   * `disputed`: a dictionary has it as a word, a name or a term.
   */
  readonly standing: keyof typeof STANDING_MARKS;
}

export function misspellingOf(word: string): Misspelling | undefined {
  const value = misspellings().get(word);
  if (!value) return undefined;
  const { doubted, disputed } = STANDING_MARKS;
  const standing = value[0] === doubted ? "doubted" : value[0] === disputed ? "disputed" : "wrong";
  return { corrections: value.slice(1).split(","), standing };
}

/** Whether a lower-case word is one of computing. */
export function isComputingWord(word: string): boolean {
  return computing().has(word);
}
