import { type ByteString, causeOf, errorCode, FatalError, ToolError } from "@pipewrench/core";
import { shown } from "../disk/real-paths.js";
import type { Method } from "../types.js";

const REMEDIES: Readonly<Record<string, string>> = {
  ENOSPC: "make room, then run the same command again",
  EDQUOT: "make room, then run the same command again",
  EROFS: "the run stops here",
};

/** Ends the run if every further file would fail in this directory in the same way. */
export function stopIfHopeless(directory: ByteString, error: unknown): void {
  const remedy = REMEDIES[errorCode(error) ?? ""];
  if (remedy) throw new FatalError(`${shown(directory)}: ${causeOf(error)}; ${remedy}`);
}

/** FAT and its like have no links, and answer with a bare "operation not permitted". */
export function explained(error: unknown, method: Method): unknown {
  const call = error instanceof Error && "syscall" in error ? error.syscall : undefined;
  const isLinking = call === "symlink" || (call === "link" && method === "link");
  if (!isLinking || !["EPERM", "ENOSYS", "ENOTSUP"].includes(errorCode(error) ?? "")) return error;
  return new ToolError(`${causeOf(error)}; the destination may have no ${call === "link" ? "hard" : "symbolic"} links`);
}

export function clash(holder: ByteString, mayRename: boolean): ToolError {
  const remedy = mayRename ? "; --rename-clashes would give it another name" : "";
  return new ToolError(`stays, because ${shown(holder)} exists${remedy}`);
}

export const staysWith = (other: ByteString): ToolError => new ToolError(`stays together with ${shown(other)}`);
