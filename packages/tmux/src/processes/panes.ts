import { basename } from "node:path";
import { TmuxError } from "../errors.js";
import { allProcesses, type Process } from "./table.js";

export interface PaneProcess {
  readonly pid: number;
  readonly ppid: number;
  /** Its command line. */
  readonly args: readonly string[];
  /** 0 for a process whose parent is not in the pane. */
  readonly depth: number;
}

interface PaneLike {
  readonly id: string;
  /** The server's. */
  readonly pid: number;
  readonly panePid: number | undefined;
  readonly paneDead: boolean;
}

export interface ProcessMap<Pane> {
  readonly byPid: ReadonlyMap<number, Process>;
  paneOf(pid: number): Pane | undefined;
  /** Parents first, and siblings by pid. */
  treeOf(paneId: string): PaneProcess[];
}

/** Undefined if it has ended. Its pid may be another's by now, so the parent has to be the server. */
export function firstProcessOf(pane: PaneLike, processes: readonly Process[]): Process | undefined {
  return pane.paneDead ? undefined : processes.find(({ pid, ppid }) => pid === pane.panePid && ppid === pane.pid);
}

/** Whether the pids that tmux gives for these panes mean other processes here, or none. */
export function isInOtherNamespace(panes: readonly PaneLike[], processes: readonly Process[]): boolean {
  const server = processes.find(({ pid }) => pid === panes[0]?.pid);
  // The program may have another name. Each pane's first process still leads a session on a terminal.
  const isLeader = (first: Process | undefined): boolean =>
    first !== undefined && first.terminal !== 0 && (first.session ?? first.pid) === first.pid;
  const isHere =
    basename(server?.args()[0] ?? "").includes("tmux") ||
    panes.some((pane) => isLeader(firstProcessOf(pane, processes)));
  return panes.length > 0 && !isHere;
}

/** A container's pts/0 has the same number as the host's, but a terminal belongs to one session. */
const terminalOf = ({ terminal, session }: Process): string => `${terminal} ${session}`;

/**
 * A process belongs to the pane of its nearest ancestor, itself included, that is a pane's first process.
 * Failing that, as for an orphan, it belongs to the pane that is its controlling terminal.
 */
export function locateProcesses<Pane extends PaneLike>(
  panes: readonly Pane[],
  processes = allProcesses(),
): ProcessMap<Pane> {
  if (isInOtherNamespace(panes, processes))
    throw new TmuxError(
      "can't tell which pane a process is in, because the server is in another PID namespace; run this in its container",
    );
  const byFirstPid = new Map<number, Pane>();
  const byTerminal = new Map<string, Pane>();
  // Of a linked pane's entries, the first is to win.
  for (const pane of panes.toReversed()) {
    const first = firstProcessOf(pane, processes);
    if (first) byFirstPid.set(first.pid, pane);
    if (first?.terminal) byTerminal.set(terminalOf(first), pane);
  }
  const byPid = new Map(processes.toSorted((a, b) => a.pid - b.pid).map((process) => [process.pid, process]));

  function paneOf(pid: number): Pane | undefined {
    const seen = new Set<Process>();
    for (let next = byPid.get(pid); next && !seen.has(next); next = byPid.get(next.ppid)) {
      if (byFirstPid.has(next.pid)) return byFirstPid.get(next.pid);
      seen.add(next);
    }
    const process = byPid.get(pid);
    return process && byTerminal.get(terminalOf(process));
  }

  let paneIds: Map<number, string | undefined> | undefined;

  function treeOf(paneId: string): PaneProcess[] {
    paneIds ??= new Map(processes.map(({ pid }) => [pid, paneOf(pid)?.id]));
    const isMember = (pid: number): boolean => paneIds?.get(pid) === paneId;
    const members = [...byPid.values()].filter(({ pid }) => isMember(pid));
    const branch = ({ pid, ppid, args }: Process, depth: number): PaneProcess[] => [
      { pid, ppid, args: args(), depth },
      ...members.filter((child) => child.ppid === pid).flatMap((child) => branch(child, depth + 1)),
    ];
    return members.filter(({ ppid }) => !isMember(ppid)).flatMap((root) => branch(root, 0));
  }

  return { byPid, paneOf, treeOf };
}
