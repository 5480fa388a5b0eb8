/** Writes a manifest, which other runs may be adding to at the same time. */
import { closeSync, fstatSync, fsyncSync, ftruncateSync, openSync, writeSync } from "node:fs";
import { asByteString, type ByteString, fatalAbout, fromByteString, writeAll } from "@pipewrench/core";
import { IS_MAC, osPath, parentOf } from "@pipewrench/core/files";
import {
  type Extent,
  extentOf,
  headerOf,
  LATEST_VERSION,
  linesFor,
  modeLine,
  readText,
} from "../disk/manifest-format.js";
import { realPath } from "../disk/real-paths.js";
import { type Flock, waitForLock } from "../system/flock.js";
import { syncDirectory } from "../system/sync.js";
import { type Batch, type Step, stepsOf } from "../transfer/batch.js";

/** Without a lock, a line that is cut short may be another run's write in progress. This is ample for one to end. */
const WRITE_MS = 200;

interface Written {
  readonly steps: readonly Step[];
  /** One line for each step. */
  readonly text: string;
  /** The file's size before they were appended. */
  readonly after: number;
}

export class Manifest {
  readonly #path: ByteString;
  readonly #signal: AbortSignal | undefined;
  readonly #fd: number;
  #last: Written | undefined;

  private constructor(path: ByteString, signal: AbortSignal | undefined) {
    this.#path = path;
    this.#signal = signal;
    // Each write returns once it is on the disk.
    this.#fd = openSync(osPath(path), "as+");
  }

  static async open(path: ByteString, signal: AbortSignal | undefined): Promise<Manifest> {
    let manifest: Manifest | undefined;
    try {
      manifest = new Manifest(path, signal);
      await manifest.#append([], "", 1, signal);
      syncDirectory(parentOf(realPath(path)));
      return manifest;
    } catch (error) {
      manifest?.close();
      throw fatalAbout(fromByteString(path), error);
    }
  }

  /** Returns once the batch's lines are on the disk. The file stays at version 1 for as long as that can say it all. */
  async record(batch: Batch): Promise<void> {
    const steps = stepsOf(batch);
    const { text, version } = linesFor(steps, batch);
    if (steps.length > 0) await this.#append(steps, text, version, this.#signal);
  }

  /** Takes out the batch's lines for the steps that were not made, and adds these modes of folders. */
  async endBatch(modes: readonly (readonly [folder: ByteString, mode: number])[]): Promise<void> {
    const last = this.#last;
    if (last?.steps.some(({ isMade }) => !isMade))
      await this.#locked(undefined, (isLocked) => this.#retract(last, isLocked));
    this.#last = undefined;
    if (modes.length > 0)
      await this.#append([], modes.map(([folder, mode]) => modeLine(folder, mode)).join(""), LATEST_VERSION);
  }

  close(): void {
    closeSync(this.#fd);
  }

  /** A failure ends the run. */
  async #locked(signal: AbortSignal | undefined, work: (isLocked: boolean) => Promise<void> | void): Promise<void> {
    let lock: Flock | "unsupported" | undefined;
    try {
      lock = await waitForLock(this.#path, signal);
      await work(lock !== "unsupported");
    } catch (error) {
      throw fatalAbout(fromByteString(this.#path), error);
    } finally {
      if (lock !== "unsupported") lock?.release();
    }
  }

  #append(steps: readonly Step[], text: string, version: number, signal?: AbortSignal): Promise<void> {
    return this.#locked(signal, async (isLocked) => {
      const extent = await this.#withWholeLines(isLocked);
      if (extent.version > 0 && extent.version < version) {
        this.#overwrite(readText(this.#fd, 0, extent.start).search(/\d/), String(version));
      }
      this.#last = { steps, text, after: extent.end };
      const header = extent.version === 0 ? headerOf(version) : "";
      writeAll(this.#fd, fromByteString(asByteString(header + text)));
      // On macOS, the write has reached only the drive's cache.
      if (IS_MAC) fsyncSync(this.#fd);
    });
  }

  /** Does away with the half line of a run that was killed as it wrote. */
  async #withWholeLines(isLocked: boolean): Promise<Extent> {
    for (;;) {
      const extent = extentOf(this.#fd);
      if (extent.end === extent.size) return extent;
      if (!isLocked) await new Promise((resolve) => setTimeout(resolve, WRITE_MS));
      if (isLocked || extent.version === 0) ftruncateSync(this.#fd, extent.end);
      else if (fstatSync(this.#fd).size === extent.size) this.#blank(extent.end, extent.size - extent.end);
    }
  }

  /** Lines at the file's end are cut off. Others, which another run's may follow, are left as blank lines. */
  #retract({ steps, text, after }: Written, isLocked: boolean): void {
    const { size } = fstatSync(this.#fd);
    if (size <= after) return;
    const tail = readText(this.#fd, after, size);
    // After a failed write, only a part of the lines is there.
    const found = text.startsWith(tail) ? 0 : tail.indexOf(text);
    if (found < 0) return;
    const mayCut = isLocked && text.startsWith(tail);
    const kept = mayCut ? steps.findLastIndex(({ isMade }) => isMade) + 1 : steps.length;
    let at = after + found;
    for (const [index, line] of text.split(/(?<=\n)/, kept).entries()) {
      if (!steps[index]?.isMade && at + line.length <= after + tail.length) this.#blank(at, line.length);
      at += line.length;
    }
    if (mayCut) ftruncateSync(this.#fd, Math.min(at, size));
  }

  #blank(position: number, length: number): void {
    this.#overwrite(position, "\n".padStart(length));
  }

  /** Linux ignores the position of a write to a file that is open for appending. */
  #overwrite(position: number, text: string): void {
    const fd = openSync(osPath(this.#path), "r+");
    try {
      writeSync(fd, text, position, "latin1");
    } finally {
      closeSync(fd);
    }
  }
}
