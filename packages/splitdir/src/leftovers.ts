import type { ByteString } from "@pipewrench/core";
import { areTwins, inspect, removeIfPresent } from "./disk/files.js";
import { baseName } from "./paths.js";
import { withoutNumber } from "./plan/names.js";
import type { Run } from "./run.js";

/** Finishes moves that a kill left between link and unlink: the file then has both its old name and its new one. */
export class Leftovers {
  readonly #run: Run;
  /** By a file's old name, the directories' entries that it may have become. */
  readonly #candidates = new Map<ByteString, ByteString[]>();

  constructor(run: Run) {
    this.#run = run;
  }

  /** Only entries from before this run count, so that a user's own hard links clash like any other files. */
  add(path: ByteString): void {
    const name = baseName(path);
    for (const oldName of new Set([name, withoutNumber(name)])) {
      const paths = this.#candidates.get(oldName);
      if (paths) paths.push(path);
      else this.#candidates.set(oldName, [path]);
    }
  }

  /** Returns whether the file had in fact moved already. */
  settle(prefix: ByteString, path: ByteString): boolean {
    const candidates = this.#candidates.size > 0 ? this.#candidates.get(baseName(path)) : undefined;
    if (!candidates) return false;
    const from = prefix + path;
    try {
      const hasMoved = (inspect(from)?.nlink ?? 0n) > 1n && candidates.some((to) => areTwins(from, to));
      if (hasMoved && !this.#run.isDry) removeIfPresent(from);
      return hasMoved;
    } catch (error) {
      this.#run.problem(from, error);
      return true;
    }
  }
}
