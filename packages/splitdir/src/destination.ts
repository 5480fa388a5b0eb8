import { accessSync, constants, readdirSync, statSync } from "node:fs";
import { type ByteString, fatalAbout, fromByteString, ToolError } from "@pipewrench/core";
import { inspect, makeDirectories, makeDirectory, realPath, removeIfEmpty } from "./disk/files.js";
import { LOCK_NAME } from "./disk/lock.js";
import { asPrefix, osPath } from "./paths.js";
import type { Contents } from "./plan/planner.js";
import { numberIn } from "./plan/series.js";
import type { Run } from "./run.js";

function about<Result>(path: ByteString, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw fatalAbout(fromByteString(path), error);
  }
}

/** The real path of a directory that must exist. */
export function requireDirectory(path: ByteString): ByteString {
  return about(path, () => {
    if (!statSync(osPath(path)).isDirectory()) throw new ToolError("is not a directory; to move listed files, use -0");
    return realPath(path);
  });
}

/** The directory that holds the series. Trouble with it ends the run. */
export class Destination {
  readonly path: ByteString;
  readonly prefix: ByteString;
  /** Undefined only in a dry run, where a missing destination is not made. */
  readonly realPath: ByteString | undefined;
  readonly #made: readonly ByteString[];

  private constructor(path: ByteString, isDry: boolean) {
    this.path = path;
    this.prefix = asPrefix(path);
    this.#made = isDry ? [] : about(path, () => makeDirectories(path));
    this.realPath = about(path, () => inspect(path)) && requireDirectory(path);
  }

  /** Locks it for `work`. If it was made for nothing, it is removed again. */
  static async use(run: Run, path: ByteString, work: (destination: Destination) => Promise<void>): Promise<void> {
    const destination = new Destination(path, run.isDry);
    try {
      await run.lock(path);
      await work(destination);
    } finally {
      run.unlock();
      for (const directory of destination.#made) removeIfEmpty(directory);
    }
  }

  /** Judged by the lock, so only while that is held. */
  get ignoresCase(): boolean {
    return inspect(this.prefix + LOCK_NAME.toUpperCase()) !== undefined;
  }

  /** Whether an absolute path lies in a directory of the series, or in the lock. */
  contains(path: ByteString, seriesPrefix: ByteString): boolean {
    const start = this.realPath && asPrefix(this.realPath);
    const slash = start && path.startsWith(start) ? path.indexOf("/", start.length) : -1;
    const directory = slash < 0 ? undefined : path.slice(start?.length, slash);
    return directory !== undefined && (directory === LOCK_NAME || numberIn(directory, seriesPrefix) !== undefined);
  }

  contentsOf(name: ByteString, needsBytes: boolean): Contents {
    const path = this.prefix + name;
    return about(path, () => {
      const names = readdirSync(osPath(path), "latin1");
      const sizeOf = (entry: ByteString): number => Number(inspect(`${path}/${entry}`)?.size ?? 0);
      return { name, names, bytes: needsBytes ? names.reduce((sum, entry) => sum + sizeOf(entry), 0) : 0 };
    });
  }

  /** Readies a directory of the series for files. Returns false if a new one's name is taken. */
  enter(name: ByteString, isNew: boolean): boolean {
    const path = this.prefix + name;
    return about(path, () => (isNew ? makeDirectory(path) : (accessSync(osPath(path), constants.W_OK) ?? true)));
  }
}
