/** The process that we run in: its id, environment, signals, terminal and arguments. */
import { readFileSync } from "node:fs";
import { Interrupted, UsageError } from "../errors.js";
import { type ByteString, fromByteString, toByteString } from "../text/byte-string.js";

export type Environment = Readonly<Record<string, string | undefined>>;

export function environment(): Environment {
  return process.env;
}

export function ownPid(): number {
  return process.pid;
}

/** Handles signals, which arrive only while the event loop runs, until the returned function is called. */
export function onSignals(signals: readonly NodeJS.Signals[], handler: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of signals) process.on(signal, handler);
  return () => {
    for (const signal of signals) process.off(signal, handler);
  };
}

/** Aborts, with `Interrupted`, at Ctrl-C or a like signal. A second one has its usual effect. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  const release = onSignals(["SIGINT", "SIGTERM", "SIGHUP"], (signal) => {
    release();
    controller.abort(new Interrupted(signal));
  });
  return controller.signal;
}

/** Lets signal handlers run in the middle of synchronous work, and throws if one has aborted it. */
export async function checkpoint(signal: AbortSignal | undefined): Promise<void> {
  await new Promise(setImmediate);
  signal?.throwIfAborted();
}

/** Ask only of a stream that is a terminal: on a pipe, Node's own streams change its blocking mode. */
export function terminalSize(stream: "stdout" | "stderr"): { columns: number; rows: number } {
  return { columns: process[stream].columns || 80, rows: process[stream].rows || 24 };
}

/** The arguments as bytes. `process.argv` has U+FFFD for invalid UTF-8; the kernel still has the original. */
export function commandWords(): Buffer[] {
  const decoded = process.argv.slice(2);
  if (!decoded.some((word) => word.includes("\ufffd"))) return decoded.map((word) => Buffer.from(word));
  let commandLine: ByteString;
  try {
    commandLine = toByteString(readFileSync("/proc/self/cmdline"));
  } catch {
    throw new UsageError("an argument may not be valid UTF-8, and this system loses such bytes; pass it through -0");
  }
  return commandLine
    .split("\0")
    .slice(-decoded.length - 1, -1)
    .map(fromByteString);
}
