import { existsSync, statSync } from "node:fs";
import { type ByteString, fatalAbout, fromByteString } from "@pipewrench/core";
import { asPrefix, ifPossible, inspect, osPath, parentOf, succeeds } from "@pipewrench/core/files";
import type { Run } from "../run.js";
import { isFolder, isOutOfRoom } from "../transfer/batch.js";
import { removeEmptied } from "../transfer/folders.js";
import { isAnchor } from "../transfer/staging.js";
import { Lock, LockBusy, lockPathIn } from "./lock.js";
import { isLogPiece, type Log } from "./log.js";
import { isJournalPart } from "./old-journal.js";
import { type LoggedLine, leftoversOf, loggedIn, recover } from "./recovery.js";

const MOST_REMEMBERED = 4096;

/** The locks that a run holds. A dry run takes none, and only reads what a killed run left. */
export class HeldLocks {
  /** Whether a killed run had left one of them. */
  wasKilled = false;
  /** What earlier runs, which did not finish, have logged. */
  logged: readonly LoggedLine[] = [];
  /** In a dry run, the paths that finishing their moves would remove. */
  readonly leftovers = new Set<ByteString>();
  readonly #run: Run;
  readonly #held = new Map<ByteString, Lock>();
  readonly #devices = new Map<ByteString, number>();

  constructor(run: Run) {
    this.#run = run;
  }

  /** With `evenIfFull`, the run goes on unlocked where there is no room for a lock: no rename replaces a file anyway. */
  async take(directory: ByteString, shown = directory, evenIfFull = false): Promise<void> {
    try {
      await this.#take(directory);
    } catch (error) {
      if (!(evenIfFull && isOutOfRoom(error))) throw fatalAbout(fromByteString(shown), error);
    }
  }

  /** Clears up after a killed run that kept its copies in this folder, and leaves a live one alone. */
  async clearUp(folder: ByteString): Promise<void> {
    if (!ifPossible(() => inspect(lockPathIn(folder)))) return;
    try {
      await this.#take(folder);
    } catch (error) {
      if (!(error instanceof LockBusy)) this.#run.problem(lockPathIn(folder), error);
    }
  }

  /** Undefined where the run holds no lock, and so may not write. */
  logIn(directory: ByteString): Log | undefined {
    return this.#held.get(directory)?.log;
  }

  /** The device of a folder, or of the nearest that exists above it. */
  deviceOf(folder: ByteString): number {
    let device = this.#devices.get(folder);
    if (device === undefined) {
      if (this.#devices.size >= MOST_REMEMBERED) this.#devices.clear();
      device = statSync(osPath(nearestExisting(folder))).dev;
      this.#devices.set(folder, device);
    }
    return device;
  }

  /** A lock in which to make copies for this folder, if the run has one on its device. The newest is the likeliest. */
  nearTo(folder: ByteString): Lock | undefined {
    return [...this.#held.values()].findLast(({ directory }) => this.deviceOf(directory) === this.deviceOf(folder));
  }

  /** A lock as near to this folder as there can be one. */
  async takeAt(folder: ByteString): Promise<Lock | undefined> {
    const directory = nearestExisting(folder);
    await this.#take(directory);
    return this.#held.get(directory);
  }

  /** Removes the folders below `root` that earlier runs have emptied. One that was empty waits for its replica. */
  removeEmptiedBelow(root: ByteString): void {
    for (const line of this.#run.isDry ? [] : this.logged) {
      const { method, from, to, isTrusted } = line;
      const isDue = method === "move" && isTrusted && (!isFolder(line) || existsSync(osPath(to)));
      if (isDue && from.startsWith(root)) removeEmptied(asPrefix(parentOf(from)), root);
    }
  }

  settle(): void {
    for (const { log } of this.#held.values()) log.settle();
  }

  /** A run that stops early leaves what the next one needs. */
  release(isFinished: boolean): void {
    for (const lock of this.#held.values()) {
      if (isFinished) lock.clear();
      lock.release();
    }
    this.#held.clear();
  }

  async #take(directory: ByteString): Promise<void> {
    if (this.#held.has(directory)) return;
    const lock = this.#run.isDry ? undefined : await Lock.acquire(directory);
    if (lock) this.#held.set(directory, lock);
    if (lock?.found.length === 0) return;
    const lines = loggedIn(directory, lock?.uid);
    this.logged = this.logged.concat(lines);
    if (!lock) {
      for (const path of await leftoversOf(lines, this.#run)) this.leftovers.add(path);
      return;
    }
    this.wasKilled = true;
    await recover(lines, this.#run);
    lock.remove(lock.found.filter((name) => !isLogPiece(name) && !isJournalPart(name) && !isAnchor(name)));
  }
}

export function nearestExisting(folder: ByteString): ByteString {
  let found = folder;
  while (found !== "/" && !succeeds(() => statSync(osPath(found)))) found = parentOf(found);
  return found;
}
