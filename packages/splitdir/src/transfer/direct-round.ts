/** The transfers that take one system call: a move within a file system, a hard link and a symbolic link. */
import { symlinkSync } from "node:fs";
import { type ByteString, errorCode, ToolError } from "@pipewrench/core";
import { ifPossible, inspect, isSameFile, osPath, succeeds } from "@pipewrench/core/files";
import { linkTarget } from "../disk/real-paths.js";
import type { Log } from "../state/log.js";
import { type Bases, OpenDirectory } from "../system/open-directory.js";
import { hardLink, removeIfUnchanged, renameNoReplace } from "../system/rename.js";
import { syncFile } from "../system/sync.js";
import { type Batch, type Failure, isFolder, NameTaken, type Step, type Task } from "./batch.js";

export const NO_LINKS_ACROSS = "a hard link can't lead to another file system; use --copy or --symlink";

/** Opening a directory pays only where several files in a row go there. */
const FILES_BEFORE_OPENING = 4;

function opened(path: ByteString | undefined): OpenDirectory | undefined {
  return path === undefined ? undefined : ifPossible(() => new OpenDirectory(path));
}

function symbolicLink(from: ByteString, to: ByteString): boolean {
  try {
    symlinkSync(osPath(from), osPath(to));
    return true;
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
    return false;
  }
}

/** Transfers the tasks of one batch. Close it afterwards. */
export class DirectRound<Item extends Task> {
  readonly #batch: Batch<Item>;
  readonly #beforeSteps: () => void;
  #bases: Bases;
  #directory: ByteString | undefined;
  #filesInARow = 0;

  constructor(batch: Batch<Item>, log: Log | undefined) {
    this.#batch = batch;
    let isLogged = false;
    this.#beforeSteps = () => {
      const piece = isLogged ? undefined : log?.record(batch);
      if (piece) syncFile(piece);
      isLogged = true;
    };
    this.#bases = { from: opened(batch.source), to: undefined };
  }

  transfer(task: Item): Failure | undefined {
    const batch = this.#batch;
    let current: Step | undefined;
    try {
      batch.prepare(task);
      this.#goTo(task.directory);
      for (current of task.steps) {
        // Only the steps for empty folders lack a name, and looking at a path's end is slower than this.
        if (!(current.name === undefined && isFolder(current)) && !this.#put(current)) throw new NameTaken();
        current.isMade = true;
      }
      return undefined;
    } catch (error) {
      for (const step of task.steps.toReversed()) {
        if (step.isMade) succeeds(() => (step.isMade = !isFolder(step) && !this.#takeBack(step)));
      }
      const isAcross = batch.method === "link" && errorCode(error) === "EXDEV";
      return { step: current, error: isAcross ? new ToolError(NO_LINKS_ACROSS) : error };
    }
  }

  close(): void {
    this.#bases.from?.close();
    this.#bases.to?.close();
  }

  #goTo(directory: ByteString | undefined): void {
    if (directory !== this.#directory) {
      this.#bases.to?.close();
      this.#bases = { from: this.#bases.from, to: undefined };
      this.#directory = directory;
      this.#filesInARow = 0;
    }
    if (++this.#filesInARow === FILES_BEFORE_OPENING) this.#bases = { from: this.#bases.from, to: opened(directory) };
  }

  /** Returns false if the name is taken. */
  #put({ from, to, path, name }: Step): boolean {
    const { method } = this.#batch;
    if (method === "symlink") return symbolicLink(from, to);
    const bases = this.#bases;
    const source = bases.from && path !== undefined ? path : from;
    const target = bases.to && name !== undefined ? name : to;
    return method === "move"
      ? renameNoReplace(source, target, bases, this.#beforeSteps)
      : hardLink(source, target, bases);
  }

  /** Returns whether it could. */
  #takeBack({ from, to }: Step): boolean {
    const { method } = this.#batch;
    if (method === "move") return renameNoReplace(to, from);
    const made = inspect(to);
    const isOurs = method === "link" ? isSameFile(made, inspect(from)) : linkTarget(to) === from;
    return made !== undefined && isOurs && removeIfUnchanged(to, made);
  }
}
