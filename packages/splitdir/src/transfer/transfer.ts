import { accessSync, constants } from "node:fs";
import { type ByteString, errorCode, isExpected, ToolError } from "@pipewrench/core";
import { describeLoss, inspect, type Loss, mayOpenWider, osPath, parentOf } from "@pipewrench/core/files";
import { about } from "../disk/real-paths.js";
import type { Run } from "../run.js";
import { HeldLocks, nearestExisting } from "../state/held-locks.js";
import type { Lock } from "../state/lock.js";
import { Manifest } from "../state/manifest.js";
import { requireCopyable } from "../system/copy-file.js";
import { syncFolders } from "../system/sync.js";
import type { Method } from "../types.js";
import { type Batch, type Failure, isFolder, type Step, type Task } from "./batch.js";
import { CopyRound } from "./copy-round.js";
import { DirectRound, NO_LINKS_ACROSS } from "./direct-round.js";
import { Folders } from "./folders.js";
import { Staging } from "./staging.js";

/** One sync of the manifest serves this many files. */
export const BATCH_FILES = 4096;
/** The end of a batch of copies waits for the disk, with nothing else to do. */
const COPY_BATCH_FILES = 8 * BATCH_FILES;
/** So few tasks are gone again before the garbage collector would have to move them. */
const SMALL_BATCH_FILES = 256;

/** How far some tasks have been dealt with, and whether the rest still hold. */
interface Reached {
  readonly count: number;
  readonly goesOn: boolean;
}

/** Carries out batches: records each in the manifest, and then moves, copies or links its files in order. */
export class Transfer {
  readonly locks: HeldLocks;
  readonly folders: Folders;
  readonly #run: Run;
  readonly #stagings = new Map<Lock, Staging>();
  #manifest: Manifest | undefined;
  /** The routes on which a rename has failed with EXDEV. */
  readonly #farRoutes = new Set<string>();
  /** The folders that copied files of the present batch have left. */
  readonly #removedFrom = new Set<ByteString>();
  #warned: "of nothing" | "of a loss" | "of access" = "of nothing";

  private constructor(run: Run) {
    this.#run = run;
    this.locks = new HeldLocks(run);
    this.folders = new Folders({
      wasKilled: () => this.locks.wasKilled,
      onLoss: (path, lost) => this.#warn(path, lost),
    });
  }

  /** Does `work`, and then lets go of the locks and the manifest. */
  static async use(run: Run, work: (transfer: Transfer) => Promise<void>): Promise<void> {
    const transfer = new Transfer(run);
    let isFinished = false;
    try {
      await work(transfer);
      isFinished = true;
    } finally {
      transfer.locks.release(isFinished);
      transfer.#manifest?.close();
    }
  }

