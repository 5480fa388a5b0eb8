/** `the the`. Only function words count, since others are doubled on purpose: `long long`, `the file file`. */
import { wordSet } from "../../../read/patterns.js";
import { GAP, type Pair, type PairRule, wordAfter, wordBefore } from "./pair.js";

/** One of the two can go, whatever the sentence. */
const NEEDLESS = wordSet(`the of be are were been from than but because which should would could must may their
  your our its these those also only into when`);
/** One of the two is often a slip for another word, as in `is is` for `it is`, or a keyword that is spoken of. */
const DOUBTFUL = wordSet("a an and is was it if or as at by we us can will has have then this to in on for with");

/** A verb may end with the preposition that starts the next phrase: `it is passed in in a register`. */
const VERBS_ENDING_WITH: Readonly<Record<string, RegExp>> = {
  in: /^(?:pass|log|sign|buil[dt]|plug|fill|opt|check|read|pull|br[io]|com|kick|typ|swap|interested|mix|link|fe+d|it$|them$)/,
  on: /^(?:turn|switch|depend|rel[iy]|work|go|based|later|so$|early|listen|operat|act|click|it$|them$|is$)/,
  to: /^(?:refer|point|belong|listen|subscrib|connect|writ|switch|talk|bound|attach|access|want|need)/,
  for: /^(?:look|search|wait|ask|account|car[ei]|test|check)/,
  with: /^(?:deal|work|start|begin|interact)/,
};
const ARTICLES = wordSet("the a an");
/** After these, `to to the` is rather `to do the`. */
const LEADS_TO_VERB = wordSet("want wants need needs have has going able how try trying order way");

/** `What it is is a list.` */
const CLEFT = /\b(?:what|all|where|how)\b[^.,]* $/i;

function isMeant(word: string, pair: Pair): boolean {
  if (word === "is") return CLEFT.test(pair.before);
  // In `if you call it it fails` only a comma is missing.
  if (word === "it" || word === "this") return /\b(?:if|when|once|after|without)\b[^.,]*\w $/i.test(pair.before);
  if (word === "a" && (wordBefore(pair) + wordAfter(pair)).length <= 2) return true;
  if (word === "to" && ARTICLES.has(wordAfter(pair))) return false;
  // A keyword follows the same word: `for for loops`.
  if (/^(?:loop|statement|block|clause|expression|operator|keyword)s?$/.test(wordAfter(pair))) {
    return !NEEDLESS.has(word);
  }
  return VERBS_ENDING_WITH[word]?.test(wordBefore(pair)) ?? false;
}

function isSure(word: string, pair: Pair): boolean {
  const [previous, next] = [wordBefore(pair), wordAfter(pair)];
  // If an article would be left with no noun, a word is missing, or is being spoken of.
  if (ARTICLES.has(previous) || (word === "the" && (NEEDLESS.has(next) || DOUBTFUL.has(next)))) return false;
  return NEEDLESS.has(word) || (word === "to" && ARTICLES.has(next) && !LEADS_TO_VERB.has(previous));
}

export const doubled: PairRule = {
  firstWords: [],
  pattern: new RegExp(String.raw`\b(${[...NEEDLESS, ...DOUBTFUL].join("|")})${GAP}(\1)(?=\s)`, "iy"),
  judge(pair) {
    const word = pair.second.text;
    const isName = /^[A-Z][a-z]*[A-Z]|^(?:May|Will)$/.test(pair.first.text) || word !== word.toLowerCase();
    // A third makes it a pattern or a test's input.
    if (isName || [wordBefore(pair), wordAfter(pair)].includes(word) || isMeant(word, pair)) return undefined;
    if (!/^ +(?!is )[^\s=|]/.test(pair.after)) return undefined;
    return { wrong: "second", right: "", isSure: isSure(word, pair) };
  },
};
