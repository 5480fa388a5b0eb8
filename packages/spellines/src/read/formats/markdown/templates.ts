/** What sites write in braces: shortcodes, Liquid, MDX expressions, heading ids and attribute lists. */
import { readListing } from "../../code/listing.js";
import { anyOf, patternOf } from "../../patterns.js";
import { Region } from "../../regions.js";
import type { Page } from "./page.js";

const TEMPLATE_TAG = /\{(\{[<%]?|%)[-\s]*([\w-]*)[ \t]*([\w+#]*)/y;
const CLOSINGS: Readonly<Record<string, string>> = { "{<": ">}}", "{%": "%}}", "{": "}}", "%": "%}" };
/** The tags that enclose something other than Markdown. */
const ENCLOSES_CODE = /^(?:highlight|code[\w-]*|mermaid|katex|math|plantuml|goat|comment)$/;
/** What continues an address that a template starts. */
const REST_OF_PATH = /[/#][^\s(){}]*/y;

const ATTRIBUTES = anyOf(
  [
    /\{:[^{}\n]*\}|\{ ?(?:[#.][\w-]|[\w-]+=)[^{}\n]*\}|\{ [\w-]+ \}/,
    // The name of a MyST role.
    /\{[\w:-]+\}(?=`)/,
  ],
  "y",
);

function readTemplateTag(page: Page, start: number): number | undefined {
  const { stretch } = page;
  const { 1: opening, 2: name = "", 3: language } = stretch.matchAt(TEMPLATE_TAG, start) ?? [];
  const closing = opening && stretch.findInBlock(CLOSINGS[opening] ?? "", start + 2);
  if (!closing) return undefined;
  const end = stretch.skip(start, stretch.after(REST_OF_PATH, closing.end) ?? closing.end);
  if (opening === "{" || !ENCLOSES_CODE.test(name) || stretch.text[closing.start - 1] === "/") return end;
  const endTag = stretch.find(patternOf(String.raw`\{(?:\{[<%] */ *|%-? *end)${name}\b`), end);
  // Hugo's shortcodes need no end tag, so the next one may belong to a later use.
  if (!endTag || stretch.find(patternOf(String.raw`\{\{?[<%]-? *${name}\b`), end, endTag.start)) return end;
  if (name === "comment") stretch.mark(end, endTag.start, Region.MarkupComment);
  else readListing(stretch.part(end, endTag.start), language);
  return endTag.start;
}

/** Returns the end of what it has dealt with, or nothing if the brace is prose. */
export function readBraces(page: Page, start: number): number | undefined {
  const { stretch } = page;
  const isComment = stretch.text.startsWith("{/*", start);
  const braceEnd = page.isMdx || isComment ? page.braces.endOf(start) : undefined;
  if (braceEnd !== undefined && (page.startsLine(start) || braceEnd <= stretch.blockEnd(start))) {
    // Without a blank, a comment is a heading's id.
    const isRemark = isComment && /\w\s+\w/.test(stretch.text.slice(start, braceEnd));
    stretch.mark(start, braceEnd, isRemark ? Region.MarkupComment : Region.Markup);
    return braceEnd;
  }
  const attributesEnd = stretch.after(ATTRIBUTES, start);
  return attributesEnd === undefined ? readTemplateTag(page, start) : stretch.skip(start, attributesEnd);
}
