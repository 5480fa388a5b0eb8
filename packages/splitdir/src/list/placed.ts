/**
 * The one answer to "is this file placed already?", from the log and the destination.
 *
 * A move takes its source away, so only lines tell of it. A copy or link counts as placed if one of the directories
 * has the same file under its name: sizes and times alone would pass over two scans of equal length.
 */
import { type ByteString, bytes, ToolError } from "@pipewrench/core";
import { ifPossible, inspect, succeeds } from "@pipewrench/core/files";
import { isPlacedFrom } from "../disk/compare.js";
import { type Line, ManifestReader } from "../disk/manifest-format.js";
import { shown } from "../disk/real-paths.js";
import type { Bucket } from "../plan/bucket.js";
import { type Entries, NO_NAME, pathAt, picked } from "../plan/entries.js";
import type { Grouping } from "../plan/groups.js";
import { hashOf } from "../plan/hash.js";
import type { Buckets } from "../plan/layout.js";
import { topFolderOf, UNNUMBERED, unnumbered } from "../plan/names.js";
import type { Begun } from "../plan/planner.js";
import type { HeldLocks } from "../state/held-locks.js";
import { isFolder } from "../transfer/batch.js";
import { NameIndex } from "./name-index.js";
import type { ListingContext, Source } from "./source.js";

/** What a split places, and how. */
export interface Placing {
  readonly source: Source;
  readonly grouping: Grouping;
  readonly buckets: Buckets;
}

/** Where some files of a unit are. */
interface Position {
  readonly directory: ByteString;
  readonly number: number;
}

export class Placed {
  /** The groups that have some files in the destination, and so must go on there. */
  readonly begun: Begun = { buckets: new Map(), numbers: new Map() };
  readonly #context: Pick<ListingContext, "run" | "settings" | "destination">;
  /** The logged moves that were made. */
  readonly #moves: readonly Line[];
  /** Hashes of the paths that have moved here. They are read at the first missing file. */
  #moved: Set<number> | undefined;

  constructor(context: Pick<ListingContext, "run" | "settings" | "destination">, { logged, leftovers }: HeldLocks) {
    const exists = (path: ByteString): boolean => !leftovers.has(path) && ifPossible(() => inspect(path)) !== undefined;
    const isMade = ({ method, from, to }: Line): boolean => method === "move" && !exists(from) && exists(to);
    this.#context = context;
    this.#moves = logged.filter((line) => !isFolder(line) && context.destination.holds(line.to) && isMade(line));
  }

  /** Whether the log or the run's manifest accounts for a listed file that is missing. */
  hasMoved(file: ByteString): boolean {
    this.#moved ??= this.#readMoved();
    return this.#moved.has(hashOf(file));
  }

  /** Notes the groups in a directory that is still being filled. New files of theirs join them there. */
  noteGroupsIn(bucket: Bucket, grouping: Grouping): void {
    for (const name of grouping.hasGroups ? bucket.names : []) {
      const key = grouping.keyOf(name);
      if (key !== undefined) this.begun.buckets.set(key, bucket);
    }
  }

  /** The paths, as entries would have them, of the source's files that a killed run has moved. */
  movedFrom(source: Source): { path: ByteString; to: ByteString }[] {
    const { root = NO_NAME } = source;
    // The log may have two lines for a file: one for its folder, and one in its batch.
    const moves = new Map(this.#moves.filter(({ from }) => from.startsWith(root)).map(({ from, to }) => [to, from]));
    return Array.from(moves, ([to, from]) => ({ path: from.slice(root.length), to }));
  }

  /** The entries that are still to be placed. They must be gathered. */
  async without(entries: Entries, placing: Placing): Promise<Entries> {
    const { settings, destination } = this.#context;
    if (settings.method !== "move")
      return placing.buckets.existing.size > 0 ? this.#withoutCopied(entries, placing) : entries;
    for (const { path, to } of this.movedFrom(placing.source)) {
      const below = to.slice(destination.prefix.length);
      const [directory, name] = [topFolderOf(below).slice(0, -1), below.slice(topFolderOf(below).length)];
      const isRenamed = name !== placing.grouping.nameOf(path);
      const number = isRenamed ? unnumbered(name, placing.grouping.keepsFolders).number : UNNUMBERED;
      this.#begin(path, { directory, number }, placing);
    }
    return entries;
  }

  #begin(path: ByteString, { directory, number }: Position, { grouping, buckets }: Placing): void {
    const key = grouping.keyOf(path);
    if (key === undefined || !buckets.existing.has(directory)) return;
    this.begun.buckets.set(key, buckets.named(directory));
    this.begun.numbers.set(grouping.unitOf(path), number);
  }

