/**
 * Copies files, or moves them to another file system: copy, sync, name, sync, and only then remove the original.
 * A kill or a power cut at any point leaves each file whole in at least one place.
 *
 * Files pass these stages in chunks. One sync serves the copies of one chunk and the names of the chunk before, and
 * runs while the next is copied.
 */
import type { BigIntStats } from "node:fs";
import {
  type ByteString,
  causeOf,
  concernsOneSubject,
  errorCode,
  fatalAbout,
  fromByteString,
  ToolError,
} from "@pipewrench/core";
import { inspect, isSameFile, isUnchanged, type Loss, looksLike, parentOf, succeeds } from "@pipewrench/core/files";
import { haveSameBytes, isPlacedFrom } from "../disk/compare.js";
import { readAtOnce } from "../disk/directory.js";
import type { Run } from "../run.js";
import { removeIf, renameNoReplace } from "../system/rename.js";
import { syncInBackground } from "../system/sync.js";
import { requireNoWriter } from "../system/writers.js";
import { type Batch, type Failure, isFolder, isOutOfRoom, NameTaken, type Step, type Task } from "./batch.js";
import type { Folders } from "./folders.js";
import type { Staged, Staging } from "./staging.js";

/** A sync cannot be interrupted, and a kill wastes what is not yet named. Chunks of this size keep both short. */
const [CHUNK_FILES, CHUNK_BYTES] = [1024, 32 * 1024 * 1024];
/** While the disk is still busy with the last chunk, the next may grow to this many times that size. */
const MOST_GROWTH = 8;
/** Files are reported only when their round ends. */
const ROUND_BYTES = 16 * CHUNK_BYTES;

const changed = (): ToolError => new ToolError("changed while it was copied, so it stays");

/** The last look at an original. A writer that has ended by the time it is looked for has left its mark on the times. */
function isAsCopied(aside: ByteString, source: BigIntStats, copy: ByteString): boolean {
  if (source.isFile()) requireNoWriter(aside);
  const now = inspect(aside);
  // Being renamed gives a file another inode on overlayfs and some mounts.
  return (
    looksLike(source, now) && (isSameFile(source, now) || !source.isFile() || readAtOnce(haveSameBytes(aside, copy)))
  );
}

export interface Outcome<Item extends Task> {
  readonly task: Item;
  files: Staged[];
  failure?: Failure;
}

/** One round of copying: as many of the tasks as it takes at once, up to the first that fails. */
export class CopyRound<Item extends Task> {
  readonly #outcomes: Outcome<Item>[] = [];
  readonly #batch: Batch<Item>;
  readonly #staging: Staging;
  readonly #folders: Folders;
  readonly #run: Run;
  /** Gets the folders that originals have left. */
  readonly #removedFrom: Set<ByteString>;
  readonly #sources = new Set<ByteString>();
  readonly #beforeSteps = (): unknown => this.#staging.lock.log.record(this.#batch);
  #foldersSynced = 0;
  #size = 0;
  #takesMore = true;
  #isSyncing = false;

  constructor(batch: Batch<Item>, staging: Staging, folders: Folders, run: Run, removedFrom: Set<ByteString>) {
    this.#removedFrom = removedFrom;
    this.#batch = batch;
    this.#staging = staging;
    this.#folders = folders;
    this.#run = run;
  }

  /** What the files that arrived have lost, with the first of them that lost anything. */
  get losses(): { file: ByteString; lost: Loss[] } | undefined {
    const files = this.#outcomes
      .flatMap(({ files }) => files)
      .filter(({ step, lost }) => step.isMade && lost.length > 0);
    return files[0] && { file: files[0].step.from, lost: [...new Set(files.flatMap(({ lost }) => lost))] };
  }

