/** Paths as bytes, since a name need not be UTF-8. */
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { asByteString, type ByteString, errorCode, fromByteString } from "@pipewrench/core";
import { asPrefix, existingRealPath, parentOf } from "@pipewrench/core/files";

export const joined = (folder: ByteString, name: string): ByteString => asByteString(join(folder, name));

/** For patterns, which are text. */
export const textOf = (path: ByteString): string => fromByteString(path).toString();

/** What follows `folder` in `path`, if that lies inside it. Both are absolute. */
export function pathInside(folder: ByteString, path: ByteString): ByteString | undefined {
  const prefix = asPrefix(folder);
  return `${path}/`.startsWith(prefix) ? asByteString(path.slice(prefix.length)) : undefined;
}

/** A name that stands for standard input need not exist. */
export function realPathOf(name: ByteString): ByteString {
  if (existsSync(fromByteString(name))) return existingRealPath(name);
  return asByteString(resolve(existingRealPath(asByteString(".")), name));
}

export const isWorkTree = (folder: ByteString): boolean => existsSync(fromByteString(joined(folder, ".git")));

/** The top of the git work tree that holds this real, absolute folder. */
export function workTreeOf(folder: ByteString): ByteString | undefined {
  if (isWorkTree(folder)) return folder;
  return folder === "/" ? undefined : workTreeOf(parentOf(folder));
}

/** The text of a file of settings. It is empty if the file can't be read, which git takes in the same way. */
export function settingsIn(path: ByteString): string {
  const name = fromByteString(path);
  try {
    // Most folders have none, and an error costs far more than a look.
    return existsSync(name) ? readFileSync(name, "utf8").replace(/^\ufeff/, "") : "";
  } catch (error) {
    if (errorCode(error)) return "";
    throw error;
  }
}
