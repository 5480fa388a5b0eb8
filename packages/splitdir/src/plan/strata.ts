/**
 * A stratum is the groups that lie in the same folders: `cats/`, or `images/` and `labels/` both.
 * `--stratify` shares out each stratum by itself.
 */
import type { ByteString } from "@pipewrench/core";
import { apportion, duesOf, type Share } from "./shares.js";

/** Counts of groups. The arrays have a number for each set. */
export interface Count {
  total: number;
  /** Those that were in the set before the run. */
  readonly before: number[];
  /** Those that are in it as the plan stands. */
  readonly held: number[];
}

export interface Stratum extends Count {
  /** Each is like `a/b/`, or empty for the top. */
  readonly folders: readonly ByteString[];
}

export const noCount = (sets: number): Count => ({ total: 0, before: Array(sets).fill(0), held: Array(sets).fill(0) });

export function addTo(sums: number[], set: number, amount: number): void {
  sums[set] = (sums[set] ?? 0) + amount;
}

/** The counts of each folder, from those of the strata that lie in it. */
export function countsByFolder(strata: Iterable<Stratum>): Map<ByteString, Count> {
  const counts = new Map<ByteString, Count>();
  for (const { folders, total, before, held } of strata) {
    for (const folder of folders) {
      const sum = counts.get(folder) ?? noCount(held.length);
      counts.set(folder, sum);
      sum.total += total;
      for (const [set, count] of before.entries()) addTo(sum.before, set, count);
      for (const [set, count] of held.entries()) addTo(sum.held, set, count);
    }
  }
  return counts;
}

/**
 * How many groups of each stratum each set gets. What rounding leaves over goes where it keeps the folders to within
 * one of the ratio, and then to the set that is furthest behind, so that many small folders also add up to the ratio.
 */
export function quotasOf(strata: readonly Stratum[], shares: readonly Share[]): Map<Stratum, number[]> {
  const owedInAll = shares.map(() => 0);
  const owedIn = new Map<ByteString, number[]>();
  const quotas = new Map<Stratum, number[]>();
  for (const stratum of strata) {
    const dues = duesOf(stratum.total, shares);
    for (const folder of stratum.folders)
      if (!owedIn.has(folder))
        owedIn.set(
          folder,
          shares.map(() => 0),
        );
    const accounts = stratum.folders.map((folder) => owedIn.get(folder) ?? []);
    const owed = (account: readonly number[], set: number): number => (account[set] ?? 0) + ((dues[set] ?? 0) % 1);
    // For each folder: 1 if it is a whole group behind, and -1 if one more would put it a whole group ahead.
    const urgency = (set: number): number => accounts.reduce((sum, one) => sum + Math.floor(owed(one, set)), 0);
    const quota = apportion(dues, (a, b) => urgency(b) - urgency(a) || owed(owedInAll, b) - owed(owedInAll, a));
    for (const account of [owedInAll, ...accounts]) {
      for (const [set, due] of dues.entries()) addTo(account, set, due - (quota[set] ?? 0));
    }
    quotas.set(stratum, quota);
  }
  return quotas;
}
