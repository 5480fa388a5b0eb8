import { lstatSync, opendirSync, readdirSync } from "node:fs";
import type { ByteString } from "@pipewrench/core";
import { asPrefix, osPath } from "../paths.js";

export interface Entry {
  readonly name: ByteString;
  isDirectory(): boolean;
}

const ENTRIES_A_READ = 4096;

function* untypedEntries(directory: ByteString): Generator<Entry> {
  for (const name of readdirSync(osPath(directory), "latin1")) {
    const stats = lstatSync(osPath(asPrefix(directory) + name), { throwIfNoEntry: false });
    if (stats) yield { name, isDirectory: () => stats.isDirectory() };
  }
}

function* typedEntries(directory: ByteString): Generator<Entry> {
  const reader = opendirSync(osPath(directory), { encoding: "latin1", bufferSize: ENTRIES_A_READ });
  try {
    for (let entry = reader.readSync(); entry; entry = reader.readSync()) yield entry;
  } finally {
    reader.closeSync();
  }
}

/**
 * A directory's entries, as they are read.
 *
 * Where a file system reports no types, Node calls lstat with the name as it decoded it, and fails on any that is
 * not ASCII. `onRestart` is then told to forget what it has seen, and the entries come again by a slower way.
 */
export function* entriesOf(directory: ByteString, onRestart: () => void): Generator<Entry> {
  try {
    yield* typedEntries(directory);
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error && error.syscall === "lstat")) throw error;
    onRestart();
    yield* untypedEntries(directory);
  }
}

export function allEntriesOf(directory: ByteString): Entry[] {
  const entries: Entry[] = [];
  for (const entry of entriesOf(directory, () => entries.splice(0))) entries.push(entry);
  return entries;
}
