import { ToolError } from "@pipewrench/core";
import { runAspell } from "../../judge/engines/aspell-command.js";
import type { Stretch } from "../stretch.js";

/**
 * `aspell filter` keeps columns but counts code points, and stumbles over NUL and combining marks.
 * Markup is ASCII, so it is shown only ASCII, and all we take from it is where it put blanks.
 */
function asAscii(text: string): string {
  return text.replace(/[^\t\n -~]/g, (unit) => (/[\p{L}\p{M}]/u.test(unit) ? "x" : "?"));
}

/** `language` is any installed dictionary, or undefined where aspell is not in use. */
export function readWithAspell(page: Stretch, mode: string, language: string | undefined): void {
  if (!language) throw new ToolError(`mode ${mode} needs aspell; install aspell and aspell-en, or use --mode text`);
  // It would drop a last line that has no LF.
  const shown = `${asAscii(page.text)}\n`;
  const filtered = runAspell([`--master=${language}`, `--mode=${mode}`, "filter"], shown).split("\n");
  // A filter may blank a line end too. aspell then prints another, and the blank starts the next line.
  let lineEnd = -1;
  for (const [number, line] of shown.slice(0, -1).split("\n").entries()) {
    lineEnd += line.length + 1;
    const kept = filtered[number] ?? "";
    if (kept.length < line.length) throw new ToolError(`aspell's ${mode} filter moved the text; use --mode text`);
    const start = lineEnd - line.length;
    for (const { 0: blanks, index } of kept.slice(kept.length - line.length).matchAll(/ +/g)) {
      page.skip(start + index, start + index + blanks.length);
    }
  }
}
