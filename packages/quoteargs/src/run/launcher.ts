/**
 * No child of Node gets the caller's ignored signals, descriptors and limits. So for --run, the launcher's sh starts
 * Node only to be told a script, and then runs that itself.
 */
import { type ByteString, environment, fromByteString, type Output, ToolError } from "@pipewrench/core";

/** The variable in which a launcher that waits for a script gives its process id. */
export const LAUNCHER_VARIABLE = "PIPEWRENCH_LAUNCHER";

/** The script follows this. What a wrapper of Node or a preloaded module prints before it is not run. */
export const SCRIPT_MARK = "pipewrench-script:";

export const launcherPid = (): string | undefined => environment()[LAUNCHER_VARIABLE];

/** For `node quoteargs --run`, as Yarn starts it. The script goes through a pipe, which takes any bytes and length. */
function runInChild(script: ByteString): number {
  const { spawnSync }: typeof import("node:child_process") = require("node:child_process");
  const { signals }: typeof import("node:os").constants = require("node:os").constants;
  const { status, signal, error } = spawnSync("/bin/sh", ["-c", 'eval "$(command -p cat)" <&3 3<&-', "quoteargs"], {
    input: fromByteString(script),
    stdio: ["pipe", 1, 2, 0],
  });
  if (signal) return 128 + signals[signal];
  if (status === null) throw new ToolError(`/bin/sh can't be started: ${error?.message}`);
  return status;
}

/** Has sh run the script. Returns the status for this process. */
export function handOver(script: ByteString, out: Output): number {
  if (launcherPid() === undefined) return runInChild(script);
  out.print(SCRIPT_MARK + script, "latin1");
  return 0;
}
