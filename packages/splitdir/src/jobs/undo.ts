import { type BigIntStats, chmodSync } from "node:fs";
import { type ByteString, errorCode, ToolError } from "@pipewrench/core";
import { ifPossible, inspect, osPath, parentOf, succeeds } from "@pipewrench/core/files";
import { isPlacedFrom } from "../disk/compare.js";
import { type Line, ManifestReader } from "../disk/manifest-format.js";
import { about, shown } from "../disk/real-paths.js";
import { WAITING_NAME } from "../disk/reserved.js";
import { numbered, UNNUMBERED } from "../plan/names.js";
import { Run } from "../run.js";
import { asideOf, removeIfUnchanged, restoreAside } from "../system/rename.js";
import { isFolder, NameTaken, type Step } from "../transfer/batch.js";
import { removeIfEmpty } from "../transfer/folders.js";
import { BATCH_FILES, Transfer } from "../transfer/transfer.js";
import type { RunOptions, Summary } from "../types.js";
import { clash, explained, stopIfHopeless } from "./messages.js";

interface Return {
  readonly steps: readonly [Step];
}

/** Like `inspect`, but nothing is there either if a file has the name of a folder on the way, or a name is too long. */
function lookAt(path: ByteString): BigIntStats | undefined {
  try {
    return inspect(path);
  } catch (error) {
    if (!["ENOTDIR", "ENAMETOOLONG"].includes(errorCode(error) ?? "")) throw error;
    return undefined;
  }
}

/** Adds a folder and those above it, short of `root`. */
function addFolders(folders: Set<ByteString>, folder: ByteString, root: ByteString): void {
  for (let path = folder; path.length > root.length && !folders.has(path); path = parentOf(path)) folders.add(path);
}

class Undoer {
  /** How many files went back to each directory. */
  readonly counts = new Map<ByteString, number>();
  readonly #run: Run;
  readonly #transfer: Transfer;
  readonly #renamesClashes: boolean;
  /** In a dry run, for each path that would differ from the disk: where its file really is, or null for nothing. */
  readonly #pretended = new Map<ByteString, ByteString | null>();
  /** The folders that the lines so far have led into. */
  readonly #emptied = new Set<ByteString>();
  /** The moves that wait to be made together, and their paths. */
  readonly #returns: Return[] = [];
  readonly #touched = new Set<ByteString>();
  #destination: ByteString | undefined;

  constructor(run: Run, transfer: Transfer, renamesClashes: boolean) {
    this.#run = run;
    this.#transfer = transfer;
    this.#renamesClashes = renamesClashes;
    for (const path of transfer.locks.leftovers) this.#pretended.set(path, null);
  }

