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

/** Throws if the file is open for writing, as far as the system can tell. `fd` is the file, if it is open for reading. */
export function requireNoWriter(path: ByteString, fd?: number): void {
  const reader = fd ?? ifPossible(() => openSync(osPath(path), constants.O_NOFOLLOW | constants.O_NONBLOCK));
  if (reader === undefined) return;
  const result = fcntl(reader, F_SETSIG, SIGURG) || fcntl(reader, F_SETLEASE, F_RDLCK);
  if (fd === undefined) closeSync(reader);
  else if (result === 0) fcntl(fd, F_SETLEASE, F_UNLCK);
  if (failedWith(result, "EAGAIN") && !REFUSES_ANYWAY.includes(fileSystemOf(path))) {
    throw new ToolError("stays, because a program has it open for writing; stop that, and run the same command again");
  }
}
