/** reStructuredText, with Sphinx's directives. It is read a line at a time, and only a skipped block is measured. */
import { readListing } from "../code/listing.js";
import { byName } from "../patterns.js";
import { Region } from "../regions.js";
import type { Stretch } from "../stretch.js";
import { readMarkup } from "./html.js";
import { readRstInline } from "./rst-inline.js";

/** What follows a directive's name. Any other has arguments that are no prose, and a body that is. */
const DIRECTIVES = byName<"code" | "markup" | "prose">([
  [
    "code",
    `code code-block sourcecode parsed-literal doctest testcode testoutput testsetup testcleanup ipython jupyter-execute
    plot prompt productionlist code-tab snippet console`,
  ],
  ["markup", "math toctree raw autosummary graphviz graph digraph mermaid uml tikz index role unicode testenv"],
  [
    "prose",
    `admonition attention caution danger error hint important note tip warning seealso todo topic sidebar rubric title
    contents table list-table csv-table centered epigraph highlights pull-quote replace tab tab-item group-tab dropdown
    card grid-item-card versionadded versionchanged versionremoved deprecated impl-detail`,
  ],
]);

const INDENT = /[ \t]*/y;
const BULLETS = /(?:(?:[-*+•]|\(?(?:\d{1,9}|[#A-Za-z])[.)])[ \t]+)*/y;
const EXPLICIT = /(?:\.\.|__)(?=[ \t]|$)[ \t]*/my;
const DIRECTIVE = /(?:\|[^|\n]+\|[ \t]+)?(?:[\w-]+:)?([\w.+-]+) ?::(?=\s|$)/my;
/** A project's own directive whose body starts at once, on the next line or as a sentence on this one. */
const NO_ARGUMENTS = /[ \t]*$|[ \t]+[A-Z][a-z]* [a-z]+ [a-z]+[ ,.]/my;
const FOOTNOTE = /\[[^\s\]]+\](?=\s)/y;
const OPTION = /[ \t]*:([\w-]+):(?=\s|$)/my;
const FIRST_OPTION = /\n[ \t]*:[\w-]+:(?=\s|$)/g;
const PROSE_OPTION = /^(?:alt|caption|synopsis|header|description|subtitle)$/;
/** A field's name. Those that give a type, or tell Sphinx something, have no prose after them either. */
const FIELD = /:(?:(?:[rv]|var)?type|meta|tocdepth)\b[^:\n]*:(?: .*)?$|:(?![ `])[^:`\n]+:(?=\s|$)/my;
const ADORNMENT = /([!-/:-@[-`{-~])\1{2,}[ \t]*$/my;
const BLANK_LINES = /(?:[ \t]*\n)*/y;
const TAB_WIDTH = 8;

class RstReader {
  readonly #page: Stretch;
  readonly #firstColumn: number;
  /** What `.. highlight::` has named for literal blocks. */
  #language = "python";

  constructor(page: Stretch, firstColumn: number) {
    this.#page = page;
    this.#firstColumn = firstColumn;
  }

  /** Reads what starts on this line, and returns the start of the next line to read. */
  readBlock(lineStart: number): number {
    const page = this.#page;
    const start = page.after(BULLETS, this.#textStart(lineStart)) ?? lineStart;
    const lineEnd = page.lineEnd(start);
    if (start === lineEnd || (page.after(ADORNMENT, start) && !page.text.startsWith(">>>", start))) return lineEnd + 1;
    const column = this.#width(lineStart, start);
    const explicitEnd = page.after(EXPLICIT, start);
    if (explicitEnd !== undefined) return this.#readExplicit(start, explicitEnd, column);
    if (page.text.startsWith(">>>", start)) return this.#readCode(start, page.blockEnd(start), "python");
    const fieldEnd = page.after(FIELD, start);
    return this.#readParagraph(fieldEnd === undefined ? start : page.skip(start, fieldEnd), column);
  }

  /** A paragraph that ends in `::` is followed by a literal block. */
  #readParagraph(start: number, column: number): number {
    const page = this.#page;
    let lastLine = start;
    let end = page.lineEnd(start);
    let lastColumn = column;
    for (; !this.#endsParagraph(lastLine, end); end = page.lineEnd(lastLine)) {
      lastLine = end + 1;
      lastColumn = this.#indentOf(lastLine);
    }
    readRstInline(page.part(start, end));
    if (!this.#announcesLiteral(lastLine, end)) return end + 1;
    const literalEnd = this.#indentedEnd(end, lastColumn);
    if (literalEnd > end) return this.#readCode(end, literalEnd, this.#language);
    // It need not be indented, if each of its lines starts with the same sign.
    const next = this.#textStart(page.after(BLANK_LINES, end) ?? end);
    return /[>$%#]/.test(page.text.charAt(next)) ? this.#readCode(next, page.blockEnd(next), "") : end + 1;
  }

  #announcesLiteral(lineStart: number, lineEnd: number): boolean {
    return this.#page.text.slice(lineStart, lineEnd).trimEnd().endsWith("::");
  }

  #endsParagraph(lineStart: number, lineEnd: number): boolean {
    const page = this.#page;
    if (lineEnd >= page.text.length || this.#announcesLiteral(lineStart, lineEnd)) return true;
    const next = this.#textStart(lineEnd + 1);
    if (next === page.lineEnd(next) || page.text.startsWith(">>> ", next)) return true;
    return (
      [EXPLICIT, FIELD, ADORNMENT].some((pattern) => page.after(pattern, next)) ||
      /^[-*+] /.test(page.text.slice(next, next + 2))
    );
  }

  /** A directive, a footnote, a link's target or a comment. */
  #readExplicit(start: number, textStart: number, column: number): number {
    const page = this.#page;
    const footnoteEnd = page.after(FOOTNOTE, textStart);
    if (footnoteEnd !== undefined) return this.#readParagraph(page.skip(start, footnoteEnd), column + ".. ".length);
    const { 0: head, 1: name = "" } = page.matchAt(DIRECTIVE, textStart) ?? [];
    if (head !== undefined)
      return this.#readDirective(name.toLowerCase(), page.skip(start, textStart + head.length), column);
    const isTarget = page.text[start] === "_" || page.text[textStart] === "_";
    const blockEnd = page.blockEnd(start);
    // A target, and a comment with no text, end at a blank line, whatever is indented after it.
    const limit = isTarget || blockEnd === textStart ? blockEnd : Infinity;
    const end = this.#indentedEnd(page.lineEnd(start), column, limit);
    page.mark(start, end, isTarget ? Region.Markup : Region.MarkupComment);
    return end + 1;
  }

  #readDirective(name: string, start: number, column: number): number {
    const page = this.#page;
    const lineEnd = page.lineEnd(start);
    const kind = DIRECTIVES.get(name) ?? (page.after(NO_ARGUMENTS, start) === undefined ? undefined : "prose");
    if (name === "highlight") this.#language = page.text.slice(start, lineEnd);
    if (name === "raw" && page.text.slice(start, lineEnd).trim() === "html") return this.#readHtml(start, column);
    if (kind === "markup") return page.skip(start, this.#indentedEnd(lineEnd, column)) + 1;
    // The arguments and options stand before the first blank line.
    const headEnd = this.#indentedEnd(lineEnd, column, page.blockEnd(start));
    const optionsStart = page.find(FIRST_OPTION, lineEnd, headEnd)?.start ?? headEnd;
    if (kind === "prose" && optionsStart === headEnd) return this.#readParagraph(start, column + ".. ".length);
    if (kind === "prose") readRstInline(page.part(start, optionsStart));
    else page.mark(start, optionsStart, kind === "code" ? Region.Markup : Region.InlineCode);
    this.#readOptions(optionsStart, headEnd);
    if (kind !== "code") return headEnd + 1;
    const codeStart = optionsStart < headEnd ? headEnd : lineEnd;
    return this.#readCode(
      codeStart,
      this.#indentedEnd(codeStart, column),
      page.text.slice(start, lineEnd).trim() || this.#language,
    );
  }

  #readHtml(start: number, column: number): number {
    const page = this.#page;
    const end = this.#indentedEnd(page.lineEnd(start), column);
    const htmlStart = page.skip(start, Math.min(end, page.blockEnd(start)));
    readMarkup(page.part(htmlStart, end));
    return end + 1;
  }

  #readOptions(start: number, end: number): void {
    const page = this.#page;
    let isProse = false;
    for (let at = start + 1; at < end; at = page.lineEnd(at) + 1) {
      const { 0: option = "", 1: name } = page.matchAt(OPTION, at) ?? [];
      if (name) isProse = PROSE_OPTION.test(name);
      const valueStart = page.skip(at, isProse ? at + option.length : page.lineEnd(at));
      if (isProse) readRstInline(page.part(valueStart, page.lineEnd(at)));
    }
  }

  #readCode(start: number, end: number, language: string): number {
    readListing(this.#page.part(start, end), language);
    return end + 1;
  }

  /** The end of the last line after `lineEnd` that is indented beyond `column`, with no other text before it. */
  #indentedEnd(lineEnd: number, column: number, limit = Infinity): number {
    const page = this.#page;
    let end = lineEnd;
    for (let at = lineEnd + 1; at < Math.min(limit, page.text.length); at = page.lineEnd(at) + 1) {
      if (this.#textStart(at) === page.lineEnd(at)) continue;
      if (this.#indentOf(at) <= column) break;
      end = page.lineEnd(at);
    }
    return end;
  }

  #textStart(lineStart: number): number {
    return this.#page.after(INDENT, lineStart) ?? lineStart;
  }

  #indentOf(lineStart: number): number {
    return this.#width(lineStart, this.#textStart(lineStart));
  }

  #width(lineStart: number, end: number): number {
    let width = lineStart === 0 ? this.#firstColumn : 0;
    for (let at = lineStart; at < end; at++)
      width += this.#page.text[at] === "\t" ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
    return width;
  }
}

/** A docstring's first line lacks the indentation of the others, which `firstColumn` gives. */
export function readRst(page: Stretch, firstColumn = 0): void {
  const reader = new RstReader(page, firstColumn);
  for (let at = 0; at < page.text.length; ) at = reader.readBlock(at);
}
