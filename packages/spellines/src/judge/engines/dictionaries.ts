import { errorCode, FatalError, quoted, UsageError } from "@pipewrench/core";
import type { EngineName } from "../../types.js";
import { Aspell } from "./aspell.js";
import { loadBuiltin } from "./builtin.js";
import type { Engine, Span, Verdict } from "./engine.js";

const DEFAULT_LANGUAGE = "en_US";
const NO_SPANS: readonly Span[] = [];
const MOST_SUGGESTIONS = 5;
/** Nothing longer is a near miss, and the search would take long. */
const LONGEST_SUGGESTED_FOR = 40;

/** Dictionaries split differently, so a word is wrong if each that looked at the token objects to some part of it. */
function agreedOn(verdicts: readonly Verdict[]): readonly Span[] {
  const [first = [], ...others] = verdicts.filter((verdict) => verdict !== undefined);
  if (others.length === 0) return first;
  return first.filter((span) =>
    others.every((other) => other.some(({ start, end }) => start < span.end && end > span.start)),
  );
}

/** aspell's names for the dictionaries: `en-GB`, as the web writes it, is `en_GB`. */
export function languageNames(wanted: readonly string[]): string[] {
  const malformed = wanted.find((language) => !/^\w[\w-]*$/.test(language));
  if (malformed !== undefined) throw new UsageError(`--lang needs a name such as en_GB, not ${quoted(malformed)}`);
  const names = wanted.map((name) =>
    name.replace(/(?<=^[a-z]{2,3})[-_]([A-Za-z]{2})(?=$|-)/, (_, region: string) => `_${region.toUpperCase()}`),
  );
  return names.length > 0 ? [...new Set(names)] : [DEFAULT_LANGUAGE];
}

/** By its code, or by one of aspell's aliases. */
export const namesEnglish = (language: string): boolean =>
  /^(?:en|english|american|british|canadian|australian)(?:$|[-_])/.test(language);

async function startAspells(languages: readonly string[]): Promise<Engine[]> {
  const engines: Engine[] = [];
  try {
    for (const language of languages) engines.push(await Aspell.start(language, languages.length > 1));
    return engines;
  } catch (error) {
    await Promise.allSettled(engines.map((engine) => engine.close()));
    throw error;
  }
}

/** One engine for each language. A word is right if any of them accepts it. */
export class Dictionaries {
  /** A dictionary for aspell's filters to load, if aspell is in use. */
  readonly aspellLanguage: string | undefined;
  /** Whether all of them are. */
  readonly isEnglish: boolean;
  readonly #engines: readonly Engine[];
  readonly #isRight = new Map<string, boolean>();
  readonly #suggestions = new Map<string, string[]>();

  /** With no languages, the engine is the embedded one. */
  private constructor(engines: readonly Engine[], languages: readonly string[] = []) {
    this.#engines = engines;
    this.aspellLanguage = languages[0];
    this.isEnglish = languages.every(namesEnglish);
  }

  static async open(
    languages: readonly string[],
    engine: EngineName,
    onNotice: (message: string) => void,
  ): Promise<Dictionaries> {
    try {
      if (engine !== "builtin") return new Dictionaries(await startAspells(languages), languages);
    } catch (error) {
      if (errorCode(error) !== "ENOENT") throw error;
      if (engine === "aspell") throw new FatalError("aspell is not installed; install it (Debian: aspell aspell-en)");
    }
    const other = languages.find((language) => language !== DEFAULT_LANGUAGE);
    if (other) {
      const packages = `aspell aspell-${other.replace(/[_-].*/, "")}`;
      throw new FatalError(
        `the embedded dictionary is ${DEFAULT_LANGUAGE}; for ${other}, use aspell (Debian: install ${packages})`,
      );
    }
    if (engine === "auto") onNotice(`aspell is not installed, so the embedded ${DEFAULT_LANGUAGE} dictionary is used`);
    return new Dictionaries([await loadBuiltin()]);
  }

  /** The misspelt words in each token. */
  async check(tokens: readonly string[]): Promise<(readonly Span[])[]> {
    const verdicts = await Promise.all(this.#engines.map((engine) => engine.check(tokens)));
    const [only, second] = verdicts;
    if (only && !second) return only.map((verdict) => verdict ?? NO_SPANS);
    return tokens.map((_, index) => agreedOn(verdicts.map((ofEngine) => ofEngine[index])));
  }

  /** Asks about these spellings, and returns the test of whether one of them is right. */
  async lookUp(spellings: readonly string[]): Promise<(spelling: string) => boolean> {
    const asked = [...new Set(spellings)].filter((spelling) => !this.#isRight.has(spelling));
    const verdicts = await this.check(asked);
    for (const [index, spelling] of asked.entries()) this.#isRight.set(spelling, verdicts[index]?.length === 0);
    return (spelling) => this.#isRight.get(spelling) ?? false;
  }

  /** The suggestions for each word. The languages take turns. */
  async suggest(words: readonly string[]): Promise<string[][]> {
    const known = this.#suggestions;
    const asked = [...new Set(words)].filter((word) => word.length <= LONGEST_SUGGESTED_FOR && !known.has(word));
    const offers = await Promise.all(this.#engines.map((engine) => engine.suggest(asked)));
    for (const [index, word] of asked.entries()) {
      const ranks = Array.from({ length: MOST_SUGGESTIONS }, (_, rank) =>
        offers.flatMap((offer) => offer[index]?.[rank] ?? []),
      );
      known.set(word, [...new Set(ranks.flat())].slice(0, MOST_SUGGESTIONS));
    }
    return words.map((word) => known.get(word) ?? []);
  }

  async close(): Promise<void> {
    await Promise.all(this.#engines.map((engine) => engine.close()));
  }
}
