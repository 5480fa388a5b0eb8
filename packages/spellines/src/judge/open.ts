import { DEFAULT_REGIONS, Region } from "../read/regions.js";
import type { CheckerOptions, Extra } from "../types.js";
import { DictionaryJudge } from "./dictionary-judge.js";
import { Dictionaries, languageNames } from "./engines/dictionaries.js";
import type { Judge } from "./judge.js";
import { forTechnicalWriting } from "./tech.js";

const EXTRA_REGIONS: Readonly<Record<Extra, Region>> = {
  "front-matter": Region.Title,
  "code-comments": Region.CodeBlockComment,
};

/** The judge that the options ask for. */
export async function openJudge(options: CheckerOptions): Promise<Judge> {
  const { engine = "auto", also = [], onNotice = () => {} } = options;
  const languages = languageNames(options.languages ?? []);
  const regions = [...DEFAULT_REGIONS, ...also.map((extra) => EXTRA_REGIONS[extra])];
  const dictionaries = await Dictionaries.open(languages, engine, onNotice);
  const judge = new DictionaryJudge(dictionaries, regions);
  return options.tech ? forTechnicalWriting(judge, dictionaries) : judge;
}
