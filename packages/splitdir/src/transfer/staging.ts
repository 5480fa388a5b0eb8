/** Makes copies under private names in a lock's directory, where a kill leaves nothing that passes for a whole file. */
import { type BigIntStats, lstatSync, unlinkSync } from "node:fs";
import { type ByteString, bytes } from "@pipewrench/core";
import { copyFile, hardLink, type Loss, osPath, Shortcuts, succeeds } from "@pipewrench/core/files";
import { isPlacedFrom } from "../disk/compare.js";
import type { Run } from "../run.js";
import type { Step } from "./batch.js";
import type { Lock } from "./lock.js";

export interface Staged {
  readonly step: Step;
  readonly temporary: ByteString;
  /** The original, as it was when copied. */
  readonly source: BigIntStats;
  /** Whether it was so new that a further write might leave its times as they were. */
  readonly wasFresh: boolean;
  readonly lost: readonly Loss[];
}

/** The kernel stamps files by a clock that ticks every few milliseconds, and FAT keeps only even seconds. */
function isFresh({ mtimeMs, mtimeNs }: BigIntStats): boolean {
  return Math.abs(Date.now() - Number(mtimeMs)) <= (mtimeNs % 1_000_000_000n === 0n ? 2000 : 20);
}

const inodeOf = ({ dev, ino, mtimeNs }: BigIntStats): string => `${dev}:${ino}:${mtimeNs}`;

export class Staging {
  readonly lock: Lock;
  readonly #run: Run;
  /** For each file with several hard links, the names that its copy may have. */
  readonly #copies = new Map<string, readonly ByteString[]>();
  readonly #shortcuts = new Shortcuts();
  #count = 0;

  constructor(lock: Lock, run: Run) {
    this.lock = lock;
    this.#run = run;
    for (const { inode, copy } of lock.journal.read("links").lines) this.#copies.set(inode, [copy]);
  }

  async stage(step: Step): Promise<Staged> {
    const temporary = bytes`${this.lock.path}/${this.#count++}.part`;
    const source = lstatSync(osPath(step.from), { bigint: true });
    const wasFresh = isFresh(source);
    // The last name of a file has only one link, since the others have moved.
    const earlier = this.#copies.size > 0 ? this.#copies.get(inodeOf(source)) : undefined;
    const linked = earlier && (await this.#link(earlier, step.from, temporary));
    if (linked) return { step, temporary, source, wasFresh, lost: [] };
    const onProgress = (): void => this.#run.showProgress();
    const { lost } = await copyFile(step.from, temporary, {
      source,
      signal: this.#run.signal,
      onProgress,
      shortcuts: this.#shortcuts,
    });
    if (source.nlink > 1n) this.#copies.set(inodeOf(source), [temporary, step.to]);
    return { step, temporary, source, wasFresh, lost: linked === false ? [...lost, "hard links"] : lost };
  }

  /** Lets a later run link the other names of these files to their copies. */
  noteLinks(staged: readonly Staged[]): void {
    if (this.#copies.size === 0) return;
    const linked = staged.filter(({ source, step }) => this.#copies.get(inodeOf(source))?.includes(step.to));
    const lines = linked.map(({ source, step }) => ({ inode: inodeOf(source), copy: step.to }));
    this.lock.journal.add("links", lines);
  }

  discard(staged: readonly Staged[]): void {
    for (const { temporary } of staged) succeeds(() => unlinkSync(osPath(temporary)));
  }

  /** Returns false if the file system refuses, and undefined if the copy is gone or no longer the same. */
  async #link(names: readonly ByteString[], from: ByteString, temporary: ByteString): Promise<boolean | undefined> {
    for (const name of names) {
      if (await isPlacedFrom(name, from, "copy", this.#run)) return succeeds(() => hardLink(name, temporary));
    }
    return undefined;
  }
}
