import { existsSync } from "node:fs";
import { type ByteString, bytes, type Ending, fromByteString, onSignals } from "@pipewrench/core";
import { hasNativeCalls } from "@pipewrench/core/files";
import { startDirectly } from "./direct.js";
import { findProgram } from "./program.js";
import { type Plumbing, type Stage, statusAfter } from "./stage.js";
import { startThroughSh } from "./through-sh.js";

export type RunOptions = Omit<Plumbing, "kept">;

function stageOf(words: readonly ByteString[], options: RunOptions): Stage {
  const [name = bytes``] = words;
  const found = findProgram(name);
  if ("path" in found) return { path: found.path, words };
  options.onUnrunnable(fromByteString(name), found.cause);
  return found.status;
}

/** Node closes inherited descriptors in its children, but a word from `<(...)` needs its own. */
function descriptorsNamed(words: readonly ByteString[]): number[] {
  const paths = words.map((word) => /\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(word));
  return paths.flatMap((path) => (path && existsSync(path[0]) ? [Number(path[1])] : []));
}

/** How long our own Ctrl-C may lag behind the news that it has ended the commands. */
const INTERRUPT_LAG_MS = 250;

/** Node reads signals after its timers, so one more turn of the loop follows the wait. */
function waitForLateInterrupt(): Promise<void> {
  return new Promise((resolve) => setTimeout(() => setImmediate(resolve), INTERRUPT_LAG_MS));
}

/** Runs commands joined by pipes, as a shell with pipefail would, and waits for them all. */
export async function runPipeline(commands: readonly ByteString[][], options: RunOptions): Promise<Ending> {
  const stages = commands.map((words) => stageOf(words, options));
  let wasInterrupted = false;
  onSignals(["SIGINT", "SIGQUIT", "SIGTERM", "SIGHUP"], (signal) => {
    wasInterrupted ||= signal === "SIGINT";
    // The terminal sends the other two to the commands itself.
    if (signal === "SIGTERM" || signal === "SIGHUP") pipeline.signal(signal);
  });
  const start = hasNativeCalls() ? startDirectly : startThroughSh;
  const pipeline = start(stages, { ...options, kept: descriptorsNamed(commands.flat()) });

  const failed = (status: number, index: number): boolean =>
    status !== 0 && (status !== statusAfter("SIGPIPE") || index === stages.length - 1);
  const status = (await pipeline.statuses).findLast(failed) ?? 0;
  if (status !== statusAfter("SIGINT")) return status;
  if (!wasInterrupted) await waitForLateInterrupt();
  // A shell breaks off its loop only if the signal itself ends us.
  return wasInterrupted ? "SIGINT" : status;
}
