import { quoted, UsageError } from "@pipewrench/core";
import { DEFAULT_REGIONS, Region } from "../read/regions.js";
import type { CheckerOptions, Extra } from "../types.js";
import { DictionaryJudge } from "./dictionary-judge.js";
import { Dictionaries, languageNames, namesEnglish } from "./engines/dictionaries.js";
import type { Judge } from "./judge.js";

const EXTRA_REGIONS: Readonly<Record<Extra, Region>> = {
  "front-matter": Region.Title,
  "code-comments": Region.CodeBlockComment,
};

async function typoJudge(languages: readonly string[]): Promise<Judge> {
  const other = languages.find((language) => !namesEnglish(language));
  if (other) throw new UsageError(`--typos knows only English; use the dictionary check for ${quoted(other)}`);
  const { findTypos } = await import("./typos/index.js");
  return {
    async *suspectsIn(reading) {
      yield findTypos(reading);
    },
  };
}

/** The judge that the options ask for. */
export async function openJudge(options: CheckerOptions): Promise<Judge> {
  const { engine = "auto", also = [], onNotice = () => {} } = options;
  const languages = languageNames(options.languages ?? []);
  if (options.typos) return typoJudge(languages);
  const regions = [...DEFAULT_REGIONS, ...also.map((extra) => EXTRA_REGIONS[extra])];
  return new DictionaryJudge(await Dictionaries.open(languages, engine, onNotice), regions, options.tech ?? false);
}
