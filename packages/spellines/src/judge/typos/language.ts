/** Tells English from the languages that share many of its misspellings: `exemple` and `adresse` are right in French. */
import { computing, english, misspellingOf } from "@pipewrench/words";
import { wordSet } from "../../read/patterns.js";
import { FILLER } from "../../read/prose.js";
import type { Span } from "../engines/engine.js";
import type { ParsedFile } from "./parsed-file.js";
import { remembering } from "./remembering.js";
import type { FileWords } from "./scan.js";

/** How far to look on each side, in UTF-16 units. */
const REACH = 150;
/** Below this commonness, a short word of the lists is as likely to be a foreign one. */
const EVERYDAY = 5;

/** Frequent in English, and not words of its neighbours. */
const ONLY_ENGLISH = wordSet(
  "the and to that with this it be are not you from which if should when by have what there",
);
/** The reverse. Most are in English lists too, as names or abbreviations. */
const NEVER_ENGLISH = wordSet(`de la le les des du un une et est pour dans par sur que qui el los las del con por para
  una il di che da em um der das und ist ein eine mit von zu den auf im het een van en och att og er se je na ne
  nie ja ei az ve bir yang dan dey`);

/** In lower case, since a name says nothing of the language. */
const PLAIN_WORD = /(?<=^|[\s'’])[a-zß-öø-ɏ]{2,}(?=[\s,;!?]|\.\s)/gu;

const isEnglish = remembering((word) => {
  if (NEVER_ENGLISH.has(word)) return false;
  const commonness = english().common.commonnessOf(word);
  if (commonness >= EVERYDAY || word.length <= 4) return commonness >= EVERYDAY;
  return commonness > 0 || computing().has(word) || misspellingOf(word) !== undefined;
});

const FOREIGN_WORDS = [...NEVER_ENGLISH];
/** One of those between two words, unlike the `-ne`, `ls -la` and `du -sh` of a script. */
const IN_FOREIGN_PHRASE = new RegExp(`(?<=[A-Za-zÀ-ɏ,] )(?:${FOREIGN_WORDS.join("|")})(?= [A-Za-zÀ-ɏ%])`, "g");
const ACCENTED_WORD = /\s[a-z]*[ß-öø-ɏ]/;
/** English quotes a few of them, and has some in names. */
const FEWEST_FOREIGN = 4;

/** Whether a good part of a file is in another language. */
export function isPartlyForeign(source: string, words: FileWords): boolean {
  if (words.isLargelyUnknown) return true;
  // Most files are settled by the counts that the scan has made.
  if (FOREIGN_WORDS.filter((word) => words.count(word) > 0).length < FEWEST_FOREIGN) return false;
  const foreign = source.match(IN_FOREIGN_PHRASE) ?? [];
  const englishCount = [...ONLY_ENGLISH].reduce((sum, word) => sum + words.count(word), 0);
  return new Set(foreign).size >= FEWEST_FOREIGN && foreign.length > englishCount / 10;
}

/** Whether such words, or accents, are close to a span as it is written. It spares most translations the reader. */
export function isAmongForeignWords(source: string, { start, end }: Span): boolean {
  const around = source.slice(Math.max(0, start - REACH), end + REACH);
  return ACCENTED_WORD.test(around) || around.search(IN_FOREIGN_PHRASE) >= 0;
}

/** Jargon makes it unclear. */
export type Language = "English" | "unclear" | "foreign";

/** The language of the words around a span. */
export function languageAround({ prose }: ParsedFile, { start, end }: Span): Language {
  // A word that the start cuts in two is left out.
  const before = start > REACH ? prose.slice(start - REACH, start).replace(/^\S+/, "") : prose.slice(0, start);
  const around = `${before} ${prose.slice(end, end + REACH)}`;
  const words = [...new Set(around.replaceAll(FILLER, "").normalize().match(PLAIN_WORD))];
  const foreign = words.filter((word) => !isEnglish(word)).length;
  const surelyEnglish = words.filter((word) => ONLY_ENGLISH.has(word)).length;
  if (foreign >= 2 + 2 * surelyEnglish && foreign >= words.length / 5) return "foreign";
  return foreign > 2 * surelyEnglish && foreign >= words.length / 10 ? "unclear" : "English";
}
