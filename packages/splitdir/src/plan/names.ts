/** A name is a file's path within the directory that it goes to. It holds slashes only when a tree is split. */
import { asByteString, type ByteString, bytes } from "@pipewrench/core";

/** The number of a name that has not been renamed. A clashing `a.txt` then counts up from `a~2.txt`. */
export const UNNUMBERED = 1;

/** Where the stem ends: at the first dot of the name's last part. A dot file's leading dot is part of its stem. */
function stemEnd(name: ByteString): number {
  const dot = name.indexOf(".", name.lastIndexOf("/") + 2);
  return dot < 0 ? name.length : dot;
}

export function stemOf(name: ByteString): ByteString {
  return name.slice(name.lastIndexOf("/") + 1, stemEnd(name));
}

/** The name's last part, up to and with its last dot. */
export function withoutExtension(name: ByteString): ByteString {
  return name.slice(name.lastIndexOf("/") + 1, name.lastIndexOf(".") + 1);
}

/** The name's first folder with its slash, or nothing if it has none. */
export function topFolderOf(name: ByteString): ByteString {
  return name.slice(0, name.indexOf("/") + 1);
}

/** The folders on the way to a name, outermost first: `a` and `a/b` for `a/b/c`. */
export function foldersOf(name: ByteString): ByteString[] {
  const folders: ByteString[] = [];
  for (let slash = name.indexOf("/", 1); slash > 0; slash = name.indexOf("/", slash + 1)) {
    folders.push(name.slice(0, slash));
  }
  return folders;
}

/** A folder that is kept whole takes the number in place of its files. */
const numberAt = (name: ByteString, keepsFolders: boolean): number =>
  keepsFolders && name.includes("/") ? name.indexOf("/") : stemEnd(name);

export function numbered(name: ByteString, number: number, keepsFolders = false): ByteString {
  if (number === UNNUMBERED) return name;
  const at = numberAt(name, keepsFolders);
  return bytes`${name.slice(0, at)}~${number}${name.slice(at)}`;
}

/** What `numbered` would make this name from. */
export function unnumbered(name: ByteString, keepsFolders = false): { name: ByteString; number: number } {
  const at = numberAt(name, keepsFolders);
  const suffix = name.includes("~") ? /(?<=[^/])~([2-9]|[1-9]\d{1,6})$/.exec(name.slice(0, at)) : null;
  if (!suffix) return { name, number: UNNUMBERED };
  return { name: asByteString(name.slice(0, suffix.index) + name.slice(at)), number: Number(suffix[1]) };
}
