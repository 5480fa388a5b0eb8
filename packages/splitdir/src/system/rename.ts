/**
 * Renaming that never replaces a file, and removal that never takes a newer one.
 *
 * unlink(2) removes whatever has the name by then. So a file is first set aside: renamed to a private name, where it
 * can be checked with no race. A kill can leave it there, and `restoreAside` then gives it its name back.
 */
import { type BigIntStats, closeSync, linkSync, openSync, renameSync, unlinkSync } from "node:fs";
import { type ByteString, bytes, errorCode, fromByteString, printable, ToolError } from "@pipewrench/core";
import {
  baseName,
  beside,
  cString,
  failedWith,
  IS_MAC,
  inspect,
  isRefused,
  isSameFile,
  isUnchanged,
  osPath,
  systemError,
} from "@pipewrench/core/files";
import { AT_FDCWD, linkat, renameExclusive } from "./calls.js";
import type { Bases } from "./open-directory.js";

const ASIDE = bytes`.pipewrench~`;
const NO_ROOM = ["ENOSPC", "EDQUOT"];
/** FAT and some shares have no hard links, Android has none for apps, and Linux none for other users' files. */
const CANNOT_LINK = ["EPERM", "EACCES", "ENOTSUP", "ENOSYS", "EMLINK", ...NO_ROOM];
const NO_ROOM_FOR_NAME = ["ENAMETOOLONG", ...NO_ROOM];

/** Where a killed run may have left the file that should have this path. */
export const asideOf = (path: ByteString): ByteString => beside(path, bytes`${ASIDE}${baseName(path)}`);

/** For a directory entry that a killed run set aside, the name it should have. */
export function nameOfAside(name: ByteString): ByteString | undefined {
  return name.startsWith(ASIDE) && name !== ASIDE ? name.slice(ASIDE.length) : undefined;
}

/**
 * Returns false, and changes nothing, if `to` is taken. Throws EXDEV if it is on another file system.
 * `beforeSteps` is called where that takes several system calls, between which a kill could fall.
 */
export function renameNoReplace(from: ByteString, to: ByteString, bases?: Bases, beforeSteps?: () => void): boolean {
  const isRenamed = renameNatively(from, to, bases);
  if (isRenamed !== undefined) return isRenamed;
  beforeSteps?.();
  return renamePortably(bases?.from?.pathOf(from) ?? from, bases?.to?.pathOf(to) ?? to);
}

/** Makes a hard link. Returns false if `to` is taken. */
export function hardLink(from: ByteString, to: ByteString, bases?: Bases): boolean {
  const result = linkat(bases?.from?.fd ?? AT_FDCWD, cString(from), bases?.to?.fd ?? AT_FDCWD, cString(to), 0);
  if (result === 0) return true;
  try {
    if (!failedWith(result, "ENOSYS")) throw systemError(result, "link");
    linkSync(osPath(bases?.from?.pathOf(from) ?? from), osPath(bases?.to?.pathOf(to) ?? to));
    return true;
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
    return false;
  }
}

/** Returns undefined where the call is missing or refused. */
function renameNatively(from: ByteString, to: ByteString, bases?: Bases): boolean | undefined {
  const result = renameExclusive(bases?.from?.fd ?? AT_FDCWD, from, bases?.to?.fd ?? AT_FDCWD, to);
  if (result === 0) return true;
  if (failedWith(result, "EEXIST")) return false;
  if (isRefused(result)) return undefined;
  throw systemError(result, "rename");
}

function renamePortably(from: ByteString, to: ByteString): boolean {
  const isLinked = link(from, to);
  if (isLinked === undefined) return renameWithoutLinks(from, to);
  if (!isLinked) return false;
  try {
    // If another file has the old name by now, it was saved after the move, and stays.
    removeIf(from, (found) => isSameFile(found, inspect(to)));
  } catch (error) {
    if (isSameFile(inspect(from), inspect(to))) unlinkSync(osPath(to));
    throw error;
  }
  return true;
}

/** link(2) never replaces. Returns false if `to` is taken, and undefined if this file can't have a hard link. */
function link(from: ByteString, to: ByteString): boolean | undefined {
  // macOS would link to the target of a symbolic link.
  if (IS_MAC && inspect(from)?.isSymbolicLink()) return undefined;
  try {
    return hardLink(from, to);
  } catch (error) {
    if (CANNOT_LINK.includes(errorCode(error) ?? "")) return undefined;
    throw error;
  }
}

