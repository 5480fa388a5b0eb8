/** Moves across file systems. Each step is first noted in the run's claim, so that the next run can take it back. */
import {
  appendFileSync,
  chmodSync,
  constants,
  copyFileSync,
  lchownSync,
  lstatSync,
  lutimesSync,
  readFileSync,
  type Stats,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { type ByteString, ownPid, ToolError } from "@pipewrench/core";
import { asPrefix, baseName, osPath, parentOf } from "../paths.js";
import { areCopies, attempt, inspect, linkTarget, realPath, removeIfPresent, syncToDisk } from "./files.js";
import { relink, removeSource } from "./relink.js";

const TEMPORARY_NAME = /^\.splitdir-\d+\.part$/;
const COPY_IS_WHOLE = "whole";

const absolute = (path: ByteString): ByteString => asPrefix(realPath(parentOf(path))) + baseName(path);

/** A Date has only milliseconds, and Node takes a negative number for "now". */
const asTime = (ms: number): number | Date => (ms < 0 ? new Date(ms) : ms / 1000);

function copyWithAttributes(from: ByteString, to: ByteString, source: Stats): void {
  if (source.isFile()) copyFileSync(osPath(from), osPath(to), constants.COPYFILE_EXCL);
  else symlinkSync(linkTarget(from), osPath(to));
  // Only root may give files away, and FAT has neither owners nor modes. A set-ID bit stays only with its owner.
  const keptOwner = attempt(() => lchownSync(osPath(to), source.uid, source.gid));
  if (source.isFile()) attempt(() => chmodSync(osPath(to), source.mode & (keptOwner ? 0o7777 : 0o777)));
  lutimesSync(osPath(to), asTime(source.atimeMs), asTime(source.mtimeMs));
  if (source.isFile()) syncToDisk(to);
}

/** Returns false, and changes nothing, if `to` is taken. */
export function moveByCopying(from: ByteString, to: ByteString, claimPath: ByteString): boolean {
  const source = lstatSync(osPath(from));
  if (!source.isFile() && !source.isSymbolicLink()) throw new ToolError("a special file can't leave its file system");
  if (inspect(to)) return false;
  const temporary = `${asPrefix(realPath(parentOf(to)))}.splitdir-${ownPid()}.part`;
  writeFileSync(osPath(claimPath), `${temporary}\0${absolute(from)}\0${absolute(to)}\0`, "latin1");
  try {
    copyWithAttributes(from, temporary, source);
    const after = lstatSync(osPath(from));
    if (after.size !== source.size || after.mtimeMs !== source.mtimeMs)
      throw new ToolError("changed while it was copied");
    appendFileSync(osPath(claimPath), COPY_IS_WHOLE);
    if (!relink(temporary, to)) return false;
  } finally {
    removeIfPresent(temporary);
  }
  syncToDisk(parentOf(to));
  removeSource(from, to);
  return true;
}

/** Takes back the copy that a killed run was making, so that the file is moved afresh. */
export function takeBackCopy(claimPath: ByteString): void {
  const [temporary = "", from, to, stage] = readFileSync(osPath(claimPath), "latin1").split("\0");
  if (TEMPORARY_NAME.test(baseName(temporary))) removeIfPresent(temporary);
  if (stage === COPY_IS_WHOLE && from && to && areCopies(from, to)) removeIfPresent(to);
}
