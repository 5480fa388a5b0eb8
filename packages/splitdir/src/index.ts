import { type ByteString, toByteString } from "@pipewrench/core";
import { flattenDirectory } from "./flatten.js";
import { pathOf } from "./settings.js";
import { splitDirectory, splitListed } from "./split.js";
import type { Path, Progress, RunOptions, SeriesOptions, SplitOptions, Summary } from "./types.js";
import { undoManifest } from "./undo.js";

export type { Path, Progress, RunOptions, SeriesOptions, SplitOptions, Summary };

/**
 * Moves the files directly in a directory into numbered directories. Nothing is ever overwritten.
 *
 *     const { moved, problems } = await split("photos", { files: 500 });
 */
export async function split(directory: Path, options: SplitOptions = {}): Promise<Summary> {
  return splitDirectory(pathOf(directory, "the directory's name"), options);
}

/** `split`, for files from anywhere. They move as they arrive. */
export async function splitFiles(
  files: Iterable<Path> | AsyncIterable<Path>,
  options: SplitOptions & { readonly into: Path },
): Promise<Summary> {
  async function* batches(): AsyncGenerator<ByteString[]> {
    for await (const file of files) yield [toByteString(file)];
  }
  return splitListed(batches(), pathOf(options.into, "into"), options);
}

/** Moves the files of a directory's series back into it, and removes the emptied directories. */
export async function flatten(directory: Path, options: SeriesOptions = {}): Promise<Summary> {
  return flattenDirectory(pathOf(directory, "the directory's name"), options);
}

/** Puts back every file in a manifest. */
export async function undo(manifest: Path, options: RunOptions = {}): Promise<Summary> {
  return undoManifest(pathOf(manifest, "the manifest's name"), options);
}
