import { DEFAULT_REGIONS, Region } from "../read/regions.js";
import type { CheckerOptions, Extra } from "../types.js";
import { DictionaryJudge } from "./dictionary-judge.js";
import { Dictionaries, languageNames } from "./engines/dictionaries.js";
import type { Judge } from "./judge.js";

const EXTRA_REGIONS: Readonly<Record<Extra, Region>> = {
  "front-matter": Region.Title,
  "code-comments": Region.CodeBlockComment,
};

/** The judge that the options ask for. */
export async function openJudge(options: CheckerOptions): Promise<Judge> {
  const { engine = "auto", also = [], onNotice = () => {} } = options;
  const languages = languageNames(options.languages ?? []);
  const regions = [...DEFAULT_REGIONS, ...also.map((extra) => EXTRA_REGIONS[extra])];
  return new DictionaryJudge(await Dictionaries.open(languages, engine, onNotice), regions);
}
