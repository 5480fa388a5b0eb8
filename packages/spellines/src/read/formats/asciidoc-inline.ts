import { anyOf } from "../patterns.js";
import type { Stretch } from "../stretch.js";
import { readEntities } from "./html.js";

/** Monospaced text and passthroughs. Each is closed by the same again. */
const CODE_OPENING = /\+\+\+|\+\+|``|\$\$|(?<![\w"'`])`(?=\S)(?!(?<=[^\s([|]`)["'])|(?<![\w+`])\+(?=[^\s+`])/;
const CLOSINGS: Readonly<Record<string, RegExp>> = { "`": /(?<=\S)`/g, "+": /(?<=\S)\+(?!\w)/g };

const MARKUP = anyOf(
  [
    // Attribute references, anchors, hidden index terms, roles, and the id of a cross reference.
    /\{[\w-]+(?::[^{}\n]*)?\}(?:[/#][^\s[\]]*)?|\[\[\[?[^\s[\],]+\]?|\(\(\((?:[^()]|\([^()]*\))+\)\)\)/,
    /\[[\w.#-]+\](?=[#*_`+])|\[[#.][\w.#-]+\]|<<[^\s<>,][^<>,]*(?=[,>])/,
    /\b(?:pass|stem|latexmath|asciimath|kbd|anchor|icon|indexterm|include|linkgit|man):[^\s[\]:]*\[(?:[^\\[\]]|\\.|\[[^[\]]*\])*\]/,
    // The target of a macro whose text is shown.
    /\b(?:(?:https?|ftp|irc|file):\/\/|(?:link|mailto|xref|image|footnote(?:ref)?|btn|menu|indexterm2)::?)[^\s[\]]{0,2000}(?=\[)|\bimage::?[^[\]\n:]+(?=\[)/,
    /(?<=[[,] ?)(?:alt|title)=|(?<=[[,] ?)[\w-]+=(?:"[^"\n]*"|[^\s,[\]]*)/,
  ],
  "g",
);

const INLINE = new RegExp(`(${CODE_OPENING.source})|(&#?\\w{1,32};)|${MARKUP.source}`, "g");

export function readAsciidocInline(paragraph: Stretch): void {
  paragraph.scan(INLINE, ({ 1: code, 2: entity, index }, end) => {
    if (entity) return readEntities(paragraph, index, end);
    if (!code) return paragraph.skip(index, end);
    const closing = paragraph.find(CLOSINGS[code] ?? code, end + 1);
    // C++ opens nothing.
    const followsWord = code === "++" && /\w/.test(paragraph.text.charAt(index - 1));
    return closing && !followsWord ? paragraph.markSpan(index, closing.end) : end;
  });
}
