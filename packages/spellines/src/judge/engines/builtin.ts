import type { Engine, Verdict } from "./engine.js";

/** As aspell's English splits: Latin letters, with apostrophes only between them. */
const WORD = /\p{Script=Latin}+(?:'\p{Script=Latin}+)*/gu;

/** The embedded en_US dictionary, for a machine without aspell. */
export async function loadBuiltin(): Promise<Engine> {
  const nspell: typeof import("nspell") = require("nspell");
  const { aff, dic } = (await import("dictionary-en")).default;
  const speller = nspell(Buffer.from(aff), Buffer.from(dic));

  // Every form of every entry, which nspell's types leave out.
  const entries: object = Reflect.get(speller, "data");
  let capitals: Set<string> | undefined;

  /** By aspell's rules. nspell would take `THe` for `the`, but not `IPHONE` for `iPhone`. */
  function isRight(written: string): boolean {
    const word = written.normalize("NFKC");
    if (!/.\p{Lu}/u.test(word)) return speller.correct(word);
    if (/\p{Ll}/u.test(word)) return word in entries || word.charAt(0).toLowerCase() + word.slice(1) in entries;
    if (speller.correct(word)) return true;
    capitals ??= new Set(
      Object.keys(entries)
        .filter((entry) => /.\p{Lu}/u.test(entry))
        .map((entry) => entry.toUpperCase()),
    );
    return capitals.has(word);
  }

  function verdictOn(token: string): Verdict {
    return [...token.matchAll(WORD)]
      .filter(([word]) => word.length > 1 && !isRight(word))
      .map(({ 0: word, index }) => ({ start: index, end: index + word.length }));
  }

  return {
    check: async (tokens) => tokens.map(verdictOn),
    suggest: async (words) => words.map((word) => speller.suggest(word)),
    close: async () => {},
  };
}
