/** `--ratio`: named directories, the sets, that share the groups in given proportions. */
import type { ByteString } from "@pipewrench/core";
import type { Bucket } from "./bucket.js";
import { type Entries, pathAt } from "./entries.js";
import type { Grouping } from "./groups.js";
import { hashOf } from "./hash.js";
import type { GroupFacts, Layout } from "./layout.js";
import { apportion, duesOf, type Share } from "./shares.js";
import { addTo, type Count, noCount, quotasOf, type Stratum } from "./strata.js";

export interface RatioRules {
  readonly shares: readonly Share[];
  /** One for each share. The groups that they hold already count. */
  readonly sets: readonly Bucket[];
  readonly grouping: Grouping;
  readonly stratifies: boolean;
  readonly seed: number;
}

/** No path holds a NUL. */
const BETWEEN_FOLDERS = "\0";

export class RatioLayout implements Layout {
  readonly rules: RatioRules;
  readonly all: Count;
  /** By their folders, sorted and joined. */
  readonly strata = new Map<string, Stratum>();
  /** For each group that no set has begun, by the index of its first entry. */
  readonly #stratumAt: Stratum[];
  readonly #quotas: ReadonlyMap<Count, readonly number[]>;

  /** `entries` are all the files to place, gathered. */
  constructor(rules: RatioRules, entries: Entries) {
    const { shares, stratifies, seed } = rules;
    this.rules = rules;
    this.all = noCount(shares.length);
    this.#stratumAt = Array(entries.paths.length);
    this.#takeCensus(entries);
    const dues = duesOf(this.all.total, shares);
    const loss = (set: number): number => Math.round(((dues[set] ?? 0) % 1) * 1e6);
    // The order must not depend on which files have moved, or a second run would go on differently.
    const shuffled = (): Stratum[] =>
      [...this.strata]
        .map(([key, stratum]) => ({ stratum, rank: hashOf(key, seed) }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ stratum }) => stratum);
    this.#quotas = stratifies
      ? quotasOf(shuffled(), shares)
      : new Map([[this.all, apportion(dues, (a, b) => loss(b) - loss(a))]]);
  }

  /** Fills the sets in turn. In a stratum each first gets its due rounded down, since another may hold one too many. */
  bucketFor({ start }: GroupFacts): Bucket {
    const { shares, sets, stratifies } = this.rules;
    const count = (stratifies && this.#stratumAt[start]) || this.all;
    const firstBelow = (limits: readonly number[] = []): Bucket | undefined =>
      sets.find((_, set) => (count.held[set] ?? 0) + 1 <= (limits[set] ?? 0));
    const bucket = (stratifies && firstBelow(duesOf(count.total, shares))) || firstBelow(this.#quotas.get(count));
    if (!bucket) throw new Error("there are more groups than were counted");
    return bucket;
  }

  count({ start }: GroupFacts, bucket: Bucket, change: number): void {
    const set = this.rules.sets.indexOf(bucket);
    addTo(this.all.held, set, change);
    addTo(this.#stratumAt[start]?.held ?? [], set, change);
  }

  #takeCensus(entries: Entries): void {
    const { sets, grouping } = this.rules;
    // For each set, the folders of each group that it has. A begun group may have more among the entries.
    const placed = sets.map((bucket, set) => {
      const groups = new Map<ByteString, ByteString[]>();
      for (const name of bucket.names) {
        const [key, folder] = [grouping.keyOf(name), grouping.folderOf(name)];
        if (key === undefined) this.#add([folder], set);
        else if (!groups.get(key)?.push(folder)) groups.set(key, [folder]);
      }
      return groups;
    });
    for (let start = 0, end = 0; start < entries.paths.length; start = end) {
      end = grouping.groupEnd(entries, start);
      const key = grouping.keyOf(pathAt(entries, start));
      const begun = key === undefined ? undefined : placed.findLast((groups) => groups.has(key))?.get(key);
      const folders = begun ?? [];
      for (let index = start; index < end; index++) folders.push(grouping.folderOf(pathAt(entries, index)));
      if (!begun) this.#stratumAt[start] = this.#add(folders);
    }
    for (const [set, groups] of placed.entries()) for (const folders of groups.values()) this.#add(folders, set);
  }

  /** Counts a group that lies in these folders, and perhaps in a set already. */
  #add(found: readonly ByteString[], set?: number): Stratum {
    const folders = found.length > 1 ? [...new Set(found)].sort() : found;
    const key = folders.join(BETWEEN_FOLDERS);
    let stratum = this.strata.get(key);
    if (!stratum) {
      stratum = { ...noCount(this.rules.sets.length), folders };
      this.strata.set(key, stratum);
    }
    for (const count of [this.all, stratum]) {
      count.total++;
      if (set !== undefined) for (const sums of [count.before, count.held]) addTo(sums, set, 1);
    }
    return stratum;
  }
}
