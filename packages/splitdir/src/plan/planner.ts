/**
 * Gives each file a directory and a name. It does no I/O, so a dry run and a real one follow the same plan.
 *
 * It plans a batch ahead of the transfer. When a file fails, the placements after it are retracted and made anew,
 * so that a file that stays uses no slot.
 */
import type { ByteString } from "@pipewrench/core";
import type { Bucket } from "./bucket.js";
import { bytesOf, type Entries, noEntries, pathAt } from "./entries.js";
import type { Grouping } from "./groups.js";
import type { GroupFacts, Layout } from "./layout.js";
import { numbered, UNNUMBERED } from "./names.js";

/** A larger unit goes file by file, so that a run can stop in the middle of it and keep its work. */
const MOST_FILES_AT_ONCE = 100;

/** What earlier runs have begun, and this one must go on with. */
export interface Begun {
  /** By a group's key, its directory. */
  readonly buckets: Map<ByteString, Bucket>;
  /** By `Grouping.unitOf`, the number in its names. */
  readonly numbers: Map<ByteString, number>;
}

export interface PlanRules {
  readonly grouping: Grouping;
  readonly renameClashes: boolean;
  /** Whether the files lie in the destination itself, and leave it. */
  readonly vacates: boolean;
  /** Whether no two files have the same name, so that the names given out need not be remembered. */
  readonly hasDistinctNames: boolean;
}

export interface Group extends GroupFacts {
  readonly bucket: Bucket;
  readonly isBegun: boolean;
  /** Takes the layout back to where it was before and after it chose for this group. */
  readonly before: (() => void) | undefined;
  readonly after: (() => void) | undefined;
  placed: number;
}

interface Unit {
  readonly start: number;
  readonly end: number;
  readonly number: number;
  /** Set if the unit stays, because this name is taken. */
  readonly obstacle: ByteString | undefined;
}

/** Neighbouring files that go together, or not at all. */
export interface Placement {
  readonly start: number;
  readonly end: number;
  readonly group: Group;
  readonly unit: Unit;
}

function factsOf(entries: Entries, start: number, grouping: Grouping): GroupFacts {
  const end = grouping.groupEnd(entries, start);
  const name = grouping.nameOf(pathAt(entries, start));
  let mtime = entries.mtimes[start] ?? 0;
  for (let index = start + 1; index < end; index++) mtime = Math.min(mtime, entries.mtimes[index] ?? 0);
  return { files: end - start, bytes: bytesOf(entries, start, end), start, name, mtime };
}

export function* groupsIn(entries: Entries, grouping: Grouping): Generator<GroupFacts> {
  for (let start = 0; start < entries.paths.length; ) {
    const facts = factsOf(entries, start, grouping);
    start += facts.files;
    yield facts;
  }
}

export class Planner {
  readonly #layout: Layout;
  readonly #rules: PlanRules;
  readonly #begun: Begun | undefined;
  #entries = noEntries();
  #next = 0;
  #group: Group | undefined;
  #unit: Unit | undefined;

  constructor(layout: Layout, rules: PlanRules, begun?: Begun) {
    this.#layout = layout;
    this.#rules = rules;
    this.#begun = begun;
  }

