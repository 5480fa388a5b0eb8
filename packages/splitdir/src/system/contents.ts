/** Copying a file's bytes, by the quickest way that the system allows. */
import { type BigIntStats, ftruncateSync, readSync } from "node:fs";
import { checkpoint, ToolError } from "@pipewrench/core";
import { failedWith, isSparse, writeAt } from "@pipewrench/core/files";
import { copyFileRange, ioctl, lseek } from "./calls.js";
import type { Shortcuts } from "./shortcuts.js";

const FICLONE = 0x40049409;
const [SEEK_DATA, SEEK_HOLE] = [3, 4];
/** One call copies at most this, so that even on a slow drive a signal is soon heard. */
const STEP_BYTES = 1024 * 1024;
const BYTES_BETWEEN_CHECKPOINTS = 4 * STEP_BYTES;

export interface CopyOptions {
  readonly signal?: AbortSignal | undefined;
  /** Called every few megabytes of a large file, with the bytes done so far. */
  readonly onProgress?: ((bytesDone: number) => void) | undefined;
  readonly shortcuts?: Shortcuts | undefined;
  /** The original is to be removed: no one may have it open for writing, and the caller checks it for changes. */
  readonly isMove?: boolean;
}

export const changedError = (): ToolError => new ToolError("changed while it was copied");

let buffer: Buffer | undefined;
const [fromOffset, toOffset] = [new BigInt64Array(1), new BigInt64Array(1)];

/** The next stretch that is not a hole. Where the system can't tell, that is all the rest. */
function nextData(fd: number, position: number, size: number): [start: number, end: number] {
  const start = lseek(fd, position, SEEK_DATA);
  if (start < 0) return [failedWith(start, "ENXIO") ? size : position, size];
  const end = lseek(fd, start, SEEK_HOLE);
  return [Math.min(start, size), end > start ? Math.min(end, size) : size];
}

/** Returns the count of bytes copied, or less than 1 if the kernel won't. */
function copyInKernel(from: number, to: number, position: number, length: number): number {
  fromOffset[0] = toOffset[0] = BigInt(position);
  return copyFileRange(from, fromOffset, to, toOffset, length, 0);
}

/** With `makesHoles`, blocks of zeros are not written. */
function copyThroughMemory(from: number, to: number, position: number, length: number, makesHoles: boolean): number {
  buffer ??= Buffer.allocUnsafeSlow(STEP_BYTES);
  const count = readSync(from, buffer, 0, length, position);
  if (count === 0) throw changedError();
  writeAt(to, buffer.subarray(0, count), position, makesHoles);
  return count;
}

/** Copies as many bytes as `source` counts into the empty file `to`, keeping holes. Throws if fewer are there. */
export async function copyContents(from: number, to: number, source: BigIntStats, options: CopyOptions): Promise<void> {
  const size = Number(source.size);
  const { shortcuts } = options;
  if (size === 0) return;
  const cloned = shortcuts?.cannotClone.has(source.dev) ? undefined : ioctl(to, FICLONE, from);
  if (cloned === 0) return;
  if (cloned && failedWith(cloned, "EXDEV", "ENOTSUP", "EOPNOTSUPP")) shortcuts?.cannotClone.add(source.dev);
  const hasHoles = isSparse(source);
  let usesKernel = !hasHoles && !shortcuts?.cannotCopyInKernel.has(source.dev);
  let sinceCheckpoint = 0;
  for (let position = 0, end = hasHoles ? 0 : size; position < size; ) {
    if (position === end) {
      [position, end] = nextData(from, position, size);
      continue;
    }
    const length = Math.min(end - position, STEP_BYTES);
    let count: number = usesKernel ? copyInKernel(from, to, position, length) : 0;
    // Whatever made the kernel refuse, plain reads and writes will either work or name the cause.
    usesKernel = count > 0;
    if (count < 0 && failedWith(count, "EXDEV")) shortcuts?.cannotCopyInKernel.add(source.dev);
    if (!usesKernel) count = copyThroughMemory(from, to, position, length, hasHoles);
    position += count;
    sinceCheckpoint += count;
    if (sinceCheckpoint >= BYTES_BETWEEN_CHECKPOINTS) {
      sinceCheckpoint = 0;
      options.onProgress?.(position);
      await checkpoint(options.signal);
    }
  }
  if (hasHoles) ftruncateSync(to, size);
}
