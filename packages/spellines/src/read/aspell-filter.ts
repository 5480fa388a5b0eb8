import { FatalError } from "@pipewrench/core";
import { runAspell } from "../judge/engines/aspell-command.js";
import type { MarkedText } from "./marked-text.js";

/**
 * `aspell filter` keeps columns but counts code points, and stumbles over NUL, CR and combining marks.
 * Markup is ASCII, so it is shown only ASCII, and all we take from it is where it put blanks.
 */
function asAscii(source: string): string {
  return source
    .replaceAll("\r\n", " \n")
    .replace(/[^\t\n -~]/g, (unit) => (unit === "\r" ? "\n" : /[\p{L}\p{M}]/u.test(unit) ? "x" : "?"));
}

export function maskWithAspell(prose: MarkedText, mode: string, language: string): void {
  // It would drop a last line that has no LF.
  const shown = `${asAscii(prose.source)}\n`;
  const filtered = runAspell([`--master=${language}`, `--mode=${mode}`, "filter"], shown);
  if (filtered.length !== shown.length) throw new FatalError(`aspell's ${mode} filter moved the text; use --mode text`);
  for (const { 0: blanks, index } of filtered.matchAll(/ +/g)) prose.skip(index, index + blanks.length);
}
