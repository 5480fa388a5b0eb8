/** Extended attributes. Linux keeps a file's ACL in one of them. */
import { asByteString, type ByteString } from "../text/byte-string.js";
import { cString, failedWith, fcopyfile, fgetxattr, flistxattr, fremovexattr, fsetxattr, IS_MAC } from "./libc.js";

const ACCESS_ACL = "system.posix_acl_access";
const DEFAULT_ACL = "system.posix_acl_default";
const ANY_ACL = /^system\.(posix_acl_|nfs4_acl)/;
/** Checksums of the old file, which the kernel makes anew. */
const DERIVED = ["security.ima", "security.evm"];
/** The destination's policy may choose its own label. */
const SELINUX_LABEL = "security.selinux";
/** Linux's limit for a list of names, and for one value. */
const MOST_BYTES = 64 * 1024;
const COPYFILE_ACL = 1;
const COPYFILE_XATTR = 4;

/** An ACL is a version number of 4 bytes, then entries of 8: a tag, permissions and an id. */
const ACL_HEADER_BYTES = 4;
const ACL_ENTRY_BYTES = 8;
const ACL_GROUP_OBJ = 4;

export interface CopiedAttributes {
  readonly lost: ("ACL" | "extended attributes" | "unknown attributes")[];
  /** What the file's group may do, as three bits. Less than its mode shows where an ACL that said so is lost. */
  groupLimit: number;
}

let scratch: Buffer | undefined;

function rightsOfGroup(acl: Buffer): number {
  for (let at = ACL_HEADER_BYTES; at + ACL_ENTRY_BYTES <= acl.length; at += ACL_ENTRY_BYTES) {
    if (acl.readUInt16LE(at) === ACL_GROUP_OBJ) return acl.readUInt16LE(at + 2);
  }
  return 0;
}

function copyOne(from: number, to: number, name: ByteString, buffer: Buffer, copied: CopiedAttributes): void {
  const length = fgetxattr(from, cString(name), buffer, buffer.length);
  if (length >= 0 && fsetxattr(to, cString(name), buffer, length, 0) === 0) return;
  if (name === ACCESS_ACL) copied.groupLimit = rightsOfGroup(buffer.subarray(0, Math.max(length, 0)));
  const loss = ANY_ACL.test(name) ? "ACL" : "extended attributes";
  if (name !== SELINUX_LABEL && !copied.lost.includes(loss)) copied.lost.push(loss);
}

/** Gives `to` the attributes of `from`, and takes away the ACL that it inherited from its directory. */
export function copyAttributes(from: number, to: number, isDirectory: boolean): CopiedAttributes {
  const copied: CopiedAttributes = { lost: [], groupLimit: 0o7 };
  scratch ??= Buffer.allocUnsafeSlow(MOST_BYTES);
  // macOS copies them all in one call, whose 0 for success then reads as an empty list.
  const length = IS_MAC
    ? fcopyfile(from, to, null, COPYFILE_ACL | COPYFILE_XATTR)
    : flistxattr(from, scratch, scratch.length);
  if (length < 0 && !failedWith(length, "ENOTSUP", "EOPNOTSUPP")) copied.lost.push("unknown attributes");
  fremovexattr(to, ACCESS_ACL);
  if (isDirectory) fremovexattr(to, DEFAULT_ACL);
  if (length <= 0) return copied;
  const names = asByteString(scratch.toString("latin1", 0, length - 1)).split("\0");
  // The ACL goes last, because it may take away the right to write the others.
  names.sort((a, b) => Number(ANY_ACL.test(a)) - Number(ANY_ACL.test(b)));
  for (const name of names) if (!DERIVED.includes(name)) copyOne(from, to, name, scratch, copied);
  return copied;
}
