import { readFileSync } from "node:fs";
import { isExpected } from "./errors.js";

/** Fields of `/proc/PID/stat`, as proc(5) describes them. */
export interface ProcessStat {
  readonly name: string;
  /** A letter: R for running, S for sleeping, Z for a zombie, and so on. */
  readonly state: string;
  readonly ppid: number;
  readonly group: number;
  readonly session: number;
  /** The device number of its controlling terminal, or 0. */
  readonly terminal: number;
  /** The process group that has that terminal in the foreground. */
  readonly foregroundGroup: number;
  /** In clock ticks since boot. It tells the process from a later one with the same pid. */
  readonly startTime: number;
}

/** Undefined if the process has ended, or the system has no /proc. */
export function processStat(pid: number): ProcessStat | undefined {
  let stat: string;
  try {
    stat = readFileSync(`/proc/${pid}/stat`, "utf8");
  } catch (error) {
    if (isExpected(error)) return undefined;
    throw error;
  }
  // The name, in parentheses, may hold anything, even a parenthesis.
  const nameEnd = stat.lastIndexOf(")");
  if (nameEnd < 0) return undefined;
  const fields = stat.slice(nameEnd + 2).split(" ");
  return {
    name: stat.slice(stat.indexOf("(") + 1, nameEnd),
    state: fields[0] ?? "",
    ppid: Number(fields[1]),
    group: Number(fields[2]),
    session: Number(fields[3]),
    terminal: Number(fields[4]),
    foregroundGroup: Number(fields[5]),
    startTime: Number(fields[19]),
  };
}
