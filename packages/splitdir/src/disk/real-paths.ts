import { readlinkSync, statSync } from "node:fs";
import {
  asByteString,
  type ByteString,
  bytes,
  errorCode,
  fatalAbout,
  fromByteString,
  printable,
  ToolError,
} from "@pipewrench/core";
import { asPrefix, baseName, existingRealPath, inspect, osPath, parentOf, succeeds } from "@pipewrench/core/files";

const MOST_REMEMBERED = 4096;
/** Linux gives up after as many. */
const MOST_LINKS = 40;

export const linkTarget = (path: ByteString): ByteString => asByteString(readlinkSync(osPath(path), "latin1"));

/** The absolute path, without links or `..`. Its last parts need not exist. */
export function realPath(path: ByteString): ByteString {
  try {
    return existingRealPath(path);
  } catch (error) {
    const trimmed = asByteString(path.replace(/(?<=.)\/+$/s, ""));
    if (errorCode(error) !== "ENOENT" || parentOf(trimmed) === trimmed) throw error;
    const [parent, name] = [realPath(parentOf(trimmed)), baseName(trimmed)];
    return name === ".." ? parentOf(parent) : name === "." ? parent : bytes`${asPrefix(parent)}${name}`;
  }
}

/** Does `step`, whose failure ends the run with a message about `path`. */
export function about<Result>(path: ByteString, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw fatalAbout(fromByteString(path), error);
  }
}

/** The real path of a directory that must exist. */
export function requireDirectory(path: ByteString): ByteString {
  return about(path, () => {
    if (!statSync(osPath(path)).isDirectory()) throw new ToolError("is not a directory; to move listed files, use -0");
    return realPath(path);
  });
}

/** Makes paths absolute, with no link or `..` before their last part. */
export class AbsolutePaths {
  readonly #parents = new Map<ByteString, ByteString>();

  of(path: ByteString): ByteString {
    const parent = parentOf(path);
    let real = this.#parents.get(parent);
    if (real === undefined) {
      real = asPrefix(realPath(parent));
      if (this.#parents.size >= MOST_REMEMBERED) this.#parents.clear();
      this.#parents.set(parent, real);
    }
    return bytes`${real}${baseName(path)}`;
  }
}

/** Where a link at this absolute path points, as a path that is not yet resolved. */
export function pointedAt(link: ByteString, target: ByteString): ByteString {
  return target.startsWith("/") ? target : bytes`${asPrefix(parentOf(link))}${target}`;
}

/** The absolute paths of the symbolic links that a path leads through, and of what it leads to. */
export function entriesOnTheWay(path: ByteString, found = new Set<ByteString>(), depth = 0): Set<ByteString> {
  for (let part = path; parentOf(part) !== part; part = parentOf(part)) {
    succeeds(() => {
      const entry = new AbsolutePaths().of(part);
      if (found.has(entry)) return;
      found.add(entry);
      if (depth < MOST_LINKS && inspect(entry)?.isSymbolicLink()) {
        entriesOnTheWay(pointedAt(entry, linkTarget(entry)), found, depth + 1);
      }
    });
  }
  return found;
}

/** A path for a message. */
export const shown = (path: ByteString): string => printable(fromByteString(path));
