import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import {
  type ByteString,
  errorCode,
  fromByteString,
  ownPid,
  printable,
  processExists,
  ToolError,
} from "@pipewrench/core";
import { asPrefix, osPath } from "../paths.js";
import { attempt, inspect, makeDirectory, removeIfEmpty, removeIfPresent } from "./files.js";

export const LOCK_NAME = ".splitdir.lock";

const CLAIM = /^(\d+)\.(\d*)\.\d+@(.*)$/;
/** Two runs that start together see each other and both step back, so each tries again after a random pause. */
const TRIES = 4;
const LONGEST_PAUSE_MS = 30;

const thisHost = (): string => hostname().replace(/[^\w.-]/g, "_");
let claimsMade = 0;

/** When a process started, which tells it from a later one with its pid. "dead" for a zombie; "" without /proc. */
function startOf(pid: number): string {
  let stat = "";
  attempt(() => (stat = readFileSync(`/proc/${pid}/stat`, "latin1")));
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return fields[0] === "Z" ? "dead" : (fields[19] ?? "");
}

/** Who holds this claim, if they may still be running. */
function holderOf(claim: ByteString): string | undefined {
  const [, pid, started, host] = CLAIM.exec(claim) ?? [];
  if (pid === undefined) return undefined;
  if (host !== thisHost()) return `process ${pid} on ${host}`;
  return processExists(Number(pid)) && [started, ""].includes(startOf(Number(pid))) ? `process ${pid}` : undefined;
}

/**
 * Keeps other runs out of a destination. Each run puts a claim, named after its process, into one directory and then
 * looks for others. So no run ever has to take over another's file, which could not be done without a race.
 */
export class Lock {
  /** A file for notes to the next run, in case this one is killed. */
  readonly claimPath: ByteString;
  readonly #directory: ByteString;

  private constructor(destination: ByteString) {
    this.#directory = asPrefix(destination) + LOCK_NAME;
    this.claimPath = `${this.#directory}/${ownPid()}.${startOf(ownPid())}.${claimsMade++}@${thisHost()}`;
  }

  /** `recover` gets the claim of each run that was killed. */
  static async acquire(destination: ByteString, recover: (claimPath: ByteString) => void): Promise<Lock> {
    const lock = new Lock(destination);
    for (let tries = 1; ; tries++) {
      const others = lock.#claim();
      const holder = others.map(holderOf).find(Boolean);
      if (!holder) return lock.#clearAway(others, recover);
      lock.release();
      if (tries === TRIES) {
        const remedy = `wait for it, or if it has ended, remove ${printable(fromByteString(lock.#directory))}`;
        throw new ToolError(`another splitdir (${holder}) is at work here; ${remedy}`);
      }
      await new Promise((resolve) => setTimeout(resolve, Math.random() * LONGEST_PAUSE_MS));
    }
  }

  release(): void {
    attempt(() => removeIfPresent(this.claimPath));
    removeIfEmpty(this.#directory);
  }

  /** Returns the other claims. */
  #claim(): ByteString[] {
    while (!existsSync(osPath(this.claimPath))) {
      if (!makeDirectory(this.#directory) && inspect(this.#directory)?.isDirectory() === false) {
        throw new ToolError(`${LOCK_NAME} is in the way of the lock; rename it`);
      }
      try {
        writeFileSync(osPath(this.claimPath), "", { flag: "wx" });
      } catch (error) {
        removeIfEmpty(this.#directory);
        // A run that was ending removed the directory.
        if (errorCode(error) !== "ENOENT") throw error;
      }
    }
    const claims = readdirSync(osPath(this.#directory), "latin1");
    return claims.filter((claim) => CLAIM.test(claim) && !this.claimPath.endsWith(`/${claim}`));
  }

  #clearAway(deadClaims: readonly ByteString[], recover: (claimPath: ByteString) => void): Lock {
    try {
      for (const claim of deadClaims) {
        recover(`${this.#directory}/${claim}`);
        removeIfPresent(`${this.#directory}/${claim}`);
      }
      return this;
    } catch (error) {
      this.release();
      throw error;
    }
  }
}
