/**
 * Words and how common they are, as a tree of letters that a search for similar words can walk.
 * A node is 32 bits: one for each letter that can follow, and five for the word that ends there.
 * Then come the places of all its children but the last, and then that child, so a word's tail is read in one sweep.
 */
export const ALPHABET = "abcdefghijklmnopqrstuvwxyz'";
export const APOSTROPHE = 26;
export const ROOT = 0;
export const NO_NODE = -1;

const LETTER_BITS = (1 << ALPHABET.length) - 1;

/** The place in ALPHABET of a lower-case letter or an apostrophe. Anything else gives a place that no word has. */
export function letterOf(unit: number): number {
  if (unit >= 0x61 && unit <= 0x7a) return unit - 0x61;
  return unit === 0x27 ? APOSTROPHE : ALPHABET.length;
}

function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Each word's commonness is from 1 to 31. */
export function buildWordTrie(commonness: ReadonlyMap<string, number>): Int32Array {
  const cells: number[] = [];
  function write(words: readonly string[], depth: number): void {
    const byLetter: string[][] = [];
    let node = 0;
    for (const word of words) {
      if (word.length === depth) node |= (commonness.get(word) ?? 0) << ALPHABET.length;
      else {
        const letter = letterOf(word.charCodeAt(depth));
        node |= 1 << letter;
        byLetter[letter] ??= [];
        byLetter[letter].push(word);
      }
    }
    const children = Object.values(byLetter);
    const last = children.pop();
    const places = cells.push(node);
    cells.push(...children.map(() => NO_NODE));
    if (last) write(last, depth + 1);
    children.forEach((child, index) => {
      cells[places + index] = cells.length;
      write(child, depth + 1);
    });
  }
  write([...commonness.keys()], 0);
  return Int32Array.from(cells);
}

export class WordTrie {
  readonly #cells: Int32Array;

  constructor(cells: Int32Array) {
    this.#cells = cells;
  }

  /** Every node is below this. */
  get size(): number {
    return this.#cells.length;
  }

  /** A bit for each letter that can follow. */
  lettersAfter(node: number): number {
    return (this.#cells[node] ?? 0) & LETTER_BITS;
  }

  child(node: number, letter: number): number {
    const letters = this.lettersAfter(node);
    const bit = 1 << letter;
    if (letters === bit) return node + 1;
    if ((letters & bit) === 0) return NO_NODE;
    const place = node + 1 + countBits(letters & (bit - 1));
    return letters >>> letter === 1 ? place : (this.#cells[place] ?? NO_NODE);
  }

  /** 0 if no word ends here. */
  commonnessAt(node: number): number {
    return (this.#cells[node] ?? 0) >>> ALPHABET.length;
  }

  nodeOf(word: string): number {
    let node = ROOT;
    for (let at = 0; at < word.length && node !== NO_NODE; at++) node = this.child(node, letterOf(word.charCodeAt(at)));
    return node;
  }

  /** 0 if it is not a word. */
  commonnessOf(word: string): number {
    const node = this.nodeOf(word);
    return node === NO_NODE ? 0 : this.commonnessAt(node);
  }
}
