/** Reading directories. Each reader yields its count now and then, so that its caller can let signals in. */
import { lstatSync, opendirSync, readdirSync } from "node:fs";
import { asByteString, type ByteString, bytes } from "@pipewrench/core";
import { asPrefix, osPath } from "@pipewrench/core/files";
import { NO_NAME } from "../plan/entries.js";
import { syscallOf } from "../system/calls.js";

const ENTRIES_PER_READ = 1024;

export type Reader<Result> = Generator<number, Result>;

export interface Listing {
  readonly directories: ByteString[];
  /** Everything else. */
  readonly files: ByteString[];
  /** The symbolic links among `files`. */
  readonly links: ByteString[];
}

interface Kind {
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
}

type Filter = (name: ByteString) => boolean;

export const emptyListing = (): Listing => ({ directories: [], files: [], links: [] });

function add(listing: Listing, name: ByteString, kind: Kind, keeps: Filter | undefined): void {
  if (keeps && !keeps(name)) return;
  (kind.isDirectory() ? listing.directories : listing.files).push(name);
  if (kind.isSymbolicLink()) listing.links.push(name);
}

function* readWithTypes(directory: ByteString, keeps: Filter | undefined): Reader<Listing> {
  const listing = emptyListing();
  const reader = opendirSync(osPath(directory), { encoding: "latin1", bufferSize: ENTRIES_PER_READ });
  let count = 0;
  try {
    for (let entry = reader.readSync(); entry; entry = reader.readSync()) {
      add(listing, asByteString(entry.name), entry, keeps);
      if (++count % ENTRIES_PER_READ === 0) yield ENTRIES_PER_READ;
    }
  } finally {
    reader.closeSync();
  }
  yield count % ENTRIES_PER_READ;
  return listing;
}

export function namesIn(directory: ByteString): ByteString[] {
  return readdirSync(osPath(directory), "latin1").map(asByteString);
}

/** The entries of a directory, or those that `keeps` wants. */
export function* readDirectory(directory: ByteString, keeps?: Filter): Reader<Listing> {
  try {
    return yield* readWithTypes(directory, keeps);
  } catch (error) {
    // Where a file system reports no types, Node calls lstat with the decoded name, and fails on any but ASCII.
    if (syscallOf(error) !== "lstat") throw error;
  }
  const listing = emptyListing();
  for (const name of namesIn(directory)) {
    const stats = lstatSync(osPath(bytes`${asPrefix(directory)}${name}`), { throwIfNoEntry: false });
    if (stats) add(listing, name, stats, keeps);
    yield 1;
  }
  return listing;
}

/** The path of a file in a walked folder. V8 would keep `folder + name` as three strings, where `join` makes one. */
export function pathIn(folder: ByteString, name: ByteString): ByteString {
  return folder === NO_NAME ? name : asByteString([folder, name].join(""));
}

export interface Visitor {
  /** `folder` is empty for the root, and otherwise like `a/b/`. Returns the directories to go into. */
  visit(folder: ByteString, listing: Listing): readonly ByteString[];
  onError(folder: ByteString, error: unknown): void;
}

/** Walks a tree, whose root has been read already. It follows no link. */
export function* walk(root: ByteString, top: Listing, visitor: Visitor): Reader<void> {
  const waiting: ByteString[] = [];
  for (let folder: ByteString | undefined = NO_NAME; folder !== undefined; folder = waiting.pop()) {
    let listing: Listing;
    try {
      listing = folder === NO_NAME ? top : yield* readDirectory(bytes`${asPrefix(root)}${folder}`);
    } catch (error) {
      visitor.onError(folder, error);
      continue;
    }
    for (const name of visitor.visit(folder, listing).toReversed()) waiting.push(bytes`${folder}${name}/`);
  }
}

export function readAtOnce<Result>(reader: Reader<Result>): Result {
  for (;;) {
    const step = reader.next();
    if (step.done) return step.value;
  }
}
