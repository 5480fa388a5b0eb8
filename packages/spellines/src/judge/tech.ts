/** `--tech`: what technical writing uses that no dictionary has. Each rule could let a typo by, and so has a guard. */
import { isComputingWord, misspellings } from "@pipewrench/words";
import type { MarkedText } from "../read/marked-text.js";
import { CODE_REGIONS, Region } from "../read/regions.js";
import type { Dictionaries } from "./engines/dictionaries.js";
import type { Reading, Suspect } from "./judge.js";
import type { PersonalWords } from "./personal.js";
import { spellingOf } from "./spelling.js";
import { weighWord } from "./typos/word-evidence.js";

const SHORTEST_WORD = 4;
const ACRONYM = /^\p{Lu}+(?:e?s)?$/u;
/** Capitals this long may as well be a shouted word. */
const SHORTEST_SHOUTED = 6;
const CAMEL_PART = /\p{Lu}{2,}s?(?!\p{Ll})|\p{Lu}?[\p{Ll}']+|\p{L}/gu;
/** `THis`, from a finger that was slow to leave the shift key. */
const HELD_SHIFT = /^\p{Lu}{2}\p{Ll}+$/u;
const PLURAL_ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/(?<![sxz]|[cs]h)s$/, ""],
  [/(?<=[sxzo]|[cs]h)es$/, ""],
  [/ies$/, "y"],
];

const withoutPossessive = (word: string): string => spellingOf(word).replace(/'s$/i, "");
const partsOf = (word: string): string[] => word.match(CAMEL_PART) ?? [];
const singularsOf = (word: string): string[] =>
  PLURAL_ENDINGS.filter(([ending]) => ending.test(word)).map(([ending, singular]) => word.replace(ending, singular));
const isKnownMisspelling = (word: string): boolean => misspellings().has(word.toLowerCase());
/** Whether a slip in a common word is the likelier story. */
const looksLikeTypo = (word: string): boolean =>
  /^[a-z']{1,30}$/i.test(word) && weighWord(word.toLowerCase()).candidates.some(({ odds }) => odds >= 0);

/** All that the rules may want to know from the dictionary. */
function questionsAbout(word: string): string[] {
  const parts = partsOf(word);
  const related = [...singularsOf(word), ...(HELD_SHIFT.test(word) ? [word.toLowerCase()] : [])];
  return parts.length > 1 ? [...related, ...parts, ...parts.flatMap(questionsAbout)] : related;
}

/** In lower case, each name in these regions, and the parts of those in camel case. */
function namesIn(text: MarkedText, regions: readonly Region[]): Set<string> {
  const code = text.select(regions).slice(0, text.source.length);
  const names = [...new Set(code.match(/[A-Za-z]{4,}/g))];
  return new Set(names.flatMap((name) => [name, ...partsOf(name)]).map((name) => name.toLowerCase()));
}

/** Takes the words of technical writing off a dictionary's findings in one text. */
export class TechWords {
  readonly #text: MarkedText;
  readonly #lists: readonly PersonalWords[];
  readonly #dictionaries: Dictionaries;
  readonly #verdicts = new Map<string, boolean>();
  #codeNames: Set<string> | undefined;
  #markupNames: Set<string> | undefined;

  constructor({ read, lists }: Reading, dictionaries: Dictionaries) {
    this.#text = read();
    this.#lists = lists;
    this.#dictionaries = dictionaries;
  }

  async filter(suspects: readonly Suspect[]): Promise<Suspect[]> {
    const fresh = [...new Set(suspects.map(({ word }) => word))].filter((word) => !this.#verdicts.has(word));
    const isRight = await this.#dictionaries.lookUp(fresh.map(withoutPossessive).flatMap(questionsAbout));
    for (const word of fresh) this.#verdicts.set(word, this.#accepts(withoutPossessive(word), isRight));
    return suspects.filter(({ word }) => !this.#verdicts.get(word));
  }

  #accepts(word: string, isRight: (spelling: string) => boolean): boolean {
    if (word.length < SHORTEST_WORD) return true;
    if (ACRONYM.test(word)) return word.length < SHORTEST_SHOUTED || !isKnownMisspelling(word);
    if (HELD_SHIFT.test(word) && isRight(word.toLowerCase())) return false;
    const singulars = singularsOf(word);
    if ([word, ...singulars].some((form) => this.#lists.some((list) => list.accepts(form)))) return true;
    const parts = partsOf(word);
    if (parts.length > 1 && parts.every((part) => isRight(part) || this.#accepts(part, isRight))) return true;
    // The dictionary knows the plurals of its own words, and `softwares` is none.
    const terms = singulars.filter((singular) => !isRight(singular));
    const isExplained =
      isComputingWord(word.toLowerCase()) ||
      (terms.some((term) => isComputingWord(term.toLowerCase())) && !looksLikeTypo(word)) ||
      [word, ...terms].some((form) => this.#isCodeName(form));
    return isExplained && !isKnownMisspelling(word);
  }

  #isCodeName(word: string): boolean {
    const name = word.toLowerCase();
    this.#codeNames ??= namesIn(this.#text, CODE_REGIONS);
    if (this.#codeNames.has(name)) return true;
    // A label or a link's target proves less, because it is often made from a heading, typos and all.
    this.#markupNames ??= namesIn(this.#text, [Region.Markup]);
    return this.#markupNames.has(name) && !looksLikeTypo(name);
  }
}