  async recordIn(manifest: ByteString | undefined): Promise<void> {
    if (manifest !== undefined && !this.#run.isDry) this.#manifest = await Manifest.open(manifest, this.#run.signal);
  }

  /** How many files a batch should have. Small ones are quicker, as long as there is nothing to sync. */
  batchFiles(method: Method): number {
    if (method === "copy" || this.#farRoutes.size > 0) return COPY_BATCH_FILES;
    return this.#manifest ? BATCH_FILES : SMALL_BATCH_FILES;
  }

  /** Returns how many tasks it has dealt with: all, unless a failure voids the rest. */
  async perform<Item extends Task>(batch: Batch<Item>): Promise<number> {
    const { tasks } = batch;
    let count = 0;
    try {
      await this.#manifest?.record(batch);
      const log = batch.method === "move" ? this.locks.logIn(batch.destination) : undefined;
      if (batch.isTree) log?.keepFolders(batch);
      if (batch.isInGroup) log?.record(batch);
      for (let goesOn = true; goesOn && count < tasks.length; ) {
        if (this.#run.isDueToYield) await this.#run.yield("moving");
        const reached = await (this.#needsCopy(batch, tasks[count])
          ? this.#copy(batch, count)
          : this.#direct(batch, count));
        [count, goesOn] = [reached.count, reached.goesOn];
      }
      return count;
    } finally {
      if (this.folders.made.length > 0 && !tasks.every(({ steps }) => steps.every(({ isMade }) => isMade))) {
        const empty = tasks.flatMap(({ steps }) => steps.filter((step) => step.isMade && isFolder(step)));
        this.folders.removeUnused(new Set(empty.map(({ to }) => parentOf(to))));
      }
      this.folders.made = [];
      const modes = this.folders.lostModes.splice(0);
      await this.#manifest?.endBatch(batch.method === "move" ? modes : []);
      this.#settle(batch);
    }
  }

  /** A removal that is not yet on the disk would, after a power cut, leave a file twice with no line to say so. */
  #settle({ destination, isInGroup }: Batch): void {
    const folders = [...this.#removedFrom];
    this.#removedFrom.clear();
    about(folders[0] ?? destination, () => syncFolders(folders));
    if (!isInGroup?.()) this.locks.settle();
  }

  /** A bind mount has the device of what it shows, so there only the folder tells that a rename will fail. */
  #routeOf({ from, to }: Step): string {
    try {
      const [source, target] = [this.locks.deviceOf(parentOf(from)), this.locks.deviceOf(parentOf(to))];
      return source === target ? parentOf(from) : `${source} ${target}`;
    } catch (error) {
      if (!isExpected(error)) throw error;
      return "";
    }
  }

  #needsCopy({ method }: Batch, task: Task | undefined): boolean {
    if (this.#run.isDry || !task?.steps.length) return false;
    return (
      method === "copy" ||
      (this.#farRoutes.size > 0 && task.steps.some((step) => this.#farRoutes.has(this.#routeOf(step))))
    );
  }

  async #direct<Item extends Task>(batch: Batch<Item>, start: number): Promise<Reached> {
    const { tasks } = batch;
    const run = this.#run;
    const round = run.isDry ? undefined : new DirectRound(batch, this.locks.logIn(batch.destination));
    try {
      for (let index = start; ; index++) {
        const task = tasks[index];
        if (!task || this.#needsCopy(batch, task)) return { count: index, goesOn: true };
        if (run.isDueToYield) await run.yield("moving");
        const failure = round ? round.transfer(task) : this.#foreseenFailure(batch, task);
        if (failure?.step && errorCode(failure.error) === "EXDEV" && !task.steps.some(({ isMade }) => isMade)) {
          this.#farRoutes.add(this.#routeOf(failure.step));
          return { count: index, goesOn: true };
        }
        if (!report(batch, task, failure)) return { count: index + 1, goesOn: false };
      }
    } finally {
      round?.close();
    }
  }

  /** For a dry run: what would keep a file from being copied, if it had to be. */
  #foreseenFailure({ method }: Batch, { steps }: Task): Failure | undefined {
    for (const step of steps) {
      try {
        const [source, target] = [step.from, step.to].map((path) => this.locks.deviceOf(parentOf(path)));
        if (method === "link" && source !== target) throw new ToolError(NO_LINKS_ACROSS);
        const stats = method === "copy" || (method === "move" && source !== target) ? inspect(step.from) : undefined;
        if (stats && !isFolder(step)) requireCopyable(stats);
        if (stats?.isFile()) accessSync(osPath(step.from), constants.R_OK);
      } catch (error) {
        return { step, error };
      }
    }
    return undefined;
  }

  async #copy<Item extends Task>(batch: Batch<Item>, start: number, given?: Lock): Promise<Reached> {
    const folderOf = (task: Task | undefined): ByteString =>
      task?.directory ?? parentOf(task?.steps[0]?.to ?? batch.destination);
    const rest = batch.tasks.slice(start);
    const [first] = rest;
    let lock = given ?? this.locks.nearTo(folderOf(first));
    try {
      lock ??= await this.locks.takeAt(folderOf(first));
    } catch (error) {
      if (first)
        return { count: start + 1, goesOn: report(batch, first, { step: undefined, error, isAtDestination: true }) };
    }
    if (!lock) throw new Error("a copy has no lock to be made in");
    const device = this.locks.deviceOf(lock.directory);
    const end = rest.findIndex(
      (task) =>
        task.steps.length > 0 && (!this.#needsCopy(batch, task) || this.locks.deviceOf(folderOf(task)) !== device),
    );
    const staging = this.#stagings.get(lock) ?? new Staging(lock, this.#run);
    this.#stagings.set(lock, staging);
    const round = new CopyRound(batch, staging, this.folders, this.#run, this.#removedFrom);
    const outcomes = [...(await round.perform(end > 0 ? rest.slice(0, end) : rest))];
    const { losses } = round;
    if (losses) this.#warn(losses.file, losses.lost);
    // The same device may be mounted twice, and then the copies have to be made nearer to their place.
    const last = outcomes.at(-1);
    const isMisplaced =
      errorCode(last?.failure?.error) === "EXDEV" && nearestExisting(folderOf(last?.task)) !== lock.directory;
    if (isMisplaced) outcomes.pop();
    let goesOn = true;
    for (const { task, failure } of outcomes) goesOn = report(batch, task, failure) && goesOn;
    const count = start + outcomes.length;
    return isMisplaced && goesOn
      ? this.#copy(batch, count, await this.locks.takeAt(folderOf(last?.task)))
      : { count, goesOn };
  }

  /** It warns once, and once more only if that warning did not ask to check who has access. */
  #warn(path: ByteString, lost: readonly Loss[]): void {
    const isGrave = mayOpenWider(lost);
    if (lost.length === 0 || this.#warned === "of access" || (this.#warned === "of a loss" && !isGrave)) return;
    this.#warned = isGrave ? "of access" : "of a loss";
    this.#run.notice(path, `${describeLoss(lost)} (the same may go for other files)`);
  }
}

function report<Item extends Task>(batch: Batch<Item>, task: Item, failure: Failure | undefined): boolean {
  if (failure) return batch.failed(task, failure);
  batch.done(task);
  return true;
}
