/**
 * A group is the files that must share a directory. They have the same key, and are neighbours once arranged.
 * A unit is the files of a group that take one number if a name clashes, or else stay together.
 */
import { isUtf8 } from "node:buffer";
import { asByteString, type ByteString, bytes, fromByteString, toByteString } from "@pipewrench/core";
import { baseName, parentOf } from "@pipewrench/core/files";
import { type Entries, NO_NAME, pathAt, sortedBy } from "./entries.js";
import { hashOf } from "./hash.js";
import { stemOf, topFolderOf, unnumbered, withoutExtension } from "./names.js";

export interface GroupingOptions {
  /** Given for a list, whose files leave their folders behind: the absolute path of a listed file. */
  readonly listed?: ((path: ByteString) => ByteString) | undefined;
  readonly keepTogether?: boolean | undefined;
  readonly groupBy?: RegExp | undefined;
  readonly keepFolders?: boolean | undefined;
  /** Whether `a~2` belongs with `a`, so that renaming never changes how many groups there are. */
  readonly ignoresNumbers?: boolean | undefined;
}

export class Grouping {
  readonly isList: boolean;
  readonly keepsFolders: boolean;
  readonly hasGroups: boolean;
  readonly #keepsStems: boolean;
  readonly #pattern: RegExp | undefined;
  /** The keys that count only within each folder. */
  readonly #localKeys = new Set<ByteString>();
  readonly #ignoresNumbers: boolean;
  readonly #listed: GroupingOptions["listed"];

  constructor({ listed, keepTogether = false, groupBy, keepFolders = false, ignoresNumbers = false }: GroupingOptions) {
    this.isList = listed !== undefined;
    this.#listed = listed;
    this.keepsFolders = keepFolders;
    this.hasGroups = keepFolders || keepTogether || groupBy !== undefined;
    this.#keepsStems = keepTogether;
    // A dot matches a newline too, and no match depends on the one before.
    this.#pattern = groupBy && new RegExp(groupBy.source, `${groupBy.flags.replace(/[gys]/g, "")}s`);
    this.#ignoresNumbers = ignoresNumbers;
  }

  nameOf(path: ByteString): ByteString {
    return this.isList ? baseName(path) : path;
  }

  /** Undefined for a file that is in no group. */
  keyOf(path: ByteString): ByteString | undefined {
    if (!this.hasGroups) return undefined;
    const name = this.#ignoresNumbers ? unnumbered(path, this.keepsFolders).name : path;
    const key = (this.keepsFolders && topFolderOf(name)) || (this.#keepsStems ? stemOf(name) : this.#matchIn(name));
    return key && this.#localKeys.size > 0 && this.#localKeys.has(key) ? bytes`${this.#parentOf(path)}/${key}` : key;
  }

  /** The folder that a file has in its directory, such as `a/b/`. A folder that is kept whole is itself at the top. */
  folderOf(path: ByteString): ByteString {
    return this.isList || this.keepsFolders ? NO_NAME : path.slice(0, path.lastIndexOf("/") + 1);
  }

  /** The part of a renamed file's name that would make it seem to belong with another's. */
  numberedPartOf(name: ByteString): ByteString {
    return (this.keepsFolders && topFolderOf(name)) || (this.#pattern && withoutExtension(name)) || stemOf(name);
  }

  /** Two files with the same whole name are no picture and sidecar. Their group becomes one for each folder. */
  separateNamesakes(paths: readonly ByteString[]): void {
    const firsts = firstIndexes(paths, (path) => (this.keyOf(path)?.endsWith("/") ? undefined : baseName(path)));
    const keys = paths.filter((_, index) => firsts[index] !== index).map((path) => this.keyOf(path));
    for (const key of keys) if (key !== undefined) this.#localKeys.add(key);
  }

  /** Only a list has several units in a group: those of different folders, which may well have the same names. */
  unitOf(path: ByteString): ByteString {
    return bytes`${this.isList ? this.#parentOf(path) : NO_NAME}/${this.keyOf(path) ?? NO_NAME}`;
  }

  groupEnd(entries: Entries, start: number): number {
    return this.#endOfRun(entries, start, (path) => this.keyOf(path));
  }

  unitEnd(entries: Entries, start: number): number {
    return this.isList ? this.#endOfRun(entries, start, (path) => this.unitOf(path)) : this.groupEnd(entries, start);
  }

  /** Brings each file next to the first of its group and unit. */
  gather(entries: Entries): Entries {
    if (!this.hasGroups) return entries;
    const groups = firstIndexes(entries.paths, (path) => this.keyOf(path));
    const units = this.isList ? firstIndexes(entries.paths, (path) => this.unitOf(path)) : groups;
    return sortedBy(entries, (a, b) => (groups[a] ?? 0) - (groups[b] ?? 0) || (units[a] ?? 0) - (units[b] ?? 0));
  }

  /** Brings the groups that an earlier run has begun to the front, as they were when it was stopped. */
  begunFirst(entries: Entries, begun: ReadonlyMap<ByteString, unknown>): Entries {
    if (begun.size === 0) return entries;
    const ranks = Uint8Array.from(entries.paths, (path) => (begun.has(this.keyOf(path) ?? NO_NAME) ? 0 : 1));
    return sortedBy(entries, (a, b) => (ranks[a] ?? 0) - (ranks[b] ?? 0));
  }

  #parentOf(path: ByteString): ByteString {
    return parentOf(this.#listed?.(path) ?? path);
  }

  /** The pattern sees a name as text where that is UTF-8, and otherwise as Latin-1. */
  #matchIn(path: ByteString): ByteString | undefined {
    const name = baseName(path);
    const encoded = /[\x80-\xff]/.test(name) ? fromByteString(name) : undefined;
    const isText = encoded !== undefined && isUtf8(encoded);
    const match = this.#pattern?.exec(isText ? encoded.toString() : name)?.[0];
    if (!match) return undefined;
    return isText ? toByteString(match) : asByteString(match);
  }

  #endOfRun(entries: Entries, start: number, idOf: (path: ByteString) => ByteString | undefined): number {
    const id = this.hasGroups ? idOf(pathAt(entries, start)) : undefined;
    let end = start + 1;
    while (id !== undefined && end < entries.paths.length && idOf(pathAt(entries, end)) === id) end++;
    return end;
  }
}

/** For each file, the index of the first that has the same id. A Map of a million ids would take 100 MB. */
function firstIndexes(paths: readonly ByteString[], idOf: (path: ByteString) => ByteString | undefined): Uint32Array {
  const count = paths.length;
  // A hash table with open addressing. A slot holds an index plus one, or 0 while it is free.
  const slots = new Uint32Array(2 * count);
  const firsts = new Uint32Array(count);
  const firstWith = (id: ByteString, index: number): number => {
    for (let slot = hashOf(id) % slots.length; ; slot = (slot + 1) % slots.length) {
      slots[slot] ||= index + 1;
      const first = (slots[slot] ?? 0) - 1;
      if (first === index || idOf(paths[first] ?? NO_NAME) === id) return first;
    }
  };
  for (let index = 0; index < count; index++) {
    const id = idOf(paths[index] ?? NO_NAME);
    firsts[index] = id === undefined ? index : firstWith(id, index);
  }
  return firsts;
}
