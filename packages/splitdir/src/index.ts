import { accept, type ByteString, optionChecker, toByteString } from "@pipewrench/core";
import { flattenDirectory } from "./jobs/flatten.js";
import { splitDirectory, splitListed } from "./jobs/split.js";
import { undoManifest } from "./jobs/undo.js";
import { spec } from "./options.js";
import { pathOf, settingsOf } from "./settings.js";
import { BATCH_FILES } from "./transfer/transfer.js";
import type { Path, Progress, RunOptions, SeriesOptions, SplitOptions, Summary } from "./types.js";

export type { Path, Progress, RunOptions, SeriesOptions, SplitOptions, Summary };

type Hook<Key extends keyof RunOptions> = NonNullable<RunOptions[Key]>;

const { dryRun, renameClashes, prefix, glob, manifest, recursive, ...table } = spec.options;
const {
  files,
  parts,
  maxSize,
  ratio,
  by,
  keepTogether,
  groupBy,
  keepFolders,
  stratify,
  sort,
  seed,
  digits,
  into,
  all,
} = table;
const { copy, link, symlink } = table;

const forAnyRun = {
  dryRun,
  renameClashes,
  signal: accept.signal,
  onMove: accept.callback<Hook<"onMove">>(),
  onDirectory: accept.callback<Hook<"onDirectory">>(),
  onProblem: accept.callback<Hook<"onProblem">>(),
  onNotice: accept.callback<Hook<"onNotice">>(),
  onProgress: accept.callback<Hook<"onProgress">>(),
};
const forASeries = { ...forAnyRun, prefix, digits, all, glob, manifest };
const forAList = {
  ...forASeries,
  files,
  parts,
  maxSize,
  ratio,
  by,
  keepTogether,
  groupBy,
  sort,
  seed,
  into,
  copy,
  link,
  symlink,
};

const checkSplit = optionChecker({ ...forAList, recursive, keepFolders, stratify }, spec.exclusive);
const noTree = accept.unavailable("splitFiles takes only the files that it is given; use split");
const checkList = optionChecker(
  { ...forAList, recursive: noTree, keepFolders: noTree, stratify: noTree },
  spec.exclusive,
);
const onlyMoves = accept.unavailable("flatten always moves");
const checkFlatten = optionChecker({ ...forASeries, recursive, copy: onlyMoves, link: onlyMoves, symlink: onlyMoves });
const checkUndo = optionChecker(forAnyRun);

const named = (path: Path, what: string): ByteString => pathOf(accept.bytes(path, what), what);

/**
 * Moves the files of a directory into smaller directories, or copies or links them there. Nothing is ever overwritten.
 *
 *     const { moved, problems } = await split("photos", { files: 500 });
 */
export async function split(directory: Path, options: SplitOptions = {}): Promise<Summary> {
  return splitDirectory(named(directory, "the directory's name"), settingsOf(checkSplit(options)));
}

/** `split`, for files from anywhere. They move as they arrive. */
export async function splitFiles(
  files: Iterable<Path> | AsyncIterable<Path>,
  options: Omit<SplitOptions, "recursive" | "keepFolders" | "stratify"> & { readonly into: Path },
): Promise<Summary> {
  // An array is all there, so its files can share the cost of syncing. The next of any other may be long in coming.
  const batchFiles = Array.isArray(files) ? BATCH_FILES : 1;
  async function* batches(): AsyncGenerator<ByteString[]> {
    const batch: ByteString[] = [];
    for await (const file of files) {
      if (batch.push(toByteString(accept.bytes(file, "a file's name"))) === batchFiles) yield batch.splice(0);
    }
    yield batch;
  }
  return splitListed(batches(), settingsOf(checkList(options)));
}

/** Moves the files of a directory's series back into it, and removes the emptied directories. */
export async function flatten(directory: Path, options: SeriesOptions = {}): Promise<Summary> {
  return flattenDirectory(named(directory, "the directory's name"), settingsOf(checkFlatten(options)));
}

/** Reverses everything in a manifest. */
export async function undo(manifest: Path, options: RunOptions = {}): Promise<Summary> {
  return undoManifest(named(manifest, "the manifest's name"), checkUndo(options));
}
