import type { Span } from "./engines/engine.js";
import type { Misspelling } from "./vocabulary.js";

/** Fillers, and the combining accents at which aspell would drop the rest of its line. */
const TRAILING = "\\u0300-\\u036f\\uffff";
const NEEDS_COMPOSING = new RegExp(`[${TRAILING}]`);
const CLUSTER = new RegExp(`[^${TRAILING}][${TRAILING}]*`, "g");
const DIGIT = /\p{Nd}/u;

const withoutFillers = (text: string): string => text.replaceAll("\uffff", "");

/** A token as an engine gets it: each letter composed with its accents, and accents that don't compose left out. */
export function spellingOf(token: string): string {
  if (!NEEDS_COMPOSING.test(token)) return token;
  return Array.from(token.matchAll(CLUSTER), ([cluster]) => withoutFillers(cluster).normalize().charAt(0)).join("");
}

/** Takes the engine's findings back to the token as it is written. One that touches a digit is no word. */
export function misspellingsIn(token: string, spelling: string, spans: readonly Span[]): Misspelling[] {
  const starts =
    spans.length > 0 && spelling !== token ? Array.from(token.matchAll(CLUSTER), ({ index }) => index) : undefined;
  const written = (offset: number): number => (starts ? (starts[offset] ?? token.length) : offset);
  return spans
    .filter(({ start, end }) => !DIGIT.test(spelling.charAt(start - 1) + spelling.charAt(end)))
    .map((span) => {
      const [start, end] = [written(span.start), written(span.end)];
      return { start, end, word: withoutFillers(token.slice(start, end)) };
    });
}
