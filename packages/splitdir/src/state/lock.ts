import { closeSync, fchmodSync, openSync, unlinkSync } from "node:fs";
import { type ByteString, bytes, errorCode, ToolError } from "@pipewrench/core";
import { asPrefix, baseName, ifPossible, inspect, osPath, succeeds } from "@pipewrench/core/files";
import { namesIn } from "../disk/directory.js";
import { shown } from "../disk/real-paths.js";
import { LOCK_NAME } from "../disk/reserved.js";
import { tryLock } from "../system/flock.js";
import { copyFolderAccess, makeDirectory, removeIfEmpty } from "../transfer/folders.js";
import { holderOf, isClaim, newClaimName } from "./claim.js";
import { Log } from "./log.js";

/** Two runs that start together see each other and both step back, so each tries again after a random pause. */
const TRIES = 4;
const LONGEST_PAUSE_MS = 30;

export class LockBusy extends ToolError {}

export const lockPathIn = (directory: ByteString): ByteString => bytes`${asPrefix(directory)}${LOCK_NAME}`;

/**
 * Keeps other runs out of a directory. Each run puts a claim into the lock's directory and then looks for others.
 * So no run ever has to take over another's file, which could not be done without a race.
 *
 * The log and unfinished copies lie there too, so a killed run leaves its litter in one place.
 */
export class Lock {
  readonly directory: ByteString;
  readonly path: ByteString;
  /** The names that earlier runs left here. */
  found: readonly ByteString[] = [];
  #log: Log | undefined;
  readonly #claim: ByteString;
  #flock: { release(): void } | undefined;

  private constructor(directory: ByteString) {
    this.directory = directory;
    this.path = lockPathIn(directory);
    this.#claim = bytes`${this.path}/${newClaimName()}`;
  }

  static async acquire(directory: ByteString): Promise<Lock> {
    const lock = new Lock(directory);
    for (let tries = 1; ; tries++) {
      const rival = lock.#try();
      if (!rival) return lock;
      lock.release();
      if (tries === TRIES) {
        const remedy = `wait for it, or if it has ended, remove ${shown(rival.claim)}`;
        throw new LockBusy(`another splitdir (${rival.holder}) is at work here; ${remedy}`);
      }
      await new Promise((resolve) => setTimeout(resolve, Math.random() * LONGEST_PAUSE_MS));
    }
  }

  /** Who owns what this process makes here. On FAT or NFS that need not be its own user. */
  get uid(): number {
    return Number(inspect(this.#claim)?.uid);
  }

  get log(): Log {
    this.#log ??= new Log(this.path, this.found);
    return this.#log;
  }

  remove(names: readonly ByteString[]): void {
    for (const name of names) succeeds(() => unlinkSync(osPath(bytes`${this.path}/${name}`)));
  }

  /** Once the job is done, no run needs what lies here. A claim may be that of a run that is just trying its luck. */
  clear(): void {
    this.remove(ifPossible(() => namesIn(this.path))?.filter((name) => !isClaim(name)) ?? []);
  }

  release(): void {
    this.#log?.close();
    // NFS and FUSE keep a removed file that is still open, and with it the directory.
    this.#flock?.release();
    this.#flock = undefined;
    succeeds(() => unlinkSync(osPath(this.#claim)));
    removeIfEmpty(this.path);
  }

  #try(): { claim: ByteString; holder: string } | undefined {
    for (let failures = 0; !this.#stake(failures); ) failures++;
    const names = namesIn(this.path);
    this.found = names.filter((name) => name !== baseName(this.#claim));
    for (const claim of this.found.filter(isClaim).map((name) => bytes`${this.path}/${name}`)) {
      const holder = holderOf(claim);
      if (holder) return { claim, holder };
    }
    // A run that looked before we had our flock took the claim for a dead one, and may have ended since.
    if (this.found.length === names.length) return { claim: this.path, holder: "just ended" };
    return undefined;
  }

  /** Makes the claim and takes its flock. Returns false if that is worth another try. */
  #stake(failures: number): boolean {
    // Whoever may write to the directory may then clear up after this run.
    if (makeDirectory(this.path)) copyFolderAccess(this.directory, this.path);
    else if (inspect(this.path)?.isDirectory() === false)
      throw new ToolError(`${LOCK_NAME} is in the way of the lock; rename it`);
    try {
      const fd = openSync(osPath(this.#claim), "wx");
      succeeds(() => fchmodSync(fd, 0o644));
      closeSync(fd);
      const flock = tryLock(this.#claim);
      if (typeof flock !== "string") this.#flock = flock;
      if (flock === "busy") this.release();
      return flock !== "busy";
    } catch (error) {
      this.release();
      // A run that was ending has removed the directory, or another user's has only just made it.
      if (errorCode(error) === "ENOENT" || (errorCode(error) === "EACCES" && failures < TRIES)) return false;
      throw error;
    }
  }
}
