import type { Engine, Verdict } from "./engine.js";

/** As aspell's English splits: Latin letters, with apostrophes only between them. */
const WORD = /\p{Script=Latin}+(?:['’]\p{Script=Latin}+)*/gu;

/** The embedded en_US dictionary, for a machine without aspell. */
export async function loadBuiltin(): Promise<Engine> {
  const nspell: typeof import("nspell") = require("nspell");
  const { aff, dic } = (await import("dictionary-en")).default;
  const speller = nspell(Buffer.from(aff), Buffer.from(dic));

  function verdictOn(token: string): Verdict {
    return [...token.matchAll(WORD)]
      .filter(([word]) => word.length > 1 && !speller.correct(word))
      .map(({ 0: word, index }) => ({ start: index, end: index + word.length }));
  }

  return {
    check: async (tokens) => tokens.map(verdictOn),
    suggest: async (words) => words.map((word) => speller.suggest(word)),
    close: async () => {},
  };
}
