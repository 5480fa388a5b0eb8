/** Between a token as it is written and its spelling, which is what an engine gets. */
import type { Span } from "./engines/engine.js";
import type { Misspelling } from "./vocabulary.js";

const FILLER = "\uffff";
/** Soft hyphens and word joiners. In Latin script the zero-width joiners only steer ligatures; in Persian they spell. */
const INVISIBLE = /[\u00ad\u2060]|(?<=\p{Script=Latin})[\u200c\u200d]/gu;
/** Fillers, the combining accents at which aspell would drop the rest of its line, and Hebrew and Arabic vowel marks. */
const TRAILING = "\\u0300-\\u036f\\u0591-\\u05bd\\u05bf\\u05c1\\u05c2\\u05c7\\u064b-\\u065f\\u0670\\uffff";
const NEEDS_COMPOSING = new RegExp(`[${TRAILING}]`);
const CLUSTER = new RegExp(`[^${TRAILING}][${TRAILING}]*`, "g");
/** The curly, modifier and full-width ones, and the Hebrew geresh. Not every dictionary knows them. */
const APOSTROPHES = /[’ʼ＇׳]/g;
const NOT_ASCII = /[^\0-\x7f]/;
/** Nearly all are, and need none of the work below. */
const PLAIN_TOKEN = /^[A-Za-z']+$/;
const DIGIT = /\p{Nd}/u;
/** A word keeps to one alphabet, so that Latin amid Chinese, which has no spaces, ends where it should. */
const ALPHABETIC_WORD = new RegExp(
  ["Latin", "Cyrillic", "Greek", "Arabic", "Hebrew"].map((name) => `\\p{sc=${name}}+(?:'\\p{sc=${name}}+)*`).join("|"),
  "gu",
);

const withFillers = (token: string): string => token.replace(INVISIBLE, FILLER);
const withoutFillers = (text: string): string => text.replaceAll(FILLER, "");

/** Each letter composed with its accents, and what is invisible or doesn't compose left out. */
export function spellingOf(token: string): string {
  if (!NOT_ASCII.test(token)) return token;
  const text = withFillers(token).replace(APOSTROPHES, "'");
  if (!NEEDS_COMPOSING.test(text)) return text;
  return Array.from(text.matchAll(CLUSTER), ([cluster]) => withoutFillers(cluster).normalize().charAt(0)).join("");
}

/** aspell cuts a word at a letter that its dictionary lacks, and so objects to the `Wroc` of `Wrocław`. */
function asWholeWords(spelling: string, spans: readonly Span[]): Span[] {
  const whole: Span[] = [];
  const words = spelling.matchAll(ALPHABETIC_WORD);
  let word: Span = { start: 0, end: 0 };
  for (const span of spans) {
    if (span.start < (whole.at(-1)?.end ?? 0)) continue;
    while (word.end <= span.start) {
      const next = words.next().value;
      word = next ? { start: next.index, end: next.index + next[0].length } : { start: Infinity, end: Infinity };
    }
    const isInside = word.start <= span.start && span.end <= word.end;
    const before = span.start > word.start ? spelling.charAt(span.start - 1) : "'";
    const after = span.end < word.end ? spelling.charAt(span.end) : "'";
    const isCut = isInside && (before !== "'" || after !== "'");
    // A language that splits at apostrophes may have objected to an earlier part already.
    while (isCut && (whole.at(-1)?.end ?? 0) > word.start) whole.pop();
    whole.push(isCut ? word : span);
  }
  return whole;
}

/** Takes the engine's findings back to the token as it is written. One that touches a digit is no word. */
export function misspellingsIn(token: string, spelling: string, spans: readonly Span[]): Misspelling[] {
  if (PLAIN_TOKEN.test(token)) return spans.map(({ start, end }) => ({ start, end, word: token.slice(start, end) }));
  const text = withFillers(token);
  const starts = spelling.length < text.length ? Array.from(text.matchAll(CLUSTER), ({ index }) => index) : undefined;
  const written = (offset: number): number => (starts ? (starts[offset] ?? text.length) : offset);
  return asWholeWords(spelling, spans)
    .filter(({ start, end }) => !DIGIT.test(spelling.charAt(start - 1) + spelling.charAt(end)))
    .map((span) => {
      const [start, end] = [written(span.start), written(span.end)];
      return { start, end, word: withoutFillers(text.slice(start, end)) };
    });
}
