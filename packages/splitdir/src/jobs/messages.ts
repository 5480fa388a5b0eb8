import { lstatSync } from "node:fs";
import {
  type ByteString,
  causeOf,
  errorCode,
  FatalError,
  fromByteString,
  printable,
  ToolError,
} from "@pipewrench/core";
import { osPath, succeeds } from "@pipewrench/core/files";
import type { Step } from "../transfer/batch.js";
import type { Method } from "../types.js";

const REMEDIES: Readonly<Record<string, string>> = {
  ENOSPC: "make room, then run the same command again",
  EDQUOT: "make room, then run the same command again",
  EROFS: "the run stops here",
};

export const shown = (path: ByteString): string => printable(fromByteString(path));

/** Ends the run if every further file would fail in this directory in the same way. */
export function stopIfHopeless(directory: ByteString, error: unknown): void {
  const remedy = REMEDIES[errorCode(error) ?? ""];
  if (remedy) throw new FatalError(`${shown(directory)}: ${causeOf(error)}; ${remedy}`);
}

/** Says what the system's word for a failure means where the file itself is in order, as on FAT. */
export function explained(error: unknown, { from }: Step, method: Method): unknown {
  const code = errorCode(error) ?? "";
  const call = error instanceof Error && "syscall" in error ? error.syscall : undefined;
  if (["EPERM", "ENOSYS", "ENOTSUP"].includes(code) && (call === "symlink" || (call === "link" && method === "link"))) {
    return new ToolError(
      `${causeOf(error)}; the destination may have no ${call === "link" ? "hard" : "symbolic"} links`,
    );
  }
  // FUSE drivers give ENOENT when they are asked to create it.
  const isRefusal = code === "EINVAL" || code === "EILSEQ" || (code === "ENOENT" && call === "open");
  return isRefusal && succeeds(() => lstatSync(osPath(from)))
    ? new ToolError(`${causeOf(error)}; the destination may not allow this name`)
    : error;
}

export function clash(holder: ByteString, mayRename: boolean): ToolError {
  const remedy = mayRename ? "; --rename-clashes would give it another name" : "";
  return new ToolError(`stays, because ${shown(holder)} exists${remedy}`);
}

export const staysWith = (other: ByteString): ToolError => new ToolError(`stays together with ${shown(other)}`);
