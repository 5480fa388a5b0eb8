/** Finishes what a killed run left half done, by its log. */
import { type BigIntStats, unlinkSync } from "node:fs";
import type { ByteString } from "@pipewrench/core";
import { ifPossible, inspect, osPath, parentOf, succeeds } from "@pipewrench/core/files";
import { isPlacedFrom } from "../disk/compare.js";
import { namesIn } from "../disk/directory.js";
import type { Line } from "../disk/manifest-format.js";
import type { Run } from "../run.js";
import { isPlaceholder, removeIfUnchanged, restoreAside } from "../system/rename.js";
import { syncFolders, syncToDisk } from "../system/sync.js";
import { isFolder } from "../transfer/batch.js";
import { copyFolderAccess } from "../transfer/folders.js";
import { lockPathIn } from "./lock.js";
import { readLog } from "./log.js";
import { isJournalPart, readJournal } from "./old-journal.js";

export interface LoggedLine extends Line {
  /** Someone else who can write to the destination could plant a log, so theirs counts only for what is theirs. */
  readonly isTrusted: boolean;
}

/** What earlier runs have logged in a directory. `ownUid` is the owner of what this run makes there. */
export function loggedIn(directory: ByteString, ownUid: number | undefined): LoggedLine[] {
  const lockPath = lockPathIn(directory);
  const names = ifPossible(() => namesIn(lockPath)) ?? [];
  const pieces = [...(names.some(isJournalPart) ? readJournal(lockPath) : []), ...readLog(lockPath, names)];
  return pieces.flatMap(({ lines, uid }) => {
    const owns = (path: ByteString): boolean => Number(ifPossible(() => inspect(path))?.uid) === uid;
    const isOwn = uid === 0 || uid === (ownUid ?? uid);
    return lines.map((line) => ({ ...line, isTrusted: isOwn || owns(line.from) || owns(parentOf(line.from)) }));
  });
}

/** Only the log tells such a move from a user's own copy, and only comparing shows that neither side has changed. */
async function isInBothPlaces({ method, from, to, isTrusted }: LoggedLine, run: Run): Promise<boolean> {
  return method === "move" && isTrusted && (await isPlacedFrom(to, from, "move", run));
}

/** For a dry run: the paths that `recover` would remove. */
export async function leftoversOf(lines: readonly LoggedLine[], run: Run): Promise<ByteString[]> {
  const found: ByteString[] = [];
  for (const line of lines) {
    if (isPlaceholder(line.to)) found.push(line.to);
    else if (await isInBothPlaces(line, run)) found.push(line.from);
  }
  return found;
}

/** The kill may have come between the making of an empty folder's replica and its getting its mode. */
function finishReplica({ from, to, isTrusted }: LoggedLine): void {
  if (isTrusted && from !== to && namesIn(to).length === 0) copyFolderAccess(parentOf(from), parentOf(to));
}

export async function recover(lines: readonly LoggedLine[], run: Run): Promise<void> {
  const doubled: { line: Line; original: BigIntStats }[] = [];
  for (const line of lines.filter(isFolder)) succeeds(() => finishReplica(line));
  const files = lines.filter((line) => !isFolder(line));
  for (const line of files) {
    for (const path of [line.to, line.from]) {
      if (isPlaceholder(path)) run.reporting(path, () => unlinkSync(osPath(path)));
      run.reporting(path, () => restoreAside(path));
    }
    const original = ifPossible(() => inspect(line.from));
    if (original && (await isInBothPlaces(line, run))) doubled.push({ line, original });
  }
  syncToDisk(doubled.map(({ line }) => line.to));
  for (const { line, original } of doubled) run.reporting(line.from, () => removeIfUnchanged(line.from, original));
  // The killed run's removals may not be on the disk either.
  syncFolders(files.map(({ from }) => parentOf(from)));
}
