/** The word data that build/main.ts makes from npm packages. Each of its three files is loaded on first use. */
import { WordList } from "./word-list.js";
import { WordTrie } from "./word-trie.js";

export type { WordList } from "./word-list.js";
export { ALPHABET, APOSTROPHE, letterOf, NO_NODE, ROOT, WordTrie } from "./word-trie.js";

export interface English {
  /** British and American words and the commonest of computing: those that a typo may stand for. */
  readonly common: WordTrie;
  /** The names and rare words of dictionaries. */
  readonly rare: WordList;
  /** What else people have written in Wikipedia, right or wrong, with a digit that grows with how often. */
  readonly seen: WordList;
}

function once<T>(load: () => T): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= load());
}

export const english: () => English = once(() => {
  const { common, rare, seen }: Record<keyof English, string> = require("@pipewrench/words/english");
  return { common: new WordTrie(common), rare: new WordList(rare), seen: new WordList(seen) };
});

/** The words of computing, each with a digit for how many lists have it. */
export const computing: () => WordList = once(() => new WordList(require("@pipewrench/words/computing").words));

/** Known misspellings. A value is `>` before each correction. */
export const misspellings: () => WordList = once(() => new WordList(require("@pipewrench/words/misspellings").words));

/** Whether a lower-case word is in a dictionary, British or American. Names count. */
export function isEnglish(word: string): boolean {
  return english().common.commonnessOf(word) > 0 || english().rare.has(word);
}

/** Whether a lower-case word is one of computing. */
export function isComputingWord(word: string): boolean {
  return computing().has(word);
}
