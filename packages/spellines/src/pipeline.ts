import { Dictionaries } from "./judge/engines/dictionaries.js";
import type { Span } from "./judge/engines/engine.js";
import { Ignores } from "./judge/ignores.js";
import { PersonalWords } from "./judge/personal.js";
import { misspellingsIn, spellingOf } from "./judge/spelling.js";
import { type Misspelling, type Scan, Vocabulary } from "./judge/vocabulary.js";
import type { Mode } from "./read/modes.js";
import type { Prose } from "./read/prose.js";
import { readText } from "./read/read.js";
import { DEFAULT_REGIONS } from "./read/regions.js";
import { Locator } from "./report/locator.js";
import type { CheckerOptions, Finding } from "./types.js";

/** Text is checked in stretches, so that only a stretch's occurrences wait for the engine. */
const STRETCH_UNITS = 256 * 1024;

const NONE: readonly string[] = Object.freeze([]);

/** A finding, with what it takes to show it in its line. Offsets are in UTF-16 units. */
export interface Located extends Finding {
  readonly lineText: string;
  readonly start: number;
  readonly end: number;
  suggestions: readonly string[];
}

/** Mask, split, ask once for each distinct token, locate. It serves every mode and both engines. */
export class Pipeline {
  readonly #dictionaries: Dictionaries;
  readonly #personal: PersonalWords;
  readonly #patterns: readonly RegExp[];
  readonly #vocabulary = new Vocabulary();
  readonly #suggestions: Map<string, string[]> | undefined;

  private constructor(dictionaries: Dictionaries, options: CheckerOptions) {
    this.#dictionaries = dictionaries;
    this.#personal = new PersonalWords(options.personal ?? []);
    this.#patterns = options.ignore ?? [];
    this.#suggestions = options.suggest ? new Map() : undefined;
  }

  static async open(options: CheckerOptions): Promise<Pipeline> {
    const { languages = [], engine = "auto", onNotice = () => {} } = options;
    return new Pipeline(await Dictionaries.open(languages, engine, onNotice), options);
  }

  /** The findings in order, a stretch at a time. Only one text may be in progress. */
  async *check(source: string, mode: Mode): AsyncGenerator<Located[]> {
    const prose = readText(source, mode, this.#dictionaries.aspellLanguage).select(DEFAULT_REGIONS);
    const locator = new Locator(source);
    const ignores = Ignores.forText(source, this.#patterns);
    const scanFrom = (at: number): Scan | undefined =>
      at < source.length ? this.#vocabulary.scan(prose, at, Math.min(source.length, at + STRETCH_UNITS)) : undefined;
    for (let scan = scanFrom(0); scan; ) {
      const learning = this.#learn(scan);
      // The engine is at work meanwhile.
      const next = scanFrom(scan.end);
      await learning;
      const findings = this.#locate(scan, prose, locator, ignores);
      if (this.#suggestions) await this.#addSuggestions(findings, this.#suggestions);
      yield findings;
      scan = next;
    }
  }

  close(): Promise<void> {
    return this.#dictionaries.close();
  }

  async #learn({ fresh, firstFresh }: Scan): Promise<void> {
    const spellings = fresh.map(spellingOf);
    const verdicts = await this.#dictionaries.check(spellings);
    verdicts.forEach((spans, index) => {
      const misspellings = spans.length > 0 ? this.#judge(fresh[index] ?? "", spellings[index] ?? "", spans) : [];
      this.#vocabulary.learn(firstFresh + index, misspellings);
    });
  }

  #judge(token: string, spelling: string, spans: readonly Span[]): Misspelling[] {
    // An engine may object to only a part of a listed word, as aspell's English does to the ódź of Łódź.
    if (this.#personal.accepts(spelling.replace(/^['’]+|['’]+$/g, ""))) return [];
    return misspellingsIn(token, spelling, spans).filter(({ word }) => !this.#personal.accepts(word));
  }

  #locate({ offsets, numbers }: Scan, prose: Prose, locator: Locator, ignores: Ignores | undefined): Located[] {
    const findings: Located[] = [];
    for (let index = 0; index < numbers.length; index++) {
      const misspellings = this.#vocabulary.misspellingsOf(numbers[index] ?? 0);
      for (let at = 0; misspellings && at < misspellings.length; at++) {
        const misspelling = misspellings[at];
        const finding = misspelling && this.#place(misspelling, offsets[index] ?? 0, prose, locator, ignores);
        if (finding) findings.push(finding);
      }
    }
    return findings;
  }

  #place(
    misspelling: Misspelling,
    tokenOffset: number,
    prose: Prose,
    locator: Locator,
    ignores: Ignores | undefined,
  ): Located | undefined {
    const { word } = misspelling;
    const offset = tokenOffset + misspelling.start;
    const line = locator.lineAt(offset);
    const start = offset - line.start;
    const end = start + misspelling.end - misspelling.start;
    if (ignores?.covers(line, locator.previousText, start, end)) return undefined;
    if (this.#personal.acceptsInPlace(word, prose, offset)) return undefined;
    const column = locator.columnAt(offset);
    const endColumn = column + end - start;
    return { line: line.number, column, endColumn, word, suggestions: NONE, lineText: line.text, start, end };
  }

  async #addSuggestions(findings: readonly Located[], known: Map<string, string[]>): Promise<void> {
    const unknown = new Set(findings.map(({ word }) => spellingOf(word)).filter((word) => !known.has(word)));
    for (const [word, suggestions] of await this.#dictionaries.suggest([...unknown])) known.set(word, suggestions);
    for (const finding of findings) finding.suggestions = known.get(spellingOf(finding.word)) ?? [];
  }
}
