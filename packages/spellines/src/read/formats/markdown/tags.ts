/** HTML, JSX and Vue tags in Markdown. Sites read what lies between them as Markdown, and so do we. */
import { readListing } from "../../code/listing.js";
import { Region } from "../../regions.js";
import { CODE_ELEMENTS, readMarkup } from "../html.js";
import type { Page } from "./page.js";

const TAG_NAME = /<(\/?)([A-Za-z][\w.:-]*)(?=[\s/>])/y;
const TAG_END = /\s*\/?>/y;
const ATTRIBUTE_NAME = /\s*(?:[\w:@#[][\w:@#.$[\]-]*(?:\s*=\s*)?|(?=\{))/y;
/** A template may use the same quotes inside one. */
const VALUE =
  /(?<==\s*)(?:"(?:[^"{]+(?=["{])|\{\{[^{}]*\}\}|\{%[^{}]*%\}|\{(?!\{[^{}]*\}\}|%[^{}]*%\}))*"|'[^']*'|[^\s"'=<>`{]+)/y;
const INDENTS_ITS_CONTENT = /^(?:[A-Z][a-z]|(?:table|ul|ol|dl)$)/;

function endOfTag({ stretch, braces }: Page, nameEnd: number): number | undefined {
  for (let at: number | undefined = nameEnd; at !== undefined; ) {
    const end = stretch.after(TAG_END, at);
    if (end !== undefined) return end;
    at = stretch.after(ATTRIBUTE_NAME, at);
    if (at !== undefined) at = stretch.text[at] === "{" ? braces.endOf(at) : (stretch.after(VALUE, at) ?? at);
  }
  return undefined;
}

/** An element hides its text only if it is closed: in the same paragraph, unless it starts a block. */
function readCodeElement(page: Page, name: string, start: number, end: number): number {
  const { stretch } = page;
  const region = CODE_ELEMENTS.get(name.toLowerCase());
  if (region === undefined || stretch.text[end - 2] === "/") return end;
  const startsBlock = region !== Region.InlineCode && (page.startsLine(start) || stretch.text[start - 1] === ">");
  const closing = stretch.find(`</${name}>`, end, startsBlock ? Infinity : stretch.blockEnd(end));
  if (!closing) return end;
  stretch.skip(end, closing.end);
  if (region === Region.InlineCode) return stretch.markSpan(end, closing.end);
  if (region === Region.CodeBlock) readListing(stretch.part(end, closing.start), name === "script" ? "js" : "");
  return closing.end;
}

function readComment(page: Page, start: number): number | undefined {
  const { stretch } = page;
  const closing = stretch.find("-->", start + 2, page.startsLine(start) ? Infinity : stretch.blockEnd(start));
  if (closing) stretch.mark(start, closing.end, Region.MarkupComment);
  return closing?.end;
}

/** Returns the end of what it has dealt with, or nothing if no tag starts here. */
export function readTag(page: Page, start: number): number | undefined {
  const { stretch } = page;
  if (stretch.text.startsWith("<!--", start)) return readComment(page, start);
  const { 0: opening, 1: slash, 2: name = "" } = stretch.matchAt(TAG_NAME, start) ?? [];
  const end = opening === undefined ? undefined : endOfTag(page, start + opening.length);
  if (end === undefined) return undefined;
  const tag = stretch.part(start, end);
  if (name === "wbr") tag.spell(0, tag.text.length, "");
  else if (/^img$/i.test(name) && !tag.text.includes("{")) readMarkup(tag);
  else tag.markAll(Region.Markup);
  if (slash) return end;
  if (INDENTS_ITS_CONTENT.test(name) && end > page.componentEnd && !tag.text.endsWith("/>")) {
    page.componentEnd = stretch.find(`</${name}>`, end)?.end ?? 0;
  }
  return readCodeElement(page, name, start, end);
}
