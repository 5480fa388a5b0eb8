/** The blocks that documentation sites add to Markdown, and fenced code, which some use for prose. */
import type { BlockContext, BlockParser, Element, LeafBlock, Line, MarkdownConfig } from "@lezer/markdown";
import { readListing } from "../../code/listing.js";
import { patternOf } from "../../patterns.js";
import { Region } from "../../regions.js";
import { readRst } from "../rst.js";
import type { Page } from "./page.js";

const CODE_INDENT = 4;
/** Each level costs the parser a pass over the line, so what lies deeper is taken as one paragraph. */
const DEEPEST = 64;
/** The node of a block whose indented lines are its body, and no code. */
const INDENTED_BODY = "IndentedBody";

const FENCE = /(`{3,}(?=[^`\n]*$)|~{3,})[ \t]*(.*)/my;
/** MyST and Docusaurus fence these, though they hold Markdown. */
const PROSE_FENCE =
  /^(?:mdx-code-block|\{(?:admonition|attention|caution|danger|error|hint|important|note|seealso|tip|warning|figure|(?:list-)?table|sidebar|margin|topic|epigraph|glossary|dropdown|card|grid[\w-]*|tab[\w-]*|version\w+|deprecated)\})/;
const OPTION_LINES = /(?:\n[ \t]*:[\w-]+:.*)*/y;
/** MkDocs' admonitions and tabs, a footnote, and a definition. */
const BODY_MARKER =
  /(?:!!!|\?\?\?\+?)[ \t]*(?:[\w-]+(?:[\w -]{0,100}(?="))?|(?="))|===[+!]? (?=")|\[\^[^\s[\]]+\]:|:(?=[ \t]+\S)/my;
/** The fence of a container up to its title, a snippet to include, and a MyST label. */
const MARKUP_LINE = /:::+[ \t]*(?:\{[\w-]+\}|[\w.-]*)|\/\/\/+(?: [\w-]+|[ \t]*$)|(?:-+8<-+|<<<) .*|\([\w:./-]+\)=/my;
const LINK_DEFINITION =
  /\[(?!\^)[^[\]\n]+\]:[ \t]*(?:\n[ \t]*)?(?:\{[{%].*|(?:<[^<>\n]*>|\S+)(?:(?:[ \t]*\n[ \t]*|[ \t]+)["'(].*["')])?[ \t]*$)/my;
const MODULE_LINE =
  /import (?:[\w\s{},*$]{0,2000}from )?["']|export (?:(?:const|let) \w+(?: ?=|:)|default |(?:async )?function |class |[{*])/y;

const offsetOf = (cx: BlockContext, line: Line): number => cx.lineStart + line.pos;
const isIndented = (line: Line): boolean => line.indent >= line.baseIndent + CODE_INDENT;

function paragraph(cx: BlockContext, start: number, text: string): Element {
  return cx.elt("Paragraph", start, start + text.length, cx.parser.parseInline(text, start));
}

/** Moves on to the line that holds the end of what has been read, and within that to the end itself. */
function passWhatIsRead(page: Page, cx: BlockContext, line: Line): boolean {
  if (page.readTo >= cx.lineStart + line.text.length) {
    cx.nextLine();
    return true;
  }
  // A paragraph starts here, whose inline rules go on from `readTo`.
  if (page.readTo > offsetOf(cx, line)) line.moveBaseColumn(line.indent);
  return false;
}

/** A fence closes with at least as many of its signs, indented less than code would be. */
function closingFence(line: Line, fence: string): RegExp {
  const isQuoted = line.text.slice(0, line.pos).includes(">");
  const margin = `[ \\t${isQuoted ? ">" : ""}]{0,${line.indent + CODE_INDENT - 1}}`;
  return patternOf(`^${margin}${fence[0]}{${fence.length},}[ \\t]*$`);
}

/** Moves past the lines before `end`. Returns where it stopped, which is earlier if a list item or quote ends first. */
function passFencedLines(cx: BlockContext, line: Line, end: number): number {
  const { baseIndent } = line;
  while (cx.nextLine() && cx.lineStart < end) {
    const isLast = cx.lineStart + line.text.length >= end;
    if (line.baseIndent < baseIndent && line.pos < line.text.length && !isLast) return cx.lineStart;
  }
  return end;
}

/** A fence that never closes ends at the next blank line. */
function readFence(page: Page, cx: BlockContext, line: Line): boolean {
  const { stretch } = page;
  const start = offsetOf(cx, line);
  const { 0: opening, 1: fence = "", 2: info = "" } = stretch.matchAt(FENCE, start) ?? [];
  if (opening === undefined) return false;
  const bodyStart = start + opening.length;
  const closing = stretch.find(closingFence(line, fence), bodyStart);
  if (PROSE_FENCE.test(info) || page.closingFences.has(bodyStart)) {
    const title = info.replace(/^\S*/, "");
    stretch.skip(start, bodyStart - title.length);
    stretch.skip(bodyStart, stretch.after(OPTION_LINES, bodyStart) ?? bodyStart);
    if (info && closing) page.closingFences.add(closing.end);
    cx.nextLine();
    return true;
  }
  const end = passFencedLines(cx, line, closing?.end ?? stretch.blockEnd(bodyStart));
  stretch.skip(start, bodyStart);
  const body = stretch.part(bodyStart, Math.min(end, closing?.start ?? end));
  if (info.startsWith("{eval-rst}")) readRst(body);
  else if (/^\{?math\b/.test(info)) body.markAll(Region.Markup);
  else readListing(body, info.replace(/^\{code-\w+\}/, ""));
  return true;
}

/** An `import` or `export` ends at a blank line that is outside its braces. */
function readModuleLines(page: Page, start: number): void {
  const { stretch } = page;
  let end = stretch.blockEnd(start);
  for (let brace = stretch.find("{", start, end); brace; ) {
    const braceEnd = page.braces.endOf(brace.start) ?? brace.end;
    end = stretch.blockEnd(braceEnd);
    brace = stretch.find("{", braceEnd, end);
  }
  readListing(stretch.part(start, end), "js");
  page.readTo = end;
}

function parseBlock(page: Page, cx: BlockContext, line: Line): boolean | null {
  const { stretch } = page;
  const start = offsetOf(cx, line);
  if (start < page.readTo) return passWhatIsRead(page, cx, line);
  if (isIndented(line) && !page.indentsProseAt(start)) return false;
  if (readFence(page, cx, line)) return true;
  if (cx.depth > DEEPEST) {
    cx.addElement(paragraph(cx, start, line.text.slice(line.pos)));
    cx.nextLine();
    return true;
  }
  const markerEnd = stretch.after(BODY_MARKER, start);
  if (markerEnd !== undefined) {
    stretch.skip(start, markerEnd);
    cx.startComposite(INDENTED_BODY, line.basePos, CODE_INDENT);
    line.moveBase(line.skipSpace(markerEnd - cx.lineStart));
    return null;
  }
  const markupEnd = stretch.after(MARKUP_LINE, start) ?? stretch.after(LINK_DEFINITION, start);
  if (markupEnd !== undefined) {
    stretch.skip(start, markupEnd);
    const lineEnd = stretch.lineEnd(markupEnd);
    page.readTo = markupEnd;
    stretch.skip(lineEnd, stretch.after(OPTION_LINES, lineEnd) ?? lineEnd);
  } else if (line.pos === 0 && stretch.after(MODULE_LINE, start)) readModuleLines(page, start);
  if (isIndented(line)) line.moveBaseColumn(line.indent);
  return start < page.readTo && passWhatIsRead(page, cx, line);
}

/** The parser lets no deeply indented line end a paragraph, but where that is no code, a fence must. */
function endAtDeepFence(page: Page, cx: BlockContext, line: Line, leaf: LeafBlock): boolean {
  if (!page.stretch.after(FENCE, offsetOf(cx, line))) return false;
  cx.addLeafElement(leaf, paragraph(cx, leaf.start, leaf.content));
  return true;
}

function continuesBody(_cx: BlockContext, line: Line, indent: number): boolean {
  if (line.pos < line.text.length && line.indent < line.baseIndent + indent) return false;
  line.moveBaseColumn(line.baseIndent + indent);
  return true;
}

export function siteBlocks(currentPage: () => Page): MarkdownConfig {
  const deepFences = {
    nextLine: (cx: BlockContext, line: Line, leaf: LeafBlock) => endAtDeepFence(currentPage(), cx, line, leaf),
    finish: () => false,
  };
  const parser: BlockParser = {
    name: "SiteBlock",
    before: "LinkReference",
    parse: (cx, line) => parseBlock(currentPage(), cx, line),
    leaf: (_cx, leaf) => (currentPage().indentsProseAt(leaf.start) ? deepFences : null),
    endLeaf(cx, line) {
      const { stretch } = currentPage();
      const start = offsetOf(cx, line);
      return (stretch.after(BODY_MARKER, start) ?? stretch.after(MARKUP_LINE, start)) !== undefined;
    },
  };
  return { defineNodes: [{ name: INDENTED_BODY, block: true, composite: continuesBody }], parseBlock: [parser] };
}
