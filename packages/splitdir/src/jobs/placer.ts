import { bytes } from "@pipewrench/core";
import type { Survey } from "../list/destination.js";
import { PlacedFiles } from "../list/placed.js";
import type { ListingContext, Source } from "../list/source.js";
import { Tree } from "../list/tree.js";
import { type Entries, noEntries, pathAt } from "../plan/entries.js";
import { type BegunUnit, Grouping } from "../plan/groups.js";
import { numbered, topFolderOf } from "../plan/names.js";
import { sortEntries } from "../plan/order.js";
import { type Begun, Planner } from "../plan/planner.js";
import type { Transfer } from "../transfer/transfer.js";
import { Filler, type PlannedTask } from "./filler.js";
import { LayoutBuilder, limitOf } from "./layouts.js";
import { EmptiedFolders, UnitNotes } from "./notes.js";
import { Tally } from "./tally.js";

export interface Job extends ListingContext {
  readonly transfer: Transfer;
}

/** Takes a split's files from the list stage, arranges them, and has them placed. */
export class Placer {
  readonly #job: Job;
  readonly #source: Source;
  readonly #tree: Tree | undefined;
  readonly #survey: Survey;
  readonly #grouping: Grouping;
  readonly #layouts: LayoutBuilder;
  readonly #tally: Tally;
  readonly #units: UnitNotes;
  readonly #emptied: EmptiedFolders;
  #streaming: Filler | undefined;

  private constructor(job: Job, source: Source, survey: Survey) {
    const { settings, destination, transfer } = job;
    const { keepTogether, keepFolders, ratio, renameClashes, method } = settings;
    const tree = source instanceof Tree ? source : undefined;
    const journal = method === "move" ? transfer.locks.journalIn(destination.path) : undefined;
    this.#job = job;
    this.#source = source;
    this.#tree = tree;
    this.#survey = survey;
    this.#grouping = new Grouping({ isList: !tree, keepTogether, keepFolders, ignoresNumbers: ratio && renameClashes });
    this.#layouts = new LayoutBuilder(settings, this.#grouping, destination, survey);
    this.#tally = new Tally(job, source);
    this.#units = new UnitNotes(job, this.#grouping, journal, tree);
    this.#emptied = new EmptiedFolders(journal);
  }

  /** Does `work`, and then reports the last directories and removes the emptied folders, even if it was stopped. */
  static async use(job: Job, source: Source, survey: Survey, work: (placer: Placer) => Promise<void>): Promise<void> {
    const placer = new Placer(job, source, survey);
    try {
      await work(placer);
    } finally {
      placer.#emptied.remove();
      placer.#tally.flush();
    }
  }

  async placeAll(listed: Entries): Promise<void> {
    const { run, settings } = this.#job;
    const [grouping, tree] = [this.#grouping, this.#tree];
    await run.yield("sorting", listed.paths.length);
    let entries = grouping.gather(sortEntries(listed, settings.sort ?? "name", settings.seed ?? 0, grouping));
    let units: readonly BegunUnit[] = this.#units.read();
    if (settings.method !== "move") {
      const placed = new PlacedFiles(this.#job, this.#source, grouping, this.#layouts.directories);
      entries = await placed.without(entries);
      units = placed.begun;
    }
    run.total = entries.paths.length;
    if (run.total === 0) return;
    const begun = this.#layouts.begun(units);
    entries = grouping.begunFirst(entries, begun.buckets);
    if (tree)
      this.#emptied.add(
        tree.root,
        tree.folders.map((folder) => ({ folder: tree.absolute(folder) })),
      );
    await this.#fillerFor(entries, begun).fill(entries);
  }

  /** Places the next files of a list that is still arriving. */
  placeNext(entries: Entries): Promise<void> {
    this.#streaming ??= this.#fillerFor(noEntries(), this.#layouts.begun([]));
    return this.#streaming.fill(entries);
  }

  #fillerFor(entries: Entries, begun: Begun): Filler {
    const { settings } = this.#job;
    const rules = {
      grouping: this.#grouping,
      renameClashes: settings.renameClashes ?? false,
      vacates: settings.method === "move" && (this.#tree?.isDestination ?? false),
      hasDistinctNames: this.#tree !== undefined,
    };
    return new Filler({
      ...this.#job,
      source: this.#source,
      planner: new Planner(this.#layouts.layoutFor(entries, begun), rules, begun),
      limit: limitOf(settings),
      // A series passes over such names, and a ratio has refused them.
      obstacles: settings.by && new Set(this.#survey.obstacles),
      observer: {
        beforeBatch: (tasks, current) => {
          this.#units.write(tasks, current);
          if (this.#tree?.emptyFolders.size) for (const task of tasks) this.#addEmptyFolders(task, current, this.#tree);
        },
        placed: (task, current) => this.#tally.add(task, current),
      },
    });
  }

  /** The empty folders of a folder that is kept whole go with its first file. */
  #addEmptyFolders({ placement: { start, group, unit }, steps }: PlannedTask, entries: Entries, tree: Tree): void {
    const folders =
      start === group.start && steps.length > 0 && tree.emptyFolders.get(topFolderOf(pathAt(entries, start)));
    const prefix = bytes`${this.#job.destination.prefix}${group.bucket.name}/`;
    for (const folder of folders || []) {
      const [from, to] = [tree.absolute(folder), bytes`${prefix}${numbered(folder, unit.number, true)}`];
      steps.push({ from, to, isMade: false });
      this.#emptied.add(tree.root, [{ folder: from, replica: to }]);
    }
  }
}
