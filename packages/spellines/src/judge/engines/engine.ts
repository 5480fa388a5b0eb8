/** A stretch of a token, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The misspelt words in a token. Undefined if the engine saw no word in it, as English sees none in Cyrillic. */
export type Verdict = readonly Span[] | undefined;

/** A dictionary of one language. A token is a run of letters, digits and apostrophes, which the engine may split further. */
export interface Engine {
  check(tokens: readonly string[]): Promise<Verdict[]>;
  suggest(words: readonly string[]): Promise<string[][]>;
  /** Rejects if the engine has failed, whether or not that was noticed before. */
  close(): Promise<void>;
}
