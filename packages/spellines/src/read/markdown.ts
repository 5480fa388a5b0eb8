import { LimitError } from "@pipewrench/core";
import { decodeEntities, maskMarkup, SKIPPED_ELEMENTS } from "./html.js";
import { markdownParser } from "./markdown-parser.js";
import type { MarkedText } from "./marked-text.js";
import { Region } from "./regions.js";

const NOT_PROSE = new Set(
  `FencedCode CodeBlock InlineCode Autolink URL LinkTitle LinkLabel LinkReference TaskMarker Comment CommentBlock
  ProcessingInstruction ProcessingInstructionBlock LinkMark EmphasisMark TableDelimiter`.split(/\s+/),
);
const HOLDS_INLINE = /^(?:Paragraph|TableCell|Task|\w+Heading\d)$/;

/** YAML between `---` lines, or TOML between `+++` lines. A blank line after the first makes it a rule instead. */
const FRONT_MATTER =
  /^(?:---[ \t]*\n(?![ \t]*\n)(?:.*?\n)??(?:---|\.\.\.)|\+\+\+[ \t]*\n(?:.*?\n)??\+\+\+)[ \t]*(?:\n|$)/s;
const FOOTNOTE_LABEL = /\[\^[^\s[\]]+\]/g;

/** The parser knows only LF. Each CR gives way to one character, so offsets stay. */
function withLineFeeds(source: string): string {
  return source.includes("\r") ? source.replaceAll("\r\n", " \n").replaceAll("\r", "\n") : source;
}

/** An inline `<code>` hides text only if it is closed in the same block. */
class InlineHtml {
  readonly #prose: MarkedText;
  readonly #openedAt = new Map<string, number>();

  constructor(prose: MarkedText) {
    this.#prose = prose;
  }

  startBlock(): void {
    if (this.#openedAt.size > 0) this.#openedAt.clear();
  }

  tag(start: number, end: number): void {
    maskMarkup(this.#prose, start, end);
    const [, slash, written = ""] = /^<(\/?)([\w-]+)/.exec(this.#prose.source.slice(start, end)) ?? [];
    const name = written.toLowerCase();
    if (!SKIPPED_ELEMENTS.has(name)) return;
    if (slash) this.#prose.skip(this.#openedAt.get(name) ?? start, end);
    if (slash) this.#openedAt.delete(name);
    else this.#openedAt.set(name, start);
  }
}

export function maskMarkdown(prose: MarkedText): void {
  const whole = withLineFeeds(prose.source);
  const bodyStart = FRONT_MATTER.exec(whole)?.[0].length ?? 0;
  const body = whole.slice(bodyStart);
  const inlineHtml = new InlineHtml(prose);
  prose.mark(0, bodyStart, Region.FrontMatter);

  function visit({ name, from, to }: { name: string; from: number; to: number }): boolean {
    const [start, end] = [bodyStart + from, bodyStart + to];
    // The parser takes a footnote of one word for a link's definition.
    if (name === "LinkReference" && body.startsWith("[^", from)) return false;
    if (name === "FencedCode" || name === "CodeBlock") prose.mark(start, end, Region.CodeBlock);
    else if (name === "InlineCode") prose.mark(start, end, Region.InlineCode);
    else if (NOT_PROSE.has(name)) prose.skip(start, end);
    else if (name === "HTMLBlock") maskMarkup(prose, start, end);
    else if (name === "HTMLTag") inlineHtml.tag(start, end);
    else if (name === "Entity") decodeEntities(prose, start, end);
    else {
      if (HOLDS_INLINE.test(name)) inlineHtml.startBlock();
      return true;
    }
    return false;
  }

  try {
    markdownParser().parse(body).iterate({ enter: visit });
  } catch (error) {
    throw error instanceof RangeError ? new LimitError("its Markdown is nested too deeply; use --mode text") : error;
  }
  for (const { 0: label, index } of whole.matchAll(FOOTNOTE_LABEL)) prose.skip(index, index + label.length);
}
