/** Makes copies under private names in a lock's directory, where a kill leaves nothing that passes for a whole file. */
import { type BigIntStats, lstatSync, unlinkSync } from "node:fs";
import { asByteString, type ByteString, bytes } from "@pipewrench/core";
import { inspect, type Loss, osPath, succeeds } from "@pipewrench/core/files";
import { isPlacedFrom } from "../disk/compare.js";
import type { Run } from "../run.js";
import type { Lock } from "../state/lock.js";
import { linksInJournal } from "../state/old-journal.js";
import { copyFile } from "../system/copy-file.js";
import { hardLink } from "../system/rename.js";
import { Shortcuts } from "../system/shortcuts.js";
import type { Step } from "./batch.js";

export interface Staged {
  readonly step: Step;
  readonly temporary: ByteString;
  /** The original as it was when copied. */
  readonly source: BigIntStats;
  /** What the copy looks like, so that taking it back never removes what someone else has written. */
  readonly copy: BigIntStats | undefined;
  /** Whether it was so new that a further write might leave its times as they were. */
  readonly wasFresh: boolean;
  readonly lost: readonly Loss[];
  /** The name of its anchor, if it is the first copy of a file with several hard links. */
  readonly anchor: ByteString | undefined;
}

/** The kernel stamps files by a clock that ticks every few milliseconds, and FAT keeps only even seconds. */
function isFresh({ mtimeMs, mtimeNs }: BigIntStats): boolean {
  return Math.abs(Date.now() - Number(mtimeMs)) <= (mtimeNs % 1_000_000_000n === 0n ? 2000 : 20);
}

/**
 * An anchor is a hard link to a copy, named after the original's inode. The original's other names are linked to it,
 * also by a later run, when nothing else shows that they were ever one file.
 */
const anchorOf = (inode: string): ByteString => asByteString(`${inode.replace(/[^\d]/g, "_")}.anchor`);

export const isAnchor = (name: ByteString): boolean => name.endsWith(".anchor");

/** ext4 searches a block of a directory name by name. Among hundreds, long names fill it sooner, and so are quicker. */
const partName = (number: number): ByteString => asByteString(`${number}.part`.padStart(number < 100 ? 0 : 80, "0"));

export class Staging {
  readonly lock: Lock;
  readonly #run: Run;
  /** For each anchor, whether it could be made. */
  readonly #anchors: Map<ByteString, boolean>;
  readonly #shortcuts = new Shortcuts();
  readonly #showProgress = (): void => this.#run.showProgress();
  #count = 0;

  constructor(lock: Lock, run: Run) {
    this.lock = lock;
    this.#run = run;
    this.#anchors = new Map(lock.found.filter(isAnchor).map((name) => [name, true]));
    for (const { inode, copy } of linksInJournal(lock.path)) if (inspect(copy)) this.#anchor(anchorOf(inode), copy);
  }

  async stage(step: Step, isMove: boolean): Promise<Staged> {
    const temporary = bytes`${this.lock.path}/${partName(this.#count++)}`;
    const source = lstatSync(osPath(step.from), { bigint: true });
    const wasFresh = isMove && isFresh(source);
    // The last name of a file has only one link, since the others have moved.
    const mayBeLinked = source.nlink > 1n || this.#anchors.size > 0;
    const name = mayBeLinked ? anchorOf(`${source.dev}:${source.ino}:${source.mtimeNs}`) : undefined;
    const linked = name && this.#anchors.has(name) ? await this.#link(name, step.from, temporary) : undefined;
    const anchor = linked === undefined && source.nlink > 1n ? name : undefined;
    let lost: readonly Loss[] = [];
    if (!linked) {
      const { signal } = this.#run;
      const options = { source, isMove, signal, onProgress: this.#showProgress, shortcuts: this.#shortcuts };
      ({ lost } = await copyFile(step.from, temporary, options));
    }
    if (anchor) this.#anchor(anchor, temporary);
    if (linked === false) lost = [...lost, "hard links"];
    return {
      step,
      temporary,
      source,
      wasFresh,
      lost,
      anchor,
      copy: lost.length > 0 || linked ? inspect(temporary) : source,
    };
  }

  discard(staged: readonly Staged[]): void {
    for (const { temporary, anchor } of staged) {
      succeeds(() => unlinkSync(osPath(temporary)));
      if (anchor && this.#anchors.delete(anchor)) this.lock.remove([anchor]);
    }
  }

  #anchor(name: ByteString, copy: ByteString): void {
    if (this.#anchors.has(name)) this.lock.remove([name]);
    this.#anchors.set(
      name,
      succeeds(() => hardLink(copy, bytes`${this.lock.path}/${name}`)),
    );
  }

  /** Returns false if the file system refuses, and undefined if the copy is no longer the same. */
  async #link(name: ByteString, from: ByteString, temporary: ByteString): Promise<boolean | undefined> {
    const anchor = bytes`${this.lock.path}/${name}`;
    if (!this.#anchors.get(name)) return false;
    return (await isPlacedFrom(anchor, from, "copy", this.#run))
      ? succeeds(() => hardLink(anchor, temporary))
      : undefined;
  }
}
