import { type ByteString, FatalError, fromByteString, printable } from "@pipewrench/core";
import type { Destination } from "./destination.js";
import { removeIfEmpty } from "./disk/files.js";
import { Leftovers } from "./leftovers.js";
import { baseName } from "./paths.js";
import { type Group, groupAt } from "./plan/groups.js";
import { type Files, gatherStems } from "./plan/order.js";
import { begunStems, type Capacity, type Contents, Planner, type Shelf } from "./plan/planner.js";
import { DEFAULT_DIGITS, type Series } from "./plan/series.js";
import type { Run, Target } from "./run.js";
import type { SplitOptions } from "./types.js";

const DEFAULT_FILES = 1000;

/** Where the files to be split lie. */
export interface Source {
  /** What goes before each of their paths. */
  readonly prefix: ByteString;
  /** Whether no two of their names can be the same to the destination. */
  readonly hasDistinctNames: boolean;
  readonly isDestination: boolean;
}

/** Carries out the plan: makes the series' directories, and fills them. */
export class Filler {
  readonly leftovers: Leftovers;
  readonly #run: Run;
  readonly #destination: Destination;
  readonly #series: Series;
  readonly #options: SplitOptions;
  readonly #open: readonly Contents[];
  #planner: Planner | undefined;
  #current: { readonly shelf: Shelf; readonly target: Target; moved: number } | undefined;

  constructor(run: Run, destination: Destination, series: Series, options: SplitOptions) {
    const { parts, maxSize } = options;
    if (parts && series.directories.length > parts) {
      const place = printable(fromByteString(destination.path));
      throw new FatalError(`${place}: its series already has more than ${parts} directories; run --flatten first`);
    }
    this.#run = run;
    this.#destination = destination;
    this.#series = series;
    this.#options = options;
    const open = parts ? series.directories : series.directories.slice(-1);
    this.#open = open.map((name) => destination.contentsOf(name, maxSize !== undefined));
    this.leftovers = new Leftovers(run);
    for (const { name, names } of this.#open) {
      for (const entry of names) this.leftovers.add(`${destination.prefix}${name}/${entry}`);
    }
  }

  /** Moves files that are all known, and in order. */
  async fillAll(sorted: Files, source: Source): Promise<void> {
    const files = this.#options.keepTogether ? gatherStems(sorted, begunStems(this.#open)) : sorted;
    this.#planner = this.#plannerFor(files);
    this.#run.expect(files.paths.length);
    await this.fill(files, source);
  }

  /** Moves the next files of a list. */
  async fill(files: Files, source: Source): Promise<void> {
    this.#planner ??= this.#plannerFor({ paths: [], sizes: [], mtimes: [] });
    const planner = this.#planner;
    const run = this.#run;
    for (let index = 0; index < files.paths.length; ) {
      const group = groupAt(files, index, this.#options.keepTogether ?? false);
      const current = this.#shelfFor(group, planner, source);
      for (; index < group.start + group.count; index++) {
        if (run.needsBreath) await run.breathe();
        const path = files.paths[index] ?? "";
        if (!run.place(source.prefix + path, baseName(path), current.target)) continue;
        current.shelf.count(1, files.sizes[index] ?? 0);
        current.moved++;
        if (source.isDestination) planner.vacate(path);
      }
    }
  }

  /** Reports the directory that was being filled. */
  finish(): void {
    if (!this.#current) return;
    const { shelf, moved } = this.#current;
    const path = this.#destination.prefix + shelf.name;
    this.#current = undefined;
    if (shelf.isNew && moved === 0 && !this.#run.isDry) removeIfEmpty(path);
    this.#run.finishDirectory(path, moved);
  }

  #shelfFor(group: Group, planner: Planner, source: Source): { shelf: Shelf; target: Target; moved: number } {
    for (;;) {
      const shelf = planner.shelfFor(group);
      if (shelf === this.#current?.shelf) return this.#current;
      this.finish();
      if (this.#run.isDry || this.#destination.enter(shelf.name, shelf.isNew)) {
        const prefix = `${this.#destination.prefix}${shelf.name}/`;
        const target = { prefix, taken: shelf.taken, isPrivate: shelf.isNew && source.hasDistinctNames };
        this.#current = { shelf, target, moved: 0 };
      } else {
        planner.discardShelf();
      }
    }
  }

  #plannerFor(files: Files): Planner {
    const { parts, maxSize, digits } = this.#options;
    const total = this.#open.reduce((sum, { names }) => sum + names.length, files.paths.length);
    const capacity: Capacity = {
      files: this.#options.files ?? (maxSize ? Infinity : DEFAULT_FILES),
      bytes: maxSize ?? Infinity,
      parts: parts ? { count: parts, total } : undefined,
    };
    return new Planner(capacity, this.#series, this.#open, digits ?? this.#digitsFor(files, capacity));
  }

  #digitsFor(files: Files, capacity: Capacity): number {
    const highest = this.#series.directories.at(-1);
    if (highest) return highest.length - this.#series.prefix.length;
    const rehearsal = new Planner(capacity, this.#series, [], DEFAULT_DIGITS);
    for (let index = 0; index < files.paths.length; ) {
      const group = groupAt(files, index, this.#options.keepTogether ?? false);
      rehearsal.shelfFor(group).count(group.count, group.bytes);
      index += group.count;
    }
    return Math.max(DEFAULT_DIGITS, String(rehearsal.lastNumber).length);
  }
}
