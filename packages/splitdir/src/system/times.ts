/** Gives a copy the times of its original, along with its access. */
import { type BigIntStats, fstatSync, futimesSync, lchownSync, lutimesSync } from "node:fs";
import type { ByteString } from "@pipewrench/core";
import {
  copyAccess,
  copyOwner,
  cString,
  IS_MAC,
  inspect,
  type Loss,
  osPath,
  ownershipLost,
  succeeds,
} from "@pipewrench/core/files";
import { AT_FDCWD, futimens, utimensat } from "./calls.js";

const BILLION = 1_000_000_000n;
const AT_SYMLINK_NOFOLLOW = IS_MAC ? 0x20 : 0x100;
const timespecs = new BigInt64Array(4);

const fractionOf = (nanoseconds: bigint): bigint => ((nanoseconds % BILLION) + BILLION) % BILLION;

function asTimespecs({ atimeNs, mtimeNs }: BigIntStats): BigInt64Array {
  const [accessed, modified] = [fractionOf(atimeNs), fractionOf(mtimeNs)];
  timespecs[0] = (atimeNs - accessed) / BILLION;
  timespecs[1] = accessed;
  timespecs[2] = (mtimeNs - modified) / BILLION;
  timespecs[3] = modified;
  return timespecs;
}

/**
 * Node 20 keeps whole microseconds, so the middle of one survives rounding and never reaches the next second.
 * Later versions keep more, so a whole second must stay whole.
 * It takes a negative number for "now", but not a negative string.
 */
function asSeconds(nanoseconds: bigint): string {
  if (fractionOf(nanoseconds) === 0n) return String(nanoseconds / BILLION);
  const microseconds = (nanoseconds - (fractionOf(nanoseconds) % 1000n)) / 1000n;
  return String((Number(microseconds) + (microseconds < 0n ? -0.5 : 0.5)) / 1e6);
}

/** Returns false if the system has no call that sets them to the nanosecond. */
export function copyTimes(to: number, source: BigIntStats): boolean {
  return futimens(to, asTimespecs(source)) === 0;
}

/** Like `copyAccess`, with the times too. It suits a file or a directory, once that is filled. */
export function copyMetadata(from: number, to: number, source: BigIntStats): Loss[] {
  if (!copyTimes(to, source)) {
    succeeds(() => futimesSync(to, asSeconds(source.atimeNs), asSeconds(source.mtimeNs)));
  }
  const isExact = fstatSync(to, { bigint: true }).mtimeNs === source.mtimeNs;
  const lost = copyAccess(from, to, source);
  return isExact ? lost : [...lost, "exact time"];
}

/** The same for a symbolic link, which can't be opened and has no mode. */
export function copyLinkMetadata(to: ByteString, source: BigIntStats): Loss[] {
  if (utimensat(AT_FDCWD, cString(to), asTimespecs(source), AT_SYMLINK_NOFOLLOW) < 0) {
    succeeds(() => lutimesSync(osPath(to), asSeconds(source.atimeNs), asSeconds(source.mtimeNs)));
  }
  copyOwner(source, (uid, gid) => lchownSync(osPath(to), uid, gid));
  const made = inspect(to) ?? source;
  const lost = ownershipLost(source, made);
  return made.mtimeNs === source.mtimeNs ? lost : [...lost, "exact time"];
}
