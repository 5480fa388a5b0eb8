/**
 * The fast path for many small copies into one directory. Most files have the same owner and mode and no attributes,
 * and then the kernel gives a new file all that it needs. One trial shows that, and spares each copy six system calls.
 */
import { type BigIntStats, closeSync, fstatSync, openSync, unlinkSync } from "node:fs";
import type { ByteString } from "@pipewrench/core";
import { failedWith, flistxattr, osPath, succeeds } from "@pipewrench/core/files";
import { futimens } from "./calls.js";

/** A few files of a kind are not worth a trial. */
const FILES_BEFORE_TRIAL = 8;
/** Only a file system that keeps nanoseconds gives this back. */
const [TRIAL_SECONDS, TRIAL_NANOSECONDS] = [1_000_000_001n, 1n];

function hasNoAttributes(fd: number): boolean {
  const length = flistxattr(fd, null, 0);
  return length === 0 || failedWith(length, "ENOTSUP", "EOPNOTSUPP");
}

export const permissionsOf = ({ mode }: BigIntStats): number => Number(mode) & 0o777;

/** Makes an empty file at `path`, sees whether it comes out like `source`, and removes it. */
function comesOutRight(path: ByteString, source: BigIntStats): boolean {
  let isRight = false;
  succeeds(() => {
    const fd = openSync(osPath(path), "wx", permissionsOf(source));
    try {
      futimens(fd, BigInt64Array.of(TRIAL_SECONDS, TRIAL_NANOSECONDS, TRIAL_SECONDS, TRIAL_NANOSECONDS));
      const { uid, gid, mode, mtimeNs } = fstatSync(fd, { bigint: true });
      const keepsTime = mtimeNs === TRIAL_SECONDS * 1_000_000_000n + TRIAL_NANOSECONDS;
      isRight = uid === source.uid && gid === source.gid && mode === source.mode && keepsTime && hasNoAttributes(fd);
    } finally {
      closeSync(fd);
      unlinkSync(osPath(path));
    }
  });
  return isRight;
}

/** What the copies so far have shown. Share one only among copies into the same directory. */
export class Shortcuts {
  /** The devices from which a reflink, or a copy within the kernel, has been refused. */
  readonly cannotClone = new Set<bigint>();
  readonly cannotCopyInKernel = new Set<bigint>();
  /** For each owner and mode, the trial's result, or how many files have had them so far. */
  readonly #kinds = new Map<string, boolean | number>();

  /** Whether a new file at `to` needs only its permissions at creation, and its times, to be like the open `from`. */
  needsOnlyTimes(from: number, source: BigIntStats, to: ByteString): boolean {
    const kind = `${Number(source.uid)} ${Number(source.gid)} ${Number(source.mode)}`;
    let known = this.#kinds.get(kind) ?? 0;
    if (typeof known === "number") {
      known = known < FILES_BEFORE_TRIAL ? known + 1 : comesOutRight(to, source);
      this.#kinds.set(kind, known);
    }
    return known === true && hasNoAttributes(from);
  }
}
