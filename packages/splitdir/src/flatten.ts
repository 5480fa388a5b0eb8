import { readdirSync } from "node:fs";
import type { ByteString } from "@pipewrench/core";
import { requireDirectory } from "./destination.js";
import { removeIfEmpty } from "./disk/files.js";
import { allEntriesOf } from "./disk/listing.js";
import { Leftovers } from "./leftovers.js";
import { asPrefix, osPath } from "./paths.js";
import { TakenNames } from "./plan/names.js";
import { Run, type Target } from "./run.js";
import { type SeriesSettings, seriesSettings } from "./settings.js";
import { survey } from "./survey.js";
import type { SeriesOptions, Summary } from "./types.js";

class Flattener {
  readonly #run: Run;
  readonly #settings: SeriesSettings;
  readonly #target: Target;
  readonly #leftovers: Leftovers;
  /** The directories of the series that are still there. */
  readonly #standing: Set<ByteString>;
  /** For each of them, the files that wait because a standing directory has their name. */
  readonly #waiting = new Map<ByteString, ByteString[]>();
  /** Those that something will stay in. */
  readonly #kept = new Set<ByteString>();

  constructor(run: Run, directory: ByteString, series: readonly ByteString[], settings: SeriesSettings) {
    const prefix = asPrefix(directory);
    const present = readdirSync(osPath(directory), "latin1");
    this.#run = run;
    this.#settings = settings;
    this.#target = { prefix, taken: new TakenNames(present), isPrivate: false };
    this.#standing = new Set(series);
    this.#leftovers = new Leftovers(run);
    for (const name of present) this.#leftovers.add(prefix + name);
  }

  async flatten(): Promise<void> {
    for (const directory of this.#standing) await this.#empty(directory, this.#filesIn(directory), true);
    for (let before = Infinity; this.#standing.size < before; ) {
      before = this.#standing.size;
      for (const [directory, names] of [...this.#waiting]) await this.#empty(directory, names, true);
    }
    for (const [directory, names] of [...this.#waiting]) await this.#empty(directory, names, false);
  }

  #filesIn(directory: ByteString): ByteString[] {
    const path = this.#target.prefix + directory;
    const { stayed } = this.#run.summary;
    const names: ByteString[] = [];
    this.#kept.add(directory);
    this.#run.reporting(path, () => {
      const entries = allEntriesOf(path);
      for (const entry of entries) {
        if (entry.isDirectory()) stayed.directories++;
        else if (this.#settings.matches(entry.name)) names.push(entry.name);
        else stayed.unmatched++;
      }
      if (names.length === entries.length) this.#kept.delete(directory);
    });
    return names.sort();
  }

  async #empty(directory: ByteString, names: readonly ByteString[], mayWait: boolean): Promise<void> {
    const run = this.#run;
    const path = this.#target.prefix + directory;
    const waiting: ByteString[] = [];
    for (const name of names) {
      if (run.needsBreath) await run.breathe();
      if (mayWait && this.#standing.has(name)) waiting.push(name);
      else if (this.#leftovers.settle(`${path}/`, name)) continue;
      else if (!run.place(`${path}/${name}`, name, this.#target)) this.#kept.add(directory);
    }
    if (waiting.length > 0) this.#waiting.set(directory, waiting);
    else this.#waiting.delete(directory);
    if (waiting.length > 0 || this.#kept.has(directory) || !(run.isDry || removeIfEmpty(path))) return;
    this.#standing.delete(directory);
    this.#target.taken.delete(directory);
  }
}

export function flattenDirectory(directory: ByteString, options: SeriesOptions): Promise<Summary> {
  const settings = seriesSettings(options);
  requireDirectory(directory);
  return Run.perform(options, async (run) => {
    await run.lock(directory);
    run.recordIn(settings.manifest);
    const { series } = await survey(run, directory, settings.prefix, false);
    if (series.directories.length === 0) return run.notice(directory, "has no series to flatten; is --prefix right?");
    try {
      await new Flattener(run, directory, series.directories, settings).flatten();
    } finally {
      run.finishDirectory(directory, run.summary.moved);
    }
  });
}
