import { statSync } from "node:fs";
import { type ByteString, fatalAbout, fromByteString } from "@pipewrench/core";
import { ifPossible, inspect, osPath, parentOf, succeeds } from "@pipewrench/core/files";
import type { Run } from "../run.js";
import { isOutOfRoom } from "./batch.js";
import { Journal, PARTS } from "./journal.js";
import { Lock, LockBusy, lockPathIn } from "./lock.js";
import { halfMadeMoves, recover } from "./recovery.js";

const MOST_REMEMBERED = 4096;

/** The locks that a run holds. A dry run takes none, and only reads what a killed run left. */
export class Locks {
  /** Whether a killed run had left one of them. */
  wasKilled = false;
  /** In a dry run, the old names that finishing a killed run's moves would remove. */
  readonly halfMoved: ByteString[] = [];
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
  journalIn(directory: ByteString): Journal | undefined {
    return this.#held.get(directory)?.journal;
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

  /** A run that stops early keeps what the next one needs of its journal. */
  release(isFinished: boolean): void {
    for (const lock of this.#held.values()) {
      for (const part of PARTS) if (isFinished || part === "folders") lock.journal.clear(part);
      lock.release();
    }
    this.#held.clear();
  }

  async #take(directory: ByteString): Promise<void> {
    if (this.#run.isDry) {
      const { lines } = new Journal(lockPathIn(directory)).read("steps");
      for (const { from } of await halfMadeMoves(lines, this.#run)) this.halfMoved.push(from);
    } else if (!this.#held.has(directory)) {
      const lock = await Lock.acquire(directory);
      this.#held.set(directory, lock);
      this.wasKilled ||= lock.litter.length > 0;
      await recover(lock, this.#run);
    }
  }
}

export function nearestExisting(folder: ByteString): ByteString {
  let found = folder;
  while (found !== "/" && !succeeds(() => statSync(osPath(found)))) found = parentOf(found);
  return found;
}
