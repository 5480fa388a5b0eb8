/** Everything about a file but its contents: owner, group, attributes, mode and times. */
import { type BigIntStats, fchmodSync, fchownSync, fstatSync, futimesSync, lchownSync, lutimesSync } from "node:fs";
import type { ByteString } from "../text/byte-string.js";
import { type CopiedAttributes, copyAttributes } from "./attributes.js";
import { AT_FDCWD, cString, futimens, IS_MAC, utimensat } from "./libc.js";
import { osPath } from "./paths.js";
import { inspect, succeeds } from "./status.js";

/** What a copy could not be given. "unknown attributes" are those that we have no means to read, if there are any. */
export type Loss = "owner" | "group" | "permissions" | "exact time" | "hard links" | CopiedAttributes["lost"][number];

const SET_UID = 0o4000;
const SET_GID = 0o2000;
const BILLION = 1_000_000_000n;
const AT_SYMLINK_NOFOLLOW = IS_MAC ? 0x20 : 0x100;
const timespecs = new BigInt64Array(4);

/** Only root may give files away, and FAT has no owners. */
function copyOwner({ uid, gid }: BigIntStats, chown: (uid: number, gid: number) => void): void {
  if (!succeeds(() => chown(Number(uid), Number(gid)))) succeeds(() => chown(-1, Number(gid)));
}

function ownershipLost(source: BigIntStats, copy: BigIntStats): Loss[] {
  const lost: Loss[] = source.uid === copy.uid ? [] : ["owner"];
  return source.gid === copy.gid ? lost : [...lost, "group"];
}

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
 * Node keeps whole microseconds, so the middle of one survives rounding and never reaches the next second.
 * It takes a negative number for "now", but not a negative string.
 */
function asSeconds(nanoseconds: bigint): string {
  const microseconds = (nanoseconds - (fractionOf(nanoseconds) % 1000n)) / 1000n;
  return String((Number(microseconds) + (microseconds < 0n ? -0.5 : 0.5)) / 1e6);
}

/** The mode that gives no one more than they had, now that `lost` is lost. */
function safeMode(source: BigIntStats, lost: readonly Loss[], groupLimit: number): number {
  let mode = Number(source.mode) & 0o7777;
  if (lost.includes("owner")) mode &= ~SET_UID;
  if (lost.includes("group")) mode &= ~SET_GID;
  // The members of a new group were "others" before.
  const groupRights = lost.includes("group") ? groupLimit & mode : groupLimit;
  return mode & (~0o070 | (groupRights << 3));
}

/** Gives the open file `to` the owner, attributes and mode of `from`, which `source` describes. */
export function copyAccess(from: number, to: number, source: BigIntStats): Loss[] {
  // The owner goes first, because changing it clears set-ID bits and capabilities.
  copyOwner(source, (uid, gid) => fchownSync(to, uid, gid));
  const attributes = copyAttributes(from, to, source.isDirectory());
  const made = fstatSync(to, { bigint: true });
  const lost = [...ownershipLost(source, made), ...attributes.lost];
  const mode = safeMode(source, lost, attributes.groupLimit);
  const modeOf = (stats: BigIntStats): number => Number(stats.mode) & 0o7777;
  // Some file systems accept a mode and keep their own, so only a second look tells.
  const isChanged = modeOf(made) !== mode && succeeds(() => fchmodSync(to, mode));
  if (modeOf(isChanged ? fstatSync(to, { bigint: true }) : made) !== modeOf(source)) lost.push("permissions");
  return lost;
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

/** Whether more people may be able to open a copy that has lost these. */
export function mayOpenWider(lost: readonly Loss[]): boolean {
  return lost.some((loss) => ["permissions", "ACL", "unknown attributes"].includes(loss));
}

/** A warning that follows a file's name. */
export function describeLoss(lost: readonly Loss[]): string {
  const names = lost.map((loss) =>
    loss === "unknown attributes" ? "ACL or extended attributes, if it had any" : loss,
  );
  return `could not keep its ${names.join(", ")}${mayOpenWider(lost) ? "; check who can open it" : ""}`;
}
