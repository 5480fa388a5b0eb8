import { type ByteString, bytes } from "@pipewrench/core";

/** The files to place, as parallel arrays, which take a fraction of the memory of objects. */
export interface Entries {
  /** Paths below one directory, or a list's paths. */
  readonly paths: ByteString[];
  /** Empty unless the options need them. */
  readonly sizes: number[];
  readonly mtimes: number[];
}

export const NO_NAME = bytes``;

export const noEntries = (): Entries => ({ paths: [], sizes: [], mtimes: [] });

export const pathAt = ({ paths }: Entries, index: number): ByteString => paths[index] ?? NO_NAME;

/** The entries at these indexes, in that order. */
export function picked({ paths, sizes, mtimes }: Entries, indexes: readonly number[]): Entries {
  const pick = <Value>(values: readonly Value[], missing: Value): Value[] =>
    values.length > 0 ? indexes.map((index) => values[index] ?? missing) : [];
  return { paths: pick(paths, NO_NAME), sizes: pick(sizes, 0), mtimes: pick(mtimes, 0) };
}

export function sortedBy(entries: Entries, compare: (a: number, b: number) => number): Entries {
  return picked(entries, entries.paths.map((_, index) => index).sort(compare));
}

export function bytesOf({ sizes }: Entries, start: number, end: number): number {
  let sum = 0;
  for (let index = start; index < end; index++) sum += sizes[index] ?? 0;
  return sum;
}
