/** `a empty list` and `an unique key`. The article goes by the sound of the next word. */
import { english } from "@pipewrench/words";
import { anyOf, wordSet } from "../../../read/patterns.js";
import { GAP, type Pair, type PairRule, startsSentence, wordBefore } from "./pair.js";

/** A word that fits neither is said in both ways (`historic`), or may be spelt out (`ssh`, `uid`, `rvalue`). */
const TAKES_AN = anyOf(
  [
    /^(?:[ai]|e(?![uw])|o(?!ne(?!r)|nce|ui))/,
    /^u(?:n(?!i|an|ary|ame)|ni[nm]|nide|p[a-z]{2}|lt|gl|mb|r[bg]|tmost|tt)/,
    /^h(?:our|onest|onou?r|eir(?!ar))/,
  ],
  "",
);
const TAKES_A = anyOf(
  [
    /^(?:[bcdgjkpqtvwz][a-z]*[aeiouy]|y[aeiou])/,
    /^(?:[flmnr]|f[lr]|rh|s[chklmnptw]?|s[cpt]r|spl|sch|sq)[aeiouy]/,
    /^h(?!our|onest|onou?r|eir|erb|omage|istori|abitual|eroic|otel|ypothe|orr|umble)[aeiouy]/,
    /^(?:u(?:ni[cfoqtvx]|nidir|nila|se|sa[bg]|su|til|top|biq|nanim|nary)|eu[a-z]{3}|one$)/,
  ],
  "",
);
/** Below this commonness, a word of three letters may be an abbreviation: `an sla`. */
const EVERYDAY = 12;

/** No article comes before these, so `a` is a name, or `an` a slip for another word. */
const FOLLOWS_NO_ARTICLE = wordSet(`a an and or is are in if as at of on it into onto else also always after again
  against until unless each every either any all up upon out over under only once instead itself above along around
  among except even ever off its our about across already alone anyway at away otherwise often outside inside etc
  et est en el il un unto afterward earlier early enough equal exactly accordingly appropriately explicitly implicitly
  the we you they then this that there immediately entirely unchanged untouched intact`);
/** A plural or a verb: `a equals b`. */
const INFLECTED = /[^sui]s$|^.s$/;
/** These come before a name: `option a`, `the a element`. */
const NAMES_NEXT = wordSet(`the an a option variable parameter argument column field letter key flag mode type class
  vector matrix array point node item appendix plan case part section figure table register named called let`);
/** Where there is a `b`, `a` is its fellow. */
const FELLOW_NAME = /(?:^|[\s(,])b(?![\w'-]|\.\w)/;
/** These may take a name and then an adjective: `it leaves a empty`. */
const TAKES_COMPLEMENT = /^(?:ma[kd]e|keep|kept|leave|left|set|mark|declare|consider|assume)s?$|^$/;
/** The word before the two, and the text after: `with a odd and n even`. */
const DESCRIBES_NAME = /^(?:with|for|and|if|when)(?: (?:and|or|if)\b|[,.;)])/;
/** After any other word, `an` may be a slip for `and`. */
const LEADS_TO_ARTICLE = wordSet(`is be as with for of in on to into from by at has have not and or if when that
  than was it's there's such only just also like via without within using use uses create creates return returns
  get gets throw throws raise raises add adds provide provides need needs require requires contain contains`);

/** The article that the pair's second word takes, if that is beyond doubt. */
function articleFor({ second, after }: Pair): "a" | "an" | undefined {
  const word = second.text.toLowerCase();
  const commonness = english().common.commonnessOf(word);
  if (commonness === 0 || /^[-\u2010\u00ad] /.test(after)) return undefined;
  if (TAKES_AN.test(word)) return "an";
  return TAKES_A.test(word) &&
    (word.length > 3 || (commonness >= EVERYDAY && word.length === 3) || after.startsWith("-"))
    ? "a"
    : undefined;
}

function mayBeName(pair: Pair): boolean {
  const { first, second, before, after } = pair;
  if (first.text === "A" && !startsSentence(pair)) return true;
  // Doxygen marks a name so, and an adverb can't end a phrase that an article starts.
  if (/[\\@](?:[acpe]|param) +$/.test(before) || (second.text.endsWith("ally") && /^[.,;]/.test(after))) return true;
  return INFLECTED.test(second.text) || NAMES_NEXT.has(wordBefore(pair)) || FELLOW_NAME.test(`${before} ${after}`);
}

function isSure(pair: Pair): boolean {
  const { first, second, after } = pair;
  // A short word or a name may be said letter by letter after all.
  if (INFLECTED.test(second.text) || !/^[a-z]{3}/.test(second.text)) return false;
  if (/^[A-Z]/.test(first.text)) return true;
  if (first.text === "an") return second.text.length > 3 && LEADS_TO_ARTICLE.has(wordBefore(pair));
  if (DESCRIBES_NAME.test(`${wordBefore(pair)}${after}`)) return false;
  return !TAKES_COMPLEMENT.test(wordBefore(pair)) && (LEADS_TO_ARTICLE.has(wordBefore(pair)) || /^[ -]\w/.test(after));
}

export const articles: PairRule = {
  firstWords: ["a", "an"],
  pattern: new RegExp(
    String.raw`\b([Aa](?=${GAP}[*_[]{0,2}(?:[aeiouAEIOU]|[Hh][eo][uni]))|[Aa]n(?!${GAP}[*_[]{0,2}(?:[aiAI]|[oO](?!ne))))` +
      String.raw`${GAP}[*_[]{0,2}([A-Za-z][a-z]+)(?![\w'’(=/\\]|[.:]+\w)`,
    "y",
  ),
  judge(pair) {
    const { first, second } = pair;
    const [written, right] = [first.text.toLowerCase(), articleFor(pair)];
    if (!right || right === written || FOLLOWS_NO_ARTICLE.has(second.text.toLowerCase())) return undefined;
    if (written === "a" && mayBeName(pair)) return undefined;
    if (/^(?:article|word)$/.test(wordBefore(pair))) return undefined;
    // `An` is also a given name.
    if (first.text === "An" && !startsSentence(pair)) return undefined;
    return { wrong: "first", right, isSure: isSure(pair) };
  },
};
