/** Finishes what a killed run left half done. */
import { unlinkSync } from "node:fs";
import type { ByteString } from "@pipewrench/core";
import { inspect, osPath, parentOf, succeeds } from "@pipewrench/core/files";
import { isPlacedFrom } from "../disk/compare.js";
import { namesIn } from "../disk/directory.js";
import type { Run } from "../run.js";
import { removeIfUnchanged, restoreAside } from "../system/rename.js";
import { syncToDisk } from "../system/sync.js";
import { isFolder } from "./batch.js";
import { copyFolderAccess, removeEmptied } from "./folders.js";
import type { Journal, Lines } from "./journal.js";
import type { Lock } from "./lock.js";

/** Someone else who can write to the destination could plant a journal, so theirs counts only for what is theirs. */
function mayChange(path: ByteString, writer: number | undefined, lock: Lock): boolean {
  const owns = (owned: ByteString): boolean => Number(inspect(owned)?.uid) === writer;
  return writer === 0 || writer === lock.uid || owns(path) || owns(parentOf(path));
}

/**
 * The moves that were cut short with the file whole under both names. Only the journal tells these from a user's own
 * hard links and copies, and only comparing them shows that neither has changed since.
 */
export async function halfMadeMoves(steps: readonly Lines["steps"][], run: Run): Promise<Lines["steps"][]> {
  const found: Lines["steps"][] = [];
  for (const step of steps) {
    if (step.method === "move" && (await isPlacedFrom(step.to, step.from, "move", run))) found.push(step);
  }
  return found;
}

async function finishSteps(lock: Lock, run: Run): Promise<void> {
  const { lines, uid } = lock.journal.read("steps");
  const steps = lines.filter((step) => !isFolder(step));
  const sources = new Map<ByteString, ReturnType<typeof inspect>>();
  for (const { from, to } of steps) {
    for (const path of [to, from]) run.reporting(path, () => restoreAside(path));
    succeeds(() => sources.set(from, inspect(from)));
  }
  const halfMade = await halfMadeMoves(steps, run);
  syncToDisk(halfMade.map(({ to }) => to));
  for (const { from } of halfMade) {
    const compared = sources.get(from);
    run.reporting(from, () => compared && mayChange(from, uid, lock) && removeIfUnchanged(from, compared));
  }
}

/** Rewrites notes that another user left as this run's own, so that it can add to them. */
function inherit<Name extends "units" | "links">(journal: Journal, part: Name, ownUid: number): void {
  const { lines, uid } = journal.read(part);
  if (uid === undefined || uid === ownUid) return;
  journal.clear(part);
  journal.add(part, lines);
}

export async function recover(lock: Lock, run: Run): Promise<void> {
  const { journal } = lock;
  await finishSteps(lock, run);
  const { lines, uid } = journal.read("folders");
  for (const line of lines) {
    succeeds(() => {
      const { folder, replica } = line;
      // The kill may have come before the replica got its mode.
      if (replica && mayChange(replica, uid, lock) && namesIn(replica).length === 0) copyFolderAccess(folder, replica);
      if (mayChange(folder, uid, lock)) removeEmptied(line);
    });
  }
  journal.clear("steps");
  journal.clear("folders");
  inherit(journal, "units", lock.uid);
  inherit(journal, "links", lock.uid);
  for (const path of lock.litter) succeeds(() => unlinkSync(osPath(path)));
}
