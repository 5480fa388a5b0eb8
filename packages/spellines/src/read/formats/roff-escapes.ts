import { anyOf } from "../patterns.js";
import { Region } from "../regions.js";
import type { Stretch } from "../stretch.js";
import { ACCENTS, LETTERS } from "./accents.js";

/** A name of one character, of two after `(`, or of any length in brackets. */
const NAME = String.raw`(?:\(..|\[[^[\]\n]*\]|.)`;
const ESCAPE = new RegExp(
  String.raw`\\(?:["#].*|\((..)|\[([^[\]\n]*)\]|[*fFgkmMVY$]${NAME}|n[+-]?${NAME}|s[+-]?(?:\d\d?|${NAME})|[AbBCDhHlLNoRSvwxXZ]'[^'\n]*'|.)`,
  "g",
);
/** Text in a fixed-width font, an option, and a reference to another page. */
const CODE = anyOf(
  [
    /\\f(?:\(C[WRBI]|\[C[WRBI]?\]|C)(?:(?!\\f).){0,2000}/,
    /(?:(?<![\w-])|(?<=\\f[BI]))(?:\\-){1,2}\w(?:\w|\\?-)*/,
    /\\f[BI](?:[\w.:]|\\[-&%])+\\f[RP](?:\\\|)?\(\d\w*\)/,
  ],
  "g",
);
/** A hyphenation point, a break point, or a character of no width. */
const JOINT = /^\\[%:&)]$/;
const SIGNS: Readonly<Record<string, string>> = { ":": '"', ",": "c", o: "r" };

function characterNamed(name: string): string | undefined {
  if (/^u[\dA-F]{4}$/.test(name)) return String.fromCharCode(Number.parseInt(name.slice(1), 16));
  if (name === "aq" || name === "cq") return "'";
  const [sign = "", base = ""] = name;
  const accent = /^[`'^~:,][A-Za-z]$|^o[aA]$|^v[sSzZ]$/.test(name) ? ACCENTS.get(SIGNS[sign] ?? sign) : undefined;
  return accent ? `${base}${accent}`.normalize() : LETTERS.get(name.replace("/", ""));
}

export function readRoffEscapes(page: Stretch): void {
  page.scan(CODE, ({ index }, end) => page.mark(index, end, Region.InlineCode));
  page.scan(ESCAPE, ({ 0: written, 1: short, 2: long, index }, end) => {
    const name = written === "\\*(Aq" ? "aq" : (short ?? long);
    const character = name ? characterNamed(name) : JOINT.test(written) ? "" : written === "\\-" ? "-" : undefined;
    if (character !== undefined) page.spell(index, end, character);
    else page.mark(index, end, /^\\["#]/.test(written) ? Region.MarkupComment : Region.Markup);
  });
}
