/**
 * Finds URLs and mail addresses as aspell's url filter does, so that plain text gives the findings of `aspell list`.
 * That filter takes all between two blanks, though. Here a word that punctuation sets off from the address is spared.
 */
import type { Prose } from "./prose.js";

enum Unit {
  Dot = 0x2e,
  Slash = 0x2f,
  At = 0x40,
}

const endsLine = (unit: number): boolean => unit === 0x0a || unit === 0x0d;
const isLeadSurrogate = (unit: number): boolean => unit >> 10 === 0x36;

const ENDS_RUN = 1;
const MARKS_ADDRESS = 2;
const ROLES = new Uint8Array(0x10000);
// After the quote come thin spaces, the dagger and the bullet.
for (const character of ' \t\n\r"\u2009\u200a\u2020\u2022') ROLES[character.charCodeAt(0)] = ENDS_RUN;
for (const unit of [Unit.Dot, Unit.Slash, Unit.At]) ROLES[unit] = MARKS_ADDRESS;

/** Only what lies between a run's first and last character counts: `@`, `//`, a second dot, or a slash after a dot. */
function isAddress(units: Uint16Array, start: number, end: number): boolean {
  let sawDot = false;
  for (let at = start + 1; at < end - 1; at++) {
    const unit = units[at];
    if (unit === Unit.At || (unit === Unit.Slash && (sawDot || units[at + 1] === Unit.Slash))) return true;
    if (unit !== Unit.Dot || units[at + 1] === Unit.Dot) continue;
    if (sawDot) return true;
    sawDot = true;
  }
  return false;
}

/** A word before a dash, an ellipsis or a comma, or before a colon or a bracket that an address or `e.g.` follows. */
const WORDS_BEFORE = /^(?!.?mailto:)(?:[(“‘]?[\p{L}'’]+(?:[—–…,;]|--|\.\.\.|[:(<](?=https?:|www\.|\w+@|\w\.\w\.)))+/u;
/** A word after a dash or an ellipsis, or straight after `e.g.` */
const WORDS_AFTER =
  /(?:[—–…]|(?<=(?<![\w./])(?:\p{L}\.){2}),?|(?<=\.[a-z]{2,4})(?:[,;]|\)[,.;:]?))[\p{L}'’—–…]{2,100}[.,;:!?)”’]{0,3}$/u;

function blankAddress(prose: Prose, start: number, end: number): void {
  const run = prose.slice(start, end);
  const after = WORDS_AFTER.exec(run)?.[0].length ?? 0;
  prose.blank(start + (WORDS_BEFORE.exec(run)?.[0].length ?? 0), end - after);
}

/** Short calls let V8 optimise the loop early. */
const STEP_UNITS = 2048;

/** Masks the runs that start before `limit`, and returns where the next may. */
function maskRuns(prose: Prose, from: number, limit: number): number {
  const { units } = prose;
  let start = from;
  for (; start < limit; start++) {
    if (ROLES[units[start] ?? 0] === ENDS_RUN) continue;
    // A run's second character never ends it, so in `a @name` the `@` is inside one.
    const secondAt = start + (isLeadSurrogate(units[start] ?? 0) ? 2 : 1);
    const second = units[secondAt] ?? 0x0a;
    let end = endsLine(second) ? secondAt : secondAt + 1;
    let roles = ROLES[second] ?? 0;
    for (; end < units.length; end++) {
      const role = ROLES[units[end] ?? 0] ?? 0;
      if (role === ENDS_RUN) break;
      roles |= role;
    }
    if (roles & MARKS_ADDRESS && isAddress(units, start, end)) blankAddress(prose, start, end);
    start = end;
  }
  return start;
}

export function blankTextAddresses(prose: Prose): void {
  const { length } = prose.units;
  for (let at = 0; at < length; ) at = maskRuns(prose, at, Math.min(length, at + STEP_UNITS));
}
