import { type BigIntStats, closeSync, constants, openSync, readSync, statSync } from "node:fs";
import { type ByteString, isExpected } from "@pipewrench/core";
import { baseName, inspect, isSameFile, osPath, parentOf } from "@pipewrench/core/files";
import type { Run } from "../run.js";
import type { Method } from "../types.js";
import { type Reader, readAtOnce } from "./directory.js";
import { linkTarget } from "./real-paths.js";

const BLOCK_BYTES = 256 * 1024;
let blocks: readonly [Buffer, Buffer] | undefined;

/** Whether two files have the same bytes. It yields after each block. */
export function* haveSameBytes(one: ByteString, other: ByteString): Reader<boolean> {
  const opened: number[] = [];
  try {
    for (const path of [one, other]) opened.push(openSync(osPath(path), constants.O_NOFOLLOW | constants.O_NONBLOCK));
    const [fdA = -1, fdB = -1] = opened;
    blocks ??= [Buffer.allocUnsafeSlow(BLOCK_BYTES), Buffer.allocUnsafeSlow(BLOCK_BYTES)];
    const [a, b] = blocks;
    for (;;) {
      const count = readSync(fdA, a);
      if (count !== readSync(fdB, b) || a.compare(b, 0, count, 0, count) !== 0) return false;
      if (count === 0) return true;
      yield 0;
    }
  } finally {
    for (const fd of opened) closeSync(fd);
  }
}

/** Two paths of one inode may also be one name, reached through a link, a bind mount or another case. */
function areHardLinks(one: ByteString, other: ByteString, stats: BigIntStats): boolean {
  const parent = (path: ByteString): BigIntStats => statSync(osPath(parentOf(path)), { bigint: true });
  const mayBeOneName = baseName(one).toLowerCase() === baseName(other).toLowerCase();
  return stats.nlink > 1n && !(mayBeOneName && isSameFile(parent(one), parent(other)));
}

/**
 * Whether `placed` is just what `method` would make of `original` now, so that either name could go with nothing lost.
 * What can't be read is not known to be the same. Given the `run`, a long comparison can be interrupted.
 */
export async function isPlacedFrom(
  placed: ByteString,
  original: ByteString,
  method: Method,
  run?: Run,
): Promise<boolean> {
  try {
    const [a, b] = [inspect(placed), inspect(original)];
    if (!a || !b || a.isDirectory()) return false;
    if (method === "symlink") return a.isSymbolicLink() && linkTarget(placed) === original;
    if (isSameFile(a, b)) return areHardLinks(placed, original, a);
    if (method === "link" || a.size !== b.size) return false;
    if (a.isSymbolicLink() && b.isSymbolicLink()) return linkTarget(placed) === linkTarget(original);
    if (!a.isFile() || !b.isFile()) return false;
    const comparison = haveSameBytes(placed, original);
    return a.size === 0n || (run ? await run.read(comparison, false) : readAtOnce(comparison));
  } catch (error) {
    if (error === run?.signal?.reason) throw error;
    if (isExpected(error)) return false;
    throw error;
  }
}
