import { type Context, ownPid, runCommand } from "@pipewrench/core";
import {
  allProcesses,
  locateProcesses,
  type Pane,
  type ProcessMap,
  processOfThread,
  Server,
  uniquePanes,
} from "@pipewrench/tmux";
import { type Options, spec } from "./options.js";
import { givenPids } from "./pids.js";
import { printLookup, printTree } from "./printer.js";

/** A thread's id, which htop shows, stands for its process. */
function processIdOf(map: ProcessMap<Pane>, id: number): number {
  return map.byPid.has(id) ? id : processOfThread(id);
}

/** Says why, if a PID has no pane. */
function paneOf({ report }: Context, map: ProcessMap<Pane>, id: number): Pane | undefined {
  const pid = processIdOf(map, id);
  const pane = map.paneOf(pid);
  if (!pane) report.negative(String(id), map.byPid.has(pid) ? "is in no pane of this server" : "no such process");
  return pane;
}

async function lookUp(context: Context<Options>, server: Server): Promise<void> {
  for await (const pids of givenPids(context)) {
    if (pids.length === 0) continue;
    const map = locateProcesses(await server.panes());
    for (const pid of pids) {
      const [pane, process] = [paneOf(context, map, pid), map.byPid.get(processIdOf(map, pid))];
      if (pane && process) printLookup(context, { pid, ppid: process.ppid, args: process.args() }, pane);
    }
    context.out.flush();
  }
}

async function showTree(context: Context<Options>, server: Server): Promise<void> {
  const given = new Set<number>();
  for await (const pids of givenPids(context)) for (const pid of pids) given.add(pid);
  const panes = await uniquePanes(server);
  const map = locateProcesses(
    panes,
    allProcesses().filter(({ pid }) => pid !== ownPid()),
  );
  const marked = new Set([...given].map((id) => processIdOf(map, id)));
  for (const pane of panes) printTree(context, pane, map.treeOf(pane.id), marked);
  for (const pid of given) paneOf(context, map, pid);
}

runCommand(spec, async (context) => {
  const { socketName, socketPath } = context.options;
  const server = new Server({ socketName, socketPath });
  // Without a server there is no answer, so say that before waiting for input.
  await server.sessions();
  await (context.options.tree || context.options.files ? showTree : lookUp)(context, server);
});
