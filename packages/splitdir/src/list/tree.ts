/** The files of a directory, or with `-r` of its whole tree. */
import { asByteString, type ByteString, bytes } from "@pipewrench/core";
import { asPrefix } from "@pipewrench/core/files";
import { type Listing, namesIn, pathIn, walk } from "../disk/directory.js";
import { isReserved, WAITING_NAME } from "../disk/reserved.js";
import { type Entries, NO_NAME, noEntries } from "../plan/entries.js";
import { topFolderOf } from "../plan/names.js";
import { addEntry, type ListingContext, needsStats, type Source, statsOf } from "./source.js";

export class Tree implements Source {
  /** A real path, with a slash at its end. */
  readonly root: ByteString;
  readonly isDestination: boolean;
  /** The folders that hold chosen files, such as `a/b/`. */
  readonly folders: ByteString[] = [];
  /** For each folder that is kept whole, the empty folders in it. */
  readonly emptyFolders = new Map<ByteString, ByteString[]>();
  /** The files that have made way for a directory, and lie in the waiting directory. */
  readonly waiting = new Set<ByteString>();
  readonly #context: ListingContext;
  readonly #shownPrefix: ByteString;

  constructor(context: ListingContext, shown: ByteString, real: ByteString) {
    this.#context = context;
    this.#shownPrefix = asPrefix(shown);
    this.root = asPrefix(real);
    this.isDestination = context.destination.is(real);
  }

  shown(path: ByteString): ByteString {
    return bytes`${this.#shownPrefix}${path}`;
  }

  absolute(path: ByteString): ByteString {
    return asByteString(this.root + this.belowRoot(path));
  }

  belowRoot(path: ByteString): ByteString {
    return this.waiting.size > 0 && this.waiting.has(path) ? bytes`${WAITING_NAME}/${path}` : path;
  }

  /** `top` is the root's listing, which this uses up. */
  async list(top: Listing): Promise<Entries> {
    const { run, settings } = this.#context;
    const paths: ByteString[] = [];
    const reader = walk(this.root, top, {
      visit: (folder, listing) => this.#visit(folder, listing, paths),
      onError: (folder, error) => run.problem(this.shown(folder.slice(0, -1)), error),
    });
    await run.read(reader);
    if (this.isDestination && settings.method === "move" && top.directories.includes(WAITING_NAME))
      this.#addWaiting(paths);
    if (!needsStats(settings)) return { ...noEntries(), paths };
    const entries = noEntries();
    for (const path of paths) {
      if (run.isDueToYield) await run.yield("listing", entries.paths.length);
      const file = this.absolute(path);
      run.reporting(this.shown(path), () => addEntry(entries, path, file, statsOf(file), settings));
    }
    return entries;
  }

  #visit(folder: ByteString, { directories, files, links }: Listing, paths: ByteString[]): ByteString[] {
    const { run, settings, destination, spared } = this.#context;
    const { stayed } = run.summary;
    const realFolder = bytes`${this.root}${folder}`;
    const isKeptWhole = settings.keepFolders === true && folder !== NO_NAME;
    const isHidden = (name: ByteString): boolean => !settings.all && !isKeptWhole && name.startsWith(".");
    if (isKeptWhole && !settings.glob?.length && directories.length + files.length === 0) this.#addEmpty(folder);
    for (const name of links)
      this.#context.links.watch(bytes`${realFolder}${name}`, this.shown(bytes`${folder}${name}`));
    const countBefore = paths.length;
    for (const name of files.splice(0)) {
      if (isHidden(name)) stayed.dotFiles++;
      else if (!settings.matches(name)) stayed.unmatched++;
      else if (!spared.has(realFolder, name)) paths.push(pathIn(folder, name));
    }
    if (folder !== NO_NAME && paths.length > countBefore) this.folders.push(folder);
    const holdsOurs = this.isDestination && folder === NO_NAME;
    const others = directories.filter((name) => !isReserved(name) && !(holdsOurs && destination.isOurs(name)));
    const entered = settings.recursive ? others.filter((name) => !isHidden(name)) : [];
    stayed.directories += others.length - entered.length;
    return entered.filter((name) => !destination.is(bytes`${realFolder}${name}`));
  }

  #addEmpty(folder: ByteString): void {
    const others = this.emptyFolders.get(topFolderOf(folder));
    if (others) others.push(folder);
    else this.emptyFolders.set(topFolderOf(folder), [folder]);
  }

  /** A new file that has taken such a name goes first, and the one that waits is left to the next run. */
  #addWaiting(paths: ByteString[]): void {
    for (const name of namesIn(bytes`${this.root}${WAITING_NAME}`)) {
      if (isReserved(name) || paths.includes(name)) continue;
      this.waiting.add(name);
      paths.push(name);
    }
  }
}