  #readMoved(): Set<number> {
    const { settings, destination } = this.#context;
    const { manifest } = settings;
    const moved = new Set(this.#moves.map(({ from }) => hashOf(from)));
    const reader = manifest && ifPossible(() => new ManifestReader(manifest));
    succeeds(() => {
      for (const { from, to } of reader ? reader.backwards() : [])
        if (destination.holds(to) && inspect(to)) moved.add(hashOf(from));
    });
    if (reader) reader.close();
    return moved;
  }

  async #withoutCopied(entries: Entries, placing: Placing): Promise<Entries> {
    const { run, destination, settings } = this.#context;
    const { grouping, buckets } = placing;
    const index = new NameIndex([...buckets.existing], grouping.keepsFolders, destination.prefix);
    for (const [number, directory] of [...buckets.existing].entries()) {
      if (run.isDueToYield) await run.yield("listing", entries.paths.length);
      index.add(number, destination.contentsOf(directory, { isTree: settings.recursive === true }).names);
    }
    const left: number[] = [];
    const unmatched: number[] = [];
    for (let start = 0, end = 0; start < entries.paths.length; start = end) {
      const [groupEnd, leftBefore] = [grouping.groupEnd(entries, start), left.length];
      const found: [path: ByteString, Position][] = [];
      for (; end < groupEnd; start = end) {
        if (run.isDueToYield) await run.yield("listing", start);
        end = grouping.unitEnd(entries, start);
        const match = await this.#match(entries.paths.slice(start, end), index, placing);
        if (match) found.push([pathAt(entries, start), match]);
        else unmatched.push(start);
        for (let at = start; at < end; at++) if (match?.missing[at - start] ?? true) left.push(at);
      }
      if (left.length > leftBefore) for (const [path, position] of found) this.#begin(path, position, placing);
    }
    if (left.length < entries.paths.length) run.summary.alreadyPlaced = entries.paths.length - left.length;
    // With --by, a file's directory follows from the file, and a namesake in that one is a clash like any other.
    const refused = this.#refuseNamesakes(
      entries,
      settings.renameClashes || settings.by ? [] : unmatched,
      index,
      placing,
    );
    return picked(entries, refused.size > 0 ? left.filter((at) => !refused.has(at)) : left);
  }

  /** Finds where a unit is, if anywhere, and for each of its files whether it is missing there. */
  async #match(
    paths: readonly ByteString[],
    index: NameIndex,
    { source, grouping }: Placing,
  ): Promise<(Position & { missing: boolean[] }) | undefined> {
    const { run, destination, settings } = this.#context;
    const files = paths.map((path) => ({ path, name: grouping.nameOf(path) }));
    for (const place of index.ofAny(files.map(({ name }) => name))) {
      const missing = files.map(({ name }) => !index.of(name).includes(place));
      const present = files.filter((_, at) => !missing[at]);
      let isSame = true;
      for (const { path, name } of present) {
        const copy = bytes`${destination.prefix}${index.pathOf(name, place)}`;
        isSame &&= await isPlacedFrom(copy, source.absolute(path), settings.method, run);
      }
      if (!isSame) continue;
      for (const { name } of present) index.claim(name, place);
      return { directory: index.directoryOf(place), number: index.numberOf(place), missing };
    }
    return undefined;
  }

  /**
   * A placed file with the same name but no source may be an older state of this one. Putting that in a second
   * directory would place it twice, and perhaps in both a training and a test set. Returns the indexes that stay.
   */
  #refuseNamesakes(
    entries: Entries,
    unitStarts: readonly number[],
    index: NameIndex,
    { source, grouping }: Placing,
  ): Set<number> {
    const { run, destination } = this.#context;
    const refused = new Set<number>();
    for (const start of unitStarts) {
      const paths = entries.paths.slice(start, grouping.unitEnd(entries, start));
      const namesakes = paths.map((path) => index.namesakeOf(grouping.nameOf(path)));
      const namesake = namesakes.find(Boolean);
      if (namesake === undefined) continue;
      for (const [offset, own] of namesakes.entries()) {
        const holder = shown(bytes`${destination.shownPrefix}${own ?? namesake}`);
        const what = paths.length > 1 ? "it and its group are not the same as" : "it is not the same as";
        const error = new ToolError(`is left out, because ${what} ${holder}; --rename-clashes would place it too`);
        run.problem(source.shown(pathAt(entries, start + offset)), error);
        refused.add(start + offset);
      }
    }
    return refused;
  }
}
