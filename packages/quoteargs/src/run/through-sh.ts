/** The portable way to run commands. Node can't pass invalid UTF-8 and its pipes are sockets, so sh starts them. */
import type { ChildProcess, IOType } from "node:child_process";
import type { Duplex } from "node:stream";
import {
  asByteString,
  type ByteString,
  bytes,
  environmentEntries,
  fromByteString,
  Splitter,
  signalProcess,
  ToolError,
} from "@pipewrench/core";
import { SHELLS } from "../quote/shells.js";
import { type Command, type Plumbing, type RunningPipeline, type Stage, statusAfter } from "./stage.js";

interface SpareDescriptors {
  /** Brings the script in, and takes reports out: `pid STAGE N` and `status STAGE N`. */
  readonly channel: number;
  /** Keeps standard error for the commands, while sh's own "Terminated" is thrown away. */
  readonly stderr: number;
}

/** A caught signal, unlike an ignored one, is back to its default in the commands. */
const SURVIVE_SIGNALS = "trap : INT QUIT TERM HUP";

/** dash passes on only variables with names like this. */
const PLAIN_VARIABLE = /^[A-Za-z_]\w*=/;

function wordsToExec({ path, words }: Command): readonly ByteString[] {
  // bash's exec would take a leading dash for an option, and dash's knows no `--`.
  const program = words[0]?.startsWith("-")
    ? [path.startsWith("-") ? bytes`./${path}` : path, ...words.slice(1)]
    : words;
  const dropped = environmentEntries().filter((entry) => entry.includes("=") && !PLAIN_VARIABLE.test(entry));
  if (dropped.length === 0) return program;
  // env would take a program with `=` in its name for one more variable.
  const starter = program[0]?.includes("=") ? [bytes`nice`, bytes`-n0`] : [];
  return [bytes`/usr/bin/env`, bytes`--`, ...dropped, ...starter, ...program];
}

function execLine(stage: Stage): string {
  return typeof stage === "number" ? `exit ${stage}` : `exec ${wordsToExec(stage).map(SHELLS.sh.quote).join(" ")}`;
}

/** A lone command replaces sh, and needs no reports. */
function scriptFor(stages: readonly Stage[], { channel, stderr }: SpareDescriptors): string {
  if (stages.length === 1) return `${stages.map(execLine).join()} ${channel}>&-`;
  const watched = stages.map((stage, index) => {
    // In a subshell $$ is still the parent's, so a child has to tell the pid.
    const reportPid = `/bin/sh -c 'echo pid ${index} $PPID' >&${channel}`;
    const run = `(${reportPid}; ${execLine(stage)} 2>&${stderr} ${stderr}>&- ${channel}>&-)`;
    return `{ ${SURVIVE_SIGNALS}; ${run}; echo status ${index} $? >&${channel}; }`;
  });
  return `${SURVIVE_SIGNALS}; exec ${stderr}>&2 2>/dev/null; ${watched.join(" | ")}`;
}

/** The script goes through a socket, since one argument holds only 128 KiB. */
function startShell(stages: readonly Stage[], { kept, hasInput }: Plumbing): [ChildProcess, Duplex] {
  const { spawn }: typeof import("node:child_process") = require("node:child_process");
  const [channel, stderr] = [9, 8, 7, 6, 5, 4, 3].filter((fd) => !kept.includes(fd));
  if (!channel || !stderr) throw new ToolError("--run needs two free file descriptors below 10");
  const stdio = Array.from({ length: Math.max(channel, ...kept) + 1 }, (_, fd): IOType | number => {
    if (fd === channel) return "pipe";
    return (fd === 0 ? hasInput : fd <= 2 || kept.includes(fd)) ? fd : "ignore";
  });
  const shell = spawn("/bin/sh", ["-c", `eval "$(command -p cat <&${channel})"`, "quoteargs"], { stdio });
  const socket = shell.stdio.at(channel) as Duplex;
  // If sh is killed before it has read the script, its status tells.
  socket.on("error", () => {}).end(fromByteString(asByteString(scriptFor(stages, { channel, stderr }))));
  return [shell, socket];
}

export function startThroughSh(stages: readonly Stage[], plumbing: Plumbing): RunningPipeline {
  const running = new Map<number, number>();
  const statuses: number[] = [];
  const sent = new Set<NodeJS.Signals>();

  function onReport(report: string): void {
    const [kind, stage, value] = report.split(" ");
    if (kind === "pid") {
      running.set(Number(stage), Number(value));
      for (const signal of sent) signalProcess(Number(value), signal);
    } else {
      running.delete(Number(stage));
      statuses[Number(stage)] = Number(value);
    }
  }

  const [shell, channel] = startShell(stages, plumbing);
  const reports = new Splitter({ separator: "\n", limit: 99, tooLong: "", onRecords: (all) => all.forEach(onReport) });
  channel.on("data", (chunk: Buffer) => reports.push(chunk));
  return {
    signal(signal) {
      sent.add(signal);
      if (stages.length === 1) shell.kill(signal);
      for (const pid of running.values()) signalProcess(pid, signal);
    },
    statuses: new Promise((resolve, reject) => {
      shell.on("error", reject).on("close", (code, signal) => {
        const shellStatus = signal ? statusAfter(signal) : (code ?? 0);
        resolve(stages.map((_, index) => statuses[index] ?? shellStatus));
      });
    }),
  };
}
