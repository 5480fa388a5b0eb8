/** Finds URLs and mail addresses as aspell's url filter does, so that plain text gives the findings of `aspell list`. */
import type { Prose } from "./prose.js";

enum Unit {
  Quote = 0x22,
  Dot = 0x2e,
  Slash = 0x2f,
  At = 0x40,
}

const endsLine = (unit: number): boolean => unit === 0x0a || unit === 0x0d;

function endsRun(unit: number): boolean {
  if (unit <= Unit.Quote) return unit === 0x20 || unit === 0x09 || unit === Unit.Quote || endsLine(unit);
  // Thin spaces, the dagger and the bullet.
  return unit >= 0x2009 && (unit <= 0x200a || unit === 0x2020 || unit === 0x2022);
}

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

export function maskAddresses(prose: Prose): void {
  const { units } = prose;
  for (let start = 0; start < units.length; start++) {
    if (endsRun(units[start] ?? 0)) continue;
    // A run's second character never ends it, so in `a @name` the `@` is inside one.
    let end = endsLine(units[start + 1] ?? 0x0a) ? start + 1 : start + 2;
    while (end < units.length && !endsRun(units[end] ?? 0)) end++;
    if (isAddress(units, start, end)) prose.blank(start, end);
    start = end;
  }
}
