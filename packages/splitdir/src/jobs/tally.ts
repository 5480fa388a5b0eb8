/** What a split says of its work as it goes. */
import { type ByteString, bytes, formatCount, formatSize } from "@pipewrench/core";
import { shown } from "../disk/real-paths.js";
import type { ListingContext, Source } from "../list/source.js";
import { type Entries, pathAt } from "../plan/entries.js";
import type { Group } from "../plan/planner.js";
import type { PlannedTask } from "./dispatcher.js";
import { limitOf } from "./layouts.js";

export class Tally {
  readonly #context: ListingContext;
  readonly #source: Source;
  /** The directories that are not yet reported, with the files that each has got. */
  readonly #counts = new Map<ByteString, number>();
  #lastOverLimit: Group | undefined;

  constructor(context: ListingContext, source: Source) {
    this.#context = context;
    this.#source = source;
  }

  add(task: PlannedTask, entries: Entries): void {
    const { settings, links } = this.#context;
    const { start, end, group } = task.placement;
    const { name, isNew } = group.bucket;
    const count = this.#counts.get(name);
    // A series never goes back once it has begun a new directory.
    if (count === undefined && isNew && !settings.ratio && !settings.by) this.flush();
    this.#counts.set(name, (count ?? 0) + end - start);
    if (task.isOverLimit && group !== this.#lastOverLimit) this.#sayOverLimit(group, entries);
    if (links.isWatching) for (const { from, to } of task.steps) links.placed(from, to);
  }

  flush(): void {
    const { run, settings, destination } = this.#context;
    const names =
      settings.ratio?.map(({ name }) => name) ?? [...this.#counts.keys()].sort().sort((a, b) => a.length - b.length);
    for (const name of names) {
      const count = this.#counts.get(name);
      if (count) run.finishDirectory(bytes`${destination.shownPrefix}${name}`, count);
    }
    this.#counts.clear();
  }

  #sayOverLimit(group: Group, entries: Entries): void {
    const { run, settings, destination } = this.#context;
    const { files = Infinity, bytes: size = Infinity } = limitOf(settings) ?? {};
    const limit = group.bucket.bytes > size ? `--max-size (${formatSize(size)})` : `-n ${files}`;
    const alone = group.isBegun ? "joins its group, which" : `has ${formatSize(group.bytes)}, which`;
    const what = group.files > 1 ? `is in a group of ${formatCount(group.files)} files, which` : alone;
    const directory = shown(bytes`${destination.shownPrefix}${group.bucket.name}`);
    run.notice(this.#source.shown(pathAt(entries, group.start)), `${what} takes ${directory} over ${limit}`);
    this.#lastOverLimit = group;
  }
}
