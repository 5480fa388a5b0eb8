import type { ByteString } from "@pipewrench/core";
import { foldersOf, stemOf, topFolderOf, withoutExtension } from "./names.js";

/** What a directory holds before the run. */
export interface Contents {
  /** What counts towards its limit: its entries, or the files of its tree. */
  readonly names: readonly ByteString[];
  /** The folders that files may go into. */
  readonly folders: readonly ByteString[];
  readonly bytes: number;
}

const NO_CONTENTS: Contents = { names: [], folders: [], bytes: 0 };

/** A directory that gets files, as the plan leaves it so far. */
export class Bucket {
  readonly name: ByteString;
  /** Whether the run has to make it. */
  readonly isNew: boolean;
  files: number;
  bytes: number;
  /** Where to go on counting for a name that keeps clashing, so that thousands of `index.html` take linear time. */
  readonly lastNumbers = new Map<ByteString, number>();
  readonly #names = new Set<ByteString>();
  readonly #folders: Set<ByteString>;
  /** How many names have each stem or top folder that may carry a number. */
  readonly #numberedParts = new Map<ByteString, number>();

  constructor(name: ByteString, contents: Contents | undefined) {
    const { names, folders, bytes } = contents ?? NO_CONTENTS;
    this.name = name;
    this.isNew = contents === undefined;
    this.files = names.length;
    this.bytes = bytes;
    this.#folders = new Set(folders);
    for (const taken of names) this.take(taken);
  }

  get names(): ReadonlySet<ByteString> {
    return this.#names;
  }

  /** What is in the way of this name, if anything: the name itself, or a file where one of its folders would be. */
  obstacleTo(name: ByteString): ByteString | undefined {
    if (this.#names.size + this.#folders.size === 0) return undefined;
    if (this.#names.has(name) || this.#folders.has(name)) return name;
    return name.includes("/") ? foldersOf(name).find((folder) => this.#names.has(folder)) : undefined;
  }

  /** Whether some name starts so, as in `a~2` or `a~2.1.`, or this top folder, such as `a~2/`. */
  usesNumbered(part: ByteString): boolean {
    return (this.#numberedParts.get(part) ?? 0) > 0;
  }

  take(name: ByteString): void {
    if (this.#names.has(name)) return;
    this.#names.add(name);
    this.#countParts(name, 1);
  }

  release(name: ByteString): void {
    this.#folders.delete(name);
    if (this.#names.delete(name)) this.#countParts(name, -1);
    this.lastNumbers.clear();
  }

  #countParts(name: ByteString, change: number): void {
    if (!name.includes("~")) return;
    for (const part of [stemOf(name), withoutExtension(name), topFolderOf(name)]) {
      this.#numberedParts.set(part, (this.#numberedParts.get(part) ?? 0) + change);
    }
  }
}
