/** A claim is an empty file in the lock's directory. Its run holds a flock on it, and its name says whose it is. */
import { hostname } from "node:os";
import { asByteString, type ByteString, errorCode, ownPid, processStat } from "@pipewrench/core";
import { baseName, ifPossible, parentOf } from "@pipewrench/core/files";
import { fileSystemOf } from "../system/file-system.js";
import { tryLock } from "../system/flock.js";

/** PID.START.COUNT@HOST. Earlier releases wrote more after a plus sign. */
const CLAIM = /^(\d+)\.(\d*)\.\d+@([^+]*)/;

let claimsMade = 0;

const thisHost = (): string => hostname().replace(/[^\w.-]/g, "_");

export const isClaim = (name: ByteString): boolean => CLAIM.test(name);

export function newClaimName(): ByteString {
  return asByteString(`${ownPid()}.${processStat(ownPid())?.startTime ?? ""}.${claimsMade++}@${thisHost()}`);
}

function isRunning(pid: number, started: string): boolean {
  const stat = processStat(pid);
  return stat ? stat.state !== "Z" && String(stat.startTime) === started : processExists(pid);
}

/** Whether a process exists, whoever owns it. */
function processExists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** Who holds the claim at this path, if they may still be running. The flock tells, wherever there is one to trust. */
export function holderOf(claim: ByteString): string | undefined {
  const [, pid, started = "", host] = CLAIM.exec(baseName(claim)) ?? [];
  const holder = host === thisHost() ? `process ${pid}` : `process ${pid} on ${host}`;
  const probe = ifPossible(() => tryLock(claim)) ?? "unsupported";
  if (probe === "busy") return holder;
  if (probe !== "unsupported") probe.release();
  // A mount of a server's files may keep its locks to itself.
  if (probe !== "unsupported" && fileSystemOf(parentOf(claim)) === "local") return undefined;
  return host !== thisHost() || isRunning(Number(pid), started) ? holder : undefined;
}
