/** Decides where files go. It does no I/O, so a dry run and a real one follow the same plan. */
import type { ByteString } from "@pipewrench/core";
import type { Group } from "./groups.js";
import { stemOf, TakenNames } from "./names.js";
import { numberIn, type Series } from "./series.js";

export interface Capacity {
  readonly files: number;
  readonly bytes: number;
  /** In place of both: this many directories share `total` files, counting those already in them. */
  readonly parts?: { readonly count: number; readonly total: number } | undefined;
}

export interface Contents {
  readonly name: ByteString;
  readonly names: readonly ByteString[];
  readonly bytes: number;
}

/** A directory of the series, as the plan leaves it so far. */
export class Shelf {
  readonly name: ByteString;
  readonly isNew: boolean;
  readonly taken: TakenNames;
  files: number;
  bytes: number;

  constructor({ name, names, bytes }: Contents, isNew: boolean) {
    this.name = name;
    this.isNew = isNew;
    this.taken = new TakenNames(names);
    this.files = names.length;
    this.bytes = bytes;
  }

  /** Only a file that really moved takes a slot. */
  count(files: number, bytes: number): void {
    this.files += files;
    this.bytes += bytes;
  }
}

/** The stems in the highest directory. Their groups stay together by going there, however full it is. */
export function begunStems(open: readonly Contents[]): Set<ByteString> {
  return new Set(open.at(-1)?.names.map(stemOf));
}

/**
 * Each choice depends only on what the directories hold and on the next files in order.
 * So a run that starts where another was killed makes the choices that one would have made.
 */
export class Planner {
  readonly #begunStems: ReadonlySet<ByteString>;
  readonly #capacity: Capacity;
  readonly #prefix: ByteString;
  readonly #digits: number;
  readonly #impostors: Set<ByteString>;
  readonly #shelves: Shelf[];
  readonly #highestOld: Shelf | undefined;
  #position = 0;
  #filesBefore = 0;
  #lastNumber: number;

  /** `open` are the existing directories that may get more files, lowest first. */
  constructor(capacity: Capacity, series: Series, open: readonly Contents[], digits: number) {
    this.#capacity = capacity;
    this.#prefix = series.prefix;
    this.#digits = digits;
    this.#impostors = new Set(series.impostors);
    this.#shelves = open.map((contents) => new Shelf(contents, false)).reverse();
    this.#highestOld = this.#shelves[0];
    this.#lastNumber = numberIn(series.directories.at(-1) ?? "", series.prefix) ?? 0;
    this.#begunStems = begunStems(open);
  }

  get lastNumber(): number {
    return this.#lastNumber;
  }

  shelfFor(group: Group): Shelf {
    if (this.#highestOld && group.stem !== undefined && this.#begunStems.has(group.stem)) return this.#highestOld;
    for (let shelf = this.#shelves.at(-1); shelf; shelf = this.#shelves.at(-1)) {
      if (this.#fits(shelf, group)) return shelf;
      this.#shelves.pop();
      this.#position++;
      this.#filesBefore += shelf.files;
    }
    const shelf = new Shelf({ name: this.#nextName(), names: [], bytes: 0 }, true);
    this.#shelves.push(shelf);
    return shelf;
  }

  /** The newest shelf's name turned out to be taken. */
  discardShelf(): void {
    this.#shelves.pop();
  }

  /** A file of this name has left the destination itself. */
  vacate(name: ByteString): void {
    if (this.#impostors.size > 0) this.#impostors.delete(name);
  }

  #fits(shelf: Shelf, group: Group): boolean {
    const { files, bytes, parts } = this.#capacity;
    if (shelf.files === 0) return true;
    if (!parts) return shelf.files + group.count <= files && shelf.bytes + group.bytes <= bytes;
    // The first directories take the remainder.
    const partsSoFar = this.#position + 1;
    const due = Math.floor(parts.total / parts.count) * partsSoFar + Math.min(parts.total % parts.count, partsSoFar);
    return partsSoFar >= parts.count || this.#filesBefore + shelf.files < due;
  }

  #nextName(): ByteString {
    for (;;) {
      const name = this.#prefix + String(++this.#lastNumber).padStart(this.#digits, "0");
      if (!this.#impostors.has(name)) return name;
    }
  }
}
