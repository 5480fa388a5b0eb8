/** A claim is an empty file in the lock's directory. Its name says whose it is, and its run holds a flock on it. */
import { readFileSync, readlinkSync } from "node:fs";
import { hostname } from "node:os";
import { asByteString, type ByteString, ownPid, processExists, processStat } from "@pipewrench/core";
import { baseName, ifPossible } from "@pipewrench/core/files";
import { tryLock } from "../system/flock.js";

/** PID.START.COUNT@HOST+BOOT+NAMESPACE. Release 0.1 wrote nothing after the host, and took no flock. */
const CLAIM = /^(\d+)\.(\d*)\.\d+@([^+]*)(?:\+(\w*)\+(\d*))?$/;

let claimsMade = 0;

const readOrEmpty = (read: () => string): string => ifPossible(read) ?? "";
const thisHost = (): string => hostname().replace(/[^\w.-]/g, "_");
const thisBoot = (): string => readOrEmpty(() => readFileSync("/proc/sys/kernel/random/boot_id", "latin1").slice(0, 8));
const thisNamespace = (): string => readOrEmpty(() => readlinkSync("/proc/self/ns/pid").replace(/\D/g, ""));

export const isClaim = (name: ByteString): boolean => CLAIM.test(name);

export function newClaimName(): ByteString {
  const started = processStat(ownPid())?.startTime ?? "";
  return asByteString(`${ownPid()}.${started}.${claimsMade++}@${thisHost()}+${thisBoot()}+${thisNamespace()}`);
}

function isRunning(pid: number, started: string): boolean {
  const stat = processStat(pid);
  return stat ? stat.state !== "Z" && String(stat.startTime) === started : processExists(pid);
}

/** Who holds the claim at this path, if they may still be running. */
export function holderOf(claim: ByteString): string | undefined {
  const [, pid, started = "", host, boot, namespace] = CLAIM.exec(baseName(claim)) ?? [];
  const holder = host === thisHost() ? `process ${pid}` : `process ${pid} on ${host}`;
  const probe = ifPossible(() => tryLock(claim)) ?? "unsupported";
  if (probe === "busy") return holder;
  if (probe !== "unsupported") probe.release();
  // Some network file systems keep each machine's locks to that machine.
  if (boot ? boot !== thisBoot() : host !== thisHost()) return host === thisHost() ? undefined : holder;
  if (namespace === undefined || namespace === thisNamespace())
    return isRunning(Number(pid), started) ? holder : undefined;
  // A process id means nothing in another namespace, so only the flock can tell.
  return probe === "unsupported" ? holder : undefined;
}
