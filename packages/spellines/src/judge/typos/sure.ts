/** Which corrections are sure. Spoiling a right word is far worse than leaving a wrong one, so any doubt says no. */
import type { FileWords } from "./scan.js";
import type { TypoSuspect } from "./suspects.js";
import type { Candidate } from "./word-evidence.js";

const SURE = 7;
/** How far the best correction's odds must be ahead of the next one's. */
const LEAD = 5;
/** And ahead of one that the file uses, if it doesn't use the best: `directy` may be its `directory`. */
const LEAD_OVER_USED = 8;
const SHORTEST_LISTED = 5;
const SHORTEST_UNLISTED = 7;
/** Names start sentences too, and short ones look like misspellings: Tigger. */
const SHORTEST_CAPITALISED = 7;

const sorted = (word: string): string => [...word].sort().join("");

/** Whether the word could be the correction on purpose: with a letter or an ending more or less, or another ending. */
function mayBeVariant({ word, best }: TypoSuspect): boolean {
  const withoutSilentE = (spelling: string): string => spelling.replace(/e(?=abl|abil|ment|ing)/, "");
  return best.isOtherForm || word.endsWith(best.word) || withoutSilentE(word) === withoutSilentE(best.word);
}

export function isSure(suspect: TypoSuspect, words: FileWords): boolean {
  const { word, place, evidence, best, rivals } = suspect;
  if (best.odds + place.odds < SURE || evidence.isAttested || evidence.isDoubted) return false;
  // `thats` may have lost an apostrophe or gained an s.
  if (best.word.replace("'", "") === word) return !word.endsWith("s");
  if (best.odds - (rivals[0]?.odds ?? -Infinity) < LEAD || best.slips > 2 || mayBeVariant(suspect)) return false;
  const isOnlyOneUsed = (rival: Candidate): boolean => words.count(rival.word) > 0 && words.count(best.word) === 0;
  if (rivals.some((rival) => best.odds - rival.odds < LEAD_OVER_USED && isOnlyOneUsed(rival))) return false;
  // A short word with a letter more or less may be an abbreviation, but `taht` and `teh` are not.
  const shortest = /^[A-Z]/.test(place.word) ? SHORTEST_CAPITALISED : SHORTEST_LISTED;
  if (best.isListed) return word.length >= shortest || sorted(word) === sorted(best.word);
  // No list has every term, so an unlisted word must be a lone slip in a file that otherwise spells it right.
  const isLoneSlip = best.slips === 1 && words.count(word) === 1 && words.count(best.word) > 0;
  const isInside = word[0] === best.word[0] && word.at(-1) === best.word.at(-1);
  return isLoneSlip && isInside && word.length >= SHORTEST_UNLISTED && !evidence.isDerived && place.word === word;
}
