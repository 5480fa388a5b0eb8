import type { MarkedText } from "../../read/marked-text.js";
import { Region } from "../../read/regions.js";
import type { FileWords } from "./scan.js";

/** Where a name is declared or referred to: code, keys, labels and anchors. */
const NAMING_REGIONS = [Region.Code, Region.CodeBlock, Region.String, Region.FrontMatter, Region.Markup];

/** Gives a test of whether a file uses an uncommon word as a name too, so that its prose may be speaking of that. */
export function namesIn(text: MarkedText, words: FileWords): (word: string) => boolean {
  const answers = new Map<string, boolean>();
  return (word) => {
    const isName =
      answers.get(word) ??
      (words.uncommon.get(word) ?? []).some(({ start }) => NAMING_REGIONS.includes(text.regionAt(start)));
    answers.set(word, isName);
    return isName;
  };
}
