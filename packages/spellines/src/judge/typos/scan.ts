/** One pass over a file's words. It sees every letter, so it makes a string only of a word that is not common. */
import { APOSTROPHE, NO_NODE, ROOT, type WordTrie } from "@pipewrench/words";
import { FILLER, type Prose } from "../../read/prose.js";
import type { Span } from "../engines/engine.js";

const SHORTEST_WORD = 3;
const LONGEST_WORD = 30;

const FILLER_UNIT = FILLER.charCodeAt(0);
const ACCENTED = /[\p{L}\p{M}\u00ad]/u;
const AFTER_APOSTROPHE = /^\uffff*(?:[stdm]|ll|re|ve|nt|ed|ing)(?![\p{L}\uffff])/iu;

const isLower = (unit: number): boolean => unit >= 0x61 && unit <= 0x7a;
const isUpper = (unit: number): boolean => unit >= 0x41 && unit <= 0x5a;
const isOtherLetter = (unit: number): boolean => unit >= 0xaa && ACCENTED.test(String.fromCharCode(unit));

/** Whether the capital at `at`, which follows others, starts a word as in `XMLParser`, and unlike in `URLs`. */
function startsWord(units: Uint16Array, at: number): boolean {
  const next = units[at + 1] ?? 0;
  return isLower(next) && (next !== 0x73 || isLower(units[at + 2] ?? 0));
}

/** The words of one file. A change of case ends a word, so `readFile` is two. */
export class FileWords {
  /** Where each uncommon word stands, by its lower-case spelling without a possessive's ending. */
  readonly uncommon = new Map<string, Span[]>();
  readonly #trie: WordTrie;
  readonly #prose: Prose;
  readonly #counts = new Map<number, number>();

  constructor(trie: WordTrie, prose: Prose) {
    this.#trie = trie;
    this.#prose = prose;
    const { units } = prose;
    for (let at = 0; at < units.length; at++) {
      const unit = units[at] ?? 0;
      if (isLower(unit | 0x20) || isOtherLetter(unit)) at = this.#readWord(at) - 1;
    }
  }

  /** How often the file has a lower-case word. */
  count(word: string): number {
    return this.uncommon.get(word)?.length ?? this.#counts.get(this.#trie.nodeOf(word)) ?? 0;
  }

  /** Returns where the word ends. */
  #readWord(start: number): number {
    const { units } = this.#prose;
    const isCapitals = isUpper(units[start] ?? 0) && isUpper(units[start + 1] ?? 0);
    let node = ROOT;
    let isPlain = true;
    let end = start;
    for (; end < units.length; end++) {
      const unit = units[end] ?? 0;
      let letter: number;
      if (isLower(unit)) letter = unit - 0x61;
      else if (isUpper(unit) && (end === start || (isCapitals && !startsWord(units, end)))) letter = unit - 0x41;
      else if ((unit === 0x27 || unit === 0x2019) && AFTER_APOSTROPHE.test(this.#prose.slice(end + 1, end + 12)))
        letter = APOSTROPHE;
      else if (unit === FILLER_UNIT) continue;
      else if (isOtherLetter(unit)) {
        isPlain = false;
        continue;
      } else break;
      if (node !== NO_NODE) node = this.#trie.child(node, letter);
    }
    if (!isPlain) return end;
    if (node !== NO_NODE && this.#trie.commonnessAt(node) > 0)
      this.#counts.set(node, (this.#counts.get(node) ?? 0) + 1);
    else if (end - start >= SHORTEST_WORD) this.#addUncommon(start, end);
    return end;
  }

  #addUncommon(start: number, end: number): void {
    let word = this.#prose.slice(start, end).replaceAll(FILLER, "").replaceAll("’", "'").toLowerCase();
    if (word.length > LONGEST_WORD) return;
    // A possessive is right if its noun is.
    if (word.endsWith("'s")) word = word.slice(0, -2);
    if (word.length < SHORTEST_WORD || this.#trie.commonnessOf(word) > 0) return;
    const spans = this.uncommon.get(word);
    if (spans) spans.push({ start, end });
    else this.uncommon.set(word, [{ start, end }]);
  }
}
