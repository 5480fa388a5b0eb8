/** Moves the files of a series back into the directory that holds it. */
import { existsSync } from "node:fs";
import { type ByteString, bytes } from "@pipewrench/core";
import { baseName, osPath, parentOf } from "@pipewrench/core/files";
import { readDirectory, walk } from "../disk/directory.js";
import { requireDirectory } from "../disk/real-paths.js";
import { isReserved } from "../disk/reserved.js";
import { Bucket } from "../plan/bucket.js";
import { NO_NAME, noEntries, pathAt } from "../plan/entries.js";
import { Grouping } from "../plan/groups.js";
import { topFolderOf } from "../plan/names.js";
import { Planner } from "../plan/planner.js";
import { lowestFirst } from "../plan/series.js";
import type { Settings } from "../settings.js";
import { removeEmptied, removeIfEmpty } from "../transfer/folders.js";
import { BATCH_FILES } from "../transfer/transfer.js";
import type { Summary } from "../types.js";
import type { Job } from "./arranger.js";
import { Dispatcher } from "./dispatcher.js";
import { inDestination, readWhole } from "./split.js";

/** Paths are like `dir_0001/a.jpg`, and lose their first folder. */
class Unwrapping extends Grouping {
  override nameOf(path: ByteString): ByteString {
    return path.slice(topFolderOf(path).length);
  }
}

class Flattener {
  readonly #job: Job;
  readonly #bucket: Bucket;
  readonly #dispatcher: Dispatcher;
  /** The folders in the series that hold files. */
  #folders: ByteString[] = [];
  readonly #grouping = new Unwrapping({});
  /** The directories of the series that are still there, with how many things are left in each once it is read. */
  readonly #standing: Map<ByteString, number>;
  /** Files that wait because a standing directory has their name. */
  readonly #waiting: ByteString[] = [];

  constructor(job: Job, series: readonly ByteString[], bucket: Bucket) {
    const { settings, destination, links } = job;
    const rules = {
      grouping: this.#grouping,
      renameClashes: settings.renameClashes ?? false,
      vacates: false,
      hasDistinctNames: false,
    };
    this.#job = job;
    this.#bucket = bucket;
    this.#standing = new Map(series.map((name) => [name, Infinity]));
    this.#dispatcher = new Dispatcher({
      ...job,
      planner: new Planner({ bucketFor: () => bucket }, rules),
      source: {
        shown: (path) => bytes`${destination.shownPrefix}${path}`,
        absolute: (path) => bytes`${destination.prefix}${path}`,
      },
      observer: {
        placed: ({ placement, steps }, entries) => {
          const directory = topFolderOf(pathAt(entries, placement.start)).slice(0, -1);
          this.#standing.set(directory, (this.#standing.get(directory) ?? 0) - 1);
          if (links.isWatching) for (const { from, to } of steps) links.placed(from, to);
        },
      },
    });
  }

  async flatten(): Promise<void> {
    let paths: ByteString[] = [];
    for (const directory of [...this.#standing.keys()]) {
      paths = paths.concat(await this.#filesIn(directory));
      if (paths.length >= BATCH_FILES) await this.#move(paths.splice(0), true);
    }
    await this.#move(paths, true);
    for (let before = Infinity; this.#waiting.length < before; ) {
      before = this.#waiting.length;
      await this.#move(this.#waiting.splice(0), true);
    }
    await this.#move(this.#waiting, false);
  }

  async #filesIn(directory: ByteString): Promise<ByteString[]> {
    const { run, settings, destination, spared, links, transfer } = this.#job;
    const { stayed } = run.summary;
    const root = bytes`${destination.prefix}${directory}/`;
    const shown = (path: ByteString): ByteString => bytes`${destination.shownPrefix}${directory}/${path}`;
    const paths: ByteString[] = [];
    const folders = this.#folders;
    let left = 0;
    try {
      const reader = walk(root, await run.read(readDirectory(root)), {
        visit(folder, { directories, files, links: symbolic }) {
          const realFolder = bytes`${root}${folder}`;
          for (const name of symbolic) links.watch(bytes`${realFolder}${name}`, shown(bytes`${folder}${name}`));
          for (const name of files) {
            if (!settings.matches(name)) stayed.unmatched++;
            else if (!spared.has(realFolder, name)) paths.push(bytes`${directory}/${folder}${name}`);
          }
          if (folder !== NO_NAME && files.length > 0) folders.push(realFolder);
          const entered = settings.recursive ? directories.filter((name) => !isReserved(name)) : [];
          const isEmptyFolder = folder !== NO_NAME && files.length + directories.length === 0;
          stayed.directories += directories.length - entered.length + Number(isEmptyFolder);
          left += files.length + directories.length - entered.length + Number(isEmptyFolder);
          return entered;
        },
        onError(folder, error) {
          left++;
          run.problem(shown(folder), error);
        },
      });
      await run.read(reader);
      this.#standing.set(directory, left);
      transfer.folders.noteMode(parentOf(root), 0o777 & ~process.umask());
    } catch (error) {
      run.problem(bytes`${destination.shownPrefix}${directory}`, error);
    }
    return paths.sort();
  }

  async #move(paths: readonly ByteString[], mayWait: boolean): Promise<void> {
    const { run, destination } = this.#job;
    const entries = noEntries();
    for (const path of paths) {
      const name = this.#grouping.nameOf(path);
      const mustWait = mayWait && this.#standing.has(topFolderOf(name).slice(0, -1) || baseName(name));
      (mustWait ? this.#waiting : entries.paths).push(path);
    }
    try {
      await this.#dispatcher.fill(entries);
    } finally {
      for (const folder of run.isDry ? [] : this.#folders) {
        removeEmptied(folder, bytes`${destination.prefix}${topFolderOf(folder.slice(destination.prefix.length))}`);
      }
      this.#folders = this.#folders.filter((folder) => !run.isDry && existsSync(osPath(folder)));
      for (const [directory, left] of this.#standing) {
        const path = bytes`${destination.prefix}${directory}`;
        if (left > 0 || !(run.isDry || removeIfEmpty(path))) continue;
        this.#standing.delete(directory);
        this.#bucket.release(directory);
      }
    }
  }
}

export function flattenDirectory(directory: ByteString, settings: Settings): Promise<Summary> {
  requireDirectory(directory);
  return inDestination(directory, { ...settings, flatten: true }, undefined, async (job) => {
    const { run, destination, transfer } = job;
    if (settings.recursive) transfer.locks.removeEmptiedBelow(destination.prefix);
    const top = await readWhole(run, directory, readDirectory(destination.path));
    const series = lowestFirst(top.directories.filter(destination.isOurs), settings.prefix);
    if (series.length === 0) return run.notice(directory, "has no series to flatten; is --prefix right?");
    const bucket = new Bucket(NO_NAME, destination.outsideSeries(top, settings.recursive === true));
    try {
      await new Flattener(job, series, bucket).flatten();
    } finally {
      if (run.summary.moved > 0) run.finishDirectory(directory, run.summary.moved);
    }
  });
}
