/**
 * Copies files, or moves them to another file system, many at a time: copy them all, sync, name them, sync, and only
 * then remove the originals. A kill or a power cut at any point leaves each file whole in at least one place.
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
import { syncToDisk } from "../system/sync.js";
import { Writeback } from "../system/writeback.js";
import { isOpenForWriting, openError } from "../system/writers.js";
import { type Batch, type Failure, isFolder, isOutOfRoom, NameTaken, type Step, type Task } from "./batch.js";
import type { Folders } from "./folders.js";
import type { Staged, Staging } from "./staging.js";

/** A sync cannot be interrupted, and a kill wastes what is not yet named. This much keeps both short. */
const MOST_BYTES = 256 * 1024 * 1024;

const changed = (): ToolError => new ToolError("changed while it was copied, so it stays");

/** The last look at an original. A writer that has ended by the time it is looked for has left its mark on the times. */
function isAsCopied(aside: ByteString, source: BigIntStats, copy: ByteString): boolean {
  if (source.isFile() && isOpenForWriting(aside)) throw openError();
  const now = inspect(aside);
  // Being renamed gives a file another inode on overlayfs and some mounts.
  return (
    looksLike(source, now) && (isSameFile(source, now) || !source.isFile() || readAtOnce(haveSameBytes(aside, copy)))
  );
}

export interface Outcome<Item extends Task> {
  readonly task: Item;
  readonly files: Staged[];
  failure?: Failure;
}

/** One round of copying: as many of the tasks as it takes at once, up to the first that fails. */
export class CopyRound<Item extends Task> {
  readonly #outcomes: Outcome<Item>[] = [];
  readonly #batch: Batch<Item>;
  readonly #staging: Staging;
  readonly #folders: Folders;
  readonly #run: Run;
  /** The folders that originals have left. */
  readonly removedFrom = new Set<ByteString>();

  constructor(batch: Batch<Item>, staging: Staging, folders: Folders, run: Run) {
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
    const piece = method === "move" ? log.record(this.#batch) : undefined;
    try {
      const writeback = new Writeback(this.#staging.lock.directory);
      await this.#stageAll(tasks, writeback);
      await writeback.finish();
      const staged = this.#whole().flatMap(({ files }) => files);
      syncToDisk(staged.map(({ temporary }) => temporary).concat(piece ?? []));
      this.#nameAll(() => log.record(this.#batch));
      this.#syncNames();
      if (method === "move") for (const outcome of this.#whole()) await this.#removeOriginals(outcome);
      return this.#outcomes;
    } catch (error) {
      throw fatalAbout(fromByteString(destination), error);
    } finally {
      for (const { files } of this.#outcomes) this.#staging.discard(files.filter(({ step }) => !step.isMade));
    }
  }

  #whole(): Outcome<Item>[] {
    return this.#outcomes.filter(({ failure }) => !failure);
  }

  async #stageAll(tasks: readonly Item[], writeback: Writeback): Promise<void> {
    let size = 0;
    const sources = new Set<ByteString>();
    for (const task of tasks) {
      // A file that is listed twice must be gone by its second turn.
      if (size >= MOST_BYTES || task.steps.some(({ from }) => sources.has(from))) return;
      const outcome: Outcome<Item> = { task, files: [] };
      this.#outcomes.push(outcome);
      for (const step of task.steps.filter((one) => !isFolder(one))) {
        try {
          if (this.#run.isDueToYield) await this.#run.yield("moving", this.#run.summary.moved + sources.size);
          const staged = await this.#staging.stage(step, this.#batch.method === "move");
          outcome.files.push(staged);
          sources.add(step.from);
          size += Number(staged.source.size);
          writeback.add(Number(staged.source.size));
        } catch (error) {
          outcome.failure = { step, error };
          this.#staging.discard(outcome.files.splice(0));
          return;
        }
      }
    }
  }

  #nameAll(beforeSteps: () => void): void {
    for (let index = 0; index < this.#outcomes.length; ) {
      const outcome = this.#outcomes[index];
      if (!outcome || outcome.failure) return;
      const failure = this.#name(outcome, beforeSteps);
      const isLast = index === this.#outcomes.length - 1;
      if (!failure) index++;
      else if (isOutOfRoom(failure.error) && !isLast && !outcome.files.some(({ step }) => step.isMade)) {
        // The copies have filled the disk, so the last one makes room for a directory.
        this.#staging.discard(this.#outcomes.pop()?.files ?? []);
      } else {
        for (const { files } of this.#outcomes.splice(index + 1)) this.#staging.discard(files);
        this.#takeBack(outcome, failure);
      }
    }
  }

  #name({ task, files }: Outcome<Item>, beforeSteps: () => void): Failure | undefined {
    let current: Step | undefined;
    try {
      this.#batch.prepare(task);
      for (const { step, temporary } of files) {
        current = step;
        if (!renameNoReplace(temporary, step.to, undefined, beforeSteps)) throw new NameTaken();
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

  #syncNames(): void {
    const named = this.#whole();
    const folders = named.flatMap(({ files }) => files.map(({ step }) => parentOf(step.to)));
    try {
      if (folders.length > 0) syncToDisk([...new Set([...folders, ...this.#folders.made])]);
    } catch (error) {
      for (const outcome of named) this.#takeBack(outcome, { step: undefined, error });
      throw error;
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
        this.removedFrom.add(parentOf(step.from));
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
