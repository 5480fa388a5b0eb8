import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { causeOf, environment, FatalError } from "@pipewrench/core";

/** With no home directory and no ASPELL_CONF, a user's own settings and word lists change nothing. */
const ISOLATION = ["--home-dir=/nonexistent", "--encoding=utf-8"];
const isolated = (): NodeJS.ProcessEnv => ({ ...environment(), ASPELL_CONF: undefined, LC_ALL: "C" });

/** Loaded on demand, because `--typos` starts no aspell. */
const processes = (): typeof import("node:child_process") => require("node:child_process");

export function startAspell(args: readonly string[]): ChildProcessWithoutNullStreams {
  return processes().spawn("aspell", [...ISOLATION, ...args], { env: isolated() });
}

export function aspellFailure(status: number | null, signal: string | null, stderr: string): FatalError {
  const ending = signal ? `was killed by ${signal}` : `ended with status ${status}`;
  return new FatalError(`aspell ${ending}${stderr.trim() && `: ${stderr.trim()}`}; the check is incomplete`);
}

/** Runs aspell to its end, and returns what it printed. */
export function runAspell(args: readonly string[], input = ""): string {
  const options = { env: isolated(), input, encoding: "utf8", maxBuffer: Infinity } as const;
  const { status, signal, stdout, stderr, error } = processes().spawnSync("aspell", [...ISOLATION, ...args], options);
  if (status === null && !signal) throw new FatalError(`aspell: ${causeOf(error)}`);
  if (status !== 0) throw aspellFailure(status, signal, stderr);
  return stdout;
}
