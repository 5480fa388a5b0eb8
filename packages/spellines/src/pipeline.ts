import { causeOf, FatalError, ToolError } from "@pipewrench/core";
import { reservedIn } from "./fix/reserved-lines.js";
import { Ignores } from "./judge/ignores.js";
import type { Judge, Suspect } from "./judge/judge.js";
import { Markers } from "./judge/markers.js";
import { openJudge } from "./judge/open.js";
import { PersonalWords } from "./judge/personal.js";
import type { MarkedText } from "./read/marked-text.js";
import type { FileMode, Mode } from "./read/modes.js";
import { loadReader, type Reader } from "./read/read.js";
import { withoutTranslations } from "./read/translations.js";
import { type Located, Locator } from "./report/locator.js";
import type { CheckerOptions } from "./types.js";

/** A function of its own, because V8 takes far longer to optimise a loop inside a generator. */
function locateAll(suspects: readonly Suspect[], locator: Locator, ignores: Ignores | undefined): Located[] {
  const findings: Located[] = [];
  for (const suspect of suspects) {
    const finding = locator.locate(suspect);
    if (!ignores?.covers(finding)) findings.push(finding);
  }
  return findings;
}

export const withoutFix = (finding: Located): Located => ({
  ...finding,
  suspect: { ...finding.suspect, fix: undefined },
});

/** A correction in a line that is not the author's to change is reported like any other, but is not sure. */
function sparingReserved(findings: Located[], source: string, mode: Mode): Located[] {
  if (!findings.some(({ suspect }) => suspect.fix)) return findings;
  const isReserved = reservedIn(source, mode);
  return findings.map((finding) => {
    const { start, end } = finding.suspect;
    return isReserved(start) || isReserved(end - 1) ? withoutFix(finding) : finding;
  });
}

/** Read, judge, drop what the user accepts, locate. It serves the command and the library, in every mode. */
export class Pipeline {
  readonly #judge: Judge;
  readonly #options: CheckerOptions;
  readonly #personal: PersonalWords;

  private constructor(judge: Judge, options: CheckerOptions) {
    this.#judge = judge;
    this.#options = options;
    this.#personal = new PersonalWords(options.personal ?? []);
  }

  static async open(options: CheckerOptions): Promise<Pipeline> {
    return new Pipeline(await openJudge(options), options);
  }

  /** The findings in order, a batch at a time. Only one text may be in progress. */
  async *check(written: string, fileMode: FileMode): AsyncGenerator<Located[]> {
    const { ignore = [], minLength = 0, suggest, tech, typos } = this.#options;
    const mode = fileMode === "unknown" ? "text" : fileMode;
    const source = typos && mode === "text" ? withoutTranslations(written) : written;
    // A dictionary has to take an unknown format for text, but `--typos` can read it as code.
    const reader = await loadReader(typos ? fileMode : mode, this.#judge.aspellLanguage);
    let marked: MarkedText | undefined;
    const read = (): MarkedText => (marked ??= this.#read(reader, source, mode));
    const locator = new Locator(written);
    // The dictionary alone gives a plain text the findings of `aspell list`, whatever other checkers are told.
    const markers = Markers.in(written, read, typos || tech || mode !== "text");
    const ignores = ignore.length > 0 ? new Ignores(ignore) : undefined;
    const lists = [this.#personal, new PersonalWords(markers?.words ?? [])].filter((list) => !list.isEmpty);
    const mayAccept = minLength > 0 || markers !== undefined || lists.length > 0;
    const isAccepted = (suspect: Suspect): boolean =>
      (minLength > 0 && suspect.word.normalize().length < minLength) ||
      markers?.skips(suspect) ||
      lists.some((list) => list.accepts(suspect.word) || list.acceptsInPlace(suspect.word, source, suspect.start));

    for await (const suspects of this.#judge.suspectsIn({ source, read, mode, lists })) {
      const findings = locateAll(
        mayAccept ? suspects.filter((suspect) => !isAccepted(suspect)) : suspects,
        locator,
        ignores,
      );
      if (suggest) await this.#addSuggestions(findings);
      yield typos ? sparingReserved(findings, source, mode) : findings;
    }
  }

  async close(): Promise<void> {
    await this.#judge.close?.();
  }

  /** Whatever stops a reader concerns this text alone. */
  #read(reader: Reader, source: string, mode: Mode): MarkedText {
    try {
      return reader(source);
    } catch (error) {
      if (error instanceof ToolError && !(error instanceof FatalError)) throw error;
      throw new ToolError(`can't be read as ${mode}: ${causeOf(error)}; try --mode text`, { cause: error });
    }
  }

  async #addSuggestions(findings: readonly Located[]): Promise<void> {
    const offers = await this.#judge.suggest?.(findings.map(({ word }) => word));
    for (const [index, finding] of findings.entries()) finding.suggestions = offers?.[index] ?? finding.suggestions;
  }
}
