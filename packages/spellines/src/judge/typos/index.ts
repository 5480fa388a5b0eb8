/** Finds words that are very likely mistakes, by adding up the evidence of the word, its file and its place. */
import { english } from "@pipewrench/words";
import { isLanguage } from "../../read/code/languages.js";
import { ALL_REGIONS } from "../../read/regions.js";
import type { Span } from "../engines/engine.js";
import type { Reading, Suspect } from "../judge.js";
import { mayBeInSource, reportedWords } from "./in-context.js";
import { isAmongForeignWords, isPartlyForeign } from "./language.js";
import { FIRST_WORDS, reportedSlips, slipsIn } from "./pairs/index.js";
import { rareSuspectsIn } from "./rare-words.js";
import { FileWords } from "./scan.js";
import { suspectsIn } from "./suspects.js";
import { Tally } from "./tally.js";

/** In order. Of two that overlap only the first is kept, since correcting it changes what the other says. */
function apart(suspects: Suspect[]): Suspect[] {
  suspects.sort((a, b) => a.start - b.start);
  return suspects.filter(({ start }, index) => start >= (suspects[index - 1]?.end ?? 0));
}

let tally: Tally | undefined;

/** The likely mistakes of one file, in order. */
export function findTypos({ source, read, mode }: Pick<Reading, "source" | "read" | "mode">): Suspect[] {
  tally ??= new Tally(english().common, FIRST_WORDS);
  const words = new FileWords(tally, source, mode !== "tex");
  const isMixed = isPartlyForeign(source, words);
  // A PHP file has its page too.
  const hasOnlyCode = isLanguage(mode) && mode !== "php";
  const mayBeEnglish = (span: Span): boolean => !isMixed || !isAmongForeignWords(source, span);
  const suspects = [...suspectsIn(source, words, isMixed), ...(isMixed ? [] : rareSuspectsIn(source, words))].filter(
    (suspect) => mayBeEnglish(suspect.span) && (!hasOnlyCode || mayBeInSource(suspect)),
  );
  const slips = slipsIn(source, tally.pairStarts).filter(({ first }) => mayBeEnglish(first));
  // Most files have neither, and so are never parsed.
  if (suspects.length + slips.length === 0) return [];
  const text = read();
  const file = { mode, text, prose: text.select(ALL_REGIONS), words, isMixed };
  return apart([...reportedWords(file, suspects), ...reportedSlips(file, slips)]);
}
