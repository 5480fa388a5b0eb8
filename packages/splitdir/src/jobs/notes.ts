/** What a move writes in the journal, so that a later run can finish its groups and remove the folders it emptied. */
import { lstatSync } from "node:fs";
import type { ByteString } from "@pipewrench/core";
import { osPath, parentOf, succeeds } from "@pipewrench/core/files";
import type { ListingContext } from "../list/source.js";
import type { Tree } from "../list/tree.js";
import { type Entries, NO_NAME, pathAt } from "../plan/entries.js";
import type { BegunUnit, Grouping } from "../plan/groups.js";
import { UNNUMBERED } from "../plan/names.js";
import { removeEmptied } from "../transfer/folders.js";
import { Journal, type Lines } from "../transfer/journal.js";
import { lockPathIn } from "../transfer/lock.js";
import type { PlannedTask } from "./filler.js";

/**
 * Most groups can be finished from what the directories hold. One that has been renamed or placed by its first file
 * can't, so its place is noted before it begins.
 */
export class UnitNotes {
  readonly #context: ListingContext;
  readonly #grouping: Grouping;
  readonly #journal: Journal | undefined;
  readonly #source: ByteString;

  /** There is no `journal` to write in a dry run, and no `tree` for a list. */
  constructor(context: ListingContext, grouping: Grouping, journal: Journal | undefined, tree: Tree | undefined) {
    this.#context = context;
    this.#grouping = grouping;
    this.#journal = journal;
    this.#source = tree?.root ?? NO_NAME;
  }

  /** The units that an earlier run of this job has begun. */
  read(): BegunUnit[] {
    const { lines } = new Journal(lockPathIn(this.#context.destination.path)).read("units");
    const hasBegun = (first: ByteString): boolean => succeeds(() => lstatSync(osPath(first)));
    return lines.filter(({ source, first }) => source === this.#source && hasBegun(first));
  }

  write(tasks: readonly PlannedTask[], entries: Entries): void {
    const [opening] = tasks;
    if (!this.#grouping.hasGroups || !opening) return;
    const { group: first, start: firstStart } = opening.placement;
    if (!first.isBegun && firstStart === first.start) this.#journal?.clear("units");
    const lines = tasks.flatMap(({ placement: { start, group, unit }, steps: [step] }): Lines["units"][] => {
      const path = pathAt(entries, start);
      const key = this.#grouping.keyOf(path);
      const isNeeded = group.files > 1 && (unit.number !== UNNUMBERED || this.#context.settings.by !== undefined);
      if (!isNeeded || !step || key === undefined || start > unit.start) return [];
      const place = { directory: group.bucket.name, number: unit.number, first: step.to };
      return [{ source: this.#source, key, unit: this.#grouping.unitOf(path), ...place }];
    });
    this.#journal?.add("units", lines);
  }
}

/** Once its last file has gone, a folder looks like one that was always empty. So they are noted beforehand. */
export class EmptiedFolders {
  readonly #journal: Journal | undefined;
  #lines: Lines["folders"][] = [];

  /** Without a `journal`, as in a dry run or where the files stay, it does nothing. */
  constructor(journal: Journal | undefined) {
    this.#journal = journal;
  }

  /** All paths are absolute and end in a slash. `root` itself stays. An empty one may go only once its `replica` is made. */
  add(root: ByteString, folders: readonly { readonly folder: ByteString; readonly replica?: ByteString }[]): void {
    const lines = folders.map((one) => ({ ...one, folder: parentOf(one.folder), root: parentOf(root) }));
    this.#journal?.add("folders", lines);
    if (this.#journal) for (const line of lines) this.#lines.push(line);
  }

  /** Removes those that are empty by now. */
  remove(): void {
    this.#lines = this.#lines.filter((line) => !removeEmptied(line));
  }
}
