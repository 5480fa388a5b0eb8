import type { Suspect } from "../judge/judge.js";
import type { Finding } from "../types.js";

const NONE: readonly string[] = Object.freeze([]);

const isTrailSurrogate = (unit: number): boolean => unit >= 0xdc00 && unit <= 0xdfff;

export interface Line {
  readonly number: number;
  readonly start: number;
  readonly text: string;
}

/** A finding, with what it takes to show it in its line and to correct it. */
export interface Located extends Finding {
  readonly suspect: Suspect;
  readonly inLine: Line;
  suggestions: readonly string[];
}

/** Turns offsets, which must come in order, into lines and columns. It reads each character once at most. */
export class Locator {
  readonly #source: string;
  #nextLf = -1;
  #nextCr = -1;
  #number = 0;
  #start = 0;
  #end = 0;
  #nextStart = 0;
  #line: Line | undefined;
  #hasSurrogates = false;
  #counted = 0;
  #column = 1;

  constructor(source: string) {
    this.#source = source;
  }

  locate(suspect: Suspect): Located {
    const { word, start, end, corrections: suggestions = NONE } = suspect;
    const inLine = this.#lineAt(start);
    const column = this.#columnAt(start);
    return { line: inLine.number, column, endColumn: column + end - start, word, suggestions, suspect, inLine };
  }

  /** The same object for as long as the line is the same. */
  #lineAt(offset: number): Line {
    while (offset >= this.#nextStart && this.#nextStart < this.#source.length) this.#advance();
    if (this.#line) return this.#line;
    const text = this.#source.slice(this.#start, this.#end);
    this.#hasSurrogates = /[\udc00-\udfff]/.test(text);
    this.#line = { number: this.#number, start: this.#start, text };
    return this.#line;
  }

  /** In code points, from 1, on the line that `#lineAt` gave last. */
  #columnAt(offset: number): number {
    if (!this.#hasSurrogates) return offset - this.#start + 1;
    for (; this.#counted < offset; this.#counted++) {
      if (!isTrailSurrogate(this.#source.charCodeAt(this.#counted))) this.#column++;
    }
    return this.#column;
  }

  #advance(): void {
    this.#start = this.#counted = this.#nextStart;
    if (this.#nextLf < this.#start) this.#nextLf = this.#find("\n");
    if (this.#nextCr < this.#start) this.#nextCr = this.#find("\r");
    this.#end = Math.min(this.#nextLf, this.#nextCr);
    this.#nextStart = this.#end + (this.#nextLf === this.#nextCr + 1 ? 2 : 1);
    this.#number++;
    this.#column = 1;
    this.#line = undefined;
  }

  #find(character: string): number {
    const found = this.#source.indexOf(character, this.#start);
    return found < 0 ? this.#source.length : found;
  }
}
