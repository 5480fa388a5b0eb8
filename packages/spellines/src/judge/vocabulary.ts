import type { Prose } from "../read/prose.js";
import type { Span } from "./engines/engine.js";
import { STEP_UNITS, TokenTable } from "./token-table.js";

export interface Misspelling extends Span {
  readonly word: string;
}

/** The occurrences that may be wrong, as parallel arrays, and the tokens among them that are new. */
export interface Scan {
  readonly offsets: Int32Array;
  readonly numbers: Int32Array;
  /** Their numbers run on from `firstFresh`. */
  readonly fresh: readonly string[];
  readonly firstFresh: number;
  readonly end: number;
}

/** What is known of each distinct token: a run of letters, marks, digits and apostrophes, as it stands in the prose. */
export class Vocabulary {
  readonly #table = new TokenTable();
  readonly #misspellings = new Map<number, readonly Misspelling[]>();

  /** Reads the tokens that start from `start` up to `limit`. */
  scan(prose: Prose, start: number, limit: number): Scan {
    const table = this.#table;
    const firstFresh = table.count + 1;
    const fresh: string[] = [];
    const most = (limit - start + 1) >> 1;
    const [offsets, numbers] = [new Int32Array(most), new Int32Array(most)];
    let count = 0;
    let at = start;
    while (at < limit) {
      table.makeRoom(prose.units.length - at);
      at = table.read(prose.units, at, Math.min(limit, at + STEP_UNITS));
      const found = table.found.numbers.subarray(0, table.found.count);
      numbers.set(found, count);
      offsets.set(table.found.offsets.subarray(0, found.length), count);
      for (let number = firstFresh + fresh.length, index = 0; number <= table.count; number++) {
        index = found.indexOf(number, index);
        const offset = offsets[count + index] ?? 0;
        fresh.push(prose.slice(offset, offset + table.lengthOf(number)));
      }
      count += found.length;
    }
    return { offsets: offsets.subarray(0, count), numbers: numbers.subarray(0, count), fresh, firstFresh, end: at };
  }

  learn(number: number, misspellings: readonly Misspelling[]): void {
    if (misspellings.length > 0) this.#misspellings.set(number, misspellings);
    else this.#table.markFine(number);
  }

  misspellingsOf(number: number): readonly Misspelling[] | undefined {
    return this.#misspellings.get(number);
  }
}
