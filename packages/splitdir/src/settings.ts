import { type ByteString, bytes, checkNeeds, toByteString, UsageError } from "@pipewrench/core";
import { globMatcher } from "./list/glob.js";
import { type Options, spec } from "./options.js";
import type { Method, Path, RunOptions } from "./types.js";

/** What the command line or a library call gave, once the option table has checked it. */
export type Given = Partial<Options> & RunOptions;

export interface Settings extends Omit<Given, "prefix" | "manifest" | "into"> {
  readonly method: Method;
  readonly prefix: ByteString;
  readonly manifest: ByteString | undefined;
  readonly into: ByteString | undefined;
  matches(name: ByteString): boolean;
}

export function pathOf(path: Path, what: string): ByteString {
  if (path.length === 0) throw new UsageError(`${what} can't be empty`);
  return toByteString(path);
}

/** Makes the checks that the option table can't express. */
export function settingsOf(given: Given): Settings {
  const { files, parts, maxSize, manifest, into, copy, link, symlink } = given;
  const prefix = given.prefix ? toByteString(given.prefix) : bytes`dir_`;
  if (prefix.includes("/")) throw new UsageError("--prefix can't hold a slash; use --into for the place");
  if (parts && (files || maxSize)) throw new UsageError("--parts can't be used with --files or --max-size");
  checkNeeds(spec, given);
  return {
    ...given,
    method: copy ? "copy" : link ? "link" : symlink ? "symlink" : "move",
    prefix,
    manifest: manifest && pathOf(manifest, "--manifest"),
    into: into && pathOf(into, "--into"),
    matches: globMatcher(given.glob ?? []),
  };
}
