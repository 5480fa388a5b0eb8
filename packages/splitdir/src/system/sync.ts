import { closeSync, constants, fsyncSync, openSync, statfsSync } from "node:fs";
import { type ByteString, errorCode } from "@pipewrench/core";
import { hasNativeCalls, IS_MAC, isRefused, osPath, parentOf, systemError } from "@pipewrench/core/files";
import { syncfs } from "./calls.js";

/** syncfs also waits for every other program's writes, so a few files are quicker one by one. */
const MOST_SYNCED_SINGLY = 8;
/** FUSE, CIFS and SMB2, where syncfs succeeds without asking the server to write anything. */
const IGNORES_SYNCFS = [0x65735546, 0xff534d42, 0xfe534d42];
/** A symbolic link, what we may not read, and a file system that can't sync. `mv` syncs nothing at all. */
const CANNOT_SYNC = ["ELOOP", "EACCES", "EINVAL", "ENOTSUP"];

/** Returns false if the file can't be synced. */
function syncOpened(path: ByteString, flags: number, sync: (fd: number) => boolean = syncOne): boolean {
  let fd: number | undefined;
  try {
    fd = openSync(osPath(path), flags | constants.O_NONBLOCK);
    return sync(fd);
  } catch (error) {
    if (CANNOT_SYNC.includes(errorCode(error) ?? "")) return false;
    throw error;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

function syncOne(fd: number): boolean {
  fsyncSync(fd);
  return true;
}

/** Where Linux's sync(1) is missing or fails, syncing each file either works or names the cause. */
function syncThroughCommand(fd: number): boolean {
  const { spawnSync }: typeof import("node:child_process") = require("node:child_process");
  return !IS_MAC && spawnSync("sync", ["-f", "/dev/stdin"], { stdio: [fd, "ignore", "ignore"] }).status === 0;
}

function syncFileSystem(fd: number): boolean {
  if (!hasNativeCalls()) return syncThroughCommand(fd);
  const result = syncfs(fd);
  if (result < 0 && !isRefused(result)) throw systemError(result, "syncfs");
  return result === 0;
}

/** Waits until a directory's names are on the disk. */
export function syncDirectory(path: ByteString): void {
  syncOpened(path, constants.O_DIRECTORY);
}

/** Waits until these files, all on one file system, are on the disk with their names. */
export function syncToDisk(paths: readonly ByteString[]): void {
  const directories = new Set(paths.map(parentOf));
  const [first] = directories;
  if (first === undefined) return;
  const isBatch = paths.length > MOST_SYNCED_SINGLY && !IGNORES_SYNCFS.includes(statfsSync(osPath(first)).type);
  if (isBatch && syncOpened(first, constants.O_DIRECTORY, syncFileSystem)) return;
  for (const path of paths) syncOpened(path, constants.O_NOFOLLOW);
  for (const directory of directories) syncDirectory(directory);
}
