/** What sites add inside a paragraph. Each rule marks the page itself, and leaves no node in the parser's tree. */
import type { InlineContext, MarkdownConfig } from "@lezer/markdown";
import { anyOf } from "../../patterns.js";
import { Region } from "../../regions.js";
import { readEntities } from "../html.js";
import type { Page } from "./page.js";
import { readTag } from "./tags.js";
import { readBraces } from "./templates.js";

/** No rule starts with any of these, and trying each rule at each character is most of the parser's time. */
const PLAIN = /[^\\&`<*_[\]!{$:+]+/y;

/** As in pandoc, a price is no formula: the first dollar has no blank after it, and the second no digit. */
const DOLLAR_MATHS = /\$(?![\s$])(?:[^\\$`\n]|\\.|\n(?![ \t]*\n)){1,2000}(?<!\s)\$(?!\d)/y;
const TEX_OPENING = /\\(?:begin\{([A-Za-z*]+)\}|\\?\(|\\?\[)/y;
const MATHS_SIGN = /[=^]|\\[A-Za-z]|(?<!\\)_/g;
const ENTITY = /&#?\w{1,32};/y;
const MARKUP = anyOf(
  [
    // Emoji, keys, footnote references, alerts and tables of contents.
    /(?<![\w:]):[a-z\d+][\w+-]*:(?![A-Za-z\d])|\+\+[\w-]+(?:\+[\w-]+)*\+\+/,
    /\[\^[^\s[\]]+\]|\[![A-Za-z]+\](?![([])|\[\[_?(?:toc|TOC)_?\]\]|\[TOC\]/,
    /<[A-Za-z][\w+.-]+:[^\s<>]+>|<[?!](?!--)[^<>]*>/,
    // An inline image may be longer than the parser looks ahead.
    /\]\(data:[^\s()]*\)/,
  ],
  "y",
);

function readDollars({ stretch }: Page, start: number): number | undefined {
  const isDisplay = stretch.text[start + 1] === "$";
  const end = isDisplay ? stretch.findInBlock("$$", start + 2)?.end : stretch.after(DOLLAR_MATHS, start);
  if (end === undefined) return undefined;
  const formula = stretch.text.slice(start, end);
  const isSentence = !isDisplay && !formula.includes("\\") && /[a-z]{3} [a-z]{3}/.test(formula);
  return isSentence ? undefined : stretch.markSpan(start, end, Region.Markup);
}

function readTexMaths({ stretch }: Page, start: number): number | undefined {
  const { 0: opening, 1: environment } = stretch.matchAt(TEX_OPENING, start) ?? [];
  if (opening === undefined) return undefined;
  const closer = environment ? `\\end{${environment}}` : opening.replace("(", ")").replace("[", "]");
  const from = start + opening.length;
  const closing = stretch.findInBlock(closer, from);
  // `\[` is also how a bracket is escaped in prose.
  const isMaths = closing && (environment || stretch.find(MATHS_SIGN, from, closing.start));
  return isMaths ? stretch.skip(start, closing.end) : undefined;
}

function readEntity({ stretch }: Page, start: number): number | undefined {
  const end = stretch.after(ENTITY, start);
  if (end !== undefined) readEntities(stretch, start, end);
  return end;
}

const RULES: Readonly<Record<string, (page: Page, start: number) => number | undefined>> = {
  "<": readTag,
  "{": readBraces,
  $: readDollars,
  "\\": readTexMaths,
  "&": readEntity,
};

function parseInline(page: Page, cx: InlineContext, start: number): number {
  if (start < page.readTo) return page.readTo;
  PLAIN.lastIndex = start - cx.offset;
  if (PLAIN.test(cx.text)) return cx.offset + PLAIN.lastIndex;
  const { stretch } = page;
  const markupEnd = stretch.after(MARKUP, start);
  const end = markupEnd ? stretch.skip(start, markupEnd) : RULES[stretch.text.charAt(start)]?.(page, start);
  if (end === undefined) return -1;
  page.readTo = end;
  return end;
}

export function siteInline(currentPage: () => Page): MarkdownConfig {
  const parse = (cx: InlineContext, _next: number, start: number): number => parseInline(currentPage(), cx, start);
  return { parseInline: [{ name: "SiteInline", before: "Escape", parse }] };
}
