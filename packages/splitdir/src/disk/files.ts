/** Small file-system questions and steps, on ByteString paths. */
import {
  type BigIntStats,
  closeSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  readSync,
  realpathSync,
  rmdirSync,
  statSync,
  unlinkSync,
} from "node:fs";

import { type ByteString, errorCode, isExpected } from "@pipewrench/core";
import { osPath, parentOf } from "../paths.js";

export function inspect(path: ByteString): BigIntStats | undefined {
  return lstatSync(osPath(path), { bigint: true, throwIfNoEntry: false });
}

export function realPath(path: ByteString): ByteString {
  return realpathSync.native(osPath(path), "latin1");
}

/** Returns whether `step` succeeded, for a step whose failure changes nothing. */
export function attempt(step: () => void): boolean {
  try {
    step();
    return true;
  } catch (error) {
    if (!isExpected(error)) throw error;
    return false;
  }
}

export function removeIfPresent(path: ByteString): void {
  try {
    unlinkSync(osPath(path));
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw error;
  }
}

export function removeIfEmpty(directory: ByteString): boolean {
  return attempt(() => rmdirSync(osPath(directory)));
}

/** Returns false if the name is taken. */
export function makeDirectory(path: ByteString): boolean {
  try {
    mkdirSync(osPath(path));
    return true;
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
    return false;
  }
}

/** `mkdir -p`. Returns the directories it made, innermost first. */
export function makeDirectories(directory: ByteString): ByteString[] {
  const path = directory.replace(/(?<=.)\/+$/s, "");
  if (inspect(path)) return [];
  const outer = parentOf(path) === path ? [] : makeDirectories(parentOf(path));
  return makeDirectory(path) ? [path, ...outer] : outer;
}

const isSameInode = (a: BigIntStats, b: BigIntStats): boolean => a.dev === b.dev && a.ino === b.ino;

/** Whether these are two names for one file, in different directories: what a kill between link and unlink leaves. */
export function areTwins(one: ByteString, other: ByteString): boolean {
  const [a, b] = [inspect(one), inspect(other)];
  if (!a || !b || a.nlink < 2n || !isSameInode(a, b) || a.isDirectory()) return false;
  const parent = (path: ByteString): BigIntStats => statSync(osPath(parentOf(path)), { bigint: true });
  return !isSameInode(parent(one), parent(other));
}

function withOpen<Result>(path: ByteString, use: (fd: number) => Result): Result {
  const fd = openSync(osPath(path), "r");
  try {
    return use(fd);
  } finally {
    closeSync(fd);
  }
}

const COMPARED_BYTES = 1024 * 1024;

/** Whether these are two separate files, or links, with the same contents. */
export function areCopies(one: ByteString, other: ByteString): boolean {
  const [a, b] = [inspect(one), inspect(other)];
  if (!a || !b || isSameInode(a, b) || a.size !== b.size) return false;
  if (a.isSymbolicLink() && b.isSymbolicLink()) return linkTarget(one).equals(linkTarget(other));
  if (!a.isFile() || !b.isFile()) return false;
  const [inA, inB] = [Buffer.alloc(COMPARED_BYTES), Buffer.alloc(COMPARED_BYTES)];
  return withOpen(one, (fdA) =>
    withOpen(other, (fdB) => {
      for (;;) {
        const count = readSync(fdA, inA);
        if (count !== readSync(fdB, inB) || !inA.equals(inB)) return false;
        if (count === 0) return true;
      }
    }),
  );
}

export function linkTarget(path: ByteString): Buffer {
  return readlinkSync(osPath(path), "buffer");
}

/** Waits until a file or directory is on the disk. Some file systems can't sync a directory, and say so. */
export function syncToDisk(path: ByteString): void {
  try {
    withOpen(path, fsyncSync);
  } catch (error) {
    if (!["EINVAL", "ENOTSUP"].includes(errorCode(error) ?? "")) throw error;
  }
}
