/**
 * Renaming that never replaces a file, and removal that never takes a newer one.
 *
 * unlink(2) removes whatever has the name by then. So a file is first set aside: renamed to a private name, where it
 * can be checked with no race. A kill can leave it there, and `restoreAside` then gives it its name back.
 */
import { type BigIntStats, linkSync, readlinkSync, renameSync, symlinkSync, unlinkSync } from "node:fs";
import { type ByteString, bytes, errorCode, fromByteString, printable, ToolError } from "@pipewrench/core";
import {
  baseName,
  beside,
  cString,
  failedWith,
  IS_MAC,
  ifPossible,
  inspect,
  isRefused,
  isSameFile,
  isUnchanged,
  looksLike,
  osPath,
  parentOf,
  succeeds,
  systemError,
} from "@pipewrench/core/files";
import { AT_FDCWD, linkat, renameExclusive } from "./calls.js";
import { fileSystemOf } from "./file-system.js";
import type { Bases } from "./open-directory.js";
import { requireNoWriter } from "./writers.js";

const ASIDE = bytes`.pipewrench~`;
/** What a placeholder links to. It lies in a folder that doesn't exist, so that no program can write through it. */
const PLACEHOLDER = "splitdir is moving/a file here";
const NO_ROOM_FOR_NAME = ["ENAMETOOLONG", "ENOSPC", "EDQUOT"];

/** Where a killed run may have left the file that should have this path. */
export const asideOf = (path: ByteString): ByteString => beside(path, bytes`${ASIDE}${baseName(path)}`);

/** For a directory entry that a killed run set aside, the name it should have. */
export function nameOfAside(name: ByteString): ByteString | undefined {
  return name.startsWith(ASIDE) && name !== ASIDE ? name.slice(ASIDE.length) : undefined;
}

/**
 * Returns false, and changes nothing, if `to` is taken. Throws EXDEV if it is on another file system.
 * `beforeSteps` is called where that takes a placeholder, which a kill could leave behind.
 */
export function renameNoReplace(from: ByteString, to: ByteString, bases?: Bases, beforeSteps?: () => void): boolean {
  const isRenamed = renameNatively(from, to, bases);
  if (isRenamed !== undefined) return isRenamed;
  beforeSteps?.();
  return renameOverPlaceholder(bases?.from?.pathOf(from) ?? from, bases?.to?.pathOf(to) ?? to);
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

export function isPlaceholder(path: ByteString): boolean {
  return ifPossible(() => inspect(path)?.isSymbolicLink() && readlinkSync(osPath(path)) === PLACEHOLDER) ?? false;
}

/**
 * A mount of an object store, such as rclone's, may upload a placeholder later, over the file that has replaced it.
 * Such a store has no hard links, which tells it from a mount of real files. On macOS any mount may be one.
 */
function mayUsePlaceholder(from: ByteString, to: ByteString): boolean {
  if (!IS_MAC && fileSystemOf(parentOf(to)) !== "fuse") return true;
  const hasLinks = ifPossible(() => hardLink(from, asideOf(to))) ?? false;
  if (hasLinks) unlinkSync(osPath(asideOf(to)));
  return hasLinks;
}

/** Takes the name with a symbolic link, which fails if it is taken, and then replaces that. */
function renameOverPlaceholder(from: ByteString, to: ByteString): boolean {
  if (mayUsePlaceholder(from, to) && succeeds(() => symlinkSync(PLACEHOLDER, osPath(to)))) {
    if (succeeds(() => renameSync(osPath(from), osPath(to)))) return true;
    if (isPlaceholder(to)) unlinkSync(osPath(to));
  }
  // What is left is what mv does: for a folder, on FAT, rclone or a full disk, and on a server whose rename never replaces.
  if (inspect(to)) return false;
  renameSync(osPath(from), osPath(to));
  return true;
}

/** Gives a file its private name. Returns false if there is no room for that name. */
function setAside(path: ByteString, aside: ByteString): boolean {
  try {
    if (renameNatively(path, aside)) return true;
    restoreAside(path);
    renameSync(osPath(path), osPath(aside));
    return true;
  } catch (error) {
    if (NO_ROOM_FOR_NAME.includes(errorCode(error) ?? "")) return false;
    throw error;
  }
}

/** If another file has taken `path`, this one gets the name of a numbered backup, and the error says so. */
function putBack(aside: ByteString, path: ByteString): void {
  if (renameNoReplace(aside, path)) return;
  for (let number = 1; ; number++) {
    const backup = bytes`${path}.~${number}~`;
    if (renameNoReplace(aside, backup)) {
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
  // A kill may have left a placeholder there: in earlier releases, a hard link or an empty file.
  const holder = inspect(path);
  if (isSameFile(waiting, holder)) unlinkSync(osPath(aside));
  else if (isPlaceholder(path) || (holder?.isFile() && holder.size === 0n)) renameSync(osPath(aside), osPath(path));
  else putBack(aside, path);
}

/**
 * Removes a file that the caller has just looked at, if it passes `test` where no one can reach it by its name.
 * Returns whether it is gone.
 */
export function removeIf(path: ByteString, test: (aside: ByteString) => boolean): boolean {
  const aside = asideOf(path);
  let place: ByteString;
  try {
    place = setAside(path, aside) ? aside : path;
  } catch (error) {
    if (errorCode(error) === "ENOENT") return true;
    throw error;
  }
  let isRemoved = false;
  try {
    if (!test(place)) return false;
    unlinkSync(osPath(place));
    isRemoved = true;
    return true;
  } finally {
    if (!isRemoved && place === aside) putBack(aside, path);
  }
}

/** Removes a file that is still as `seen` describes it. Returns false if it has changed or been replaced. */
export function removeIfUnchanged(path: ByteString, seen: BigIntStats): boolean {
  const now = inspect(path);
  if (!now) return true;
  // What is written to a file that has another name is not lost.
  if (now.isFile() && now.nlink === 1n) requireNoWriter(path);
  return isUnchanged(seen, now) && removeIf(path, (aside) => looksLike(seen, inspect(aside)));
}
