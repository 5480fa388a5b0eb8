/** Who may do what with a file: its owner, group, attributes and mode. */
import { type BigIntStats, fchmodSync, fchownSync, fstatSync } from "node:fs";
import { type CopiedAttributes, copyAttributes } from "./attributes.js";
import { succeeds } from "./status.js";

/** What a copy could not be given. "unknown attributes" are those that we have no means to read, if there are any. */
export type Loss = "owner" | "group" | "permissions" | "exact time" | "hard links" | CopiedAttributes["lost"][number];

const SET_UID = 0o4000;
const SET_GID = 0o2000;

/** Only root may give files away, and FAT has no owners. */
export function copyOwner({ uid, gid }: BigIntStats, chown: (uid: number, gid: number) => void): void {
  if (!succeeds(() => chown(Number(uid), Number(gid)))) succeeds(() => chown(-1, Number(gid)));
}

export function ownershipLost(source: BigIntStats, copy: BigIntStats): Loss[] {
  const lost: Loss[] = source.uid === copy.uid ? [] : ["owner"];
  return source.gid === copy.gid ? lost : [...lost, "group"];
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
