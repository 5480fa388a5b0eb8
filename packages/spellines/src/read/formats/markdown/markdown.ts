import { readListing } from "../../code/listing.js";
import { wordSet } from "../../patterns.js";
import type { Stretch } from "../../stretch.js";
import { Page } from "./page.js";
import { parseMarkdown } from "./parser.js";

const MARKUP_NODES = wordSet("URL LinkTitle LinkLabel LinkMark EmphasisMark TableDelimiter");
/** As in `**r**egular`. */
const WITHIN_WORD = /(?<=[A-Za-z]\*{0,2})\*{1,3}[a-z]/y;

export function readMarkdown(stretch: Stretch, isMdx = false): void {
  parseMarkdown(new Page(stretch, isMdx)).iterate({
    enter({ name, from, to }): boolean {
      if (name === "EmphasisMark" && stretch.after(WITHIN_WORD, from)) stretch.spell(from, to, "");
      else if (MARKUP_NODES.has(name)) stretch.skip(from, to);
      else if (name === "InlineCode") stretch.markSpan(from, to);
      else if (name === "CodeBlock") readListing(stretch.part(from, to));
      else return true;
      return false;
    },
  });
}

export const readMdx = (stretch: Stretch): void => readMarkdown(stretch, true);