function renameWithoutLinks(from: ByteString, to: ByteString): boolean {
  if (inspect(to)) return false;
  if (inspect(from)?.isDirectory()) {
    // A directory can replace only an empty directory.
    renameSync(osPath(from), osPath(to));
    return true;
  }
  // The file waits beside its new name, which shows after a kill that an empty file there is only a placeholder.
  if (!setAside(from, to)) return renameOverPlaceholder(from, to);
  let isRenamed = false;
  try {
    isRenamed = renameOverPlaceholder(asideOf(to), to);
  } finally {
    if (!isRenamed) putBack(asideOf(to), from);
  }
  return isRenamed;
}

/** Takes the name with an empty file, which fails if it is taken, and then replaces that. */
function renameOverPlaceholder(from: ByteString, to: ByteString): boolean {
  try {
    closeSync(openSync(osPath(to), "wx", 0));
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    if (!NO_ROOM.includes(errorCode(error) ?? "")) throw error;
    // The name was free just now, and on a disk this full no one else can make a file either.
    renameSync(osPath(from), osPath(to));
    return true;
  }
  try {
    renameSync(osPath(from), osPath(to));
  } catch (error) {
    unlinkSync(osPath(to));
    throw error;
  }
  return true;
}

/** Gives `from` the private name that belongs to `path`. Returns false if there is no room for that name. */
function setAside(from: ByteString, path: ByteString): boolean {
  try {
    restoreAside(path);
    renameSync(osPath(from), osPath(asideOf(path)));
    return true;
  } catch (error) {
    if (NO_ROOM_FOR_NAME.includes(errorCode(error) ?? "")) return false;
    throw error;
  }
}

/** Renames a file that no one else knows of, so that its old name needs no guarding. */
function renameFromAside(aside: ByteString, to: ByteString): boolean {
  const isRenamed = renameNatively(aside, to);
  if (isRenamed !== undefined) return isRenamed;
  const isLinked = link(aside, to);
  if (isLinked) unlinkSync(osPath(aside));
  return isLinked ?? renameOverPlaceholder(aside, to);
}

/** If another file has taken `path`, this one gets the name of a numbered backup, and the error says so. */
function putBack(aside: ByteString, path: ByteString): void {
  if (renameFromAside(aside, path)) return;
  for (let number = 1; ; number++) {
    const backup = bytes`${path}.~${number}~`;
    if (renameFromAside(aside, backup)) {
      throw new ToolError(
        `a new file took its name while it was moved; it is now ${printable(fromByteString(backup))}`,
      );
    }
  }
}

/** Gives a file that a killed run set aside its name, `path`. Does nothing if there is none. */
export function restoreAside(path: ByteString): void {
  const aside = asideOf(path);
  let waiting: BigIntStats | undefined;
  try {
    waiting = inspect(aside);
  } catch (error) {
    if (errorCode(error) !== "ENAMETOOLONG") throw error;
  }
  if (!waiting) return;
  const holder = inspect(path);
  if (isSameFile(waiting, holder)) unlinkSync(osPath(aside));
  else if (holder?.isFile() && holder.size === 0n) renameSync(osPath(aside), osPath(path));
  else putBack(aside, path);
}

/** Returns whether the file is gone: false if it failed the test and stays. */
function removeIf(path: ByteString, test: (found: BigIntStats) => boolean): boolean {
  const aside = asideOf(path);
  const before = inspect(path);
  if (!before) return true;
  if (!test(before)) return false;
  try {
    if (!setAside(path, path)) {
      unlinkSync(osPath(path));
      return true;
    }
  } catch (error) {
    if (errorCode(error) === "ENOENT") return true;
    throw error;
  }
  let isRemoved = false;
  try {
    const found = inspect(aside);
    if (!found || !test(found)) return false;
    unlinkSync(osPath(aside));
    isRemoved = true;
    return true;
  } finally {
    if (!isRemoved) putBack(aside, path);
  }
}

/** Removes a file that is still as `copied` describes it. Returns false if it has changed or been replaced. */
export function removeIfUnchanged(path: ByteString, copied: BigIntStats): boolean {
  return removeIf(path, (found) => isUnchanged(copied, found));
}
