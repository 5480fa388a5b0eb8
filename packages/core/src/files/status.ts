import { type BigIntStats, lstatSync } from "node:fs";
import { isExpected } from "../errors.js";
import type { ByteString } from "../text/byte-string.js";
import { osPath } from "./paths.js";

/** The result of a step that the work can do without, or undefined if it fails. */
export function ifPossible<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    if (!isExpected(error)) throw error;
    return undefined;
  }
}

/** Returns whether such a step succeeded. */
export function succeeds(step: () => void): boolean {
  const result = ifPossible(() => {
    step();
    return true;
  });
  return result ?? false;
}

/** What has this name, without following a link. Undefined if nothing has. */
export function inspect(path: ByteString): BigIntStats | undefined {
  return lstatSync(osPath(path), { bigint: true, throwIfNoEntry: false });
}

export function isSameFile(a: BigIntStats | undefined, b: BigIntStats | undefined): boolean {
  return a !== undefined && b !== undefined && a.dev === b.dev && a.ino === b.ino;
}

/** The change time is left out, because a rename or the removal of another hard link also sets it. */
export function looksLike(before: BigIntStats, now: BigIntStats | undefined): boolean {
  const hasSameAccess = before.mode === now?.mode && before.uid === now.uid && before.gid === now.gid;
  return hasSameAccess && before.size === now.size && before.mtimeNs === now.mtimeNs;
}

export function isUnchanged(before: BigIntStats, now: BigIntStats | undefined): boolean {
  return isSameFile(before, now) && looksLike(before, now);
}
