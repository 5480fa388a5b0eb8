/** The files that a list names. */
import { type ByteString, bytes, errorCode, explainListed, fromByteString, ToolError } from "@pipewrench/core";
import { baseName } from "@pipewrench/core/files";
import { AbsolutePaths } from "../disk/real-paths.js";
import type { Entries } from "../plan/entries.js";
import { addEntry, type ListingContext, type Source, statsOf } from "./source.js";

export class GivenFiles implements Source {
  readonly #context: ListingContext;
  readonly #absolute = new AbsolutePaths();
  /** Kept only where the files stay, since nothing else would show that one is listed twice. */
  readonly #seen: Set<ByteString> | undefined;

  constructor(context: ListingContext) {
    this.#context = context;
    this.#seen = context.settings.method === "move" ? undefined : new Set();
  }

  shown(path: ByteString): ByteString {
    return path;
  }

  absolute(path: ByteString): ByteString {
    return this.#absolute.of(path);
  }

  /** A list may name directories, and files that are in place already: `find` sees those that we have just moved. */
  choose(path: ByteString, entries: Entries): void {
    const { run, destination, settings, spared, links, placed } = this.#context;
    try {
      if (path === "") throw new ToolError("the list has an empty name");
      const [file, name] = [this.absolute(path), baseName(path)];
      if (destination.holds(file) || this.#seen?.has(file)) return;
      this.#seen?.add(file);
      const stats = settings.matches(name) ? statsOf(path) : undefined;
      if (!stats) run.summary.stayed.unmatched++;
      else if (stats.isDirectory()) run.summary.stayed.directories++;
      else if (!spared.has(file.slice(0, -name.length), name)) {
        if (stats.isSymbolicLink()) links.watch(file, path, true);
        addEntry(entries, path, file, stats, settings);
      }
    } catch (error) {
      if (errorCode(error) !== "ENOENT" || !placed.hasMoved(this.absolute(path))) this.#report(path, error);
    }
  }

  /** A list of lines comes as one long name, which would fill the screen. */
  #report(path: ByteString, error: unknown): void {
    const lineEnd = path.indexOf("\n") + 1;
    const explained = explainListed(fromByteString(path.slice(0, lineEnd)), error);
    const isCut = explained !== error && lineEnd < path.length;
    this.#context.run.problem(isCut ? bytes`${path.slice(0, lineEnd)}...` : path, explained);
  }
}
