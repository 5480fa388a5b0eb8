/**
 * Words and how common they are, as a tree of letters that a search for similar words can walk.
 * A node is 32 bits: one for each letter that can follow, and five for the word that ends there.
 * Nodes are stored level by level, so that where a node's children are follows from counting.
 */
export const ALPHABET = "abcdefghijklmnopqrstuvwxyz'";
export const APOSTROPHE = 26;
export const ROOT = 0;
export const NO_NODE = -1;

const LETTER_BITS = 2 ** ALPHABET.length - 1;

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

/** Each word's commonness is from 1 to 31. The result is base64. */
export function encodeWordTrie(commonness: ReadonlyMap<string, number>): string {
  const nodes: number[] = [];
  let level = [[...commonness.keys()]];
  for (let depth = 0; level.length > 0; depth++) {
    level = level.flatMap((words) => {
      const children: string[][] = [];
      let node = 0;
      for (const word of words) {
        if (word.length === depth) node |= (commonness.get(word) ?? 0) << ALPHABET.length;
        else {
          const letter = letterOf(word.charCodeAt(depth));
          node |= 1 << letter;
          children[letter] ??= [];
          children[letter].push(word);
        }
      }
      nodes.push(node);
      return Object.values(children);
    });
  }
  return Buffer.from(Int32Array.from(nodes).buffer).toString("base64");
}

export class WordTrie {
  readonly #nodes: Int32Array;
  readonly #firstChild: Int32Array;

  constructor(encoded: string) {
    const nodes = new Int32Array(Buffer.byteLength(encoded, "base64") / 4);
    Buffer.from(nodes.buffer).write(encoded, "base64");
    const firstChild = new Int32Array(nodes.length);
    for (let node = 0, next = 1; node < nodes.length; node++) {
      firstChild[node] = next;
      next += countBits((nodes[node] ?? 0) & LETTER_BITS);
    }
    this.#nodes = nodes;
    this.#firstChild = firstChild;
  }

  /** The number of nodes. */
  get size(): number {
    return this.#nodes.length;
  }

  /** A bit for each letter that can follow. */
  lettersAfter(node: number): number {
    return (this.#nodes[node] ?? 0) & LETTER_BITS;
  }

  child(node: number, letter: number): number {
    const letters = this.lettersAfter(node);
    const bit = 1 << letter;
    return letters & bit ? (this.#firstChild[node] ?? 0) + countBits(letters & (bit - 1)) : NO_NODE;
  }

  /** 0 if no word ends here. */
  commonnessAt(node: number): number {
    return (this.#nodes[node] ?? 0) >>> ALPHABET.length;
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
