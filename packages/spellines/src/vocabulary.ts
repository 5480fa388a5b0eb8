/** The hot loop: cuts prose into tokens, and knows each distinct one without making a string of every occurrence. */
import type { Span } from "./engines/engine.js";
import type { Prose } from "./mask/prose.js";

export interface Misspelling extends Span {
  readonly word: string;
}

/** A distinct run of letters, marks, digits and apostrophes, as it stands in the prose. */
export interface Token {
  readonly text: string;
  /** Undefined until the engine has been asked. */
  misspellings: readonly Misspelling[] | undefined;
  readonly sameHash: Token | undefined;
}

/** The occurrences that may be wrong, as parallel arrays, and the tokens among them that are new. */
export interface Scan {
  readonly offsets: number[];
  readonly tokens: Token[];
  readonly fresh: Token[];
  readonly end: number;
}

enum Kind {
  Unknown,
  Separator,
  InToken,
}

/** U+FFFF is the filler. The middle dot is part of Catalan words. */
const IN_TOKEN = /[\p{L}\p{M}\p{Nd}'’＇·\uffff]/u;
const KINDS = new Uint8Array(0x10000);

function isInToken(unit: number): boolean {
  if (KINDS[unit] === Kind.Unknown)
    KINDS[unit] = IN_TOKEN.test(String.fromCharCode(unit)) ? Kind.InToken : Kind.Separator;
  return KINDS[unit] === Kind.InToken;
}

function standsAt(text: string, units: Uint16Array, start: number, end: number): boolean {
  if (text.length !== end - start) return false;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) !== units[start + at]) return false;
  return true;
}

export class Vocabulary {
  readonly #byHash = new Map<number, Token>();

  /** Reads the tokens that start from `start` up to `limit`. */
  scan(prose: Prose, start: number, limit: number): Scan {
    const { units } = prose;
    const offsets: number[] = [];
    const tokens: Token[] = [];
    const fresh: Token[] = [];
    let at = start;
    for (; at < limit; at++) {
      const tokenStart = at;
      let hash = 0;
      for (; at < units.length && isInToken(units[at] ?? 0); at++)
        hash = (Math.imul(hash, 92821) + (units[at] ?? 0)) | 0;
      if (at === tokenStart) continue;
      // Small enough to be no heap number.
      hash &= 0x3fffffff;
      const first = this.#byHash.get(hash);
      let token = first;
      while (token && !standsAt(token.text, units, tokenStart, at)) token = token.sameHash;
      if (!token) {
        token = { text: prose.slice(tokenStart, at), misspellings: undefined, sameHash: first };
        this.#byHash.set(hash, token);
        fresh.push(token);
      }
      if (token.misspellings?.length === 0) continue;
      offsets.push(tokenStart);
      tokens.push(token);
    }
    return { offsets, tokens, fresh, end: at };
  }
}
