/** Those that aspell's own filters mask. */
export const ASPELL_MODES = ["tex", "texinfo", "nroff", "email", "comment", "ccpp", "perl", "ddtp", "debctrl"] as const;

/** `none`, `url` and `sgml` are aspell's names for text and XML. */
export const MODES = ["text", "html", "xml", "markdown", ...ASPELL_MODES, "none", "url", "sgml"] as const;
export type Mode = (typeof MODES)[number];

const BY_EXTENSION: readonly (readonly [RegExp, Mode])[] = [
  [/\.(?:html?|xhtml)$/i, "html"],
  [/\.(?:xml|sgml)$/i, "xml"],
  [/\.(?:md|markdown)$/i, "markdown"],
  [/\.tex$/i, "tex"],
  [/\.texi(?:nfo)?$/i, "texinfo"],
  [/\.(?:[1-9]|man)$/i, "nroff"],
];

export function modeForName(fileName: string): Mode {
  return BY_EXTENSION.find(([extension]) => extension.test(fileName))?.[1] ?? "text";
}

export function modeForFile(fileName: string, _bytes: Buffer): Mode {
  return modeForName(fileName);
}

/** What a walk of a directory takes a file for. Undefined if the name doesn't tell. */
export function kindOfName(fileName: string): "document" | "source" | undefined {
  return modeForName(fileName) !== "text" || /(?:\.txt|README)$/i.test(fileName) ? "document" : undefined;
}
