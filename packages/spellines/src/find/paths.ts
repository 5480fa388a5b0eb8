/** Paths as bytes, since a name need not be UTF-8. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { asByteString, type ByteString, fromByteString } from "@pipewrench/core";
import { asPrefix, parentOf } from "@pipewrench/core/files";

export const joined = (folder: ByteString, name: string): ByteString => asByteString(join(folder, name));

/** For patterns, which are text. */
export const textOf = (path: ByteString): string => fromByteString(path).toString();

/** What follows `folder` in `path`, if that lies inside it. Both are absolute. */
export function pathInside(folder: ByteString, path: ByteString): ByteString | undefined {
  const prefix = asPrefix(folder);
  return `${path}/`.startsWith(prefix) ? asByteString(path.slice(prefix.length)) : undefined;
}

export const isWorkTree = (folder: ByteString): boolean => existsSync(fromByteString(joined(folder, ".git")));

/** The top of the git work tree that holds this real, absolute folder. */
export function workTreeOf(folder: ByteString): ByteString | undefined {
  if (isWorkTree(folder)) return folder;
  return folder === "/" ? undefined : workTreeOf(parentOf(folder));
}
