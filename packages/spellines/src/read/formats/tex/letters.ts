/** The ways to write a letter, or a point within a word, as a command. */
import { anyOf } from "../../patterns.js";
import type { Stretch } from "../../stretch.js";
import { ACCENTS, LETTERS } from "../accents.js";

const ACCENT =
  /\\(?:([`'^~=."]) ?|([urHvdckb])(?: |(?=[{\\])))(?:\{\\?([A-Za-z]) ?\}|\\([ij])\b(?:\{\}| )?|([A-Za-z]))/y;
/** TeX drops the blank after a command's name. */
const LETTER = /\\([A-Za-z]{1,2})(?![A-Za-z])(?:\{\}| )?/y;
/** A place to hyphenate, or to keep two letters from making a ligature. */
const JOINT = anyOf([/\\-|\\\/(?=[a-z])/, /(?<=[A-Za-z])(?:\{\}|"[-|"])(?=[a-z])/], "y");
/** German babel's, where they can be no quotation marks. */
const UMLAUT = /(?<=[A-Za-z])"([aous])(?:(?=[a-z])|(?<=s)|\b)/y;

/** A change of font within a word, as in `\textbf{p}aths`. */
const FONT_CHANGE = /(\\(?:emph|text(?:bf|it|sl|sc)|underline)\{)[A-Za-z]+\}/y;

/** Returns the end of a change of font that starts at `start`, if its word goes on after it. */
export function readFontChange(page: Stretch, start: number): number | undefined {
  const { 0: written, 1: opening = "" } = page.matchAt(FONT_CHANGE, start) ?? [];
  const end = start + (written?.length ?? 0);
  if (!written || !/[a-z]/.test(page.text.charAt(end))) return undefined;
  page.spell(start, start + opening.length, "");
  page.spell(end - 1, end, "");
  return end;
}

function letterAt(page: Stretch, start: number): { written: string; letter: string } | undefined {
  const accented = page.matchAt(ACCENT, start);
  if (accented) {
    const [written, sign, name, ...bases] = accented;
    return { written, letter: `${bases.join("")}${ACCENTS.get(sign ?? name ?? "")}`.normalize() };
  }
  const { 0: command = "", 1: name = "" } = page.matchAt(LETTER, start) ?? [];
  const letter = LETTERS.get(name);
  if (letter) return { written: command, letter };
  const { 0: umlaut, 1: base } = page.matchAt(UMLAUT, start) ?? [];
  if (umlaut) return { written: umlaut, letter: base === "s" ? "ß" : `${base}\u0308`.normalize() };
  const { 0: joint } = page.matchAt(JOINT, start) ?? [];
  return joint === undefined ? undefined : { written: joint, letter: "" };
}

/** Returns the end of the letter that is written at `start`, if one is. It may have braces around it. */
export function readLetter(page: Stretch, start: number): number | undefined {
  const { written, letter } = letterAt(page, start) ?? {};
  if (written === undefined || letter === undefined) return undefined;
  const end = start + written.length;
  const braces = page.text[start - 1] === "{" && page.text[end] === "}" ? 1 : 0;
  page.spell(start - braces, end + braces, letter);
  return end + braces;
}
