/** Tells English from the languages that share many of its misspellings: `exemple` and `adresse` are right in French. */
import { computing, english, misspellingOf } from "@pipewrench/words";
import { FILLER, type Prose } from "../../read/prose.js";
import type { Span } from "../engines/engine.js";

/** How far to look on each side, in UTF-16 units. */
const REACH = 150;
/** Below this commonness, a short word of the lists is as likely to be a foreign one. */
const EVERYDAY = 5;

/** Frequent in English, and not words of its neighbours. */
const ONLY_ENGLISH = new Set(
  "the and to that with this it be are not you from which if should when by have what there".split(" "),
);
/** The reverse. Most are in English lists too, as names or abbreviations. */
const NEVER_ENGLISH = new Set(
  `de la le les des du un une et est pour dans par sur que qui el los las del con por para una il di che da em um não
  der das und ist ein eine mit von zu den auf im het een van en och att og er på se je na ne`.split(/\s+/),
);

const PLAIN_WORD = /(?<=[\s'’])\p{Script=Latin}\p{Ll}+(?=[\s,;!?]|\.\s)/gu;

function isEnglish(word: string): boolean {
  if (NEVER_ENGLISH.has(word)) return false;
  const commonness = english().common.commonnessOf(word);
  if (commonness >= EVERYDAY || word.length <= 4) return commonness >= EVERYDAY;
  return commonness > 0 || computing().has(word) || misspellingOf(word) !== undefined;
}

/** Whether the words around a span are of another language, or of none. */
export function isAmongForeignWords(prose: Prose, { start, end }: Span): boolean {
  const around = `${prose.slice(Math.max(0, start - REACH), start)} ${prose.slice(end, end + REACH)}`;
  const words = [...new Set(around.replaceAll(FILLER, "").toLowerCase().match(PLAIN_WORD))];
  const foreign = words.filter((word) => !isEnglish(word)).length;
  const surelyEnglish = words.filter((word) => ONLY_ENGLISH.has(word)).length;
  return foreign >= 2 + 2 * surelyEnglish && foreign >= words.length / 5;
}
