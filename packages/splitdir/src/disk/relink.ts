import { linkSync, renameSync, unlinkSync } from "node:fs";
import { platform } from "node:os";
import { type ByteString, causeOf, errorCode, ToolError } from "@pipewrench/core";
import { osPath } from "../paths.js";
import { inspect } from "./files.js";

/** FAT and some shares have no hard links, and Linux refuses them for other users' files. */
const CANNOT_LINK = ["EPERM", "ENOTSUP", "ENOSYS", "EMLINK"];
/** Elsewhere link(2) follows a symbolic link. */
const LINKS_THE_LINK = platform() === "linux";

/** Removes the old name of a file that is now also at `to`. If it can't, it removes the new one. */
export function removeSource(from: ByteString, to: ByteString): void {
  try {
    unlinkSync(osPath(from));
  } catch (error) {
    if (errorCode(error) === "ENOENT") return;
    unlinkSync(osPath(to));
    // No longer a system error, because a read-only source is no reason to stop, as a read-only destination is.
    throw new ToolError(causeOf(error), { cause: error });
  }
}

function renameIfFree(from: ByteString, to: ByteString): boolean {
  if (inspect(to)) return false;
  renameSync(osPath(from), osPath(to));
  return true;
}

/** Moves a file within its file system. Returns false, and changes nothing, if `to` is taken. */
export function relink(from: ByteString, to: ByteString): boolean {
  if (!LINKS_THE_LINK && inspect(from)?.isSymbolicLink()) return renameIfFree(from, to);
  try {
    // Unlike rename(2), link(2) never replaces, by whatever rules the file system compares names.
    linkSync(osPath(from), osPath(to));
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    if (CANNOT_LINK.includes(errorCode(error) ?? "")) return renameIfFree(from, to);
    throw error;
  }
  removeSource(from, to);
  return true;
}
