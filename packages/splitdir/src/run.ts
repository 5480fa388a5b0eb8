import { renameSync } from "node:fs";
import {
  type ByteString,
  causeOf,
  checkpoint,
  concernsOneSubject,
  errorCode,
  FatalError,
  fatalAbout,
  fromByteString,
  printable,
  ToolError,
} from "@pipewrench/core";
import { moveByCopying, takeBackCopy } from "./disk/copy.js";
import { realPath } from "./disk/files.js";
import { Lock } from "./disk/lock.js";
import { Manifest } from "./disk/manifest.js";
import { relink } from "./disk/relink.js";
import { asPrefix, baseName, osPath, parentOf } from "./paths.js";
import type { TakenNames } from "./plan/names.js";
import type { Progress, RunOptions, Summary } from "./types.js";

/** How long the work may keep signals and progress waiting. */
const BREATH_MS = 10;

const REMEDIES: Readonly<Record<string, string>> = {
  ENOSPC: "make room, then run the same command again",
  EDQUOT: "make room, then run the same command again",
  EROFS: "the run stops here",
};

/** A directory that files are moving into. */
export interface Target {
  /** Ends in a slash. */
  readonly prefix: ByteString;
  readonly taken: TakenNames;
  /** Set where no name can be taken without `taken` knowing it, so that a bare rename(2) is safe. */
  readonly isPrivate: boolean;
}

/** What splitting, flattening and undoing share: the lock, the manifest, the moves themselves and their reports. */
export class Run {
  readonly summary: Summary = {
    moved: 0,
    directories: 0,
    problems: 0,
    stayed: { directories: 0, dotFiles: 0, unmatched: 0 },
  };
  readonly #options: RunOptions;
  readonly #locks = new Map<ByteString, Lock>();
  #lock: Lock | undefined;
  #manifest: Manifest | undefined;
  readonly #realParents = new Map<ByteString, ByteString>();
  #nextBreath = 0;
  #total: number | undefined;

  private constructor(options: RunOptions) {
    this.#options = options;
  }

  /** Does `work`, and then leaves nothing of the run's own behind. */
  static async perform(options: RunOptions, work: (run: Run) => Promise<void>): Promise<Summary> {
    const run = new Run(options);
    try {
      await work(run);
      return run.summary;
    } finally {
      run.unlock();
      run.#manifest?.close();
      options.onProgress?.({ phase: "moving", done: run.summary.moved, total: run.#total });
    }
  }

  get isDry(): boolean {
    return this.#options.dryRun ?? false;
  }

  get needsBreath(): boolean {
    return Date.now() >= this.#nextBreath;
  }

  expect(total: number): void {
    this.#total = total;
  }

  /** Shows progress and lets signals in. Throws if the run is to stop. */
  async breathe(phase: Progress["phase"] = "moving", done = this.summary.moved): Promise<void> {
    this.#options.onProgress?.({ phase, done, total: this.#total });
    await checkpoint(this.#options.signal);
    this.#nextBreath = Date.now() + BREATH_MS;
  }

  /** Locks a destination, and makes it the one whose claim records copies. */
  async lock(destination: ByteString): Promise<void> {
    if (this.isDry) return;
    try {
      this.#lock = this.#locks.get(destination) ?? (await Lock.acquire(destination, takeBackCopy));
    } catch (error) {
      throw fatalAbout(fromByteString(destination), error);
    }
    this.#locks.set(destination, this.#lock);
  }

  unlock(): void {
    for (const lock of this.#locks.values()) lock.release();
    this.#locks.clear();
  }

  recordIn(manifest: ByteString | undefined): void {
    if (manifest !== undefined && !this.isDry) this.#manifest = Manifest.open(manifest, "append");
  }

  /** The path without links or `..` before its last part. */
  absolute(path: ByteString): ByteString {
    const parent = parentOf(path);
    let real = this.#realParents.get(parent);
    if (real === undefined) {
      real = asPrefix(realPath(parent));
      if (this.#realParents.size >= 64) this.#realParents.clear();
      this.#realParents.set(parent, real);
    }
    return real + baseName(path);
  }

  /** Moves a file into a directory, or reports why not. Returns whether it moved. */
  place(from: ByteString, name: ByteString, target: Target): boolean {
    try {
      for (;;) {
        const free = target.taken.freeName(name, this.#options.renameClashes ?? false);
        if (free === undefined) {
          const holder = printable(fromByteString(target.prefix + name));
          throw new ToolError(`stays, because ${holder} exists; --rename-clashes would give it another name`);
        }
        const to = target.prefix + free;
        const hasMoved = this.isDry || this.#moveRecorded(from, to, target.isPrivate);
        target.taken.add(free);
        if (!hasMoved) continue;
        this.summary.moved++;
        this.#options.onMove?.(fromByteString(from), fromByteString(to));
        return true;
      }
    } catch (error) {
      const remedy = REMEDIES[errorCode(error) ?? ""];
      if (remedy) throw new FatalError(`${printable(fromByteString(target.prefix))}: ${causeOf(error)}; ${remedy}`);
      this.problem(from, error);
      return false;
    }
  }

  /** Reports a failure that concerns one file, and throws any other. */
  problem(path: ByteString, error: unknown): void {
    if (!concernsOneSubject(error)) throw error;
    this.summary.problems++;
    this.#options.onProblem?.(fromByteString(path), error);
  }

  reporting(path: ByteString, step: () => void): void {
    try {
      step();
    } catch (error) {
      this.problem(path, error);
    }
  }

  notice(path: ByteString, message: string): void {
    this.#options.onNotice?.(fromByteString(path), message);
  }

  finishDirectory(path: ByteString, count: number): void {
    if (count === 0) return;
    this.summary.directories++;
    this.#options.onDirectory?.(fromByteString(path), count);
  }

  #moveRecorded(from: ByteString, to: ByteString, isFree: boolean): boolean {
    if (!this.#manifest) return this.#move(from, to, isFree);
    this.#manifest.append({ from: this.absolute(from), to: this.absolute(to) });
    let hasMoved = false;
    try {
      hasMoved = this.#move(from, to, isFree);
      return hasMoved;
    } finally {
      if (!hasMoved) this.#manifest.retract();
    }
  }

  #move(from: ByteString, to: ByteString, isFree: boolean): boolean {
    try {
      if (!isFree) return relink(from, to);
      renameSync(osPath(from), osPath(to));
      return true;
    } catch (error) {
      if (errorCode(error) !== "EXDEV" || !this.#lock) throw error;
      return moveByCopying(from, to, this.#lock.claimPath);
    }
  }
}
