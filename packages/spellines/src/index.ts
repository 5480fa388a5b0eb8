import { option, toBuffer } from "@pipewrench/core";
import type { EngineName } from "./judge/engines/dictionaries.js";
import { Pipeline } from "./pipeline.js";
import { MODES, type Mode, modeForName } from "./read/modes.js";
import { decodeSource } from "./read/source.js";
import type { CheckerOptions, Finding } from "./types.js";

export { type CheckerOptions, type EngineName, type Finding, type Mode, modeForName };

export interface Checker extends AsyncDisposable {
  /** The misspellings in a text, in order. Bytes are decoded as the command decodes a file; binary ones have none. */
  check(text: string | Uint8Array, mode?: Mode): Promise<Finding[]>;
  /** Ends aspell. Until then the process stays alive. */
  close(): Promise<void>;
}

/** A checker for many texts. It keeps one aspell process a language, and asks it about each word once. */
export async function openChecker(options: CheckerOptions = {}): Promise<Checker> {
  const pipeline = await Pipeline.open(options);
  let lastTurn: Promise<unknown> = Promise.resolve();

  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = lastTurn.then(work, work);
    lastTurn = turn;
    return turn;
  }

  async function check(text: string | Uint8Array, mode: Mode): Promise<Finding[]> {
    option.oneOf(MODES)(mode, "mode");
    const source =
      typeof text === "string"
        ? text.replace(/^\ufeff/, "")
        : decodeSource(toBuffer(text), mode, { onWarning: options.onNotice });
    const findings: Finding[] = [];
    for await (const batch of pipeline.check(source ?? "", mode)) {
      for (const { line, column, endColumn, word, suggestions } of batch) {
        findings.push({ line, column, endColumn, word, suggestions });
      }
    }
    return findings;
  }

  const close = (): Promise<void> => inTurn(() => pipeline.close());
  return { check: (text, mode = "text") => inTurn(() => check(text, mode)), close, [Symbol.asyncDispose]: close };
}

/**
 * The misspellings in one text.
 *
 *     await checkSpelling("A *wrng* turn", { mode: "markdown" }); // [{ line: 1, column: 4, word: "wrng", ... }]
 */
export async function checkSpelling(
  text: string | Uint8Array,
  options: CheckerOptions & { readonly mode?: Mode } = {},
): Promise<Finding[]> {
  const checker = await openChecker(options);
  try {
    return await checker.check(text, options.mode);
  } finally {
    await checker.close();
  }
}
