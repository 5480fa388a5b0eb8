import type { ByteString } from "@pipewrench/core";
import { type Entries, NO_NAME, sortedBy } from "./entries.js";
import type { Grouping } from "./groups.js";
import { hashOf } from "./hash.js";

export const ORDERS = ["name", "natural", "mtime", "size", "shuffle", "none"] as const;
export type Order = (typeof ORDERS)[number];

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
const compareBytes = (a: ByteString, b: ByteString): number => (a < b ? -1 : a > b ? 1 : 0);

function numberAt(text: ByteString, start: number): { digits: ByteString; end: number } {
  let first = start;
  while (text[first] === "0") first++;
  let end = first;
  while (isDigit(text.charCodeAt(end))) end++;
  return { digits: text.slice(first, end), end };
}

/** Runs of digits compare by their value, however long they are. */
function compareNaturally(a: ByteString, b: ByteString): number {
  let atA = 0;
  let atB = 0;
  while (atA < a.length && atB < b.length) {
    if (isDigit(a.charCodeAt(atA)) && isDigit(b.charCodeAt(atB))) {
      const [inA, inB] = [numberAt(a, atA), numberAt(b, atB)];
      const order = inA.digits.length - inB.digits.length || compareBytes(inA.digits, inB.digits);
      if (order !== 0) return order;
      [atA, atB] = [inA.end, inB.end];
    } else {
      const order = a.charCodeAt(atA++) - b.charCodeAt(atB++);
      if (order !== 0) return order;
    }
  }
  return a.length - atA - (b.length - atB);
}

/** Ties go by name, so that a run that is repeated finds the rest in the same order. It may sort `entries` itself. */
export function sortEntries(entries: Entries, order: Order, seed: number, grouping: Grouping): Entries {
  const { paths, sizes, mtimes } = entries;
  if (order === "none") return entries;
  const hasOnlyNames = !grouping.isList && sizes.length + mtimes.length === 0;
  if (order === "name" && hasOnlyNames) return { ...entries, paths: paths.sort() };
  const names = grouping.isList ? paths.map((path) => grouping.nameOf(path)) : paths;
  const nameAt = (index: number): ByteString => names[index] ?? NO_NAME;
  const byName = (a: number, b: number): number => compareBytes(nameAt(a), nameAt(b));
  if (order === "name") return sortedBy(entries, byName);
  if (order === "natural") return sortedBy(entries, (a, b) => compareNaturally(nameAt(a), nameAt(b)) || byName(a, b));
  const keys =
    order === "shuffle"
      ? names.map((name) => hashOf(grouping.keyOf(name) ?? name, seed))
      : { size: sizes, mtime: mtimes }[order];
  return sortedBy(entries, (a, b) => (keys[a] ?? 0) - (keys[b] ?? 0) || byName(a, b));
}
