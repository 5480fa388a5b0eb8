/** AsciiDoc's blocks, as Asciidoctor reads them. Those that hold prose need no attention but for their delimiters. */
import { readListing } from "../code/listing.js";
import { anyOf, byName, literally, patternOf } from "../patterns.js";
import { Region } from "../regions.js";
import type { Stretch } from "../stretch.js";
import { readAsciidocInline } from "./asciidoc-inline.js";

/** By a block's style, or else by the first two characters of its delimiter. */
const REGIONS = byName([
  [Region.CodeBlock, "source listing literal -- .. ``"],
  [Region.Markup, "pass stem latexmath asciimath plantuml mermaid graphviz ditaa ++"],
  [Region.MarkupComment, "comment //"],
  [Region.Prose, "normal verse quote"],
]);

const DELIMITER = /(-{4,}|\.{4,}|\+{4,}|\/{4,}|={4,}|\*{4,}|_{4,}|--|[|,:!]={3,})[ \t]*$|(```)[^`\n]*$/my;
const UNDERLINE = /\n([-=~^+])\1+[ \t]*$/my;
const ATTRIBUTE_LIST = /\[(?:\[.*\]|(?=([\w-]*)(?:[^,\n]*, *(\w*))?)(?:[\w#.%,"'{].*)?)\][ \t]*$/my;
const ATTRIBUTE_ENTRY = /:!?(\w[\w-]*)!?:(?=\s|$)(?:.* \\ ?\n)*.*/my;
const COMMENT = /\/\/(?!\/).*/y;
/** A preprocessor directive or a block macro. Only what one shows is left for the inline rules. */
const BLOCK_MACRO = anyOf(
  [/ifn?def::[^\s[]+\[(?=[^\]\n])/, /(?!image::)[a-z][\w-]*::(?!\s)[^[\n]*\[.*\][ \t]*$/],
  "my",
);
const LIST_ITEM = /[ \t]*(?:(?:[-•]|\*+|\.+|\d+\.|[A-Za-z]\.|[ivxIVX]+\)|<[\d.]+>)[ \t]|\S.*(?:::|;;)(?:\s|$))/my;
/** After these a new block starts, with no blank line between. */
const HEADING = /(?:=+|#+) \S|\+[ \t]*$/my;
const BLOCK_TITLE = /\.[^\s.]/y;
const SIGNATURE = /^-----BEGIN PGP (?!SIGNED)/;

class AsciidocReader {
  readonly #page: Stretch;
  /** What the last attribute list has said of the block to come. */
  #style = "";
  #language = "";
  #isInTable = false;
  /** The text after a term of a description list is often indented. */
  #followsTerm = false;

  constructor(page: Stretch) {
    this.#page = page;
  }

  /** Reads the block that starts on this line, and returns the end of its last line. */
  readBlock(start: number): number {
    const page = this.#page;
    const lineEnd = page.lineEnd(start);
    if (page.text.slice(start, lineEnd).trim() === "") return lineEnd;
    const markupEnd = this.#readMarkupLine(start);
    if (markupEnd !== undefined) return markupEnd;
    const { 1: delimiter, 2: fence } = page.matchAt(DELIMITER, start) ?? [];
    if (delimiter ?? fence) return this.#readDelimited(delimiter ?? fence ?? "", start, lineEnd);
    const titleEnd = this.#underlineEnd(start, lineEnd);
    const isBlockTitle = page.after(BLOCK_TITLE, start) !== undefined;
    const isHeading = !REGIONS.has(this.#style) && page.after(HEADING, start) !== undefined;
    if (titleEnd === undefined && !isBlockTitle && !isHeading) return this.#readParagraph(start);
    readAsciidocInline(page.part(isBlockTitle ? page.skip(start, start + 1) : start, lineEnd));
    this.#followsTerm = false;
    return titleEnd ?? lineEnd;
  }

  #readMarkupLine(start: number): number | undefined {
    const page = this.#page;
    const attributes = page.matchAt(ATTRIBUTE_LIST, start);
    if (attributes) {
      this.#style = attributes[1] || (attributes[2] && attributes[0].startsWith("[,") ? "source" : this.#style);
      this.#language = attributes[2] ?? this.#language;
      return page.skip(start, start + attributes[0].length);
    }
    const { 0: entry, 1: name = "" } = page.matchAt(ATTRIBUTE_ENTRY, start) ?? [];
    if (entry !== undefined) {
      page.mark(start, start + entry.length, Region.FrontMatter);
      if (/(?:title|description)$/.test(name)) page.mark(start + name.length + 2, start + entry.length, Region.Title);
      return start + entry.length;
    }
    const commentEnd = page.after(COMMENT, start);
    if (commentEnd !== undefined) page.mark(start, commentEnd, Region.MarkupComment);
    const macroEnd = page.after(BLOCK_MACRO, start);
    if (macroEnd === undefined) return commentEnd;
    page.skip(start, macroEnd);
    // What a one-line conditional holds is read as a line of its own.
    if (page.text[macroEnd - 1] === "[") return macroEnd - 1;
    if (page.text.startsWith("include::", start)) this.#style = "";
    return macroEnd;
  }

  /** An older form of heading is underlined, to within a character of its length. */
  #underlineEnd(start: number, lineEnd: number): number | undefined {
    const { 0: underline } = this.#page.matchAt(UNDERLINE, lineEnd) ?? [];
    const title = this.#page.text.slice(start, lineEnd).trimEnd();
    const fits = underline && /^\w/.test(title) && Math.abs(underline.trim().length - title.length) <= 1;
    return fits ? lineEnd + underline.length : undefined;
  }

  /** A block that never closes ends at the next blank line. */
  #readDelimited(delimiter: string, start: number, lineEnd: number): number {
    const page = this.#page;
    const isOpenBlock = delimiter === "--";
    const byDelimiter = isOpenBlock ? undefined : REGIONS.get(delimiter.slice(0, 2));
    const region = byDelimiter === undefined && !isOpenBlock ? Region.Prose : (REGIONS.get(this.#style) ?? byDelimiter);
    if (delimiter.slice(1).startsWith("===") && !delimiter.startsWith("=")) this.#isInTable = !this.#isInTable;
    if (delimiter === "```") this.#language = page.text.slice(start, lineEnd);
    page.skip(start, lineEnd);
    if (!region) return this.#finish(lineEnd, lineEnd, Region.Prose);
    const closing = page.find(patternOf(`^${literally(delimiter)}[ \\t]*$`), lineEnd);
    return this.#finish(lineEnd, closing?.end ?? page.blockEnd(lineEnd), region);
  }

  #readParagraph(start: number): number {
    const page = this.#page;
    const isLiteral =
      /[ \t]/.test(page.text.charAt(start)) && !this.#isInTable && !this.#followsTerm && !page.after(LIST_ITEM, start);
    const region = REGIONS.get(this.#style) ?? (isLiteral ? Region.CodeBlock : Region.Prose);
    let lastLine = start;
    let end = page.lineEnd(start);
    for (; !this.#endsParagraph(end + 1, region); end = page.lineEnd(lastLine)) lastLine = end + 1;
    const isTerm = /(?:::|;;)$/.test(page.text.slice(lastLine, end).trimEnd());
    // A comment or a directive may stand between two lines of a paragraph.
    const isInterrupted = [COMMENT, BLOCK_MACRO].some((pattern) => page.after(pattern, end + 1));
    this.#finish(start, end, region);
    this.#followsTerm = region === Region.Prose && (isTerm || isInterrupted);
    return end;
  }

  #endsParagraph(next: number, region: Region): boolean {
    const page = this.#page;
    const line = page.text.slice(next, page.lineEnd(next)).trim();
    if (line === "" || line === "+" || page.after(DELIMITER, next)) return true;
    return (
      region === Region.Prose &&
      [ATTRIBUTE_LIST, ATTRIBUTE_ENTRY, COMMENT, BLOCK_MACRO].some((pattern) => page.after(pattern, next))
    );
  }

  #finish(start: number, end: number, region: Region): number {
    const block = this.#page.part(start, end);
    if (region === Region.Prose) readAsciidocInline(block);
    else if (region === Region.CodeBlock) readListing(block, this.#language);
    else block.markAll(region);
    this.#style = this.#language = "";
    this.#followsTerm = false;
    return end;
  }
}

export function readAsciidoc(page: Stretch): void {
  // Keys and signatures are also called .asc.
  let at = SIGNATURE.test(page.text) ? page.skip(0, page.text.length) : 0;
  for (const reader = new AsciidocReader(page); at < page.text.length; ) at = reader.readBlock(at) + 1;
}
