/** Joins the plan to the transfer: turns placements into tasks, a batch at a time, and reports how each went. */
import { accessSync, constants } from "node:fs";
import { asByteString, type ByteString, bytes, fatalAbout, fromByteString, ToolError } from "@pipewrench/core";
import { osPath, parentOf } from "@pipewrench/core/files";
import { shown } from "../disk/real-paths.js";
import type { Destination } from "../list/destination.js";
import type { Source } from "../list/source.js";
import type { Bucket } from "../plan/bucket.js";
import { type Entries, noEntries, pathAt } from "../plan/entries.js";
import type { Placement, Planner } from "../plan/planner.js";
import type { Run } from "../run.js";
import type { Settings } from "../settings.js";
import { type Batch, type Failure, isOutOfRoom, NameTaken, type Step, type Task } from "../transfer/batch.js";
import type { Transfer } from "../transfer/transfer.js";
import { clash, explained, staysWith, stopIfHopeless } from "./messages.js";

export interface PlannedTask extends Task {
  readonly placement: Placement;
  /** One for each file of the placement, and then any for empty folders. */
  readonly steps: Step[];
  /** Whether its directory holds more than it should with these files. */
  readonly isOverLimit: boolean;
}

/** What a job adds to the plain placing of files. */
export interface Observer {
  /** Sees each batch before the transfer does, and may add steps. */
  beforeBatch?(tasks: readonly PlannedTask[], entries: Entries): void;
  placed(task: PlannedTask, entries: Entries): void;
}

export interface DispatcherParts {
  readonly run: Run;
  readonly settings: Settings;
  readonly transfer: Transfer;
  readonly destination: Destination;
  readonly source: Source;
  readonly planner: Planner;
  readonly observer: Observer;
  /** Files and links that have the names of directories. */
  readonly obstacles?: ReadonlySet<ByteString>;
  /** Whether only the log can show a later run where a begun group belongs. */
  readonly logsGroups?: boolean;
  readonly limit?: { readonly files: number; readonly bytes: number } | undefined;
}

class DirectoryTaken extends ToolError {
  override message = "stays, because its directory's name is taken";
}

/** Where a directory's files go, below the destination. Flattening fills the destination itself, which has no name. */
const prefixOf = ({ name }: Bucket): ByteString => (name === "" ? name : bytes`${name}/`);

export class Dispatcher {
  readonly #parts: DispatcherParts;
  readonly #entered = new Set<ByteString>();
  #entries = noEntries();
  /** Whether the last files to be placed leave some of their group behind. */
  #isInGroup = false;
  /** A failure voids the rest of its batch, so batches start small again after one. */
  #batchFiles = Infinity;
  #current: { readonly bucket: Bucket; readonly prefix: ByteString; readonly path: ByteString } | undefined;

  constructor(parts: DispatcherParts) {
    this.#parts = parts;
  }

  /** Places files that are in order and gathered. */
  async fill(entries: Entries): Promise<void> {
    const { settings, transfer, destination, source, planner, observer } = this.#parts;
    this.#entries = entries;
    planner.load(entries);
    for (let tasks = this.#nextTasks(); tasks.length > 0; tasks = this.#nextTasks()) {
      const failures = new Map<PlannedTask, Failure>();
      const batch: Batch<PlannedTask> = {
        tasks,
        method: settings.method,
        destination: destination.path,
        source: source.root,
        isTree: settings.recursive === true,
        isInGroup: this.#parts.logsGroups ? () => this.#isInGroup : undefined,
        prepare: (task) => this.#prepare(task),
        done: (task) => this.#done(task),
        failed: (task, failure) => {
          failures.set(task, failure);
          if (!(failure.error instanceof NameTaken || failure.error instanceof DirectoryTaken))
            this.#report(task, failure);
          return false;
        },
      };
      observer.beforeBatch?.(tasks, entries);
      const count = await transfer.perform(batch);
      this.#batchFiles = failures.size > 0 ? 1 : 2 * this.#batchFiles;
      if (failures.size > 0) this.#replan(tasks, count, failures);
    }
  }

