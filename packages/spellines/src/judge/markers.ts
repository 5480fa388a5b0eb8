/** What a file says about its own checking, beyond a single line: `spellines:off`, `spellines:on`, `spellines:words`. */
import type { MarkedText } from "../read/marked-text.js";
import { Region } from "../read/regions.js";
import type { Span } from "./engines/engine.js";

/** A list of words ends with its line, its comment or its string. In a notebook, a line ends with a backslash and `n`. */
const MARKER = /spellines:(?:(off|on)(?![\p{L}\d_])|words[ \t]((?:(?!-->|\*\/)[^\r\n"\\<>{}])*))/gu;

/** Where an `off` that no `on` follows ends. One in a code block may be just an example, and ends with the block. */
function reachOfOff(text: MarkedText, offset: number): number {
  const { source } = text;
  if (![Region.CodeBlock, Region.CodeBlockComment].includes(text.regionAt(offset))) return source.length;
  let end = offset;
  while (end < source.length && (text.regionAt(end) !== Region.Prose || source.charAt(end) <= " ")) end++;
  return end;
}

export class Markers {
  /** Accepted in this file alone. */
  readonly words: string[] = [];
  /** In order. The markers themselves are among them. */
  readonly #skipped: Span[] = [];
  #next = 0;

  /** Nothing, for a text without markers. */
  static in(source: string, read: () => MarkedText): Markers | undefined {
    return source.includes("spellines:") ? new Markers(read()) : undefined;
  }

  private constructor(text: MarkedText) {
    let off: Span | undefined;
    for (const { 0: marker, 1: state, 2: words, index } of text.source.matchAll(MARKER)) {
      // A page that merely tells of a marker must not go unchecked from there on.
      if (text.regionAt(index) === Region.InlineCode) continue;
      for (const word of words?.match(/[^\s,]+/g) ?? []) this.words.push(word);
      const end = index + marker.length;
      if (off && off.end <= index) {
        this.#skipped.push(off);
        off = undefined;
      }
      if (state === "off") off ??= { start: index, end: reachOfOff(text, index) };
      if (off && state !== "on") continue;
      this.#skipped.push({ start: off?.start ?? index, end });
      off = undefined;
    }
    if (off) this.#skipped.push(off);
  }

  /** Offsets must come in order. */
  skips(offset: number): boolean {
    while ((this.#skipped[this.#next]?.end ?? Infinity) <= offset) this.#next++;
    return (this.#skipped[this.#next]?.start ?? Infinity) <= offset;
  }
}
