/** Sets up the way of splitting that the options ask for, from what the destination holds. */
import { type ByteString, bytes, FatalError } from "@pipewrench/core";
import { shown } from "../disk/real-paths.js";
import type { Destination, Survey } from "../list/destination.js";
import type { Bucket } from "../plan/bucket.js";
import { byLayout, byNaming } from "../plan/by.js";
import type { Entries } from "../plan/entries.js";
import type { Grouping } from "../plan/groups.js";
import { Buckets, type Layout, type Naming } from "../plan/layout.js";
import { groupsIn } from "../plan/planner.js";
import { RatioLayout } from "../plan/ratio.js";
import { type Capacity, DEFAULT_DIGITS, digitsFor, lowestFirst, SeriesLayout, seriesNaming } from "../plan/series.js";
import type { Settings } from "../settings.js";

const DEFAULT_FILES = 1000;

export function namingOf({ ratio, by, prefix }: Settings): Naming {
  if (ratio) return (name) => ratio.some((share) => share.name === name);
  return by ? byNaming(by) : seriesNaming(prefix);
}

/** What a directory may hold, if there is a limit. */
export function limitOf({ ratio, by, parts, files, maxSize }: Settings): Capacity | undefined {
  if (ratio || by || parts) return undefined;
  return { files: files ?? (maxSize ? Infinity : DEFAULT_FILES), bytes: maxSize ?? Infinity };
}

export class LayoutBuilder {
  /** Those that exist are in the order in which they are filled. */
  readonly buckets: Buckets;
  readonly #settings: Settings;
  readonly #grouping: Grouping;
  readonly #survey: Survey;
  /** The directories that any file may go to. A new file joins its group if that is in one of them. */
  readonly #open: readonly ByteString[];

  constructor(settings: Settings, grouping: Grouping, destination: Destination, survey: Survey) {
    const { ratio, by, parts, maxSize, method, prefix } = settings;
    const measures = maxSize === undefined ? undefined : method === "symlink" ? "targets" : "entries";
    const reading = { isTree: settings.recursive === true, measures } as const;
    const directories = ratio || by ? survey.directories.toSorted() : lowestFirst(survey.directories, prefix);
    this.#settings = settings;
    this.#grouping = grouping;
    this.#survey = survey;
    this.buckets = new Buckets(directories, (name) => destination.contentsOf(name, reading));
    this.#open = ratio?.map(({ name }) => name) ?? (by ? [] : parts ? directories : directories.slice(-1));
    if (parts && directories.length > parts) {
      const place = shown(destination.shownPrefix.slice(0, -1) || bytes`/`);
      throw new FatalError(`${place}: its series already has more than ${parts} directories; run --flatten first`);
    }
  }

  /** `entries` are all the files to place, or none where a list is still arriving. */
  layoutFor(entries: Entries): Layout {
    const { ratio, by, stratify = false, seed = 0 } = this.#settings;
    if (by) return byLayout(by, this.buckets);
    if (!ratio) return this.#seriesFor(entries);
    const rules = { shares: ratio, sets: this.openBuckets(), grouping: this.#grouping, stratifies: stratify, seed };
    return new RatioLayout(rules, entries);
  }

  openBuckets(): Bucket[] {
    return this.#open.map((name) => this.buckets.named(name));
  }

  #seriesFor(entries: Entries): Layout {
    const { parts = 1, prefix, digits } = this.#settings;
    const open = this.openBuckets();
    const total = open.reduce((sum, { files }) => sum + files, entries.paths.length);
    const capacity = limitOf(this.#settings) ?? { files: Infinity, bytes: Infinity, parts: { count: parts, total } };
    const series = { prefix, open, obstacles: this.#survey.obstacles, digits: DEFAULT_DIGITS };
    const highest = open.at(-1);
    const needed = (): number => digitsFor(groupsIn(entries, this.#grouping), total, capacity, series);
    return new SeriesLayout(capacity, {
      ...series,
      digits: digits ?? (highest ? highest.name.length - prefix.length : needed()),
    });
  }
}
