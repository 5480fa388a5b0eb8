import { closeSync, constants, fsyncSync, openSync } from "node:fs";
import { type ByteString, errorCode } from "@pipewrench/core";
import {
  callInBackground,
  failure,
  hasNativeCalls,
  IS_MAC,
  ifPossible,
  inspect,
  isRefused,
  osPath,
  parentOf,
  systemError,
} from "@pipewrench/core/files";
import { fsync, syncfs } from "./calls.js";
import { type FileSystem, fileSystemOf } from "./file-system.js";

/** syncfs also waits for every other program's writes, so a few files are quicker one by one. */
const [MOST_SYNCED_SINGLY, MOST_BYTES_SYNCED_SINGLY] = [8, 8 * 1024 * 1024];
/** There syncfs succeeds without asking the server to write anything. */
const IGNORES_SYNCFS: readonly FileSystem[] = ["fuse", "smb"];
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

export function syncFile(path: ByteString): void {
  syncOpened(path, constants.O_NOFOLLOW);
}

/** On macOS, fsync(2) only hands a file to the drive. Node's then has the drive write all that it has, which is slow. */
const handOver = (fd: number): boolean => (IS_MAC && fsync(fd) === 0) || syncOne(fd);

function suitsSyncfs(directory: ByteString, count: number, size = 0): boolean {
  const isMuch = count > MOST_SYNCED_SINGLY || size >= MOST_BYTES_SYNCED_SINGLY;
  return isMuch && !IGNORES_SYNCFS.includes(fileSystemOf(directory));
}

/** Waits until these files, with their names, and the names in these folders are on the disk. All share a file system. */
export function syncToDisk(files: readonly ByteString[], folders: readonly ByteString[] = []): void {
  const [first, ...others] = new Set(files.map(parentOf).concat(folders));
  if (first === undefined) return;
  const isMuch = suitsSyncfs(first, Math.max(files.length, others.length));
  if (isMuch && syncOpened(first, constants.O_DIRECTORY, syncFileSystem)) return;
  for (const path of files) syncOpened(path, constants.O_NOFOLLOW, handOver);
  for (const directory of others) syncOpened(directory, constants.O_DIRECTORY, handOver);
  syncDirectory(first);
}

/** The same, on another thread where that pays. The files have `size` bytes. */
export async function syncInBackground(
  files: readonly ByteString[],
  folders: readonly ByteString[],
  size: number,
): Promise<void> {
  const directory = files[0] ? parentOf(files[0]) : undefined;
  if (directory && suitsSyncfs(directory, files.length, size)) {
    const fd = openSync(osPath(directory), constants.O_DIRECTORY);
    try {
      const result = await callInBackground("int syncfs(int)", fd);
      if (result === 0) return;
      // The kernel reports a failed write only once, so a second sync would succeed.
      if (result !== undefined && !isRefused(syncfs(fd))) throw systemError(failure("EIO"), "syncfs");
    } finally {
      closeSync(fd);
    }
  }
  syncToDisk(files, folders);
}

/** Waits until the names in these folders are on their disks. A folder that is gone is passed over. */
export function syncFolders(folders: readonly ByteString[]): void {
  const byDevice = new Map<bigint, ByteString[]>();
  for (const folder of new Set(folders)) {
    const stats = ifPossible(() => inspect(folder));
    if (stats?.isDirectory() && !byDevice.get(stats.dev)?.push(folder)) byDevice.set(stats.dev, [folder]);
  }
  for (const onOneDevice of byDevice.values()) syncToDisk([], onOneDevice);
}