  async reverse(line: Line): Promise<void> {
    const { from, to, destination } = line;
    const isDependent = this.#touched.has(from) || this.#touched.has(to);
    if (isDependent || destination !== this.#destination || this.#returns.length >= BATCH_FILES) await this.flush();
    this.#destination = destination;
    try {
      if (isFolder(line)) this.#returnFolder(line);
      else if (line.method === "move") await this.#planReturn(line);
      else await this.#remove(line);
    } catch (error) {
      this.#run.problem(to, error);
    }
    addFolders(this.#emptied, parentOf(to), destination);
  }

  async flush(): Promise<void> {
    const [tasks, destination] = [this.#returns.splice(0), this.#destination];
    this.#touched.clear();
    if (destination === undefined || tasks.length === 0) return;
    await this.#transfer.perform<Return>({
      tasks,
      method: "move",
      destination,
      isTree: false,
      prepare: ({ steps: [{ from, to }] }) => this.#transfer.folders.ensure(parentOf(to), parentOf(from)),
      done: ({ steps: [{ from, to }] }) => this.#count(from, to),
      failed: ({ steps: [{ from, to }] }, failure) => {
        const { error } = failure;
        stopIfHopeless(parentOf(to), error);
        this.#run.problem(
          from,
          error instanceof NameTaken ? clash(to, !this.#renamesClashes) : explained(failure, to, "move"),
        );
        return true;
      },
    });
  }

  removeEmptied(): void {
    for (const folder of [...this.#emptied].sort((a, b) => b.length - a.length)) {
      if (this.#run.isDry) this.#pretended.set(folder, null);
      if (this.#run.isDry || removeIfEmpty(folder)) this.#emptied.delete(folder);
    }
    this.#transfer.folders.forget();
  }

  /** Where the file with this path is to be found, if there is one. */
  #find(path: ByteString): ByteString | undefined {
    const pretended = this.#pretended.get(path);
    return pretended === undefined ? lookAt(path) && path : (pretended ?? undefined);
  }

  /** A killed run that had no room for a log may have left the file set aside. */
  #findPlaced(path: ByteString): ByteString | undefined {
    const found = this.#find(path);
    if (found || this.#pretended.has(path) || !lookAt(asideOf(path))) return found;
    if (this.#run.isDry) return asideOf(path);
    restoreAside(path);
    return this.#find(path);
  }

  async #planReturn({ from, to }: Line): Promise<void> {
    // The file may have made way for a directory, which the later lines have emptied.
    if (this.#emptied.has(from)) {
      await this.flush();
      this.removeEmptied();
    }
    const [isTaken, placed] = [this.#find(from) !== undefined, this.#findPlaced(to)];
    // With the file at its old place, the move was never made, or has been undone already.
    if (!placed && (isTaken || isWaiting(from) || isWaiting(to))) return;
    if (!placed) throw new ToolError(`is gone, so it can't go back to ${shown(from)}`);
    if (isTaken && !this.#renamesClashes) throw clash(from, true);
    let back = from;
    for (let number = UNNUMBERED + 1; isTaken && (this.#touched.has(back) || this.#find(back)); number++)
      back = numbered(from, number);
    this.#returns.push({ steps: [{ from: to, to: back, isMade: false }] });
    this.#touched.add(to).add(back);
    if (this.#run.isDry) this.#pretended.set(back, placed).set(to, null);
  }

  /** A copy or link goes only while its original is there and the same. */
  async #remove({ method, from, to }: Line): Promise<void> {
    const placed = this.#findPlaced(to);
    if (!placed) return;
    const [original, compared] = [this.#find(from), inspect(placed)];
    if (!original) throw new ToolError(`stays, because its original ${shown(from)} is gone`);
    const isSame =
      compared &&
      (method === "symlink" && original !== from
        ? compared.isSymbolicLink()
        : await isPlacedFrom(placed, original, method, this.#run));
    if (!isSame || !(this.#run.isDry || removeIfUnchanged(to, compared))) {
      throw new ToolError(`stays, because it is no longer the same as ${shown(from)}`);
    }
    if (this.#run.isDry) this.#pretended.set(to, null);
    this.#count(to, from);
  }

  #returnFolder({ method, from, to }: Line): void {
    if (method === "move" && !this.#run.isDry && lookAt(to))
      this.#transfer.folders.ensure(parentOf(from), parentOf(to));
  }

  #count(placed: ByteString, original: ByteString): void {
    if (isWaiting(original)) return;
    this.#run.summary.moved++;
    this.#run.moved(placed, original);
    this.counts.set(parentOf(original), (this.counts.get(parentOf(original)) ?? 0) + 1);
  }
}

/** The way through the waiting directory takes two lines, which count as one move. */
const isWaiting = (path: ByteString): boolean => parentOf(path).endsWith(`/${WAITING_NAME}`);

/** Reads the whole manifest before anything moves, so that a damaged one changes nothing. */
function review(manifest: ManifestReader): { total: number; destinations: Set<ByteString>; origins: Set<ByteString> } {
  const found = { total: 0, destinations: new Set<ByteString>(), origins: new Set<ByteString>() };
  for (const line of manifest.backwards()) {
    if (!isFolder(line)) found.total++;
    found.destinations.add(line.destination);
    if (line.method === "move") addFolders(found.origins, parentOf(line.from), line.from.slice(0, 1));
  }
  return found;
}

async function undoAll(run: Run, transfer: Transfer, manifest: ManifestReader, renamesClashes: boolean): Promise<void> {
  const undoer = new Undoer(run, transfer, renamesClashes);
  const remade = [...manifest.modes].filter(
    ([folder]) => !run.isDry && (transfer.locks.wasKilled || !ifPossible(() => inspect(folder))),
  );
  try {
    for (const line of manifest.backwards()) {
      if (run.isDueToYield) await run.yield("moving");
      await undoer.reverse(line);
    }
    await undoer.flush();
  } finally {
    undoer.removeEmptied();
    for (const [folder, mode] of remade)
      if (ifPossible(() => inspect(folder))?.isDirectory()) succeeds(() => chmodSync(osPath(folder), mode));
    for (const [directory, count] of undoer.counts) run.finishDirectory(directory, count);
  }
}

export function undoManifest(path: ByteString, options: RunOptions): Promise<Summary> {
  return Run.perform(options, async (run) => {
    const manifest = about(path, () => new ManifestReader(path));
    try {
      const { total, destinations, origins } = about(path, () => review(manifest));
      if (manifest.isCutShort) run.notice(path, "its last line is cut short, and is left out");
      run.total = total;
      await Transfer.use(run, async (transfer) => {
        for (const destination of destinations)
          if (lookAt(destination)) await transfer.locks.take(destination, destination, true);
        // Copies that go back to another file system are made in a lock near their place.
        for (const folder of origins) if (!destinations.has(folder)) await transfer.locks.clearUp(folder);
        await undoAll(run, transfer, manifest, options.renameClashes ?? false);
      });
    } finally {
      manifest.close();
    }
  });
}
