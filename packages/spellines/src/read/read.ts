import { ToolError } from "@pipewrench/core";
import { maskAddresses } from "./addresses.js";
import { maskWithAspell } from "./aspell-filter.js";
import { maskMarkup } from "./html.js";
import { maskMarkdown } from "./markdown.js";
import { MarkedText } from "./marked-text.js";
import { ASPELL_MODES, type Mode } from "./modes.js";

/** `aspellLanguage` is any installed dictionary, or undefined where aspell is not in use. */
export function readText(source: string, mode: Mode, aspellLanguage?: string): MarkedText {
  const prose = new MarkedText(source, maskAddresses);
  if (mode === "html" || mode === "xml" || mode === "sgml") maskMarkup(prose, 0, source.length, mode !== "html");
  else if (mode === "markdown") maskMarkdown(prose);
  else if (ASPELL_MODES.some((name) => name === mode)) {
    if (!aspellLanguage)
      throw new ToolError(`mode ${mode} needs aspell; install aspell and aspell-en, or use --mode text`);
    maskWithAspell(prose, mode, aspellLanguage);
  }
  return prose;
}
