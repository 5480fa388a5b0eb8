import { readdirSync } from "node:fs";
import { type ByteString, fatalAbout, fromByteString, printable, ToolError } from "@pipewrench/core";
import { areTwins, inspect, makeDirectories, removeIfEmpty, removeIfPresent } from "./disk/files.js";
import { Manifest, type Move } from "./disk/manifest.js";
import { asPrefix, baseName, osPath, parentOf } from "./paths.js";
import { TakenNames, withoutNumber } from "./plan/names.js";
import { Run } from "./run.js";
import type { RunOptions, Summary } from "./types.js";

const wasFlattened = ({ from, to }: Move): boolean => parentOf(parentOf(from)) === parentOf(to);

/** The directory that held the series when the move was made. */
function destinationOf(move: Move): ByteString {
  return wasFlattened(move) ? parentOf(move.to) : parentOf(parentOf(move.to));
}

class Undoer {
  /** How many files went back to each directory. */
  readonly counts = new Map<ByteString, number>();
  readonly #run: Run;
  readonly #renamesClashes: boolean;
  /** In a dry run, what would be there and what would be gone, where that differs from the disk. */
  readonly #pretended = new Map<ByteString, boolean>();

  constructor(run: Run, renamesClashes: boolean) {
    this.#run = run;
    this.#renamesClashes = renamesClashes;
  }

  takeBack({ from, to }: Move): void {
    const run = this.#run;
    const isTaken = this.#exists(from);
    if (!this.#exists(to)) {
      // With the file at its old place, the move was never made, or has been undone already.
      if (isTaken) return;
      throw new ToolError(`is gone, so it can't go back to ${printable(fromByteString(from))}`);
    }
    if (isTaken && this.#isBackAlready(from, to)) {
      if (!run.isDry) removeIfPresent(to);
      return;
    }
    const [directory, name] = [parentOf(from), baseName(from)];
    if (!run.isDry && !isTaken) makeDirectories(directory);
    const target = { prefix: asPrefix(directory), taken: new TakenNames(isTaken ? [name] : []), isPrivate: false };
    if (!run.place(to, name, target)) return;
    this.counts.set(directory, (this.counts.get(directory) ?? 0) + 1);
    if (run.isDry) this.#pretended.set(from, true).set(to, false);
  }

  removeEmptied(directory: ByteString | undefined): void {
    if (directory === undefined) return;
    if (this.#run.isDry) this.#pretended.set(directory, false);
    else removeIfEmpty(directory);
  }

  #exists(path: ByteString): boolean {
    return this.#pretended.get(path) ?? inspect(path) !== undefined;
  }

  /** Whether a killed run left the file with both names. */
  #isBackAlready(from: ByteString, to: ByteString): boolean {
    if (areTwins(from, to)) return true;
    if (!this.#renamesClashes || inspect(to)?.nlink === 1n) return false;
    const prefix = asPrefix(parentOf(from));
    const names = readdirSync(osPath(prefix), "latin1");
    return names.some((name) => withoutNumber(name) === baseName(from) && areTwins(prefix + name, to));
  }
}

/** Reads the whole manifest before anything moves, so that a damaged one changes nothing. */
function review(manifest: Manifest, path: ByteString): { total: number; destinations: Set<ByteString> } {
  const found = { total: 0, destinations: new Set<ByteString>() };
  try {
    for (const move of manifest.movesBackwards()) {
      found.total++;
      found.destinations.add(destinationOf(move));
    }
  } catch (error) {
    throw fatalAbout(fromByteString(path), error);
  }
  return found;
}

async function undoAll(run: Run, manifest: Manifest, undoer: Undoer, locked: ReadonlySet<ByteString>): Promise<void> {
  let emptying: ByteString | undefined;
  for (const move of manifest.movesBackwards()) {
    if (run.needsBreath) await run.breathe();
    if (parentOf(move.to) !== emptying) {
      undoer.removeEmptied(emptying);
      emptying = wasFlattened(move) ? undefined : parentOf(move.to);
      if (locked.has(destinationOf(move))) await run.lock(destinationOf(move));
    }
    run.reporting(move.to, () => undoer.takeBack(move));
  }
  undoer.removeEmptied(emptying);
}

export function undoManifest(path: ByteString, options: RunOptions): Promise<Summary> {
  return Run.perform(options, async (run) => {
    const manifest = Manifest.open(path, "read");
    const undoer = new Undoer(run, options.renameClashes ?? false);
    try {
      const { total, destinations } = review(manifest, path);
      if (manifest.isCutShort) run.notice(path, "its last line is cut short, and is left out");
      run.expect(total);
      const present = new Set([...destinations].filter(inspect));
      for (const destination of present) await run.lock(destination);
      await undoAll(run, manifest, undoer, present);
    } finally {
      manifest.close();
      for (const [directory, count] of undoer.counts) run.finishDirectory(directory, count);
    }
  });
}
