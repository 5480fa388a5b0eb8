import { type BigIntStats, lstatSync } from "node:fs";
import type { ByteString } from "../text/byte-string.js";
import { osPath } from "./paths.js";

/** What has this name, without following a link. Undefined if nothing has. */
export function inspect(path: ByteString): BigIntStats | undefined {
  return lstatSync(osPath(path), { bigint: true, throwIfNoEntry: false });
}

export function isSameFile(a: BigIntStats | undefined, b: BigIntStats | undefined): boolean {
  return a !== undefined && b !== undefined && a.dev === b.dev && a.ino === b.ino;
}

/** The change time is left out, because a rename or the removal of another hard link also sets it. */
export function isUnchanged(before: BigIntStats, now: BigIntStats | undefined): boolean {
  if (!now || !isSameFile(before, now)) return false;
  const hasSameAccess = before.mode === now.mode && before.uid === now.uid && before.gid === now.gid;
  return hasSameAccess && before.size === now.size && before.mtimeNs === now.mtimeNs;
}
