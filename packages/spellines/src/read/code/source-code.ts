import { readRst } from "../formats/rst.js";
import { Region } from "../regions.js";
import type { Stretch } from "../stretch.js";
import { readString, refineComment } from "./comments.js";
import type { LanguageName } from "./languages.js";
import { scanCode } from "./scanner.js";

/** What lies between two line comments that make one text. */
const NEXT_LINE_COMMENT = /[ \t]*\n[ \t]*[^\w\s]+/y;
/** In Perl's documentation, an indented paragraph is code. */
const POD_VERBATIM = /(?<=\n ?\n)(?:[ \t]+\S.*\n)+/g;

export function readSourceCode(code: Stretch, language: LanguageName): void {
  code.markAll(Region.Code);
  readCommentsAndStrings(code, language);
}

export function readCommentsAndStrings(code: Stretch, language: LanguageName): void {
  const comments: { start: number; end: number }[] = [];
  scanCode(code, language, ({ kind, hasEscapes = false }, start, end) => {
    if (kind === "string") readString(code.part(start, end), hasEscapes);
    if ((kind !== "comment" && kind !== "docstring") || (start === 1 && code.text.startsWith("#!"))) return;
    code.mark(start, end, Region.Comment);
    if (kind === "docstring") readDocstring(code, start, end, language);
    const last = comments.at(-1);
    if (last && (code.after(NEXT_LINE_COMMENT, last.end) ?? -1) >= start) last.end = end;
    else comments.push({ start, end });
  });
  for (const { start, end } of comments) refineComment(code.part(start, end));
}

function readDocstring(code: Stretch, start: number, end: number, language: LanguageName): void {
  const docstring = code.part(start, end);
  if (language === "python")
    readRst(docstring, code.text.slice(code.text.lastIndexOf("\n", start - 1) + 1, start).search(/\S/));
  else if (language === "perl")
    docstring.scan(POD_VERBATIM, ({ index }, end) => docstring.mark(index, end, Region.CodeBlock));
}
