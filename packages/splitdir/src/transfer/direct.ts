/** The transfers that take one system call: a move within a file system, a hard link and a symbolic link. */
import { linkSync, symlinkSync } from "node:fs";
import { errorCode, ToolError } from "@pipewrench/core";
import { inspect, isSameFile, osPath, removeIfUnchanged, renameNoReplace, succeeds } from "@pipewrench/core/files";
import { linkTarget } from "../disk/real-paths.js";
import type { Method } from "../types.js";
import { type Batch, type Failure, isFolder, NameTaken, type Step, type Task } from "./batch.js";

export const NO_LINKS_ACROSS = "a hard link can't lead to another file system; use --copy or --symlink";

/** Returns false if the name is taken. */
function put({ from, to }: Step, method: Method, beforeSteps: () => void): boolean {
  if (method === "move") return renameNoReplace(from, to, beforeSteps);
  try {
    (method === "link" ? linkSync : symlinkSync)(osPath(from), osPath(to));
    return true;
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    throw errorCode(error) === "EXDEV" ? new ToolError(NO_LINKS_ACROSS) : error;
  }
}

/** Returns whether it could. */
function takeBack({ from, to }: Step, method: Method): boolean {
  if (method === "move") return renameNoReplace(to, from);
  const made = inspect(to);
  const isOurs = method === "link" ? isSameFile(made, inspect(from)) : linkTarget(to) === from;
  return made !== undefined && isOurs && removeIfUnchanged(to, made);
}

/** `beforeSteps` is called where a move takes several steps, because the file system can't make it in one. */
export function transferDirectly<Item extends Task>(
  batch: Batch<Item>,
  task: Item,
  beforeSteps: () => void,
): Failure | undefined {
  let current: Step | undefined;
  try {
    batch.prepare(task);
    for (current of task.steps) {
      if (!(batch.isTree && isFolder(current)) && !put(current, batch.method, beforeSteps)) throw new NameTaken();
      current.isMade = true;
    }
    return undefined;
  } catch (error) {
    for (const step of task.steps.toReversed()) {
      if (step.isMade) succeeds(() => (step.isMade = !isFolder(step) && !takeBack(step, batch.method)));
    }
    return { step: current, error };
  }
}
