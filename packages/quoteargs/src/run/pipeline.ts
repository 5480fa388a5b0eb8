import type { ChildProcess, IOType } from "node:child_process";
import { existsSync } from "node:fs";
import { constants } from "node:os";
import type { Duplex } from "node:stream";
import {
  type ByteString,
  bytes,
  type Ending,
  fromByteString,
  onSignals,
  Splitter,
  signalProcess,
  ToolError,
} from "@pipewrench/core";
import { findProgram } from "./program.js";
import { type SpareDescriptors, type Stage, scriptFor } from "./script.js";

export interface RunOptions {
  /** False if standard input was used up for the words. */
  readonly hasInput: boolean;
  onUnrunnable(program: Buffer, cause: string): void;
}

const statusAfter = (signal: NodeJS.Signals): number => 128 + constants.signals[signal];

function stageOf([name = bytes``, ...args]: readonly ByteString[], options: RunOptions): Stage {
  const found = findProgram(name);
  if ("status" in found) {
    options.onUnrunnable(fromByteString(name), found.cause);
    return found.status;
  }
  // bash's exec would take a leading dash for an option, and dash's knows no `--`.
  return [name.startsWith("-") ? (found.path.startsWith("-") ? bytes`./${found.path}` : found.path) : name, ...args];
}

/** Node closes inherited descriptors in its children, but a word from `<(...)` needs its own. */
function descriptorsNamed(words: readonly ByteString[]): number[] {
  const paths = words.map((word) => /\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(word));
  return paths.flatMap((path) => (path && existsSync(path[0]) ? [Number(path[1])] : []));
}

/** Node can't pass invalid UTF-8 and its pipes are sockets, so sh starts the commands, from a script of any size. */
function startShell(stages: readonly Stage[], kept: readonly number[], hasInput: boolean): [ChildProcess, Duplex] {
  const { spawn }: typeof import("node:child_process") = require("node:child_process");
  const [channel, stderr] = [9, 8, 7, 6, 5, 4, 3].filter((fd) => !kept.includes(fd));
  if (!channel || !stderr) throw new ToolError("--run needs two free file descriptors below 10");
  const spare: SpareDescriptors = { channel, stderr };
  const stdio = Array.from({ length: Math.max(channel, ...kept) + 1 }, (_, fd): IOType | number => {
    if (fd === channel) return "pipe";
    return (fd === 0 ? hasInput : fd <= 2 || kept.includes(fd)) ? fd : "ignore";
  });
  const shell = spawn("/bin/sh", ["-c", `eval "$(command -p cat <&${channel})"`, "quoteargs"], { stdio });
  const socket = shell.stdio.at(channel) as Duplex;
  // If sh is killed before it has read the script, its status tells.
  socket.on("error", () => {}).end(fromByteString(scriptFor(stages, spare)));
  return [shell, socket];
}

/** Runs commands joined by pipes, as a shell with pipefail would, and waits for them all. */
export async function runPipeline(commands: readonly ByteString[][], options: RunOptions): Promise<Ending> {
  const stages = commands.map((words) => stageOf(words, options));
  const running = new Map<number, number>();
  const statuses: number[] = [];
  const received = new Set<NodeJS.Signals>();
  // The terminal sends SIGINT and SIGQUIT to the commands itself.
  const isPassedOn = (signal: NodeJS.Signals): boolean => signal === "SIGTERM" || signal === "SIGHUP";

  onSignals(["SIGINT", "SIGQUIT", "SIGTERM", "SIGHUP"], (signal) => {
    received.add(signal);
    if (!isPassedOn(signal)) return;
    if (stages.length === 1) shell.kill(signal);
    for (const pid of running.values()) signalProcess(pid, signal);
  });

  function onReport(report: string): void {
    const [kind, stage, value] = report.split(" ");
    if (kind === "pid") {
      running.set(Number(stage), Number(value));
      for (const signal of [...received].filter(isPassedOn)) signalProcess(Number(value), signal);
    } else {
      running.delete(Number(stage));
      statuses[Number(stage)] = Number(value);
    }
  }

  const [shell, channel] = startShell(stages, descriptorsNamed(commands.flat()), options.hasInput);
  const reports = new Splitter({ separator: "\n", limit: 99, tooLong: "", onRecords: (all) => all.forEach(onReport) });
  channel.on("data", (chunk: Buffer) => reports.push(chunk));
  const shellStatus = await new Promise<number>((resolve, reject) => {
    shell.on("error", reject).on("close", (code, signal) => resolve(signal ? statusAfter(signal) : (code ?? 0)));
  });

  const failed = (status: number | undefined, index: number): boolean =>
    Boolean(status) && (status !== statusAfter("SIGPIPE") || index === stages.length - 1);
  const status = statuses.findLast(failed) ?? shellStatus;
  return status === statusAfter("SIGINT") && received.has("SIGINT") ? "SIGINT" : status;
}
