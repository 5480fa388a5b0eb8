import type { MarkupHandler, StartTag, Tag } from "@pipewrench/html";
import { referencesIn, scanMarkup } from "@pipewrench/html";
import { readListing } from "../code/listing.js";
import { byName, wordSet } from "../patterns.js";
import { Region } from "../regions.js";
import type { Stretch } from "../stretch.js";

/** Elements whose text is not prose. */
export const CODE_ELEMENTS = byName([
  [Region.CodeBlock, "script style pre"],
  [Region.InlineCode, "code kbd samp tt var"],
  [Region.Markup, "math"],
]);
/** So that one forgotten `</code>` doesn't hide the rest of the file. */
const ENDS_INLINE_CODE = wordSet("p li dd dt td th div h1 h2 h3 h4 h5 h6 pre");
/** DocBook's and DITA's, beside HTML's. */
const XML_CODE_ELEMENTS = byName([
  [Region.CodeBlock, "script style pre programlisting screen synopsis codeblock"],
  [Region.InlineCode, "code literal filename command option function varname classname envar codeph filepath"],
]);

/** Says what each entity stands for. An unknown one, such as a DTD defines, is no word. */
export function readEntities(stretch: Stretch, start: number, end: number): void {
  for (const reference of referencesIn(stretch.text, start, end)) {
    if (reference.text === undefined) stretch.skip(reference.start, reference.end);
    else stretch.spell(reference.start, reference.end, reference.text === "\u00ad" ? "" : reference.text);
  }
}

class MarkupReader implements MarkupHandler {
  readonly #page: Stretch;
  readonly #codeElements: ReadonlyMap<string, Region>;
  /** How many of each code element are open. */
  readonly #open = new Map<string, number>();
  #textEnd = -1;

  constructor(page: Stretch, isXml: boolean) {
    this.#page = page;
    this.#codeElements = isXml ? XML_CODE_ELEMENTS : CODE_ELEMENTS;
  }

  text(start: number, end: number): void {
    const [outermost] = this.#open.keys();
    const region = this.#codeElements.get(outermost ?? "") ?? Region.Prose;
    if (region === Region.CodeBlock) readListing(this.#page.part(start, end), outermost === "script" ? "js" : "");
    else this.#page.mark(start, end, region);
    readEntities(this.#page, start, end);
    this.#textEnd = end;
  }

  startTag({ tag: { name }, attributes, isSelfClosing, start, end }: StartTag): void {
    if (name === "wbr" && start === this.#textEnd && this.#open.size === 0) {
      this.#page.mark(start, end, Region.Prose);
      this.#page.spell(start, end, "");
    }
    for (const attribute of attributes) if (attribute.name === "alt") this.text(attribute.start, attribute.end);
    if (!isSelfClosing && this.#codeElements.has(name)) this.#open.set(name, (this.#open.get(name) ?? 0) + 1);
  }

  endTag({ name }: Tag): void {
    const count = this.#open.get(name) ?? 0;
    if (count > 1) this.#open.set(name, count - 1);
    else this.#open.delete(name);
    if (this.#open.size === 0 || !ENDS_INLINE_CODE.has(name)) return;
    for (const open of this.#open.keys())
      if (this.#codeElements.get(open) !== Region.CodeBlock) this.#open.delete(open);
  }

  comment(start: number, end: number): void {
    this.#page.mark(start, end, Region.MarkupComment);
  }
}

export function readMarkup(page: Stretch, isXml = false): void {
  page.markAll(Region.Markup);
  scanMarkup(page.text, new MarkupReader(page, isXml), { isXml });
}

export const readXml = (page: Stretch): void => readMarkup(page, true);

/** What Liquid, Jinja, Go and Vue templates put in a page. */
const TEMPLATE_TAG = /\{\{[^{}]*\}\}|\{%[^{}]*%\}/g;

export function readHtml(page: Stretch): void {
  readMarkup(page);
  page.scan(TEMPLATE_TAG, ({ index }, end) => page.skip(index, end));
}
