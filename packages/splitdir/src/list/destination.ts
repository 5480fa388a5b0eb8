import { type BigIntStats, lstatSync, statSync } from "node:fs";
import { type ByteString, bytes } from "@pipewrench/core";
import { asPrefix, ifPossible, inspect, isSameFile, osPath } from "@pipewrench/core/files";
import {
  emptyListing,
  type Listing,
  namesIn,
  pathIn,
  type Reader,
  readAtOnce,
  readDirectory,
  walk,
} from "../disk/directory.js";
import { about, linkTarget, pointedAt, realPath, requireDirectory } from "../disk/real-paths.js";
import { isReserved } from "../disk/reserved.js";
import type { Contents } from "../plan/bucket.js";
import type { Naming } from "../plan/layout.js";

/** What the destination holds under the names that the run gives to its directories. */
export interface Survey {
  readonly directories: readonly ByteString[];
  /** Files and links. */
  readonly obstacles: readonly ByteString[];
}

export interface Reading {
  readonly isTree: boolean;
  /** What to add up the sizes of, if anything: the entries, or the files that `--symlink` made them for. */
  readonly measures?: "entries" | "targets" | undefined;
}

function sizeOf(path: ByteString, measures: Reading["measures"]): number {
  const stats = ifPossible(() => lstatSync(osPath(path)));
  const isStandIn = measures === "targets" && stats?.isSymbolicLink();
  return (isStandIn ? ifPossible(() => lstatSync(osPath(pointedAt(path, linkTarget(path))))) : stats)?.size ?? 0;
}

/** The directory that holds the run's directories. Trouble with it ends the run. In a dry run it need not exist. */
export class Destination {
  /** As the user gave it, with a slash at its end. */
  readonly shownPrefix: ByteString;
  readonly path: ByteString;
  readonly prefix: ByteString;
  readonly isOurs: Naming;
  /** What a dry run takes to be gone. */
  readonly #leftovers: ReadonlySet<ByteString>;
  readonly #shown: ByteString;
  readonly #stats: BigIntStats | undefined;

  constructor(shown: ByteString, isOurs: Naming, leftovers: ReadonlySet<ByteString>) {
    this.#leftovers = leftovers;
    const exists = about(shown, () => inspect(shown)) !== undefined;
    this.#shown = shown;
    this.shownPrefix = asPrefix(shown);
    this.path = exists ? requireDirectory(shown) : about(shown, () => realPath(shown));
    this.prefix = asPrefix(this.path);
    this.isOurs = isOurs;
    this.#stats = exists ? statSync(osPath(this.path), { bigint: true }) : undefined;
  }

  /** It goes by the inode, since a bind mount or a change of case gives a directory another path. */
  is(realDirectory: ByteString): boolean {
    return isSameFile(this.#stats, inspect(realDirectory));
  }

  /** Whether an absolute path lies in one of the run's directories, or in one that splitdir works in. */
  holds(path: ByteString): boolean {
    const slash = path.startsWith(this.prefix) ? path.indexOf("/", this.prefix.length) : -1;
    const directory = path.slice(this.prefix.length, slash);
    return slash >= 0 && (this.isOurs(directory) || isReserved(directory));
  }

  /** `listing` is that of the destination, if it has been read already. */
  *survey(listing?: Listing): Reader<Survey> {
    const { directories, files } =
      listing ?? (this.#stats ? yield* readDirectory(this.#shown, this.isOurs) : emptyListing());
    return { directories: directories.filter(this.isOurs), obstacles: files.filter(this.isOurs) };
  }

  contentsOf(directory: ByteString, { isTree, measures }: Reading): Contents {
    const root = bytes`${this.prefix}${directory}/`;
    const { names: found, folders } = about(bytes`${this.shownPrefix}${directory}`, () =>
      isTree ? treeOf(root) : { names: namesIn(root).filter((name) => !isReserved(name)), folders: [] },
    );
    const names = this.#withoutLeftovers(root, found);
    const size = measures ? names.reduce((sum, name) => sum + sizeOf(bytes`${root}${name}`, measures), 0) : 0;
    return { names, folders, bytes: size };
  }

  /** What files would meet if they came out of the series. `top` is the destination's listing. */
  outsideSeries(top: Listing, isTree: boolean): Contents {
    const series = top.directories.filter(this.isOurs);
    const others = { ...top, directories: top.directories.filter((name) => !this.isOurs(name)) };
    const { names, folders } = isTree
      ? about(this.#shown, () => treeOf(this.prefix, others))
      : { names: top.files, folders: others.directories };
    return { names: this.#withoutLeftovers(this.prefix, names).concat(series), folders, bytes: 0 };
  }

  #withoutLeftovers(root: ByteString, names: readonly ByteString[]): readonly ByteString[] {
    return this.#leftovers.size > 0 ? names.filter((name) => !this.#leftovers.has(bytes`${root}${name}`)) : names;
  }
}

function treeOf(root: ByteString, top = readAtOnce(readDirectory(root))): Omit<Contents, "bytes"> {
  const names: ByteString[] = [];
  const folders: ByteString[] = [];
  const reader = walk(root, top, {
    visit(folder, { directories, files }) {
      if (folder !== "") folders.push(folder.slice(0, -1));
      for (const name of files) if (!isReserved(name)) names.push(pathIn(folder, name));
      return directories.filter((name) => !isReserved(name));
    },
    onError(_, error) {
      throw error;
    },
  });
  readAtOnce(reader);
  return { names, folders };
}