  #placeOf(bucket: Bucket): { readonly prefix: ByteString; readonly path: ByteString } {
    if (this.#current?.bucket !== bucket) {
      const prefix = bytes`${this.#parts.destination.prefix}${prefixOf(bucket)}`;
      this.#current = { bucket, prefix, path: parentOf(prefix) };
    }
    return this.#current;
  }

  #nextTasks(): PlannedTask[] {
    const { planner, source, limit, obstacles, transfer, settings } = this.#parts;
    const most = Math.min(this.#batchFiles, transfer.batchFiles(settings.method));
    const tasks: PlannedTask[] = [];
    for (let files = 0; files < most; ) {
      const placement = planner.next();
      if (!placement) break;
      const { start, end, group, unit } = placement;
      const { bucket } = group;
      const steps: Step[] = [];
      const { prefix, path: directory } = this.#placeOf(bucket);
      const stays = unit.obstacle !== undefined || obstacles?.has(bucket.name);
      for (let index = start; index < end && !stays; index++) {
        const path = pathAt(this.#entries, index);
        const name = planner.nameAt(index, unit.number);
        const to = asByteString(prefix + name);
        steps.push({ from: source.absolute(path), to, path: source.belowRoot?.(path), name, isMade: false });
      }
      tasks.push({
        placement,
        steps,
        directory,
        isOverLimit: !!limit && (bucket.files > limit.files || bucket.bytes > limit.bytes),
      });
      files += end - start;
    }
    return tasks;
  }

  #prepare({ placement, steps }: PlannedTask): void {
    const { settings, transfer, destination } = this.#parts;
    const { bucket } = placement.group;
    if (steps.length === 0) return;
    const { path } = this.#placeOf(bucket);
    if (!this.#entered.has(bucket.name)) this.#enter(bucket, path);
    transfer.folders.ensure(path, undefined, destination.path);
    if (settings.recursive)
      for (const { from, to } of steps) transfer.folders.ensure(parentOf(to), parentOf(from), path);
  }

  #enter(bucket: Bucket, path: ByteString): void {
    const { settings, transfer, destination } = this.#parts;
    try {
      if (!bucket.isNew) accessSync(osPath(path), constants.W_OK);
      else if (!transfer.folders.make(path) && !settings.ratio && !settings.by) throw new DirectoryTaken();
    } catch (error) {
      if (error instanceof DirectoryTaken || isOutOfRoom(error)) throw error;
      throw fatalAbout(fromByteString(bytes`${destination.shownPrefix}${bucket.name}`), error);
    }
    this.#entered.add(bucket.name);
  }

  #done(task: PlannedTask): void {
    const { run, planner, source, observer } = this.#parts;
    const { start, end, group, unit } = task.placement;
    this.#isInGroup = end < group.start + group.files;
    if (task.steps.length === 0) {
      this.#reportClash(task.placement);
      return;
    }
    run.summary.moved += end - start;
    for (let index = start; index < end && run.reportsMoves; index++) {
      run.moved(
        source.shown(pathAt(this.#entries, index)),
        this.#shownIn(group.bucket, planner.nameAt(index, unit.number)),
      );
    }
    observer.placed(task, this.#entries);
  }

  #shownIn(bucket: Bucket, name: ByteString): ByteString {
    return bytes`${this.#parts.destination.shownPrefix}${prefixOf(bucket)}${name}`;
  }

  #reportClash({ start, end, group, unit }: Placement): void {
    const { planner, settings, destination } = this.#parts;
    const names = Array.from({ length: end - start }, (_, offset) => planner.nameAt(start + offset, unit.number));
    const { obstacle } = unit;
    const culprit = obstacle === undefined ? -1 : names.indexOf(obstacle);
    const holder =
      obstacle === undefined
        ? bytes`${destination.shownPrefix}${group.bucket.name}`
        : this.#shownIn(group.bucket, obstacle);
    const error =
      culprit < 0
        ? new ToolError(`stays, because ${shown(holder)} is in the way`)
        : clash(holder, !settings.renameClashes);
    this.#reportAll(start, end, start + Math.max(culprit, 0), error);
  }

  #report({ placement, steps }: PlannedTask, failure: Failure): void {
    const { start, end, group, unit } = placement;
    const { step, error } = failure;
    stopIfHopeless(this.#shownIn(group.bucket, bytes``), error);
    const culprit = start + Math.max(step ? steps.indexOf(step) : 0, 0);
    const place = this.#shownIn(group.bucket, this.#parts.planner.nameAt(culprit, unit.number));
    const cause = explained(failure, place, this.#parts.settings.method);
    this.#reportAll(start, end, culprit, cause, (index) => steps[index - start]?.isMade ?? false);
  }

  /** One file has the `error`, and the others stay with it. */
  #reportAll(start: number, end: number, culprit: number, error: unknown, isPlaced?: (index: number) => boolean): void {
    const { run, source } = this.#parts;
    const named = source.shown(pathAt(this.#entries, culprit));
    run.problem(named, error);
    for (let index = start; index < end; index++) {
      if (index !== culprit && !isPlaced?.(index))
        run.problem(source.shown(pathAt(this.#entries, index)), staysWith(named));
    }
  }

  #replan(tasks: readonly PlannedTask[], count: number, failures: ReadonlyMap<PlannedTask, Failure>): void {
    const { planner } = this.#parts;
    for (const [index, task] of tasks.entries())
      if (index >= count || failures.has(task)) planner.retract(task.placement);
    const last = tasks[count - 1];
    if (!last) return;
    const { placement, steps } = last;
    const failure = failures.get(last);
    planner.resumeAfter(placement);
    if (failure?.error instanceof NameTaken && failure.step && !steps.some(({ isMade }) => isMade)) {
      planner.retryWithout(
        planner.nameAt(placement.start + steps.indexOf(failure.step), placement.unit.number),
        placement,
      );
    } else if (
      failure?.error instanceof NameTaken ||
      (failure?.error instanceof DirectoryTaken && !planner.retryElsewhere(placement))
    ) {
      this.#report(last, failure);
    }
  }
}
