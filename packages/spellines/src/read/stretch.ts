import type { MarkedText } from "./marked-text.js";
import { Region } from "./regions.js";

/** Where a closing delimiter lies. */
export interface Found {
  readonly start: number;
  readonly end: number;
}

/** Searches for new delimiters stop once the text has been read this often, as for thousands of open here-documents. */
const MOST_PASSES = 100;
const BLANK_LINE = /\n[ \t]*\n/g;
/** The ending of `map`ped or $n$th, which is no word by itself. */
const SUFFIX = /(?:['’]?(?:e?s|e?d|ing|ers?|ish|able|ness)|-?(?:th|st|nd|rd))(?![A-Za-z])/y;

/**
 * A part of a file, as a reader sees it: lines end in LF, and offsets start at 0.
 * Its searches are remembered, so that delimiters that never close don't make the time quadratic.
 */
export class Stretch {
  readonly text: string;
  readonly #marked: MarkedText;
  readonly #toSource: (offset: number) => number;
  #searches: Map<string | RegExp, { from: number; found: Found | undefined }> | undefined;
  #searched = 0;

  /** Each CR gives way to one character, so offsets stay. */
  static of(marked: MarkedText): Stretch {
    const { source } = marked;
    const text = source.includes("\r") ? source.replaceAll("\r\n", " \n").replaceAll("\r", "\n") : source;
    return new Stretch(marked, text, (offset) => offset);
  }

  private constructor(marked: MarkedText, text: string, toSource: (offset: number) => number) {
    this.#marked = marked;
    this.text = text;
    this.#toSource = toSource;
  }

  part(start: number, end: number): Stretch {
    return new Stretch(this.#marked, this.text.slice(start, end), (offset) => this.#toSource(start + offset));
  }

  /** The same stretch with other text of the same length. */
  showing(text: string): Stretch {
    return new Stretch(this.#marked, text, this.#toSource);
  }

  /** For text that was decoded from this one. `offsets` has the place of each of its units, and of its end. */
  decoded(text: string, offsets: Int32Array): Stretch {
    return new Stretch(this.#marked, text, (offset) => this.#toSource(offsets[offset] ?? 0));
  }

  mark(start: number, end: number, region: Region): void {
    this.#marked.mark(this.#toSource(start), this.#toSource(Math.min(end, this.text.length)), region);
  }

  markAll(region: Region): void {
    this.mark(0, this.text.length, region);
  }

  /** Marks markup. Like `markSpan`, it returns the end, where reading goes on. */
  skip(start: number, end: number): number {
    this.mark(start, end, Region.Markup);
    return end;
  }

  /** Marks code or maths within a sentence, with the word ending that may follow it. */
  markSpan(start: number, end: number, region = Region.InlineCode): number {
    const spanEnd = this.after(SUFFIX, end) ?? end;
    this.mark(start, spanEnd, region);
    return spanEnd;
  }

  spell(start: number, end: number, character: string): void {
    this.#marked.spell(this.#toSource(start), this.#toSource(end), character);
  }

  whenCodeIsWanted(refine: () => void): void {
    this.#marked.whenCodeIsWanted(refine);
  }

  /** What a sticky pattern matches at `at`. */
  matchAt(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  /** Where a sticky pattern ends, if it matches at `at`. */
  after(pattern: RegExp, at: number): number | undefined {
    pattern.lastIndex = at;
    return pattern.test(this.text) ? pattern.lastIndex : undefined;
  }

  /** Calls `read` for each match of a global pattern. If that returns an offset, the search goes on from there. */
  scan(pattern: RegExp, read: (match: RegExpExecArray, end: number) => unknown): void {
    for (let at = 0; at < this.text.length; ) {
      const match = this.matchAt(pattern, at);
      if (!match) return;
      const end = match.index + match[0].length;
      const next = read(match, end);
      at = Math.max(typeof next === "number" ? next : end, match.index + 1);
    }
  }

  /** The next occurrence of a string or a global pattern, if it starts before `limit`. */
  find(delimiter: string | RegExp, from: number, limit = Infinity): Found | undefined {
    this.#searches ??= new Map();
    let last = this.#searches.get(delimiter);
    if (!last && this.#searched > MOST_PASSES * this.text.length) return undefined;
    if (!last || from < last.from || from > (last.found?.start ?? Infinity)) {
      last = { from, found: this.#search(delimiter, from) };
      this.#searches.set(delimiter, last);
      this.#searched += (last.found?.end ?? this.text.length) - from;
    }
    return last.found && last.found.start < limit ? last.found : undefined;
  }

  /** As `find`, up to the next blank line. */
  findInBlock(delimiter: string | RegExp, from: number): Found | undefined {
    return this.find(delimiter, from, this.blockEnd(from));
  }

  blockEnd(from: number): number {
    return this.find(BLANK_LINE, from)?.start ?? this.text.length;
  }

  lineEnd(from: number): number {
    const found = this.text.indexOf("\n", from);
    return found < 0 ? this.text.length : found;
  }

  #search(delimiter: string | RegExp, from: number): Found | undefined {
    const match = typeof delimiter === "string" ? undefined : this.matchAt(delimiter, from);
    const start = typeof delimiter === "string" ? this.text.indexOf(delimiter, from) : (match?.index ?? -1);
    const written = typeof delimiter === "string" ? delimiter : (match?.[0] ?? "");
    return start < 0 ? undefined : { start, end: start + written.length };
  }
}
