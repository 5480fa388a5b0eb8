import { LimitError } from "@pipewrench/core";
import { blankAddresses } from "./addresses.js";
import { isLanguage } from "./code/languages.js";
import { readSourceCode } from "./code/source-code.js";
import { readAsciidoc } from "./formats/asciidoc.js";
import { readWithAspell } from "./formats/aspell-filter.js";
import { readFrontMatter } from "./formats/front-matter.js";
import { readHtml, readMarkup } from "./formats/html.js";
import { readMarkdown } from "./formats/markdown/markdown.js";
import { readNotebook } from "./formats/notebook.js";
import { readRoff } from "./formats/roff.js";
import { readRst } from "./formats/rst.js";
import { readTex } from "./formats/tex/tex.js";
import { readTexinfo } from "./formats/texinfo.js";
import { MarkedText } from "./marked-text.js";
import type { Mode } from "./modes.js";
import { Stretch } from "./stretch.js";
import { blankTextAddresses } from "./text-addresses.js";

const READERS: Readonly<Partial<Record<Mode, (file: Stretch) => void>>> = {
  html: (file) => readHtml(readFrontMatter(file)),
  xml: (file) => readMarkup(file, true),
  sgml: (file) => readMarkup(file, true),
  markdown: (file) => readMarkdown(readFrontMatter(file)),
  mdx: (file) => readMarkdown(readFrontMatter(file), true),
  rst: readRst,
  asciidoc: (file) => readAsciidoc(readFrontMatter(file)),
  notebook: readNotebook,
  tex: readTex,
  texinfo: readTexinfo,
  nroff: readRoff,
};

/** `aspellLanguage` is any installed dictionary, or undefined where aspell is not in use. */
export function readText(source: string, mode: Mode, aspellLanguage?: string): MarkedText {
  if (mode === "text" || mode === "none" || mode === "url") return new MarkedText(source, blankTextAddresses);
  const marked = new MarkedText(source, blankAddresses);
  try {
    const [file, read] = [Stretch.of(marked), READERS[mode]];
    if (read) read(file);
    else if (isLanguage(mode)) readSourceCode(file, mode);
    else readWithAspell(file, mode, aspellLanguage);
  } catch (error) {
    throw error instanceof RangeError ? new LimitError("its markup is nested too deeply; use --mode text") : error;
  }
  return marked;
}
