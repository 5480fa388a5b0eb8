import { isLanguage, LANGUAGE_NAMES, languageCalled } from "./code/languages.js";
import { byName } from "./patterns.js";

/** Those that aspell's own filters read. */
const ASPELL_MODES = ["email", "ddtp", "debctrl"] as const;

const DOCUMENT_MODES = [
  "text",
  "html",
  "xml",
  "markdown",
  "mdx",
  "rst",
  "asciidoc",
  "notebook",
  "tex",
  "texinfo",
  "nroff",
] as const;

/** `none`, `url` and `sgml` are aspell's names for text and XML. */
export const MODES = [...DOCUMENT_MODES, ...LANGUAGE_NAMES, ...ASPELL_MODES, "none", "url", "sgml"] as const;
export type Mode = (typeof MODES)[number];
/** What a file is taken for. No user can ask for `unknown`. */
export type FileMode = Mode | "unknown";

const BY_EXTENSION = byName<Mode>([
  ["text", "txt text"],
  ["html", "html htm xhtml vue svelte"],
  ["xml", "xml sgml dita docbook"],
  ["markdown", "md markdown mdown mkd rmd qmd"],
  ["mdx", "mdx"],
  ["rst", "rst rest"],
  ["asciidoc", "adoc asciidoc asc"],
  ["notebook", "ipynb"],
  ["tex", "tex ltx latex"],
  ["texinfo", "texi texinfo txi"],
  ["nroff", "man mdoc roff"],
]);

/** A manual's section, as in `ls.1`, `Carp.3pm` and `ssl.7ssl`, but not `a.7z` or `a.3gp`. */
const SECTION = /^[1-9](?:|[cmnoptx]|pm|perl|ssl|tcl|tk|ncurses|curses|const|type|head|posix|bsd)$/;
/** Files that are documents, though they have no extension. */
const PLAIN_DOCUMENT =
  /^(?:readme|changelog|changes|news|history|install|contributing|todo|faq|hacking|notes|bugs|commit_editmsg)$/;
const INTERPRETER = /^#! ?(?:\S*\/env +(?:-\S+ +)*|\S*\/)([A-Za-z]+)/;
const SHEBANG_BYTES = 200;

function modeIfKnown(fileName: string): Mode | undefined {
  // Sphinx publishes a page's source as .rst.txt, and configure fills in a .in.
  const name = fileName
    .slice(fileName.lastIndexOf("/") + 1)
    .toLowerCase()
    .replace(/(?<=\.rst)\.txt$|(?<=.)\.in$/, "");
  if (PLAIN_DOCUMENT.test(name)) return "text";
  if (/^(?:\w*file|cmakelists\.txt)$/.test(name)) return languageCalled(name);
  const extension = /\.([^.]+)$/.exec(name)?.[1];
  if (extension === undefined) return undefined;
  return BY_EXTENSION.get(extension) ?? (SECTION.test(extension) ? "nroff" : languageCalled(extension));
}

export function modeForName(fileName: string): Mode {
  return modeIfKnown(fileName) ?? "text";
}

/** Unless the name picks a mode other than text, a script's `#!` line does. */
export function modeForFile(fileName: string, bytes: Buffer, otherwise: FileMode = "text"): FileMode {
  const mode = modeIfKnown(fileName);
  if (mode && mode !== "text") return mode;
  const interpreter = INTERPRETER.exec(bytes.toString("latin1", 0, SHEBANG_BYTES))?.[1];
  // Whatever an unknown interpreter runs, it is not prose.
  return (interpreter ? languageCalled(interpreter) : mode) ?? otherwise;
}

/** What a walk of a directory takes a file for. Undefined if the name doesn't tell. */
export function kindOfName(fileName: string): "document" | "source" | undefined {
  const mode = modeIfKnown(fileName);
  return mode && (isLanguage(mode) ? "source" : "document");
}
