import { type Dirent, readdirSync } from "node:fs";
import { asByteString, type ByteString, bytes, fromByteString } from "@pipewrench/core";
import { asPrefix, existingRealPath } from "@pipewrench/core/files";
import type { Exclusions } from "./exclusions.js";
import { GitIgnores } from "./git-ignores.js";

export interface WalkRules {
  readonly exclusions: Exclusions;
  /** Whether to take a hidden file or folder, by its real path. */
  takesHidden(realPath: ByteString): boolean;
  enters(realPath: ByteString): boolean;
  /** Hears of a directory that can't be read. The walk goes on. */
  onError(path: Buffer, error: unknown): void;
}

export interface Walked {
  /** As it is reported. */
  readonly path: ByteString;
  readonly realPath: ByteString;
}

/**
 * The regular files under a directory, in name order, but for those that are hidden, ignored by git or excluded.
 * Symbolic links are not followed: they could loop, report a file twice, or lead `--fix` out of the project.
 */
export function* walk(directory: ByteString, rules: WalkRules): Generator<Walked> {
  const top = /^\.\/*$/.test(directory) ? bytes`` : asPrefix(directory);
  const realTop = asPrefix(existingRealPath(directory));

  function entriesOf(folder: Buffer): Dirent<Buffer>[] {
    try {
      const entries = readdirSync(folder, { withFileTypes: true, encoding: "buffer" });
      return entries.sort((one, other) => one.name.compare(other.name));
    } catch (error) {
      rules.onError(folder, error);
      return [];
    }
  }

  function* visit(folder: ByteString, prefix: ByteString, ignores: GitIgnores, isInHidden: boolean): Generator<Walked> {
    for (const entry of entriesOf(fromByteString(folder))) {
      const name = asByteString(entry.name.toString("latin1"));
      const [path, realPath] = [bytes`${top}${prefix}${name}`, bytes`${realTop}${prefix}${name}`];
      const isDirectory = entry.isDirectory();
      const isHidden = isInHidden || name.startsWith(".");
      if (!(isDirectory || entry.isFile()) || (isHidden && !rules.takesHidden(realPath))) continue;
      if (ignores.ignores(name, isDirectory) || rules.exclusions.excludes(path, isDirectory, bytes`${prefix}${name}`))
        continue;
      if (!isDirectory) yield { path, realPath };
      else if (rules.enters(realPath)) yield* visit(path, bytes`${prefix}${name}/`, ignores.inside(name), isHidden);
    }
  }

  yield* visit(directory, bytes``, GitIgnores.of(directory), false);
}
