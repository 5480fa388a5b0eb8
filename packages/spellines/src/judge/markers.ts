/** What a file says about its own checking, in our markers or in those of typos, cspell and codespell. */
import type { MarkedText } from "../read/marked-text.js";
import { byName } from "../read/patterns.js";
import { Region } from "../read/regions.js";
import type { Suspect } from "./judge.js";

type Effect = "line" | "next line" | "off" | "on" | "words";

/** typos has no markers built in. Its manual and its users set up these under the names `spellchecker` and `typos`. */
const COMMON: readonly (readonly [Effect, string])[] = [
  ["line", "disable-line ignore-line"],
  ["next line", "disable-next disable-next-line ignore-next ignore-next-line"],
  ["off", "off disable ignore-begin ignore-start"],
  ["on", "on enable ignore-end"],
];
const OURS = byName<Effect>([...COMMON, ["line", "ignore"], ["words", "words"]]);
const CSPELL = byName<Effect>([
  ...COMMON,
  ["words", "ignore ignoreword ignorewords ignore-word ignore-words word words"],
]);

/** A list of words ends with its line, its comment or its string. In a notebook, a line ends with a backslash and `n`. */
const MARKER =
  /(?:(spellines):|(?<![\w-])(?:(codespell|typos)|cspell|spell-?checker)::?[ \t]?)([a-z]+(?:-[a-z]+)*)(?![\p{L}\d_])(?=((?:(?!-->|\*\/)[^\r\n"\\<>{}]){0,10000}))/giu;
/** Nearly every file has no marker, and this tells several times sooner. */
const MAY_HAVE_MARKER = /(?:spell(?:ines|-?checker)?|typos):/i;
const LINE_END = /\r\n?|\n|$/g;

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
  readonly #source: string;
  /** 1 for each UTF-16 unit that is skipped. The markers themselves are among them. */
  readonly #skipped: Uint8Array;
  /** codespell's `ignore` may name the words that it is for. */
  readonly #wordsByLineStart = new Map<number, string[]>();

  /** Nothing, for a text without markers. */
  static in(source: string, read: () => MarkedText, heedsOthers: boolean): Markers | undefined {
    return MAY_HAVE_MARKER.test(source) ? new Markers(source, read, heedsOthers) : undefined;
  }

  private constructor(source: string, read: () => MarkedText, heedsOthers: boolean) {
    this.#source = source;
    this.#skipped = new Uint8Array(source.length);
    let off: { start: number; end: number } | undefined;
    for (const { 0: marker, 1: ours, 2: other, 3: name = "", 4: rest = "", index } of source.matchAll(MARKER)) {
      const words = /^[ \t]/.test(rest) ? (rest.match(/[^\s,;]+/g) ?? []) : [];
      if (!ours && !heedsOthers) continue;
      // As in a list of changes: "Fix typos: disable was misspelt".
      if (/\s(?:off|disable)$/i.test(marker) && /^ \w/.test(rest)) continue;
      const listed = (ours || other ? OURS : CSPELL).get(name.toLowerCase());
      // Set up for typos, a bare `spellchecker:ignore` is for its line.
      const effect = listed === "words" && words.length === 0 && !ours ? "line" : listed;
      const end = index + marker.length;
      if (effect === "line" || effect === "next line") {
        this.#skipLines(index, effect, other?.toLowerCase() === "codespell" ? /^ [\w,']+/.exec(rest)?.[0] : undefined);
      }
      // A page that merely tells of a marker must not go unchecked from there on.
      if (!effect || read().regionAt(index) === Region.InlineCode) continue;
      if (effect === "words") this.words.push(...(ours ? words : words.map((word) => word.toLowerCase())));
      this.#skipped.fill(1, index, effect === "words" ? end + rest.length : end);
      if (off && (off.end <= index || effect === "on")) {
        this.#skipped.fill(1, off.start, Math.min(off.end, index));
        off = undefined;
      }
      if (effect === "off") off ??= { start: index, end: reachOfOff(read(), index) };
    }
    if (off) this.#skipped.fill(1, off.start, off.end);
  }

  skips({ word, start, end }: Suspect): boolean {
    if (this.#skipped[start] === 1 || this.#skipped[end - 1] === 1) return true;
    const words = this.#wordsByLineStart.size > 0 ? this.#wordsByLineStart.get(this.#lineStart(start)) : undefined;
    return words?.includes(word.toLowerCase()) ?? false;
  }

  #skipLines(offset: number, effect: "line" | "next line", onlyWords: string | undefined): void {
    const [start, next] = [this.#lineStart(offset), this.#nextLineStart(offset)];
    if (onlyWords) {
      const words = onlyWords.trim().toLowerCase().split(",");
      for (const line of effect === "line" ? [start] : [start, next]) this.#wordsByLineStart.set(line, words);
    } else this.#skipped.fill(1, start, effect === "line" ? next : this.#nextLineStart(next));
  }

  #lineStart(offset: number): number {
    let start = offset;
    while (start > 0 && !"\r\n".includes(this.#source.charAt(start - 1))) start--;
    return start;
  }

  #nextLineStart(offset: number): number {
    LINE_END.lastIndex = offset;
    LINE_END.test(this.#source);
    return LINE_END.lastIndex;
  }
}
