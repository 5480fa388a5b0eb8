/** The system's processes: from /proc where there is one, and else from ps and lsof. */
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { causeOf, isExpected, processStat } from "@pipewrench/core";
import { TmuxError } from "../errors.js";

export interface Process {
  readonly pid: number;
  readonly ppid: number;
  /** A letter, as ps shows it: R for running, Z for a zombie, and so on. */
  readonly state: string;
  /** Its process group, and the group that has its terminal in the foreground. */
  readonly group: number;
  readonly foregroundGroup: number;
  /** The pid of its session's leader. Not every ps can tell. */
  readonly session?: number;
  /** The device number of its controlling terminal, or 0. */
  readonly terminal: number;
  /** Read when asked for, because most processes are in no pane. */
  args(): string[];
}

export interface OpenFile {
  readonly fd: number;
  readonly path: string;
}

const hasProc = (): boolean => existsSync("/proc/self/stat");

/** A process can end, or belong to someone else, at any step. */
function unlessGone<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!isExpected(error)) throw error;
    return undefined;
  }
}

function deviceOf(path: string): number {
  return unlessGone(() => statSync(path).rdev) ?? 0;
}

/** Undefined if it has ended, and where there is no /proc. */
export function findProcess(pid: number): Process | undefined {
  const stat = processStat(pid);
  if (!stat) return undefined;
  const args = (): string[] => {
    const line = unlessGone(() => readFileSync(`/proc/${pid}/cmdline`, "utf8"));
    // A process that has set its title pads it with NULs. A zombie has no command line.
    return line ? line.replace(/\0$|\0{3,}$/, "").split("\0") : [`[${stat.name}]`];
  };
  return { ...stat, pid, args };
}

function outputOf(program: string, args: readonly string[]): string {
  const { stdout, error } = spawnSync(program, args, { encoding: "utf8", maxBuffer: Infinity });
  if (error) throw new TmuxError(`${program}: ${causeOf(error)}`);
  return stdout;
}

/** ps joins the arguments with spaces, so one that holds a space comes apart. */
export function processesFromPs(): Process[] {
  const lines = outputOf("ps", [
    "-Aww",
    ...["pid", "ppid", "pgid", "tpgid", "state", "tty", "args"].flatMap((key) => ["-o", `${key}=`]),
  ]);
  return (lines.match(/\S.*/g) ?? []).map((line) => {
    const [pid, ppid, group, foregroundGroup, state = "", tty, ...args] = line.split(/ +/);
    const numbers = {
      pid: Number(pid),
      ppid: Number(ppid),
      group: Number(group),
      foregroundGroup: Number(foregroundGroup),
    };
    return { ...numbers, state: state.charAt(0), terminal: deviceOf(`/dev/${tty}`), args: () => args };
  });
}

export function allProcesses(): Process[] {
  if (!hasProc()) return processesFromPs();
  return readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name))
    .flatMap((name) => findProcess(Number(name)) ?? []);
}

/** The kernel function that a process sleeps in. Empty or "0" where the system doesn't tell. */
export function waitChannelOf(pid: number): string {
  return unlessGone(() => readFileSync(`/proc/${pid}/wchan`, "utf8")) ?? "";
}

/** Whether any of its threads is running. `state` tells only of the first. */
export function hasRunningThread(pid: number): boolean {
  const threads = unlessGone(() => readdirSync(`/proc/${pid}/task`)) ?? [];
  return threads.some((id) => processStat(Number(id))?.state === "R");
}

/** The directory that a process was started in, as its shell told it. It may have moved on since. */
export function firstDirectoryOf(pid: number): string | undefined {
  return unlessGone(() => {
    const told = /(?:^|\0)PWD=(\/[^\0]*)/.exec(readFileSync(`/proc/${pid}/environ`, "utf8"))?.[1];
    return told && realpathSync(told);
  });
}

function directoryFromLsof(pid: number): string | undefined {
  return /^n(.*)/m.exec(outputOf("lsof", ["-nPw", "-Fn", "-a", "-d", "cwd", "-p", String(pid)]))?.[1];
}

export function directoryOf(pid: number): string | undefined {
  return unlessGone(() => (hasProc() ? realpathSync(`/proc/${pid}/cwd`) : directoryFromLsof(pid)));
}

/** The process that a thread belongs to. A process's own id comes back unchanged. */
export function processOfThread(id: number): number {
  const status = unlessGone(() => readFileSync(`/proc/${id}/status`, "utf8")) ?? "";
  return Number(/^Tgid:\s*(\d+)$/m.exec(status)?.[1] ?? id);
}

const descriptorsOf = (pid: number): string[] => unlessGone(() => readdirSync(`/proc/${pid}/fd`)) ?? [];

export function openFilesFromLsof(pid: number): OpenFile[] {
  const fields = outputOf("lsof", ["-nPw", "-Ffn", "-p", String(pid)]);
  return Array.from(fields.matchAll(/^f(\d+)\nn(.*)/gm), ([, fd, path = ""]) => ({ fd: Number(fd), path }));
}

/** With pipes, sockets and terminals, by descriptor. */
export function openFilesOf(pid: number): OpenFile[] {
  if (!hasProc()) return openFilesFromLsof(pid);
  const files = descriptorsOf(pid).map((fd) => ({
    fd: Number(fd),
    path: unlessGone(() => readlinkSync(`/proc/${pid}/fd/${fd}`)) ?? "",
  }));
  return files.filter(({ path }) => path !== "").sort((a, b) => a.fd - b.fd);
}

/** The processes that have a file open, under any of its names. */
export function pidsHolding(path: Buffer): number[] {
  const { dev, ino } = statSync(path, { bigint: true });
  if (!hasProc()) return (outputOf("lsof", ["-tw", "--", path.toString()]).match(/\d+/g) ?? []).map(Number);
  const isThatFile = (link: string): boolean | undefined =>
    unlessGone(() => {
      const open = statSync(link, { bigint: true });
      return open.dev === dev && open.ino === ino;
    });
  const pids = allProcesses().map(({ pid }) => pid);
  return pids
    .filter((pid) => descriptorsOf(pid).some((fd) => isThatFile(`/proc/${pid}/fd/${fd}`)))
    .sort((a, b) => a - b);
}
