/** Makes copies under private names in a lock's directory, where a kill leaves nothing that passes for a whole file. */
import { type BigIntStats, lstatSync, unlinkSync } from "node:fs";
import { type ByteString, bytes } from "@pipewrench/core";
import { type Loss, osPath, succeeds } from "@pipewrench/core/files";
import { isPlacedFrom } from "../disk/compare.js";
import type { Run } from "../run.js";
import { copyFile } from "../system/copy-file.js";
import { hardLink } from "../system/rename.js";
import { Shortcuts } from "../system/shortcuts.js";
import type { Step } from "./batch.js";
import type { Lines } from "./journal.js";
import type { Lock } from "./lock.js";

export interface Staged {
  readonly step: Step;
  readonly temporary: ByteString;
  readonly size: number;
  /** The original as it was when copied, if it is to be removed. Thousands of these keep the garbage collector busy. */
  readonly source: BigIntStats | undefined;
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
  readonly #unnoted: Lines["links"][] = [];
  readonly #showProgress = (): void => this.#run.showProgress();
  #count = 0;

  constructor(lock: Lock, run: Run) {
    this.lock = lock;
    this.#run = run;
    for (const { inode, copy } of lock.journal.read("links").lines) this.#copies.set(inode, [copy]);
  }

  async stage(step: Step, isMove: boolean): Promise<Staged> {
    const temporary = bytes`${this.lock.path}/${this.#count++}.part`;
    const source = lstatSync(osPath(step.from), { bigint: true });
    const wasFresh = isMove && isFresh(source);
    // The last name of a file has only one link, since the others have moved.
    const earlier = this.#copies.size > 0 ? this.#copies.get(inodeOf(source)) : undefined;
    const linked = earlier && (await this.#link(earlier, step.from, temporary));
    let lost: readonly Loss[] = [];
    if (!linked) {
      const options = { source, signal: this.#run.signal, onProgress: this.#showProgress, shortcuts: this.#shortcuts };
      ({ lost } = await copyFile(step.from, temporary, options));
      if (source.nlink > 1n) this.#remember(inodeOf(source), temporary, step.to);
    }
    if (linked === false) lost = [...lost, "hard links"];
    return { step, temporary, size: Number(source.size), source: isMove ? source : undefined, wasFresh, lost };
  }

  /** Lets a later run link the other names of the files staged so far to their copies. */
  noteLinks(): void {
    this.lock.journal.add("links", this.#unnoted.splice(0));
  }

  discard(staged: readonly Staged[]): void {
    for (const { temporary } of staged) succeeds(() => unlinkSync(osPath(temporary)));
  }

  #remember(inode: string, temporary: ByteString, copy: ByteString): void {
    this.#copies.set(inode, [temporary, copy]);
    this.#unnoted.push({ inode, copy });
  }

  /** Returns false if the file system refuses, and undefined if the copy is gone or no longer the same. */
  async #link(names: readonly ByteString[], from: ByteString, temporary: ByteString): Promise<boolean | undefined> {
    for (const name of names) {
      if (await isPlacedFrom(name, from, "copy", this.#run)) return succeeds(() => hardLink(name, temporary));
    }
    return undefined;
  }
}
