import { errorCode, FatalError, quoted, UsageError } from "@pipewrench/core";
import { Aspell } from "./aspell.js";
import { loadBuiltin } from "./builtin.js";
import type { Engine, Span, Verdict } from "./engine.js";

export const ENGINE_NAMES = ["auto", "aspell", "builtin"] as const;
export type EngineName = (typeof ENGINE_NAMES)[number];

const DEFAULT_LANGUAGE = "en_US";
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
  readonly #engines: readonly Engine[];

  private constructor(engines: readonly Engine[], aspellLanguage: string | undefined) {
    this.#engines = engines;
    this.aspellLanguage = aspellLanguage;
  }

  static async open(
    wanted: readonly string[],
    engine: EngineName,
    onNotice: (message: string) => void,
  ): Promise<Dictionaries> {
    const languages = wanted.length > 0 ? [...new Set(wanted)] : [DEFAULT_LANGUAGE];
    const malformed = languages.find((language) => !/^\w[\w-]*$/.test(language));
    if (malformed !== undefined) throw new UsageError(`--lang needs a name such as en_GB, not ${quoted(malformed)}`);
    try {
      if (engine !== "builtin") return new Dictionaries(await startAspells(languages), languages[0]);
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
    return new Dictionaries([await loadBuiltin()], undefined);
  }

  /** The misspelt words in each token. */
  async check(tokens: readonly string[]): Promise<(readonly Span[])[]> {
    const verdicts = await Promise.all(this.#engines.map((engine) => engine.check(tokens)));
    if (verdicts.length === 1) return verdicts.flat().map((verdict) => verdict ?? []);
    return tokens.map((_, index) => agreedOn(verdicts.map((ofEngine) => ofEngine[index])));
  }

  /** The languages take turns. */
  async suggest(words: readonly string[]): Promise<Map<string, string[]>> {
    const asked = words.filter((word) => word.length <= LONGEST_SUGGESTED_FOR);
    const offers = await Promise.all(this.#engines.map((engine) => engine.suggest(asked)));
    const best = asked.map((word, index): [string, string[]] => {
      const ranks = Array.from({ length: MOST_SUGGESTIONS }, (_, rank) =>
        offers.flatMap((offer) => offer[index]?.[rank] ?? []),
      );
      return [word, [...new Set(ranks.flat())].slice(0, MOST_SUGGESTIONS)];
    });
    return new Map(best);
  }

  async close(): Promise<void> {
    await Promise.all(this.#engines.map((engine) => engine.close()));
  }
}
