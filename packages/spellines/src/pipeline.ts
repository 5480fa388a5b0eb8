import { Panel } from "./engines/panel.js";
import { Ignores } from "./ignores.js";
import { Locator } from "./locator.js";
import { proseOf } from "./mask/mask.js";
import type { Prose } from "./mask/prose.js";
import type { Mode } from "./modes.js";
import { PersonalWords } from "./personal.js";
import { misspellingsIn, spellingOf } from "./spelling.js";
import type { CheckerOptions, Finding } from "./types.js";
import { type Scan, type Token, Vocabulary } from "./vocabulary.js";

/** Text is checked in stretches, so that only a stretch's occurrences wait for the engine. */
const STRETCH_UNITS = 256 * 1024;

/** A finding, with what it takes to show it in its line. Offsets are in UTF-16 units. */
export interface Located extends Finding {
  readonly lineText: string;
  readonly start: number;
  readonly end: number;
  suggestions: readonly string[];
}

/** Mask, split, ask once for each distinct token, locate. It serves every mode and both engines. */
export class Pipeline {
  readonly #panel: Panel;
  readonly #personal: PersonalWords;
  readonly #ignores: Ignores;
  readonly #vocabulary = new Vocabulary();
  readonly #suggestions: Map<string, string[]> | undefined;

  private constructor(panel: Panel, options: CheckerOptions) {
    this.#panel = panel;
    this.#personal = new PersonalWords(options.personal ?? []);
    this.#ignores = new Ignores(options.ignore ?? []);
    this.#suggestions = options.suggest ? new Map() : undefined;
  }

  static async open(options: CheckerOptions): Promise<Pipeline> {
    const { languages = [], engine = "auto", onNotice = () => {} } = options;
    return new Pipeline(await Panel.open(languages, engine, onNotice), options);
  }

  /** The findings in order, a stretch at a time. Only one text may be in progress. */
  async *check(source: string, mode: Mode): AsyncGenerator<Located[]> {
    const prose = proseOf(source, mode, this.#panel.aspellLanguage);
    const locator = new Locator(source);
    for (let at = 0; at < source.length; ) {
      const scan = this.#vocabulary.scan(prose, at, Math.min(source.length, at + STRETCH_UNITS));
      await this.#learn(scan.fresh);
      const findings = this.#locate(scan, prose, locator);
      if (this.#suggestions) await this.#addSuggestions(findings, this.#suggestions);
      yield findings;
      at = scan.end;
    }
  }

  close(): Promise<void> {
    return this.#panel.close();
  }

  async #learn(tokens: readonly Token[]): Promise<void> {
    const spellings = tokens.map(({ text }) => spellingOf(text));
    const verdicts = await this.#panel.check(spellings);
    for (const [index, token] of tokens.entries()) {
      const [spelling = "", spans = []] = [spellings[index], verdicts[index]];
      // An engine may object to only a part of a listed word, as aspell's English does to the ódź of Łódź.
      const isFine = spans.length === 0 || this.#personal.accepts(spelling.replace(/^['’]+|['’]+$/g, ""));
      const misspellings = isFine ? [] : misspellingsIn(token.text, spelling, spans);
      token.misspellings = misspellings.filter(({ word }) => !this.#personal.accepts(word));
    }
  }

  #locate({ offsets, tokens }: Scan, prose: Prose, locator: Locator): Located[] {
    const findings: Located[] = [];
    tokens.forEach(({ misspellings = [] }, index) => {
      for (const misspelling of misspellings) {
        const { word } = misspelling;
        const offset = (offsets[index] ?? 0) + misspelling.start;
        const line = locator.lineAt(offset);
        const start = offset - line.start;
        const end = start + misspelling.end - misspelling.start;
        if (this.#ignores.covers(line, locator.previousText, start, end)) continue;
        if (this.#personal.acceptsInPlace(word, prose, offset)) continue;
        const column = locator.columnAt(offset);
        const endColumn = column + end - start;
        findings.push({ line: line.number, column, endColumn, word, suggestions: [], lineText: line.text, start, end });
      }
    });
    return findings;
  }

  async #addSuggestions(findings: readonly Located[], known: Map<string, string[]>): Promise<void> {
    const unknown = new Set(findings.map(({ word }) => spellingOf(word)).filter((word) => !known.has(word)));
    for (const [word, suggestions] of await this.#panel.suggest([...unknown])) known.set(word, suggestions);
    for (const finding of findings) finding.suggestions = known.get(spellingOf(finding.word)) ?? [];
  }
}
