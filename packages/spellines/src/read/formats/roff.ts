/** Manual pages, in the man and mdoc macros. */
import { readListing } from "../code/listing.js";
import { byName, wordSet } from "../patterns.js";
import { Region } from "../regions.js";
import type { Stretch } from "../stretch.js";
import { readRoffEscapes } from "./roff-escapes.js";

const REQUEST = /[.'][ \t]*([^\s\\]*)/y;

/** Requests that open a block, each with what closes it. */
const BLOCKS = byName<readonly [RegExp, Region]>([
  [[/^[.'][ \t]*\.(?!\S)/gm, Region.Markup], "de de1 am am1"],
  [[/^[.'][ \t]*\.(?!\S)/gm, Region.MarkupComment], "ig"],
  [[/^\.(?:EN|PE)\b/gm, Region.Markup], "EQ PS"],
  // The lines that give a table's layout end with a full stop.
  [[/\.[ \t]*$/gm, Region.Markup], "TS T&"],
  [[/^(?=[.'][ \t]*(?:fi|EE|Ve|YS|S[Hh])\b)/gm, Region.CodeBlock], "nf EX Vb SY"],
  [[/^(?=\.(?:Ed|Sh)\b)/gm, Region.CodeBlock], "Bd"],
]);

/** The man macros that print their arguments. Any other request takes settings. */
const PRINTING = wordSet("SH SS B I BI BR IB IR RB RI SM SB IP UE ME TL AU");
/** `.BR ls (1)` names another page. */
const PAGE_REFERENCE = /[ \t]+\S+ +"?\(\d\w*\)/y;

/** mdoc's macros may call each other within a line. Each decides what the words up to the next are. */
const MDOC = byName([
  [
    Region.Prose,
    `Sh Ss Sx Nd It Em Sy No Ns Ta An D1 Aq Bq Brq Dq Op Pq Qq Sq Ao Ac Bo Bc Bro Brc Do Dc Oo Oc Po Pc Qo Qc So Sc Xo Xc
    Ap Pf Tn %A %B %C %D %I %J %O %Q %R %T`,
  ],
  [Region.InlineCode, "Ad Ar Cd Cm Dl Dv Er Ev Fa Fd Fl Fn Fo Ft Ic In Lb Li Ms Nm Pa Ql Va Vt Xr"],
  [Region.Markup, "At Bsx Bx Dx Fx Nx Ox St Lk Mt"],
]);
/** After a closing punctuation mark, the words are prose again. */
const MDOC_WORD = /"[^"]*"?|\S+/g;
const DELIMITER = /^[.,:;)\]?!]$/;
/** An item that is headed by one word in lower case, or by words guarded with `\&`, names a keyword. */
const KEYWORD_ITEM = /^It (?:Em |Sy )?(?:[a-z][\w-]*[ \t]*$|\\&\w+(?: ?, \\&\w+){0,20}[ \t]*$)/;

function readMdocLine(line: Stretch): void {
  let region = Region.Prose;
  let isAllCode = KEYWORD_ITEM.test(line.text);
  line.scan(MDOC_WORD, ({ 0: word, index }, end) => {
    const called = MDOC.get(word);
    isAllCode ||= word === "Dl" || word === "Fd" || word === "Cd";
    if (called !== undefined) line.skip(index, end);
    else if (isAllCode || region !== Region.Prose) line.mark(index, end, isAllCode ? Region.InlineCode : region);
    // These take one word, and a link's text follows its address.
    const isOver = DELIMITER.test(word) || region === Region.Markup;
    region = called ?? (isOver ? Region.Prose : region);
  });
}

/** Returns the end of the last line that it has dealt with. */
function readRequest(page: Stretch, name: string, start: number, nameEnd: number): number {
  const lineEnd = page.lineEnd(nameEnd);
  const [closer, region] = BLOCKS.get(name) ?? [];
  if (closer && region && (name !== "Bd" || /-(?:literal|unfilled)/.test(page.text.slice(nameEnd, lineEnd)))) {
    const end = page.find(closer, lineEnd)?.start ?? page.blockEnd(lineEnd);
    page.skip(start, lineEnd);
    if (region === Region.CodeBlock) readListing(page.part(lineEnd, end));
    else page.mark(lineEnd, end, region);
    return page.lineEnd(Math.max(lineEnd, end - 1));
  }
  page.skip(start, nameEnd);
  if (MDOC.has(name)) readMdocLine(page.part(nameEnd - name.length, lineEnd));
  else if (!PRINTING.has(name)) page.skip(nameEnd, lineEnd);
  else page.markSpan(nameEnd, page.after(PAGE_REFERENCE, nameEnd) ?? nameEnd);
  return lineEnd;
}

export function readRoff(page: Stretch): void {
  for (let at = 0; at < page.text.length; ) {
    const { 0: request, 1: name = "" } = page.matchAt(REQUEST, at) ?? [];
    at = (request ? readRequest(page, name, at, at + request.length) : page.lineEnd(at)) + 1;
  }
  readRoffEscapes(page);
}
