/**
 * A word is right if the dictionary takes it whole or takes its parts. Tokens end at hyphens and full stops, but not at
 * apostrophes, so a suspect gets a second hearing: joined to its neighbours (`week-end`, `osv.`), and taken apart.
 */
import type { Prose } from "../read/prose.js";
import type { Span } from "./engines/engine.js";
import { spellingOf } from "./spelling.js";
import type { Misspelling } from "./vocabulary.js";

const HYPHENS = /[\u2010\u2011]/g;
/** Hebrew abbreviations hold a gershayim, which the dictionary writes as a quotation mark. */
const GERSHAYIM = /״/g;
const JOINER = /[-."]/g;
const PART = "[\\p{L}\\p{M}']+";
/** Portuguese has entries such as `capins-gramas-da-guiné`. */
const MOST_NEIGHBOURS = 6;
const CONTEXT_UNITS = 100;
const JOINED_BEFORE = new RegExp(`(?<=((?:${PART}[-."]){0,${MOST_NEIGHBOURS}}))$`, "u");
const JOINED_AFTER = new RegExp(`^(?:[-."]${PART}){0,${MOST_NEIGHBOURS}}[-.]?`, "u");
const INNER_JOINER = /['\u200c\u200d]/g;

const plain = (text: string): string => spellingOf(text).replace(HYPHENS, "-").replace(GERSHAYIM, '"');
const joinersIn = (text: string): number[] => Array.from(text.matchAll(JOINER), ({ index }) => index);

/** Each run of joined parts that holds the word, with and without a closing full stop or hyphen. */
function wholesAround(word: string, { start, end }: Span, prose: Prose): string[] {
  const before = JOINED_BEFORE.exec(plain(prose.slice(Math.max(0, start - CONTEXT_UNITS), start)))?.[1] ?? "";
  const after = JOINED_AFTER.exec(plain(prose.slice(end, end + CONTEXT_UNITS)))?.[0] ?? "";
  const heads = [before, ...joinersIn(before).map((at) => before.slice(at + 1))];
  const tails = [after, ...joinersIn(after).flatMap((at) => [after.slice(0, at), after.slice(0, at + 1)])];
  return heads.flatMap((head) => tails.map((tail) => head + word + tail));
}

/** The other spellings that would make a suspect right. Blanks separate parts that must all be right. */
export function otherReadings(suspect: Misspelling, prose: Prose): string[] {
  const word = spellingOf(suspect.word);
  return [...wholesAround(word, suspect, prose), word.replace(INNER_JOINER, " ")].filter((other) => other !== word);
}
