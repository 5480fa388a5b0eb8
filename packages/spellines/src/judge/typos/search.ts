/** Finds the words that are one or two slips from a typed one. It runs for every unknown word, so it allocates little. */
import { ALPHABET, letterOf, NO_NODE, ROOT, type WordTrie } from "@pipewrench/words";
import * as slip from "./slips.js";
import { EDGE } from "./slips.js";

const HIGHEST_COST = 11.5;
const CHEAPEST_SLIP = 1.5;

export interface Similar {
  readonly word: string;
  readonly cost: number;
  readonly slips: number;
}

class Search {
  readonly found = new Map<number, Similar>();
  readonly #trie: WordTrie;
  readonly #typed: readonly number[];
  readonly #mostSlips: number;
  /** The letters on the way to the current node. */
  readonly #meant: number[] = [];

  constructor(trie: WordTrie, word: string, mostSlips: number) {
    this.#trie = trie;
    this.#typed = Array.from(word, (letter) => letterOf(letter.charCodeAt(0)));
    this.#mostSlips = mostSlips;
  }

  /** Follows the typed letters from `at`, and tries each slip on the way. The node is `depth` letters down. */
  follow(node: number, depth: number, at: number, cost: number, slips: number): void {
    const typed = this.#typed;
    const nextCost = cost + (slips > 0 ? slip.SECOND_SLIP : 0);
    const maySlip = slips < this.#mostSlips && nextCost + CHEAPEST_SLIP <= HIGHEST_COST;
    for (; node !== NO_NODE; at++, depth++) {
      if (maySlip) this.#slip(node, depth, at, nextCost + (at === 0 ? slip.AT_START : 0), slips + 1);
      if (at === typed.length) break;
      node = this.#step(node, depth, typed[at] ?? EDGE);
    }
    if (node === NO_NODE || slips === 0 || this.#trie.commonnessAt(node) === 0) return;
    if (cost >= (this.found.get(node)?.cost ?? Infinity)) return;
    const word = this.#meant.slice(0, depth).reduce((letters, letter) => letters + ALPHABET[letter], "");
    this.found.set(node, { word, cost, slips });
  }

  #step(node: number, depth: number, letter: number): number {
    this.#meant[depth] = letter;
    return node === NO_NODE ? NO_NODE : this.#trie.child(node, letter);
  }

  #try(node: number, depth: number, at: number, cost: number, slips: number): void {
    if (node !== NO_NODE && cost <= HIGHEST_COST) this.follow(node, depth, at, cost, slips);
  }

  #slip(node: number, depth: number, at: number, cost: number, slips: number): void {
    const here = this.#typed[at] ?? EDGE;
    const next = this.#typed[at + 1] ?? EDGE;
    const third = this.#typed[at + 2] ?? EDGE;
    const last = depth > 0 ? (this.#meant[depth - 1] ?? EDGE) : EDGE;
    for (let letters = this.#trie.lettersAfter(node); letters !== 0; letters &= letters - 1) {
      const letter = 31 - Math.clz32(letters & -letters);
      // Dropping the first of a pair gives what dropping the second does.
      if (letter === here) continue;
      const child = this.#step(node, depth, letter);
      this.#try(child, depth + 1, at, cost + slip.dropped(last, letter), slips);
      if (here !== EDGE) this.#try(child, depth + 1, at + 1, cost + slip.replaced(letter, here), slips);
    }
    if (depth >= 2) {
      const repeat = this.#step(this.#step(node, depth, this.#meant[depth - 2] ?? EDGE), depth + 1, last);
      this.#try(repeat, depth + 2, at, cost + slip.DROPPED_REPEAT, slips);
    }
    if (here === EDGE) return;
    this.#try(node, depth, at + 1, cost + slip.added(last, here, next), slips);
    if (next === EDGE || next === here) return;
    this.#try(
      this.#step(this.#step(node, depth, next), depth + 1, here),
      depth + 2,
      at + 2,
      cost + slip.SWAPPED,
      slips,
    );
    if (third === EDGE || third === here) return;
    const across = this.#step(this.#step(this.#step(node, depth, third), depth + 1, next), depth + 2, here);
    this.#try(across, depth + 3, at + 3, cost + slip.SWAPPED_ACROSS, slips);
  }
}

/** `word` is in lower case. */
export function similarWords(trie: WordTrie, word: string, mostSlips: 1 | 2): Similar[] {
  const search = new Search(trie, word, mostSlips);
  search.follow(ROOT, 0, 0, 0, 0);
  return [...search.found.values()];
}
