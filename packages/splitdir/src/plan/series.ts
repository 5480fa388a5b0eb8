/** The directories PREFIX0001, PREFIX0002 and so on, each filled before the next is begun. */
import { asByteString, type ByteString } from "@pipewrench/core";
import { Bucket } from "./bucket.js";
import type { GroupFacts, Layout, Naming } from "./layout.js";

export const DEFAULT_DIGITS = 4;
/** Any number of this many digits is exact. */
export const MOST_DIGITS = 15;

export interface Capacity {
  readonly files: number;
  readonly bytes: number;
  /** In place of both: this many directories share `total` files, counting those already in them. */
  readonly parts?: { readonly count: number; readonly total: number } | undefined;
}

export interface Series {
  readonly prefix: ByteString;
  readonly digits: number;
  /** The existing directories that may get more files, lowest first. They include the highest. */
  readonly open: readonly Bucket[];
  /** Files and links that have a name of the series. */
  readonly obstacles: readonly ByteString[];
}

interface Position {
  readonly bucket: Bucket | undefined;
  readonly index: number;
  readonly filesBefore: number;
  readonly lastNumber: number;
}

const numberIn = (name: ByteString, prefix: ByteString): number => Number(name.slice(prefix.length));

export function seriesNaming(prefix: ByteString): Naming {
  return (name) =>
    name.startsWith(prefix) && name.length <= prefix.length + MOST_DIGITS && /^\d+$/.test(name.slice(prefix.length));
}

export function lowestFirst(names: Iterable<ByteString>, prefix: ByteString): ByteString[] {
  return [...names].sort().sort((a, b) => numberIn(a, prefix) - numberIn(b, prefix));
}

export class SeriesLayout implements Layout {
  readonly #capacity: Capacity;
  readonly #series: Series;
  readonly #obstacles: Set<ByteString>;
  #position: Position;
  #bookmark: (() => void) | undefined;

  constructor(capacity: Capacity, series: Series) {
    const highest = series.open.at(-1);
    const lastNumber = highest ? numberIn(highest.name, series.prefix) : 0;
    this.#capacity = capacity;
    this.#series = series;
    this.#obstacles = new Set(series.obstacles);
    this.#position = { bucket: undefined, index: -1, filesBefore: 0, lastNumber };
  }

  get lastNumber(): number {
    return this.#position.lastNumber;
  }

  bucketFor(group: GroupFacts): Bucket {
    for (;;) {
      const { bucket } = this.#position;
      if (bucket && this.#fits(bucket, group)) return bucket;
      this.#goTo(this.#following());
    }
  }

  bookmark(): () => void {
    const position = this.#position;
    this.#bookmark ??= () => this.#goTo(position);
    return this.#bookmark;
  }

  avoid(name: ByteString): void {
    this.#obstacles.add(name);
  }

  vacate(name: ByteString): void {
    if (this.#obstacles.size > 0) this.#obstacles.delete(name);
  }

  #goTo(position: Position): void {
    this.#position = position;
    this.#bookmark = undefined;
  }

  #fits(bucket: Bucket, group: GroupFacts): boolean {
    const { files, bytes, parts } = this.#capacity;
    if (bucket.files === 0) return !this.#obstacles.has(bucket.name);
    if (!parts) return bucket.files + group.files <= files && bucket.bytes + group.bytes <= bytes;
    // The first directories take the remainder.
    const partsSoFar = this.#position.index + 1;
    const due = Math.floor(parts.total / parts.count) * partsSoFar + Math.min(parts.total % parts.count, partsSoFar);
    return partsSoFar >= parts.count || this.#position.filesBefore + bucket.files < due;
  }

  #following(): Position {
    const { prefix, digits, open } = this.#series;
    const { bucket, index, filesBefore, lastNumber } = this.#position;
    // A directory is left empty only when its name is taken, and then is not one of the parts.
    const next = { index: bucket?.files === 0 ? index : index + 1, filesBefore: filesBefore + (bucket?.files ?? 0) };
    if (next.index < open.length) return { ...next, bucket: open[next.index], lastNumber };
    const name = asByteString(prefix + String(lastNumber + 1).padStart(digits, "0"));
    return { ...next, bucket: new Bucket(name, undefined), lastNumber: lastNumber + 1 };
  }
}

/** The digits that a new series needs for these groups, found by planning it once unless it is plainly short. */
export function digitsFor(groups: Iterable<GroupFacts>, files: number, capacity: Capacity, series: Series): number {
  // Any two neighbouring directories hold more than one may.
  const most = capacity.parts?.count ?? (capacity.bytes < Infinity ? files : (2 * files) / capacity.files + 1);
  if (most + series.obstacles.length < 10 ** DEFAULT_DIGITS - 1) return DEFAULT_DIGITS;
  const rehearsal = new SeriesLayout(capacity, series);
  for (const group of groups) {
    const bucket = rehearsal.bucketFor(group);
    bucket.files += group.files;
    bucket.bytes += group.bytes;
  }
  return Math.max(DEFAULT_DIGITS, String(rehearsal.lastNumber).length);
}
