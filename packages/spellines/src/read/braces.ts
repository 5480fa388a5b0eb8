import type { Stretch } from "./stretch.js";

/** Pairs the braces of a text in one pass, when the first is asked about. */
export class Braces {
  readonly #stretch: Stretch;
  readonly #tokens: RegExp;
  #ends: Map<number, number> | undefined;

  /** `tokens` is a global pattern for the braces, and for whatever hides one. */
  constructor(stretch: Stretch, tokens: RegExp) {
    this.#stretch = stretch;
    this.#tokens = tokens;
  }

  /** The offset after the `}` that closes the `{` at `start`, if one does. */
  endOf(start: number): number | undefined {
    if (this.#stretch.text[start] !== "{") return undefined;
    this.#ends ??= this.#pair();
    return this.#ends.get(start);
  }

  #pair(): Map<number, number> {
    const ends = new Map<number, number>();
    const open: number[] = [];
    this.#stretch.scan(this.#tokens, ({ 0: token, index }) => {
      if (token === "{") open.push(index);
      const start = token === "}" ? open.pop() : undefined;
      if (start !== undefined) ends.set(start, index + 1);
    });
    return ends;
  }
}
