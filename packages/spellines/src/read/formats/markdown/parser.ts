import type { Element, MarkdownParser } from "@lezer/markdown";
import { siteBlocks } from "./blocks.js";
import { siteInline } from "./inline.js";
import type { Page } from "./page.js";

/** A paragraph up to this long is parsed whole. */
const LONGEST_WHOLE = 16 * 1024;
const STEP = 4 * 1024;
/** A code span, link or tag is found if it ends within this much after a step. */
const LOOK_AHEAD = 1024;
const LONGEST_STARS = 64 * 1024;

type InlineParser = MarkdownParser["parseInline"];

/** Where to cut: at the next space if one is near, and else after any long runs of stars, which pair up as wholes. */
function cutFrom(text: string, start: number): number {
  const space = text.slice(start, start + LOOK_AHEAD).search(/\s/);
  const stars = /^(?:\w?\*{4,})*/.exec(text.slice(start, start + LONGEST_STARS))?.[0] ?? "";
  return Math.min(text.length, start + (space < 0 ? stars.length : space));
}

/** The parser's time grows with the square of a paragraph's length, so a huge one is given to it in steps. */
function inSteps(parseInline: InlineParser): InlineParser {
  return (text, offset) => {
    if (text.length <= LONGEST_WHOLE) return parseInline(text, offset);
    const elements: Element[] = [];
    for (let start = 0; start < text.length; ) {
      let end = cutFrom(text, start + STEP);
      for (const element of parseInline(text.slice(start, cutFrom(text, end + LOOK_AHEAD)), offset + start)) {
        if (element.from - offset >= end) break;
        elements.push(element);
        end = Math.max(end, element.to - offset);
      }
      start = end;
    }
    return elements;
  };
}

type Tree = ReturnType<MarkdownParser["parse"]>;

/** CommonMark with tables, and with our own rules in place of those for HTML, fences and link definitions. */
function makeParser(first: Page): (page: Page) => Tree {
  const lezer: typeof import("@lezer/markdown") = require("@lezer/markdown");
  let current = first;
  const remove = ["LinkReference", "HTMLBlock", "HTMLTag", "FencedCode", "Entity", "HardBreak"];
  const parser = lezer.parser
    .configure([lezer.Table, siteBlocks(() => current), siteInline(() => current)])
    .configure({ remove });
  parser.parseInline = inSteps(parser.parseInline.bind(parser));
  return (page) => {
    current = page;
    return parser.parse(page.stretch.text);
  };
}

let parse: ((page: Page) => Tree) | undefined;

/** The parser is loaded when it is first needed. */
export function parseMarkdown(page: Page): Tree {
  parse ??= makeParser(page);
  return parse(page);
}
