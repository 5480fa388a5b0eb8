import { allProcesses, deviceOf, type Process } from "./table.js";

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
  readonly panePid: number | undefined;
  readonly paneTty: string;
  readonly paneDead: boolean;
}

export interface ProcessMap<Pane> {
  readonly byPid: ReadonlyMap<number, Process>;
  paneOf(pid: number): Pane | undefined;
  /** Parents first, and siblings by pid. */
  treeOf(paneId: string): PaneProcess[];
}

/**
 * A process belongs to the pane of its nearest ancestor, itself included, that is a pane's first process.
 * Failing that, as for an orphan, it belongs to the pane that is its controlling terminal.
 */
export function locateProcesses<Pane extends PaneLike>(
  panes: readonly Pane[],
  processes = allProcesses(),
): ProcessMap<Pane> {
  // A dead pane's pid and terminal may be another's by now. Of a linked pane's entries, the first is to win.
  const live = panes.filter(({ paneDead }) => !paneDead).reverse();
  const byFirstPid = new Map(live.map((pane) => [pane.panePid, pane]));
  const byTerminal = new Map(live.map((pane) => [deviceOf(pane.paneTty), pane]));
  const byPid = new Map(processes.toSorted((a, b) => a.pid - b.pid).map((process) => [process.pid, process]));

  function paneOf(pid: number): Pane | undefined {
    const seen = new Set<Process>();
    for (let next = byPid.get(pid); next && !seen.has(next); next = byPid.get(next.ppid)) {
      if (byFirstPid.has(next.pid)) return byFirstPid.get(next.pid);
      seen.add(next);
    }
    const terminal = byPid.get(pid)?.terminal;
    return terminal ? byTerminal.get(terminal) : undefined;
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
