import type { Output, Palette } from "@pipewrench/core";
import type { Located } from "./locator.js";

export interface FormatContext {
  readonly out: Output;
  readonly colors: Palette;
  readonly showsLine: boolean;
  readonly findsTypos: boolean;
}

export interface Writer {
  write(fileName: Buffer, findings: readonly Located[]): void;
  /** Also called when the run has failed. */
  end?(isComplete: boolean): void;
}

export type Format = (context: FormatContext) => Writer;

/** For formats whose findings are sentences. */
export function describe({ word, suggestions, suspect }: Located): string {
  const offer = suggestions.length > 0 ? `; try ${suggestions.join(", ")}` : "";
  return `${suspect.corrections ? "Likely typo" : "Unknown word"} "${word}"${offer}`;
}
