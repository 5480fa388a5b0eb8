import {
  asByteString,
  type ByteString,
  bytes,
  causeOf,
  FatalError,
  fromByteString,
  printable,
  quoted,
  ToolError,
  toByteString,
} from "@pipewrench/core";
import { existingRealPath, parentOf } from "@pipewrench/core/files";
import { git } from "./git.js";
import { pathInside, realPathOf, workTreeOf } from "./paths.js";

/** A file as it was at the revision. */
export interface Earlier {
  /** False only where git knows that the file is still the same. */
  readonly mayDiffer: boolean;
  read(): Buffer;
}

/** `MODE TYPE OBJECT<tab>PATH`, from `git ls-tree -z`. */
const TREE_ENTRY = /\d+ \w+ (\w+)\t([^\0]*)\0/g;
/** `:MODE MODE OBJECT OBJECT STATUS`, and the path; for a rename, the old path first. From `git diff-index -z`. */
const DIFFERENCE = /:\d+ \d+ (\w+) \w+ (?:R\d+\0([^\0]*)|\w\d*)\0([^\0]*)\0/g;

/** One work tree, beside one of its revisions. */
class Comparison {
  readonly #top: ByteString;
  /** By each path of today, what it held at the revision: a file's contents, or a submodule's commit. */
  readonly #objects = new Map<string, string>();
  readonly #differing = new Set<string>();

  constructor(top: ByteString, revision: string) {
    this.#top = top;
    const tree = treeOf(top, revision);
    const listing = toByteString(git(top, ["ls-tree", "-r", "-z", tree]));
    for (const [, object = "", path = ""] of listing.matchAll(TREE_ENTRY)) this.#objects.set(path, object);
    const differences = toByteString(git(top, ["diff-index", "-z", "--find-renames", "--ignore-submodules", tree]));
    for (const [, object = "", oldPath = "", path = ""] of differences.matchAll(DIFFERENCE)) {
      this.#differing.add(oldPath).add(path);
      if (/[^0]/.test(object)) this.#objects.set(path, object);
    }
  }

  objectAt(path: ByteString): string | undefined {
    return this.#objects.get(pathInside(this.#top, path) ?? "");
  }

  /** Whether git tracks a change in this file, or anywhere in this folder. */
  hasChangeIn(path: ByteString): boolean {
    const inside = pathInside(this.#top, path) ?? bytes``;
    return Array.from(this.#differing).some((changed) => pathInside(inside, asByteString(changed)) !== undefined);
  }

  earlier(path: ByteString): Earlier | undefined {
    const object = this.objectAt(path);
    if (!object) return undefined;
    const mayDiffer = this.#differing.has(pathInside(this.#top, path) ?? "");
    return { mayDiffer, read: () => git(this.#top, ["cat-file", "blob", object]) };
  }
}

function treeOf(top: ByteString, revision: string): string {
  // Any trouble with the repository itself is told in git's words.
  git(top, ["rev-parse", "--git-dir"]);
  try {
    const resolved = (name: string): string => git(top, ["rev-parse", "--verify", "--end-of-options", name]).toString();
    // In two steps, because `:/text` would take the suffix for more text.
    const tree = resolved(`${resolved(revision).trim()}^{tree}`).trim();
    if (/^\w+$/.test(tree)) return tree;
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
  }
  throw new FatalError(`--changed needs one revision that git has here, such as HEAD or main, not ${quoted(revision)}`);
}

/** What `--changed` compares with. Each file is looked up in the repository that holds it. */
export class History {
  readonly #revision: string;
  readonly #home = workTreeOf(existingRealPath(asByteString(".")));
  readonly #comparisons = new Map<ByteString, Comparison | undefined>();

  constructor(revision: string) {
    this.#revision = revision;
  }

  /** Nothing for a file that is new since then. */
  earlier(name: ByteString): Earlier | undefined {
    const path = realPathOf(name);
    const top = workTreeOf(parentOf(path));
    if (!top)
      throw new FatalError(`${printable(fromByteString(name))}: is in no git repository, which --changed needs`);
    return this.#comparisonIn(top)?.earlier(path);
  }

  /** For a real, absolute path. */
  hasChangeIn(path: ByteString): boolean {
    const top = workTreeOf(parentOf(path));
    return top !== undefined && (this.#comparisonIn(top)?.hasChangeIn(path) ?? false);
  }

  /** A bad revision is an error even if there was nothing to check. */
  verify(): void {
    if (this.#comparisons.size > 0) return;
    if (!this.#home) throw new FatalError("--changed needs a git repository");
    this.#comparisonIn(this.#home);
  }

  #comparisonIn(top: ByteString): Comparison | undefined {
    if (!this.#comparisons.has(top)) {
      const revision = this.#revisionIn(top);
      try {
        this.#comparisons.set(top, revision === undefined ? undefined : new Comparison(top, revision));
      } catch (error) {
        throw new FatalError(causeOf(error), { cause: error });
      }
    }
    return this.#comparisons.get(top);
  }

  /** A submodule is compared with the commit that the revision records for it. One that it lacks is all new. */
  #revisionIn(top: ByteString): string | undefined {
    const isNested = this.#home !== undefined && Boolean(pathInside(this.#home, top));
    const outer = isNested ? workTreeOf(parentOf(top)) : undefined;
    return outer ? this.#comparisonIn(outer)?.objectAt(top) : this.#revision;
  }
}
