/** Which of the files that a walk finds are worth checking. */
import { basename } from "node:path";
import { kindOfName } from "../read/modes.js";

const LOCK_FILE = /[-.]lock(?:file|\.json|\.ya?ml|\.toml|\.hcl)?$|^npm-shrinkwrap\.json$|^go\.(?:work\.)?sum$/i;
const MINIFIED_NAME = /[-.]min\.\w+$|\.(?:[cm]?js|css|ts)\.map$/i;

/** Nobody writes source code whose lines are this long on average. */
const MINIFIED_LINE_UNITS = 300;
const SHORTEST_MINIFIED = 1000;
/** Prose may have a paragraph to a line, but it has a blank in every six or seven characters. */
const MINIFIED_WORD_UNITS = 10;

export function isLockOrMinified(path: string): boolean {
  const name = basename(path);
  return (LOCK_FILE.test(name) || MINIFIED_NAME.test(name)) && kindOfName(name) !== "document";
}

/** Whether `separator` cuts the text into pieces of at least this length, on average. */
function hasLongPieces(source: string, separator: string, units: number): boolean {
  let at = -1;
  for (let pieces = 1; pieces <= source.length / units; pieces++) {
    at = source.indexOf(separator, at + 1);
    if (at < 0) return true;
  }
  return false;
}

export function looksMinified(source: string): boolean {
  return (
    source.length >= SHORTEST_MINIFIED &&
    hasLongPieces(source, "\n", MINIFIED_LINE_UNITS) &&
    hasLongPieces(source, "\r", MINIFIED_LINE_UNITS) &&
    hasLongPieces(source, " ", MINIFIED_WORD_UNITS)
  );
}