  /** Goes on with these files, which are in order and gathered. */
  load(entries: Entries): void {
    [this.#entries, this.#next, this.#group, this.#unit] = [entries, 0, undefined, undefined];
  }

  next(): Placement | undefined {
    const start = this.#next;
    if (start >= this.#entries.paths.length) return undefined;
    if (!this.#group || start >= this.#group.start + this.#group.files) this.#group = this.#placeGroup(start);
    if (!this.#unit || start >= this.#unit.end) this.#unit = this.#numberUnit(start, this.#group.bucket);
    const [group, unit] = [this.#group, this.#unit];
    const isAtOnce = unit.obstacle !== undefined || unit.end - unit.start <= MOST_FILES_AT_ONCE;
    const placement = { start, end: isAtOnce ? unit.end : start + 1, group, unit };
    this.#next = placement.end;
    this.#count(placement, 1);
    return placement;
  }

  nameAt(index: number, number: number): ByteString {
    const { grouping } = this.#rules;
    return numbered(grouping.nameOf(pathAt(this.#entries, index)), number, grouping.keepsFolders);
  }

  /** Frees the slots and names of a placement that was not carried out. */
  retract(placement: Placement): void {
    this.#count(placement, -1);
  }

  /** Goes on after this placement, once all later ones are retracted. */
  resumeAfter({ end, group, unit }: Placement): void {
    [this.#next, this.#group, this.#unit] = [end, group, unit];
    group.after?.();
  }

  /** Plans a retracted placement again, now that `name` in its directory turned out to be taken. */
  retryWithout(name: ByteString, placement: Placement): void {
    const { start, group, unit } = placement;
    group.bucket.take(name);
    this.resumeAfter(placement);
    this.#next = start;
    // Part of the unit may have moved, so it is too late for another number.
    if (start > unit.start) this.#unit = { ...unit, obstacle: name };
    else this.#unit = undefined;
  }

  /** The same, where the name of its directory is taken. Returns false if the layout has no other. */
  retryElsewhere({ start, group }: Placement): boolean {
    if (!this.#layout.avoid || start > group.start) return false;
    this.#layout.avoid(group.bucket.name);
    [this.#next, this.#group, this.#unit] = [start, undefined, undefined];
    group.before?.();
    return true;
  }

  #placeGroup(start: number): Group {
    const { grouping } = this.#rules;
    const facts = factsOf(this.#entries, start, grouping);
    const key = grouping.keyOf(pathAt(this.#entries, start));
    const begun = key === undefined ? undefined : this.#begun?.buckets.get(key);
    const before = this.#layout.bookmark?.();
    const bucket = begun ?? this.#layout.bucketFor(facts);
    const { files, bytes, name, mtime } = facts;
    const after = this.#layout.bookmark?.();
    return { files, bytes, name, mtime, start, bucket, isBegun: begun !== undefined, before, after, placed: 0 };
  }

  #numberUnit(start: number, bucket: Bucket): Unit {
    const { grouping, renameClashes } = this.#rules;
    const end = grouping.unitEnd(this.#entries, start);
    const obstacleWith = (number: number): ByteString | undefined => {
      let obstacle: ByteString | undefined;
      for (let index = start; index < end; index++) obstacle ??= bucket.obstacleTo(this.nameAt(index, number));
      return obstacle;
    };
    const begun = this.#begun?.numbers.size && this.#begun.numbers.get(grouping.unitOf(pathAt(this.#entries, start)));
    if (begun && !obstacleWith(begun)) return { start, end, number: begun, obstacle: undefined };
    const obstacle = obstacleWith(UNNUMBERED);
    if (obstacle === undefined || !renameClashes) return { start, end, number: UNNUMBERED, obstacle };
    const first = this.nameAt(start, UNNUMBERED);
    let previous = obstacle;
    for (let number = bucket.lastNumbers.get(first) ?? UNNUMBERED + 1; ; number++) {
      // A sidecar must not come to lie beside another group's picture, so the whole stem has to be unused.
      const name = this.nameAt(start, number);
      if (grouping.hasGroups && bucket.usesNumbered(grouping.numberedPartOf(name))) continue;
      const found = obstacleWith(number);
      // No number helps where a file has the name of a folder on the way.
      if (found === undefined || found === previous) {
        bucket.lastNumbers.set(first, number);
        return { start, end, number, obstacle: found };
      }
      previous = found;
    }
  }

  #count({ start, end, group, unit }: Placement, sign: 1 | -1): void {
    if (unit.obstacle !== undefined) return;
    const { bucket } = group;
    const hadFiles = group.placed > 0;
    group.placed += sign * (end - start);
    bucket.files += sign * (end - start);
    bucket.bytes += sign * bytesOf(this.#entries, start, end);
    if (!group.isBegun && hadFiles !== group.placed > 0) this.#layout.count?.(group, bucket, sign);
    for (let index = start; index < end; index++) {
      const name = this.nameAt(index, unit.number);
      if (sign < 0) bucket.release(name);
      else if (!this.#rules.hasDistinctNames || name.includes("~")) bucket.take(name);
      if (sign > 0 && this.#rules.vacates) this.#layout.vacate?.(pathAt(this.#entries, index));
    }
  }
}
