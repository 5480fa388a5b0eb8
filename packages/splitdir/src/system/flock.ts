/** The kernel's flock. It holds between users and PID namespaces, needs no file of its own, and ends with its process. */
import { closeSync, constants, openSync } from "node:fs";
import { type ByteString, errorCode } from "@pipewrench/core";
import { failedWith, hasNativeCalls, IS_MAC, osPath, succeeds } from "@pipewrench/core/files";
import { flock } from "./calls.js";

const LOCK_EX_NB = 2 | 4;
/** macOS can take the lock as it opens the file. */
const O_EXLOCK = 0x20;
const LONGEST_PAUSE_MS = 20;

export interface Flock {
  release(): void;
}

type Refusal = "busy" | "unsupported";

/** NFS locks only what is open for writing, which a directory or another user's file can't be. */
function open(path: ByteString, flags: number): number {
  try {
    return openSync(osPath(path), flags | constants.O_NONBLOCK | constants.O_RDWR);
  } catch (error) {
    if (!["EISDIR", "EACCES", "EPERM", "EROFS"].includes(errorCode(error) ?? "")) throw error;
    return openSync(osPath(path), flags | constants.O_NONBLOCK | constants.O_RDONLY);
  }
}

function lockNatively(fd: number): Refusal | undefined {
  const result = flock(fd, LOCK_EX_NB);
  if (result === 0) return undefined;
  return failedWith(result, "EAGAIN") ? "busy" : "unsupported";
}

/** The lock belongs to the open file, so it stays ours when flock(1), which was lent that file, has ended. */
function lockThroughCommand(fd: number): Refusal | undefined {
  const { spawnSync }: typeof import("node:child_process") = require("node:child_process");
  const { status, stderr } = spawnSync("flock", ["-n", "0"], { stdio: [fd, "ignore", "pipe"] });
  if (status === 0) return undefined;
  return status === 1 && stderr.length === 0 ? "busy" : "unsupported";
}

/** HeldLocks a file or directory that exists. "unsupported" means that the system or the file system has no such locks. */
export function tryLock(path: ByteString): Flock | Refusal {
  let fd: number;
  try {
    fd = open(path, IS_MAC ? O_EXLOCK : 0);
  } catch (error) {
    if (errorCode(error) === "EAGAIN") return "busy";
    if (errorCode(error) === "ENOTSUP") return "unsupported";
    throw error;
  }
  // rclone refuses to close a file that was opened for writing and not rewritten. It is closed all the same.
  const release = (): void => void succeeds(() => closeSync(fd));
  const refusal = IS_MAC ? undefined : hasNativeCalls() ? lockNatively(fd) : lockThroughCommand(fd);
  if (!refusal) return { release };
  release();
  return refusal;
}

/** Polls, since a blocking flock(2) would keep signal handlers from running. */
export async function waitForLock(path: ByteString, signal?: AbortSignal): Promise<Flock | "unsupported"> {
  for (;;) {
    const lock = tryLock(path);
    if (lock !== "busy") return lock;
    await new Promise((resolve) => setTimeout(resolve, Math.random() * LONGEST_PAUSE_MS));
    signal?.throwIfAborted();
  }
}
