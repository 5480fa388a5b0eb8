import {
  type BigIntStats,
  closeSync,
  constants,
  fstatSync,
  lstatSync,
  openSync,
  readlinkSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { type ByteString, ToolError } from "@pipewrench/core";
import { isUnchanged, type Loss, osPath } from "@pipewrench/core/files";
import { type CopyOptions, changedError, copyContents } from "./contents.js";
import { permissionsOf } from "./shortcuts.js";
import { copyLinkMetadata, copyMetadata, copyTimes } from "./times.js";
import { requireNoWriter } from "./writers.js";

export interface Copied {
  /** The original, as it was when copied. */
  readonly source: BigIntStats;
  readonly lost: Loss[];
}

/** Throws for a FIFO, a socket or a device. */
export function requireCopyable(source: BigIntStats): void {
  if (!source.isFile() && !source.isSymbolicLink()) throw new ToolError("a special file can't be copied");
}

async function copyOpened(from: number, to: ByteString, source: BigIntStats, options: CopyOptions): Promise<Loss[]> {
  const needsOnlyTimes = options.shortcuts?.needsOnlyTimes(from, source, to) ?? false;
  // Otherwise no one else may open the copy until it has its ACL and mode.
  const copy = openSync(osPath(to), "wx", needsOnlyTimes ? permissionsOf(source) : 0o600);
  try {
    let lost: Loss[];
    try {
      await copyContents(from, copy, source, options);
      lost = needsOnlyTimes && copyTimes(copy, source) ? [] : copyMetadata(from, copy, source);
    } finally {
      // NFS may report a failed write only now.
      closeSync(copy);
    }
    if (!options.isMove && !isUnchanged(source, fstatSync(from, { bigint: true }))) throw changedError();
    return lost;
  } catch (error) {
    rmSync(osPath(to), { force: true });
    throw error;
  }
}

/**
 * Copies a file or symbolic link to a new name, with all that `mv` keeps, and removes the copy if it fails.
 * Throws EEXIST if the name is taken. The copy is not yet synced to the disk.
 * A caller that has just looked at the file can pass on what it saw as `source`.
 */
export async function copyFile(
  from: ByteString,
  to: ByteString,
  options: CopyOptions & Partial<Pick<Copied, "source">> = {},
): Promise<Copied> {
  const source = options.source ?? lstatSync(osPath(from), { bigint: true });
  if (source.isSymbolicLink()) {
    symlinkSync(readlinkSync(osPath(from), "buffer"), osPath(to));
    return { source, lost: copyLinkMetadata(to, source) };
  }
  requireCopyable(source);
  // The flags are for a link or FIFO that has just taken the file's place.
  const fd = openSync(osPath(from), constants.O_NOFOLLOW | constants.O_NONBLOCK);
  try {
    if (options.isMove) requireNoWriter(from, fd);
    return { source, lost: await copyOpened(fd, to, source, options) };
  } finally {
    closeSync(fd);
  }
}
