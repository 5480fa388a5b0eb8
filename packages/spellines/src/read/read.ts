import { LimitError } from "@pipewrench/core";
import { isLanguage } from "./code/languages.js";
import { readFrontMatter } from "./formats/front-matter.js";
import { MarkedText } from "./marked-text.js";
import type { FileMode } from "./modes.js";
import { Stretch } from "./stretch.js";
import { blankTextAddresses } from "./text-addresses.js";

type Format = (file: Stretch) => void;

const withFrontMatter =
  (read: Format): Format =>
  (file) =>
    read(readFrontMatter(file));

/** A run pays only for the tables of the formats that it meets. Plain text has no markup to read. */
async function loadFormat(mode: FileMode, aspellLanguage: string | undefined): Promise<Format | "plain"> {
  if (mode === "php") return (await import("./formats/php.js")).readPhp;
  if (isLanguage(mode)) {
    const { readSourceCode } = await import("./code/source-code.js");
    return (file) => readSourceCode(file, mode);
  }
  switch (mode) {
    case "text":
    case "none":
    case "url":
      return "plain";
    case "unknown":
      return (await import("./code/listing.js")).readUnknown;
    case "html":
      return withFrontMatter((await import("./formats/html.js")).readHtml);
    case "xml":
    case "sgml":
      return (await import("./formats/html.js")).readXml;
    case "markdown":
      return withFrontMatter((await import("./formats/markdown/markdown.js")).readMarkdown);
    case "mdx":
      return withFrontMatter((await import("./formats/markdown/markdown.js")).readMdx);
    case "rst":
      return (await import("./formats/rst.js")).readRst;
    case "asciidoc":
      return withFrontMatter((await import("./formats/asciidoc.js")).readAsciidoc);
    case "notebook":
      return (await import("./formats/notebook.js")).readNotebook;
    case "tex":
      return (await import("./formats/tex/tex.js")).readTex;
    case "texinfo":
      return (await import("./formats/texinfo.js")).readTexinfo;
    case "nroff":
      return (await import("./formats/roff.js")).readRoff;
    case "email":
    case "ddtp":
    case "debctrl": {
      const { readWithAspell } = await import("./formats/aspell-filter.js");
      return (file) => readWithAspell(file, mode, aspellLanguage);
    }
    default:
      return mode satisfies never;
  }
}

export type Reader = (source: string) => MarkedText;

/** `aspellLanguage` is any installed dictionary, or undefined where aspell is not in use. */
export async function loadReader(mode: FileMode, aspellLanguage?: string): Promise<Reader> {
  const read = await loadFormat(mode, aspellLanguage);
  if (read === "plain") return (source) => new MarkedText(source, blankTextAddresses);
  const { blankAddresses } = await import("./addresses.js");
  return (source) => {
    const marked = new MarkedText(source, blankAddresses);
    try {
      read(Stretch.of(marked));
    } catch (error) {
      throw error instanceof RangeError ? new LimitError("its markup is nested too deeply; use --mode text") : error;
    }
    return marked;
  };
}
