/**
 * Counts a file's everyday words, which are nine in ten. Its loop sees every letter, so it makes no strings, and leaves
 * all that is rare to its caller: a rare branch would throw it out of its optimised code.
 */
import { NO_NODE, ROOT, type WordTrie } from "@pipewrench/words";

/** The highest commonness of a word that may yet be a slip for another. */
export const INFREQUENT = 8;
export const SHORTEST_WORD = 3;
const HIGHEST_COUNT = 0xff;

export const BLANK = 0x20;
const SLASH = 0x2f;
export const UPPER_A = 0x41;
export const LOWER_A = 0x61;
export const LOWER_CASE_BIT = 0x20;

enum Kind {
  /** It parts words, whatever follows. */
  Plain,
  Lower,
  Upper,
  /** It may be part of a word. */
  Joiner,
  /** It may hyphenate a word, if a blank or a line's end follows. */
  Hyphen,
  /** It starts a URL, if a slash follows. */
  Colon,
  /** It may start an escape. */
  Backslash,
  /** A Latin letter with an accent, or another character of their blocks. */
  Accented,
}

/** Unicode's blocks of Latin letters, accents and ligatures, each with the start of the next block. */
const LATIN_BLOCKS = [
  [0xaa, 0x370],
  [0x1d00, 0x1f00],
  [0x2c60, 0x2c80],
  [0xa720, 0xa800],
  [0xfb00, 0xfb07],
] as const;

const KINDS = new Uint8Array(0x10000).fill(Kind.Lower, LOWER_A, LOWER_A + 26).fill(Kind.Upper, UPPER_A, UPPER_A + 26);
for (const [start, end] of LATIN_BLOCKS) KINDS.fill(Kind.Accented, start, end);
for (const [characters, kind] of [
  ["'’\u2010", Kind.Joiner],
  ["-", Kind.Hyphen],
  [":", Kind.Colon],
  ["\\", Kind.Backslash],
] as const) {
  for (const character of characters) KINDS[character.charCodeAt(0)] = kind;
}

/** What follows the text, so that the loop can look ahead. */
const PADDING = "\0\0";
/** Room for most files. */
const SHARED_BYTES = Buffer.allocUnsafeSlow(1 << 20);

function unitsOf(source: string): Uint16Array {
  const size = 2 * (source.length + PADDING.length);
  const bytes = size <= SHARED_BYTES.length ? SHARED_BYTES : Buffer.allocUnsafeSlow(size);
  bytes.write(PADDING, bytes.write(source, "utf16le"), "utf16le");
  return new Uint16Array(bytes.buffer);
}

/** Its tables are too large to make for each file, so it knows only the latest one. */
export class Tally {
  readonly trie: WordTrie;
  total = 0;
  /** Where a word starts that is repeated, or that is among the `leads`. */
  pairStarts: number[] = [];
  /** Both by node of the trie. */
  readonly #counts: Uint8Array;
  readonly #isLead: Uint8Array;
  #units: Uint16Array = new Uint16Array();
  #previous = ROOT;
  #previousStart = 0;

  constructor(trie: WordTrie, leads: readonly string[]) {
    this.trie = trie;
    this.#counts = new Uint8Array(trie.size);
    this.#isLead = new Uint8Array(trie.size);
    for (const word of leads) this.#isLead[trie.nodeOf(word)] = 1;
  }

  begin(source: string): void {
    this.#units = unitsOf(source);
    this.#counts.fill(0);
    this.#previous = ROOT;
    this.total = 0;
    this.pairStarts = [];
  }

  count(word: string): number {
    const node = this.trie.nodeOf(word);
    return node === NO_NODE ? 0 : (this.#counts[node] ?? 0);
  }

  add(node: number, start: number): void {
    this.total++;
    this.#counts[node] = Math.min(HIGHEST_COUNT, (this.#counts[node] ?? 0) + 1);
    if (this.#isLead[this.#previous] === 1 || this.#previous === node) this.pairStarts.push(this.#previousStart);
    this.#previous = node;
    this.#previousStart = start;
  }

  /** Counts words from `from` on. Returns where the first word or sign starts that needs a closer look, or `limit`. */
  run(from: number, limit: number): number {
    const units = this.#units;
    const { trie } = this;
    for (let at = from; at < limit; ) {
      const start = at;
      const first = units[at++] ?? 0;
      let kind = KINDS[first];
      if (kind !== Kind.Lower && kind !== Kind.Upper) {
        const isUrl = units[at] === SLASH && kind === Kind.Colon;
        if (isUrl || kind === Kind.Backslash || kind === Kind.Accented) return start;
        continue;
      }
      let node = trie.child(ROOT, (first | LOWER_CASE_BIT) - LOWER_A);
      for (kind = KINDS[units[at] ?? 0]; kind === Kind.Lower; kind = KINDS[units[++at] ?? 0]) {
        if (node !== NO_NODE) node = trie.child(node, (units[at] ?? 0) - LOWER_A);
      }
      const mayBeHyphenated = (units[at + 1] ?? 0) <= BLANK && kind === Kind.Hyphen;
      const mayBeCapitals = at === start + 1 && kind === Kind.Upper;
      if (mayBeHyphenated || mayBeCapitals || kind === Kind.Joiner || kind === Kind.Accented) return start;
      const commonness = node === NO_NODE ? 0 : trie.commonnessAt(node);
      if (commonness <= INFREQUENT && at - start >= SHORTEST_WORD) return start;
      if (commonness > 0) this.add(node, start);
    }
    return limit;
  }
}
