import { accept, optionChecker } from "@pipewrench/core";
import { spec } from "./options.js";
import { Pipeline } from "./pipeline.js";
import { type Mode, modeForName } from "./read/modes.js";
import { decodeSource } from "./read/source.js";
import type { CheckerOptions, EngineName, Finding } from "./types.js";

export { type CheckerOptions, type EngineName, type Finding, type Mode, modeForName };

export interface Checker extends AsyncDisposable {
  /** The misspellings in a text, in order. Bytes are decoded as the command decodes a file; binary ones have none. */
  check(text: string | Uint8Array, mode?: Mode): Promise<Finding[]>;
  /** Ends aspell. Until then the process stays alive. */
  close(): Promise<void>;
}

const { typos, tech, lang, ignore, minLength, also, suggest, engine, mode: modeOption } = spec.options;
const RULES = {
  ...{ typos, tech, lang, ignore, minLength, also, suggest, engine },
  languages: lang,
  personal: accept.when(isWordList, "an array of words"),
  onNotice: accept.callback<(message: string) => void>(),
  mode: modeOption,
};
const checkOptions = optionChecker(RULES, [["lang", "languages"]]);

/** Not one string, which is more likely the name of a file. */
function isWordList(value: unknown): value is Iterable<string> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** A checker for many texts. It keeps one aspell process a language, and asks it about each word once. */
export async function openChecker(given: CheckerOptions = {}): Promise<Checker> {
  const { lang, languages = lang, also = [], personal = [], mode: usualMode, ...options } = checkOptions(given);
  const words = Array.from(personal, (word) => accept.text(word, "personal"));
  const pipeline = await Pipeline.open({ ...options, languages, also: also.flat(), personal: words });
  let lastTurn: Promise<unknown> = Promise.resolve();

  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = lastTurn.then(work, work);
    lastTurn = turn;
    return turn;
  }

  async function check(text: string | Uint8Array, mode: Mode): Promise<Finding[]> {
    modeOption.accept(mode, "mode");
    const source =
      typeof text === "string"
        ? text.replace(/^\ufeff/, "")
        : decodeSource(accept.bytes(text, "text"), mode, { onWarning: options.onNotice });
    const findings: Finding[] = [];
    for await (const batch of pipeline.check(source ?? "", mode)) {
      for (const { line, column, endColumn, word, suggestions, suspect } of batch) {
        const finding = { line, column, endColumn, word, suggestions };
        findings.push(options.typos ? { ...finding, sure: suspect.fix !== undefined } : finding);
      }
    }
    return findings;
  }

  const close = (): Promise<void> => inTurn(() => pipeline.close());
  return {
    check: (text, mode = usualMode ?? "text") => inTurn(() => check(text, mode)),
    close,
    [Symbol.asyncDispose]: close,
  };
}

/**
 * The misspellings in one text.
 *
 *     await checkSpelling("A *wrng* turn", { mode: "markdown" }); // [{ line: 1, column: 4, word: "wrng", ... }]
 */
export async function checkSpelling(text: string | Uint8Array, options: CheckerOptions = {}): Promise<Finding[]> {
  const checker = await openChecker(options);
  try {
    return await checker.check(text);
  } finally {
    await checker.close();
  }
}
