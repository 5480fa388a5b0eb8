import { type ByteString, bytes } from "@pipewrench/core";
import type { Survey } from "../list/destination.js";
import type { ListingContext, Source } from "../list/source.js";
import { Tree } from "../list/tree.js";
import { isByDate } from "../plan/by.js";
import { type Entries, noEntries, pathAt } from "../plan/entries.js";
import { Grouping } from "../plan/groups.js";
import type { Layout } from "../plan/layout.js";
import { numbered, topFolderOf } from "../plan/names.js";
import { sortEntries } from "../plan/order.js";
import { Planner } from "../plan/planner.js";
import { RatioLayout } from "../plan/ratio.js";
import { isFolder } from "../transfer/batch.js";
import { removeEmptied } from "../transfer/folders.js";
import type { Transfer } from "../transfer/transfer.js";
import { Dispatcher, type PlannedTask } from "./dispatcher.js";
import { LayoutBuilder, limitOf } from "./layouts.js";
import { noticeFalseGroup, noticeUnevenSets } from "./surprises.js";
import { Tally } from "./tally.js";

export interface Job extends ListingContext {
  readonly transfer: Transfer;
}

/** Takes a split's files from the list stage, arranges them, and has them placed. */
export class Arranger {
  readonly #job: Job;
  readonly #source: Source;
  readonly #tree: Tree | undefined;
  readonly #survey: Survey;
  readonly #grouping: Grouping;
  readonly #layouts: LayoutBuilder;
  readonly #tally: Tally;
  /** The folders to remove at the end, if they are empty by then. */
  #emptied: ByteString[] = [];
  #streaming: Dispatcher | undefined;

  private constructor(job: Job, source: Source, survey: Survey) {
    const { settings, destination } = job;
    const { keepTogether, groupBy, keepFolders, ratio, renameClashes } = settings;
    const tree = source instanceof Tree ? source : undefined;
    const listed = tree ? undefined : (path: ByteString): ByteString => source.absolute(path);
    this.#job = job;
    this.#source = source;
    this.#tree = tree;
    this.#survey = survey;
    this.#grouping = new Grouping({
      listed,
      keepTogether,
      groupBy,
      keepFolders,
      ignoresNumbers: ratio && renameClashes,
    });
    this.#layouts = new LayoutBuilder(settings, this.#grouping, destination, survey);
    this.#tally = new Tally(job, source);
  }

  /** Does `work`, and then reports the last directories and removes the emptied folders, even if it was stopped. */
  static async use(
    job: Job,
    source: Source,
    survey: Survey,
    work: (arranger: Arranger) => Promise<void>,
  ): Promise<void> {
    const arranger = new Arranger(job, source, survey);
    try {
      await work(arranger);
    } finally {
      const { root } = source;
      if (root && job.settings.method === "move" && !job.run.isDry)
        for (const folder of arranger.#emptied) removeEmptied(folder, root);
      arranger.#tally.flush();
    }
  }

  async placeAll(listed: Entries): Promise<void> {
    const { run, settings, placed } = this.#job;
    const [grouping, source, tree] = [this.#grouping, this.#source, this.#tree];
    const { begun } = placed;
    await run.yield("sorting", listed.paths.length);
    let entries = sortEntries(listed, settings.sort ?? "name", settings.seed ?? 0, grouping);
    if (grouping.hasGroups && isByDate(settings.by)) {
      grouping.separateNamesakes(entries.paths.concat(placed.movedFrom(source).map(({ path }) => path)));
    }
    entries = grouping.gather(entries);
    if (settings.keepTogether) noticeFalseGroup(run, source, entries, grouping);
    if (grouping.hasGroups) for (const bucket of this.#layouts.openBuckets()) placed.noteGroupsIn(bucket, grouping);
    entries = await placed.without(entries, { source, grouping, buckets: this.#layouts.buckets });
    run.total = entries.paths.length;
    if (run.total === 0 && !settings.ratio) return;
    entries = grouping.begunFirst(entries, begun.buckets);
    if (tree) this.#emptied = tree.folders.map((folder) => tree.absolute(folder));
    const layout = this.#layouts.layoutFor(entries);
    await this.#dispatcherFor(layout).fill(entries);
    if (layout instanceof RatioLayout) noticeUnevenSets(this.#job, source, layout);
  }

  /** Places the next files of a list that is still arriving. */
  placeNext(entries: Entries): Promise<void> {
    this.#streaming ??= this.#dispatcherFor(this.#layouts.layoutFor(noEntries()));
    return this.#streaming.fill(entries);
  }

  #dispatcherFor(layout: Layout): Dispatcher {
    const { settings, placed } = this.#job;
    const rules = {
      grouping: this.#grouping,
      renameClashes: settings.renameClashes ?? false,
      vacates: settings.method === "move" && (this.#tree?.isDestination ?? false),
      hasDistinctNames: this.#tree !== undefined,
    };
    return new Dispatcher({
      ...this.#job,
      source: this.#source,
      planner: new Planner(layout, rules, placed.begun),
      limit: limitOf(settings),
      // Any other group can be finished from what the directories hold.
      logsGroups: this.#grouping.hasGroups && Boolean(settings.by ?? settings.renameClashes),
      // A series passes over such names, and a ratio has refused them.
      obstacles: settings.by && new Set(this.#survey.obstacles),
      observer: {
        beforeBatch: (tasks, current) => {
          if (this.#tree?.emptyFolders.size) for (const task of tasks) this.#addEmptyFolders(task, current, this.#tree);
        },
        placed: (task, current) => {
          this.#tally.add(task, current);
          if (this.#tree?.emptyFolders.size)
            for (const { from } of task.steps.filter(isFolder)) this.#emptied.push(from);
        },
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
    }
  }
}
