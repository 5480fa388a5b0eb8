import { anyOf, wordSet } from "../patterns.js";
import { Region } from "../regions.js";
import type { Stretch } from "../stretch.js";

/** Roles whose text is shown as it is written. Any other names code or a label, unless it gives a title too. */
const PROSE_ROLES = wordSet(
  "emphasis strong title title-reference t sub sup subscript superscript abbr dfn term guilabel menuselection index",
);

const INLINE = anyOf(
  [
    /\\[\s\S]|(?<![A-Za-z\d`])``(?=\S)/,
    /(?<![A-Za-z\d`>.,;!?)])(?::([\w.+:-]{1,60}):)?`(?=[^\s`])/,
    // A substitution, and a reference to a footnote or a citation.
    /(?<!\w)\|(?=\S)[^|\n]{1,80}(?<=\S)\||\[[\w#*.-]+\]_/,
  ],
  "g",
);
const LITERAL_END = /(?<=\S)``(?!`)/g;
const TEXT_END = /(?<=[^\s\\])`/g;
const SUFFIX = /__?|:([\w.+:-]{1,60}):/y;
const TARGET = /(?<!\S)<[^<>]+>$/;

function readInterpreted(paragraph: Stretch, start: number, textStart: number, prefixRole?: string): number {
  const closing = paragraph.find(TEXT_END, textStart);
  if (!closing) return textStart;
  const { 0: suffix = "", 1: role = prefixRole } = paragraph.matchAt(SUFFIX, closing.end) ?? [];
  const end = closing.end + suffix.length;
  const text = paragraph.text.slice(textStart, closing.start);
  const targetAt = text.search(TARGET);
  const isLink = suffix.startsWith("_") || paragraph.text[start - 1] === "_";
  // With no role it is the title of a work, though one word is nearly always a name from code.
  const isProse = role
    ? PROSE_ROLES.has(role) || (targetAt > 0 && role !== "math")
    : isLink || (/^[\p{L}\s,'’-]+$/u.test(text) && /\s/.test(text));
  if (!isProse) return paragraph.markSpan(start, end, role === "math" ? Region.Markup : Region.InlineCode);
  paragraph.skip(start, textStart);
  return paragraph.skip(targetAt < 0 ? closing.start : textStart + targetAt, end);
}

export function readRstInline(paragraph: Stretch): void {
  paragraph.scan(INLINE, ({ 0: opening, 1: role, index }, end) => {
    if (opening.startsWith("\\")) return paragraph.skip(index, index + 1) + 1;
    if (!opening.endsWith("`")) return paragraph.skip(index, end);
    if (opening !== "``") return readInterpreted(paragraph, index, end, role);
    const closing = paragraph.find(LITERAL_END, end + 1);
    return closing && paragraph.markSpan(index, closing.end);
  });
}
