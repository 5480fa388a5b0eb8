/** Linux grants a read lease only on a file that no one has open for writing, and only to its owner or to root. */
import { closeSync, constants, openSync } from "node:fs";
import { type ByteString, ToolError } from "@pipewrench/core";
import { failedWith, ifPossible, osPath } from "@pipewrench/core/files";
import { fcntl } from "./calls.js";
import { type FileSystem, fileSystemOf } from "./file-system.js";

const [F_SETSIG, F_SETLEASE] = [10, 1024];
const [F_RDLCK, F_UNLCK] = [0, 2];
/** A writer that comes during the lease makes the kernel signal us. This signal does nothing, where SIGIO would kill. */
const SIGURG = 23;
/** These refuse a lease whenever the server has not given them one. */
const REFUSES_ANYWAY: readonly FileSystem[] = ["nfs", "smb"];

export const openError = (): ToolError =>
  new ToolError("stays, because a program has it open for writing; stop that, and run the same command again");

/** `fd` is `path`, open for reading. False where the system can't tell. */
export function hasWriter(fd: number, path: ByteString): boolean {
  const result = fcntl(fd, F_SETSIG, SIGURG) || fcntl(fd, F_SETLEASE, F_RDLCK);
  if (result === 0) fcntl(fd, F_SETLEASE, F_UNLCK);
  return failedWith(result, "EAGAIN") && !REFUSES_ANYWAY.includes(fileSystemOf(path));
}

export function isOpenForWriting(path: ByteString): boolean {
  const fd = ifPossible(() => openSync(osPath(path), constants.O_NOFOLLOW | constants.O_NONBLOCK));
  if (fd === undefined) return false;
  try {
    return hasWriter(fd, path);
  } finally {
    closeSync(fd);
  }
}
