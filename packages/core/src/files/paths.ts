/** Paths are ByteStrings throughout: millions of Buffers would not fit the memory. */
import { realpathSync } from "node:fs";
import { asByteString, type ByteString, fromByteString } from "../text/byte-string.js";

/** For a call into node:fs, which takes ASCII fastest as a string. */
export function osPath(path: ByteString): string | Buffer {
  return /[\x80-\xff]/.test(path) ? fromByteString(path) : path;
}

/** The path with one slash at its end, ready for a name. Nothing else changes, since `..` may follow a link. */
export function asPrefix(directory: ByteString): ByteString {
  return asByteString(directory.replace(/\/*$/, "/"));
}

export function baseName(path: ByteString): ByteString {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function parentOf(path: ByteString): ByteString {
  const slash = path.lastIndexOf("/");
  return slash < 0 ? asByteString(".") : path.slice(0, slash || 1);
}

/** The path of another name in the same directory. */
export function beside(path: ByteString, name: ByteString): ByteString {
  return asByteString(path.slice(0, path.lastIndexOf("/") + 1) + name);
}

/** The absolute path of something that exists, without links or `..`. */
export function existingRealPath(path: ByteString): ByteString {
  return asByteString(realpathSync.native(osPath(path), "latin1"));
}