  async perform(tasks: readonly Item[]): Promise<readonly Outcome<Item>[]> {
    const { method, destination } = this.#batch;
    const { log } = this.#staging.lock;
    // The log goes first, because the copies may take all the room there is.
    const pieces = method === "move" ? [log.record(this.#batch) ?? []].flat() : [];
    const outcomes = this.#outcomes;
    // How many outcomes have reached each stage, but for those that have failed.
    let [syncing, named, finished] = [0, 0, 0];
    let sync: Promise<void> | undefined;
    try {
      while (this.#takesMore || finished < outcomes.length) {
        const size = await this.#stageChunk(tasks);
        await sync;
        const safe = named;
        named = this.#nameAll(named, syncing);
        syncing = outcomes.length;
        const copies = this.#filesOf(named, syncing).map(({ temporary }) => temporary);
        const folders = this.#filesOf(safe, named).map(({ step }) => parentOf(step.to));
        if (folders.length > 0) folders.push(...this.#newFolders().map(parentOf));
        sync = syncInBackground(copies.concat(pieces.splice(0)), folders, size);
        this.#isSyncing = true;
        // A failure is met at the next turn.
        sync.catch(() => {}).then(() => (this.#isSyncing = false));
        for (const outcome of outcomes.slice(finished, safe)) {
          if (method === "move" && !outcome.failure) await this.#removeOriginals(outcome);
          // Holding on to every file's status would keep the garbage collector busy.
          outcome.files = outcome.files.filter(({ step, lost }) => !step.isMade || lost.length > 0);
        }
        finished = safe;
      }
      await sync;
      return outcomes;
    } catch (error) {
      for (const outcome of outcomes.slice(finished, named)) this.#takeBack(outcome, { step: undefined, error });
      throw fatalAbout(fromByteString(destination), error);
    } finally {
      for (const { files } of outcomes) this.#staging.discard(files.filter(({ step }) => !step.isMade));
    }
  }

  /** Those made since the last call. */
  #newFolders(): ByteString[] {
    const { made } = this.#folders;
    const fresh = made.slice(this.#foldersSynced);
    this.#foldersSynced = made.length;
    return fresh;
  }

  #filesOf(start: number, end: number): Staged[] {
    return this.#outcomes.slice(start, end).flatMap(({ files, failure }) => (failure ? [] : files));
  }

  /** Returns how many bytes it has copied. */
  async #stageChunk(tasks: readonly Item[]): Promise<number> {
    const sources = this.#sources;
    const [filesBefore, sizeBefore] = [sources.size, this.#size];
    const chunks = (): number =>
      Math.max((sources.size - filesBefore) / CHUNK_FILES, (this.#size - sizeBefore) / CHUNK_BYTES);
    while (this.#takesMore && chunks() < (this.#isSyncing ? MOST_GROWTH : 1)) {
      const task = tasks[this.#outcomes.length];
      // A file that is listed twice must be gone by its second turn.
      if (!task || this.#size >= ROUND_BYTES || task.steps.some(({ from }) => sources.has(from))) {
        this.#takesMore = false;
        break;
      }
      const outcome: Outcome<Item> = { task, files: [] };
      this.#outcomes.push(outcome);
      let current: Step | undefined;
      try {
        for (current of task.steps) {
          if (isFolder(current)) continue;
          if (this.#run.isDueToYield) await this.#run.yield("moving", this.#run.summary.moved + sources.size);
          const staged = await this.#staging.stage(current, this.#batch.method === "move");
          outcome.files.push(staged);
          sources.add(current.from);
          this.#size += Number(staged.source.size);
        }
      } catch (error) {
        outcome.failure = { step: current, error };
        this.#staging.discard(outcome.files.splice(0));
        this.#takesMore = false;
      }
    }
    return this.#size - sizeBefore;
  }

  /** Returns where the outcomes end that it has dealt with. Any after a failure are dropped. */
  #nameAll(start: number, end: number): number {
    const outcomes = this.#outcomes;
    for (let index = start; index < end; ) {
      const outcome = outcomes[index];
      const failure = outcome && !outcome.failure && this.#name(outcome);
      if (!failure) {
        index++;
        continue;
      }
      // If the copies have filled the disk, the last one makes room for a directory.
      const triesAgain =
        isOutOfRoom(failure.error) && index < outcomes.length - 1 && !outcome.files.some(({ step }) => step.isMade);
      for (const { files } of outcomes.splice(triesAgain ? -1 : index + 1)) this.#staging.discard(files);
      if (!triesAgain) this.#takeBack(outcome, failure);
      this.#takesMore = false;
    }
    return Math.min(end, outcomes.length);
  }

  #name({ task, files }: Outcome<Item>): Failure | undefined {
    let current: Step | undefined;
    try {
      this.#batch.prepare(task);
      for (const { step, temporary } of files) {
        current = step;
        if (!renameNoReplace(temporary, step.to, undefined, this.#beforeSteps)) throw new NameTaken();
        step.isMade = true;
      }
      for (const step of task.steps) step.isMade = true;
      return undefined;
    } catch (error) {
      // The copy is there, so it is the name that the file system objects to. Through FUSE, FAT says ENOENT.
      const isBadName = current && ["ENOENT", "EINVAL", "EILSEQ"].includes(errorCode(error) ?? "");
      return {
        step: current,
        error: isBadName ? new ToolError("stays, because the destination refuses its name") : error,
        isAtDestination: true,
      };
    }
  }

  /** It is not interrupted: a file must not be left in both places. */
  async #removeOriginals(outcome: Outcome<Item>): Promise<void> {
    let current: Step | undefined;
    let removed = 0;
    try {
      for (const file of outcome.files) {
        current = file.step;
        if (await this.#hasChanged(file)) throw changed();
      }
      for (const { step, source } of outcome.files) {
        current = step;
        if (!removeIf(step.from, (aside) => isAsCopied(aside, source, step.to))) throw changed();
        this.#removedFrom.add(parentOf(step.from));
        removed++;
      }
    } catch (error) {
      // No longer a system error, because a read-only source is no reason to stop, as a read-only destination is.
      const own = concernsOneSubject(error) ? new ToolError(causeOf(error), { cause: error }) : error;
      this.#takeBack(outcome, { step: current, error: own }, removed);
    }
  }

  /** An original that is gone has not changed, and its copy is kept. */
  async #hasChanged({ step, source, wasFresh }: Staged): Promise<boolean> {
    const now = inspect(step.from);
    if (!now) return false;
    // The change time shows even a write that restores the modification time, but removing another link sets it too.
    if (!isUnchanged(source, now) || (source.nlink === 1n && source.ctimeNs !== now.ctimeNs)) return true;
    return wasFresh && !(await isPlacedFrom(step.to, step.from, "copy"));
  }

  /** The first `kept` files have no original any more, and so stay where they are. */
  #takeBack(outcome: Outcome<Item>, failure: Failure, kept = 0): void {
    outcome.failure = failure;
    for (const step of outcome.task.steps) if (isFolder(step)) step.isMade = false;
    for (const { step, copy } of outcome.files.slice(kept)) {
      if (!step.isMade || !copy) continue;
      succeeds(
        () => (step.isMade = !inspect(step.from) || !removeIf(step.to, (aside) => looksLike(copy, inspect(aside)))),
      );
    }
  }
}
