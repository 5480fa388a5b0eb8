import { type Dirent, readdirSync } from "node:fs";
import { type ByteString, bytes, fromByteString, toByteString } from "@pipewrench/core";
import { asPrefix } from "@pipewrench/core/files";
import type { Exclusions } from "./exclusions.js";
import { GitIgnores } from "./git-ignores.js";

export interface WalkRules {
  readonly exclusions: Exclusions;
  /** Hears of a directory that can't be read. The walk goes on. */
  onError(path: Buffer, error: unknown): void;
}

/**
 * The regular files under a directory, in name order, but for those that are hidden, ignored by git or excluded.
 * Symbolic links are not followed: they could loop, report a file twice, or lead `--fix` out of the project.
 */
export function* walk(directory: ByteString, { exclusions, onError }: WalkRules): Generator<ByteString> {
  const top = /^\.\/*$/.test(directory) ? bytes`` : asPrefix(directory);

  function entriesOf(folder: Buffer): Dirent<Buffer>[] {
    try {
      const entries = readdirSync(folder, { withFileTypes: true, encoding: "buffer" });
      return entries.sort((one, other) => one.name.compare(other.name));
    } catch (error) {
      onError(folder, error);
      return [];
    }
  }

  function* visit(folder: ByteString, prefix: ByteString, ignores: GitIgnores): Generator<ByteString> {
    for (const entry of entriesOf(fromByteString(folder))) {
      const name = toByteString(entry.name);
      const isDirectory = entry.isDirectory();
      if (name.startsWith(".") || !(isDirectory || entry.isFile()) || ignores.ignores(name, isDirectory)) continue;
      const path = bytes`${top}${prefix}${name}`;
      if (exclusions.excludes(path, isDirectory, bytes`${prefix}${name}`)) continue;
      if (isDirectory) yield* visit(path, bytes`${prefix}${name}/`, ignores.inside(name));
      else yield path;
    }
  }

  yield* visit(directory, bytes``, GitIgnores.of(directory));
}
