/** Waits for shells to read what has been typed. */
import {
  allProcesses,
  type Connection,
  foregroundJob,
  hasRunningThread,
  isInteractiveShell,
  type Process,
  poll,
} from "@pipewrench/tmux";

/** For a shell that is busy with a command of its own, and has left the cursor inside a line. */
const READING_TIMEOUT_MS = 1000;

/** Whether a shell has the terminal, and it or a helper is at work. Once it has started a program, that has the terminal. */
function hasBusyShell(processes: readonly Process[], panePid: number): boolean {
  const job = foregroundJob(processes, panePid);
  const leader = job.find(({ pid, group }) => pid === group);
  // fish's first thread sleeps while another colours the line.
  return (
    isInteractiveShell(leader?.args() ?? []) && job.some(({ pid, state }) => state === "R" || hasRunningThread(pid))
  );
}

/** Even where no process can be seen, asking tmux takes as long as tmuxp leaves between two commands. */
export async function waitForReaders(
  connection: Connection,
  paneIds: ReadonlySet<string>,
  signal: AbortSignal | undefined,
): Promise<void> {
  const awaited = new Set(paneIds);
  const wereAtMargin = new Set<string>();
  const haveRead = async (): Promise<true | undefined> => {
    const { stdout } = await connection.call([["list-panes", "-a", "-F", "#{pane_id} #{pane_pid} #{cursor_x}"]]);
    const rows = new Map(stdout.split("\n").map((line) => [line.split(" ")[0], line.split(" ")]));
    const processes = allProcesses();
    for (const id of awaited) {
      const [, pid, column] = rows.get(id) ?? [];
      // An editor ends the line just before it lets go of the terminal. A shell that stays busy then runs a command.
      const hasEndedLine = column === "0" && wereAtMargin.has(id);
      if (column === "0") wereAtMargin.add(id);
      if (hasEndedLine || !hasBusyShell(processes, Number(pid))) awaited.delete(id);
    }
    return awaited.size === 0 || undefined;
  };
  await poll(haveRead, READING_TIMEOUT_MS, signal);
}
