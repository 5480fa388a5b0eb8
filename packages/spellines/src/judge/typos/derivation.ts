/** How an unlisted word may be regularly made from listed ones, as `unparsed`, `cacheable` and `hostname` are. */
import { computing, english } from "@pipewrench/words";
import { wordSet } from "../../read/patterns.js";

const PREFIXES = [
  ...wordSet(`anti auto bi co counter de dis hyper in inter intra macro meta micro mis mono multi non out over poly
  post pre pseudo quasi re semi sub super trans tri un under uni`),
];

/** Each ending, with what the stem may have had in its place. */
const SUFFIXES: readonly (readonly [RegExp, ...string[]])[] = [
  [/(?<![sxz]|[cs]h|[^aeiou]y)s$/, ""],
  [/(?<=[sxz]|[cs]h)es$/, ""],
  [/(?<![aeiou])i(?:es|ed|er|ness|ly|able|fy|cation)$/, "y"],
  [/(?<!e)(?:ed|ing|er|able|ability|ish|ist|ism|ity|ify|i[sz](?:e|ed|ing|er|ation|able))$/, "", "e"],
  [/(?<=e)(?:able|ability)$/, ""],
  [/(?<=[aeiou]([bdglmnprt]))\1(?:ed|ing|er|able|ability)$/, ""],
  [/(?<=at)(?:ion|or|ive)$/, "e"],
  [/(?<=ab|ib)(?:ility|ly)$/, "le"],
  [/(?<=ic)(?:al|ally)$/, ""],
  [/(?<!ic|[^aeiou]y|[^aeiou]le|ll)ly$/, ""],
  [/(?:ness|less|ful|like|wise|ship|hood|'d|'ed|'ing)$/, ""],
];

const SHORTEST_STEM = 3;

function isStem(word: string): boolean {
  if (word.length < SHORTEST_STEM) return false;
  const { common, rare } = english();
  return common.commonnessOf(word) > 0 || (word.length > 4 && (rare.has(word) || computing().has(word)));
}

/** What the word would be without a suffix. These need not be words. */
function stemsOf(word: string): string[] {
  return SUFFIXES.flatMap(([suffix, ...endings]) => {
    const at = word.search(suffix);
    return at < SHORTEST_STEM ? [] : endings.map((ending) => word.slice(0, at) + ending);
  });
}

/** The lists of computing are American, and lack `deserialisation`. */
export function isBritishForm(word: string): boolean {
  const american = word
    .replace(/(?<=.{3}[iy])s(?=e[drs]?$|ers$|ing$|ations?$|able$)/, "z")
    .replace(/(?<=.{3}[^o]o)u(?=r)/, "");
  return american !== word && isStem(american);
}

export function hasPrefix(word: string): boolean {
  return PREFIXES.some((prefix) => word.startsWith(prefix) && isStem(word.slice(prefix.length)));
}

export function hasSuffix(word: string): boolean {
  return stemsOf(word).some((stem) => isStem(stem) || hasPrefix(stem));
}

/**
 * How two words with one stem stand to each other. `commited` and `committed` are the same form, so one is misspelt.
 * `functors` and `functor` are other forms, and both may be right.
 */
export function relationOf(word: string, other: string): "same form" | "other form" | undefined {
  if (!other.startsWith(word.slice(0, SHORTEST_STEM))) return undefined;
  const [stems, otherStems] = [stemsOf(word), stemsOf(other)];
  if (stems.includes(other)) return "other form";
  if (!stems.some((stem) => otherStems.includes(stem))) return undefined;
  return word.slice(-2) === other.slice(-2) ? "same form" : "other form";
}

/** Two words run together. A short part must be a commoner word, since most short runs of letters are some word. */
export function isCompound(word: string): boolean {
  const isPart = (part: string): boolean =>
    english().common.commonnessOf(part) >= (part.length > 3 ? 6 : part.length === 3 ? 9 : 13);
  for (let at = 2; at <= word.length - 2; at++) if (isPart(word.slice(0, at)) && isPart(word.slice(at))) return true;
  return false;
}
