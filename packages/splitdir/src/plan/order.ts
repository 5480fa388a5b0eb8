import type { ByteString } from "@pipewrench/core";
import { baseName } from "../paths.js";
import { stemOf } from "./names.js";

export const ORDERS = ["name", "natural", "mtime", "size", "none"] as const;
export type Order = (typeof ORDERS)[number];

/** Files as parallel arrays, which take a fraction of the memory of objects. */
export interface Files {
  /** Names in one directory, or a list's paths. */
  readonly paths: ByteString[];
  /** Empty unless they are needed. */
  readonly sizes: number[];
  readonly mtimes: number[];
}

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

function rearranged({ paths, sizes }: Files, indexes: readonly number[]): Files {
  return {
    paths: indexes.map((index) => paths[index] ?? ""),
    sizes: sizes.length > 0 ? indexes.map((index) => sizes[index] ?? 0) : [],
    mtimes: [],
  };
}

/** Ties go by name, so that a run that is repeated finds the rest in the same order. It may sort `files` itself. */
export function sortFiles(files: Files, order: Order, arePaths: boolean): Files {
  const { paths, sizes, mtimes } = files;
  if (order === "none") return files;
  if (order === "name" && !arePaths && sizes.length === 0) return { ...files, paths: paths.sort() };
  const names = arePaths ? paths.map(baseName) : paths;
  const keys = order === "size" ? sizes : order === "mtime" ? mtimes : [];
  const compare = (a: number, b: number): number =>
    (order === "natural" ? compareNaturally(names[a] ?? "", names[b] ?? "") : (keys[a] ?? 0) - (keys[b] ?? 0)) ||
    compareBytes(names[a] ?? "", names[b] ?? "");
  return rearranged(files, Array.from(paths.keys()).sort(compare));
}

/**
 * Brings each file next to the first that has its stem. Stems in `begun` come first of all:
 * a killed run may have left their group half moved.
 */
export function gatherStems(files: Files, begun: ReadonlySet<ByteString>): Files {
  const firsts = new Map<ByteString, number>();
  const ranks = files.paths.map((path, index) => {
    const stem = stemOf(baseName(path));
    if (!firsts.has(stem)) firsts.set(stem, begun.has(stem) ? index - files.paths.length : index);
    return firsts.get(stem) ?? index;
  });
  return rearranged(
    files,
    Array.from(ranks.keys()).sort((a, b) => (ranks[a] ?? 0) - (ranks[b] ?? 0)),
  );
}
