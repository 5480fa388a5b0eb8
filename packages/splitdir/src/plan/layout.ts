/** What a way of splitting has to provide. A new way is a `Layout`, with its `Naming`. */
import type { ByteString } from "@pipewrench/core";
import { Bucket, type Contents } from "./bucket.js";

/** Tells whether a name in the destination is one that the layout gives to its directories. */
export type Naming = (name: ByteString) => boolean;

/** What a layout knows of a group. */
export interface GroupFacts {
  readonly files: number;
  readonly bytes: number;
  /** The index and name of its first file. */
  readonly start: number;
  readonly name: ByteString;
  /** That of its oldest file. */
  readonly mtime: number;
}

/**
 * Each choice may depend only on what the directories hold and on the next files in order.
 * So a run that starts where another was killed makes the choices that one would have made.
 */
export interface Layout {
  bucketFor(group: GroupFacts): Bucket;
  /** For a layout that counts groups: one has come to this directory, or has been taken back. */
  count?(group: GroupFacts, bucket: Bucket, change: number): void;
  /** For a layout that remembers how far it is: returns a function that takes it back to this point. */
  bookmark?(): () => void;
  /** For a layout that can choose another name: this one turned out to be taken. */
  avoid?(name: ByteString): void;
  /** A file of this name has left the destination itself. */
  vacate?(name: ByteString): void;
}

/** The directories by name. Those that exist are read when first asked for. */
export class Buckets {
  /** The names of those that exist. */
  readonly existing: ReadonlySet<ByteString>;
  readonly #read: (name: ByteString) => Contents;
  readonly #known = new Map<ByteString, Bucket>();

  constructor(existing: Iterable<ByteString>, read: (name: ByteString) => Contents) {
    this.existing = new Set(existing);
    this.#read = read;
  }

  named(name: ByteString): Bucket {
    let bucket = this.#known.get(name);
    if (!bucket) {
      bucket = new Bucket(name, this.existing.has(name) ? this.#read(name) : undefined);
      this.#known.set(name, bucket);
    }
    return bucket;
  }
}
