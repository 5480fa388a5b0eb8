import { accessSync, constants } from "node:fs";
import { type ByteString, causeOf, errorCode, FatalError, ToolError } from "@pipewrench/core";
import { osPath, parentOf, succeeds } from "@pipewrench/core/files";
import { shown } from "../disk/real-paths.js";
import { LOCK_NAME } from "../disk/reserved.js";
import { syscallOf } from "../system/calls.js";
import type { Failure } from "../transfer/batch.js";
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

/** A refused rename or link doesn't say which side objects. */
function liesWithDestination({ step, error }: Failure): boolean {
  const call = syscallOf(error);
  if (["mkdir", "symlink", "write", "ftruncate", "close"].some((one) => one === call)) return true;
  if (call === "open") return String(Reflect.get(Object(error), "path")).includes(LOCK_NAME);
  if (!step || (call !== "rename" && call !== "link")) return false;
  const isClosed = !succeeds(() => accessSync(osPath(parentOf(step.to)), constants.W_OK | constants.X_OK));
  return isClosed || errorCode(error) === "ENAMETOOLONG";
}

/** The error to report about a file that was to go to `place`. */
export function explained(failure: Failure, place: ByteString, method: Method): unknown {
  const { error } = failure;
  const call = syscallOf(error);
  // FAT and its like have no links, and answer with a bare "operation not permitted".
  const isLinking = call === "symlink" || (call === "link" && method === "link");
  if (isLinking && ["EPERM", "ENOSYS", "ENOTSUP"].includes(errorCode(error) ?? "")) {
    return new ToolError(
      `${causeOf(error)}; the destination may have no ${call === "link" ? "hard" : "symbolic"} links`,
    );
  }
  if (call === undefined || !(failure.isAtDestination ?? liesWithDestination(failure))) return error;
  return new ToolError(`stays, because ${shown(place)} can't be written: ${causeOf(error)}`, { cause: error });
}

export function clash(holder: ByteString, mayRename: boolean): ToolError {
  const remedy = mayRename ? "; --rename-clashes would give it another name" : "";
  return new ToolError(`stays, because ${shown(holder)} exists${remedy}`);
}

export const staysWith = (other: ByteString): ToolError => new ToolError(`stays together with ${shown(other)}`);
