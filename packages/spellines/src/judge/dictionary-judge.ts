import type { Prose } from "../read/prose.js";
import type { Region } from "../read/regions.js";
import { otherReadings } from "./compounds.js";
import type { Dictionaries } from "./engines/dictionaries.js";
import type { Judge, Reading, Suspect } from "./judge.js";
import { misspellingsIn, spellingOf } from "./spelling.js";
import { type Scan, Vocabulary } from "./vocabulary.js";

/** Text is checked in stretches, so that only a stretch's occurrences wait for the engine. */
const STRETCH_UNITS = 256 * 1024;

/** Objects to each word that no dictionary has. The engines are asked about a token once, whichever file it is in. */
export class DictionaryJudge implements Judge {
  readonly #dictionaries: Dictionaries;
  readonly #regions: readonly Region[];
  readonly #isTechnical: boolean;
  readonly #vocabulary = new Vocabulary();

  constructor(dictionaries: Dictionaries, regions: readonly Region[], isTechnical: boolean) {
    this.#isTechnical = isTechnical;
    this.#dictionaries = dictionaries;
    this.#regions = regions;
  }

  get aspellLanguage(): string | undefined {
    return this.#dictionaries.aspellLanguage;
  }

  async *suspectsIn(reading: Reading): AsyncGenerator<Suspect[]> {
    const text = reading.read();
    const tech = this.#isTechnical ? new (await import("./tech.js")).TechWords(reading, this.#dictionaries) : undefined;
    const prose = text.select(this.#regions);
    const { length } = text.source;
    const scanFrom = (at: number): Scan | undefined =>
      at < length ? this.#vocabulary.scan(prose, at, Math.min(length, at + STRETCH_UNITS)) : undefined;
    let next = scanFrom(0);
    try {
      while (next) {
        const scan = next;
        const learning = this.#learn(scan);
        // The engine is at work meanwhile.
        next = scanFrom(scan.end);
        await learning;
        let suspects = this.#suspectsOf(scan);
        // aspell's English has no entry with a hyphen or a full stop, and the parts of `is'nt` prove nothing.
        if (!this.#dictionaries.isEnglish) suspects = await this.#withoutCompounds(suspects, prose);
        yield tech ? await tech.filter(suspects) : suspects;
      }
    } finally {
      // If this text is given up, tokens that were numbered but never judged would pass for right in later ones.
      if (next) await this.#learn(next);
    }
  }

  suggest(words: readonly string[]): Promise<(readonly string[])[]> {
    return this.#dictionaries.suggest(words.map(spellingOf));
  }

  close(): Promise<void> {
    return this.#dictionaries.close();
  }

  async #learn({ fresh, firstFresh }: Scan): Promise<void> {
    const spellings = fresh.map(spellingOf);
    const verdicts = await this.#dictionaries.check(spellings);
    verdicts.forEach((spans, index) => {
      const misspellings = spans.length > 0 ? misspellingsIn(fresh[index] ?? "", spellings[index] ?? "", spans) : [];
      this.#vocabulary.learn(firstFresh + index, misspellings);
    });
  }

  #suspectsOf({ offsets, numbers }: Scan): Suspect[] {
    const suspects: Suspect[] = [];
    for (let index = 0; index < numbers.length; index++) {
      const misspellings = this.#vocabulary.misspellingsOf(numbers[index] ?? 0);
      if (!misspellings) continue;
      const offset = offsets[index] ?? 0;
      for (const { word, start, end } of misspellings)
        suspects.push({ word, start: offset + start, end: offset + end });
    }
    return suspects;
  }

  async #withoutCompounds(suspects: readonly Suspect[], prose: Prose): Promise<Suspect[]> {
    const readings = suspects.map((suspect) => otherReadings(suspect, prose));
    const isRight = await this.#dictionaries.lookUp(readings.flat());
    return suspects.filter((_, index) => !readings[index]?.some(isRight));
  }
}
