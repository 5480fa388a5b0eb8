import { closeSync, openSync } from "node:fs";
import {
  bytes,
  environmentEntries,
  errorCode,
  fromByteString,
  isExpected,
  onSignals,
  signalProcess,
} from "@pipewrench/core";
import { collectStatus, letChildrenInherit, openPipe, type Program, spawnProgram } from "@pipewrench/core/spawn";
import type { Plumbing, RunningPipeline, Stage } from "./stage.js";

/** As execvp(3) does, it takes a file that the system can't run for a script without a `#!` line. */
function spawnOrInterpret(program: Program): number {
  try {
    return spawnProgram(program);
  } catch (error) {
    if (errorCode(error) !== "ENOEXEC") throw error;
    const sh = bytes`/bin/sh`;
    return spawnProgram({ ...program, path: sh, words: [sh, bytes`--`, program.path, ...program.words.slice(1)] });
  }
}

/** Starts the commands ourselves, with no shell between. */
export function startDirectly(stages: readonly Stage[], plumbing: Plumbing): RunningPipeline {
  const environment = environmentEntries();
  const statuses = stages.map((stage) => (typeof stage === "number" ? stage : 0));
  /** Process ids, by stage. */
  const running = new Map<number, number>();
  [0, 1, 2, ...plumbing.kept].forEach(letChildrenInherit);

  let stdin = plumbing.hasInput ? undefined : openSync("/dev/null", "r");
  for (const [index, stage] of stages.entries()) {
    const pipe = index + 1 < stages.length ? openPipe() : undefined;
    const own = [stdin, pipe?.write].filter((fd) => fd !== undefined);
    if (typeof stage !== "number") {
      try {
        const closed = pipe ? [...own, pipe.read] : own;
        running.set(index, spawnOrInterpret({ ...stage, environment, stdin, stdout: pipe?.write, closed }));
      } catch (error) {
        if (!isExpected(error)) throw error;
        const isMissing = errorCode(error) === "ENOENT";
        plumbing.onUnrunnable(fromByteString(stage.path), isMissing ? "its interpreter was not found" : error);
        statuses[index] = isMissing ? 127 : 126;
      }
    }
    for (const fd of own) closeSync(fd);
    stdin = pipe?.read;
  }

  return {
    signal(signal) {
      for (const pid of running.values()) signalProcess(pid, signal);
    },
    statuses: allEnded(running, statuses),
  };
}

/** Moves each process from `running` to `statuses` as it ends. */
function allEnded(running: Map<number, number>, statuses: number[]): Promise<number[]> {
  return new Promise((resolve) => {
    // A signal handler alone doesn't keep Node running.
    const keepAlive = setInterval(() => {}, 2 ** 30);
    function collect(): void {
      for (const [index, pid] of running) {
        const status = collectStatus(pid);
        if (status === undefined) continue;
        statuses[index] = status;
        running.delete(index);
      }
      if (running.size > 0) return;
      clearInterval(keepAlive);
      resolve(statuses);
    }
    onSignals(["SIGCHLD"], collect);
    collect();
  });
}
