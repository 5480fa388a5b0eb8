/**
 * A copy or link leaves its source, so only the destination can show what is done. A file counts as placed if one of
 * the directories has the same file under its name: sizes and times alone would pass over two scans of equal length.
 */
import { type ByteString, bytes, fromByteString, printable, ToolError } from "@pipewrench/core";
import { isPlacedFrom } from "../disk/compare.js";
import { type Entries, NO_NAME, pathAt, picked } from "../plan/entries.js";
import type { BegunUnit, Grouping } from "../plan/groups.js";
import { UNNUMBERED } from "../plan/names.js";
import { Places } from "./places.js";
import type { ListingContext, Source } from "./source.js";

export class PlacedFiles {
  /** The units and groups that have some files placed and others not. */
  readonly begun: BegunUnit[] = [];
  readonly #context: ListingContext;
  readonly #source: Source;
  readonly #grouping: Grouping;
  readonly #directories: readonly ByteString[];
  readonly #places: Places;

  constructor(context: ListingContext, source: Source, grouping: Grouping, directories: readonly ByteString[]) {
    this.#context = context;
    this.#source = source;
    this.#grouping = grouping;
    this.#directories = directories;
    this.#places = new Places(directories, grouping.keepsFolders);
  }

  /** The entries that are still to be placed. They must be gathered. */
  async without(entries: Entries): Promise<Entries> {
    const { run, destination, settings } = this.#context;
    if (this.#directories.length === 0) return entries;
    for (const [index, directory] of this.#directories.entries()) {
      if (run.isDueToYield) await run.yield("listing", entries.paths.length);
      this.#places.add(index, destination.contentsOf(directory, { isTree: settings.recursive === true }).names);
    }
    const left: number[] = [];
    const unmatched: number[] = [];
    for (let start = 0, end = 0; start < entries.paths.length; start = end) {
      const [groupEnd, leftBefore, begunBefore] = [
        this.#grouping.groupEnd(entries, start),
        left.length,
        this.begun.length,
      ];
      for (; end < groupEnd; start = end) {
        if (run.isDueToYield) await run.yield("listing", start);
        end = this.#grouping.unitEnd(entries, start);
        const missing = await this.#match(entries.paths.slice(start, end));
        if (!missing) unmatched.push(start);
        for (let index = start; index < end; index++) if (missing?.[index - start] ?? true) left.push(index);
      }
      if (left.length === leftBefore) this.begun.length = begunBefore;
    }
    if (left.length < entries.paths.length) run.summary.alreadyPlaced = entries.paths.length - left.length;
    const refused = this.#refuseNamesakes(entries, unmatched);
    return picked(entries, refused.size > 0 ? left.filter((index) => !refused.has(index)) : left);
  }

  /** Finds where a unit is, if anywhere, and returns for each of its files whether it is missing there. */
  async #match(paths: readonly ByteString[]): Promise<boolean[] | undefined> {
    const { run, destination, settings } = this.#context;
    const places = this.#places;
    const files = paths.map((path) => ({ path, name: this.#grouping.nameOf(path) }));
    for (const place of places.ofAny(files.map(({ name }) => name))) {
      const missing = files.map(({ name }) => !places.of(name).includes(place));
      const present = files.filter((_, index) => !missing[index]);
      let isSame = true;
      for (const { path, name } of present) {
        const placed = bytes`${destination.prefix}${places.pathOf(name, place)}`;
        isSame &&= await isPlacedFrom(placed, this.#source.absolute(path), settings.method, run);
      }
      if (!isSame) continue;
      for (const { name } of present) places.claim(name, place);
      const first = paths[0] ?? NO_NAME;
      const key = this.#grouping.keyOf(first);
      const where = { directory: places.directoryOf(place), number: places.numberOf(place) };
      if (key !== undefined) this.begun.push({ key, unit: this.#grouping.unitOf(first), ...where });
      return missing;
    }
    return undefined;
  }

  /**
   * A placed file with the same name but no source may be an older state of this one. Putting that in a second
   * directory would place it twice, and perhaps in both a training and a test set. Returns the indexes that stay.
   */
  #refuseNamesakes(entries: Entries, unitStarts: readonly number[]): Set<number> {
    const { run, destination, settings } = this.#context;
    const refused = new Set<number>();
    for (const start of settings.renameClashes || settings.by ? [] : unitStarts) {
      const paths = entries.paths.slice(start, this.#grouping.unitEnd(entries, start));
      const namesakes = paths.map((path) => this.#namesakeOf(this.#grouping.nameOf(path)));
      const namesake = namesakes.find(Boolean);
      if (namesake === undefined) continue;
      for (const [offset, own] of namesakes.entries()) {
        const holder = printable(fromByteString(bytes`${destination.shownPrefix}${own ?? namesake}`));
        const what = paths.length > 1 ? "it and its group are not the same as" : "it is not the same as";
        const error = new ToolError(`is left out, because ${what} ${holder}; --rename-clashes would place it too`);
        run.problem(this.#source.shown(pathAt(entries, start + offset)), error);
        refused.add(start + offset);
      }
    }
    return refused;
  }

  #namesakeOf(name: ByteString): ByteString | undefined {
    const place = this.#places.of(name).find((one) => this.#places.numberOf(one) === UNNUMBERED);
    return place === undefined ? undefined : this.#places.pathOf(name, place);
  }
}
