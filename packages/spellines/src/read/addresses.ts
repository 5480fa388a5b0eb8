/** Finds addresses, paths and the like in all but plain text, and spares the words beside them. */
import { anyOf } from "./patterns.js";
import type { Prose } from "./prose.js";
import { Region } from "./regions.js";

/** A URL ends at a bracket that it didn't open. */
const WEB_ADDRESS =
  /(?:[A-Za-z][A-Za-z\d+]{0,20}:\/\/|\b(?:www\.|(?:mailto|data|urn|doi):(?=\S)))(?:[^\s<>"`()[\]—–…]|\([^\s()]{0,200}\)){0,10000}/;
/** What an address can be made of. A dash, an ellipsis or a lone colon parts it from its neighbour. */
const PIECE =
  /(?:[\p{L}\p{M}\p{N}\uffff_~/@\\%+=#&$?]|(?<!\.)\.(?!\.\.)|\.(?=\/)|::|:(?=[\d\\])|(?<![\p{L}-])-+|-(?!-)){1,1000}(?:\((?:\d[a-z]*)?\))?/u;
const CANDIDATE = new RegExp(`(${WEB_ADDRESS.source})|${PIECE.source}`, "gu");

/** `e.g.` and `U.S.` */
const ABBREVIATION = /^(?:\p{L}\.){2,}/u;
const MAIL_ADDRESS = /\w@[\w-]+\.\w/;
/** After a blank: a path from the root, a hidden file, an option, a mention, a variable, a fragment. */
const BY_ITS_START = /^(?:[~.]{0,2}\/|\.|--|[@$])[\w.]|^-[A-Za-z]{1,3}\b|^#[a-z\d]+[-_\d]/;
/** A path that ends in a file's name or a slash, a Windows path, a qualified name, a call, a manual page. */
const BY_ITS_SHAPE = anyOf([/\/[\w-]*\.[a-z]|\.[a-z]+\/|\/[\w-]+\/\.?$/, /\\\w|\w::\w|\w\(|\w@\w/], "");
/** `node.js` or `os.path.join`. A capital after the only dot rather starts a sentence. */
const DOTTED_NAME = /^.*[\w\uffff]\.[a-z_]\w*|^.*\w\.\w+\.[A-Za-z]\w*/;

const CODE = new Set([Region.Code, Region.CodeBlock, Region.InlineCode, Region.Markup]);

const BLANK = 0x20;
/** Only a run that has one of these before its last character is looked at. */
const IS_SIGN = new Uint8Array(0x80);
for (const sign of "./@\\:($#-") IS_SIGN[sign.charCodeAt(0)] = 1;
/** Where `PIECE` stops. Nothing so long is a word with an address beside it. */
const LONGEST_PIECE = 1000;

/** How much of a piece, from its start, is no prose. */
function addressLength(piece: string, followsBlank: boolean): number {
  const abbreviation = ABBREVIATION.exec(piece)?.[0].length;
  if (abbreviation) return abbreviation;
  if (piece.length >= LONGEST_PIECE || (followsBlank && BY_ITS_START.test(piece)) || BY_ITS_SHAPE.test(piece))
    return piece.length;
  return DOTTED_NAME.exec(piece)?.[0].length ?? 0;
}

function blankInRun(prose: Prose, start: number, end: number, regionAt: (offset: number) => Region): void {
  const run = prose.slice(start, end);
  // In code, names with dots and slashes are what there is to read.
  const isCode = CODE.has(regionAt(start));
  if (isCode && !/@|:\/\/|data:|www\./.test(run)) return;
  for (const { 0: piece, 1: url, index } of run.matchAll(CANDIDATE)) {
    const from = start + index;
    if (url || MAIL_ADDRESS.test(piece)) prose.blank(from, from + piece.length);
    else if (!isCode) {
      const followsBlank = /^[\s"'“‘([*_=]?$/.test(prose.source.charAt(from - 1));
      prose.blank(from, from + addressLength(piece, followsBlank));
    }
  }
}

/** Short calls let V8 optimise the loop early. */
const STEP_UNITS = 2048;

/** The offset of the next sign that is followed by more of its run, or `limit`. A hyphen counts only at the start. */
function nextSign(units: Uint16Array, from: number, limit: number): number {
  for (let at = from; at < limit; at++) {
    const unit = units[at] ?? 0;
    if (unit >= 0x80 || IS_SIGN[unit] === 0 || (units[at + 1] ?? 0) <= BLANK) continue;
    if (unit !== 0x2d || (units[at - 1] ?? 0) < 0x41) return at;
  }
  return limit;
}

export function blankAddresses(prose: Prose, regionAt: (offset: number) => Region): void {
  const { units } = prose;
  for (let at = 0; at < units.length; ) {
    const limit = Math.min(units.length, at + STEP_UNITS);
    at = nextSign(units, at, limit);
    if (at === limit) continue;
    let start = at;
    while ((units[start - 1] ?? 0) > BLANK) start--;
    while ((units[at] ?? 0) > BLANK) at++;
    blankInRun(prose, start, at, regionAt);
  }
}
