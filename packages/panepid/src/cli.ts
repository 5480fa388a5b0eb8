import { type Context, ownPid, runCommand } from "@pipewrench/core";
import { allProcesses, locateProcesses, type Pane, type ProcessMap, Server, uniquePanes } from "@pipewrench/tmux";
import { type Options, spec } from "./options.js";
import { givenPids } from "./pids.js";
import { printLookup, printTree } from "./printer.js";

/** Says why, if a PID has no pane. */
function paneOf({ report }: Context, map: ProcessMap<Pane>, pid: number): Pane | undefined {
  const pane = map.paneOf(pid);
  if (!pane) report.negative(String(pid), map.byPid.has(pid) ? "is in no pane of this server" : "no such process");
  return pane;
}

async function lookUp(context: Context<Options>, server: Server): Promise<void> {
  for await (const pids of givenPids(context)) {
    if (pids.length === 0) continue;
    const map = locateProcesses(await server.panes());
    for (const pid of pids) {
      const [pane, process] = [paneOf(context, map, pid), map.byPid.get(pid)];
      if (pane && process) printLookup(context, { ...process, args: process.args() }, pane);
    }
    context.out.flush();
  }
}

async function showTree(context: Context<Options>, server: Server): Promise<void> {
  const marked = new Set<number>();
  for await (const pids of givenPids(context)) for (const pid of pids) marked.add(pid);
  const panes = await uniquePanes(server);
  const map = locateProcesses(
    panes,
    allProcesses().filter(({ pid }) => pid !== ownPid()),
  );
  for (const pane of panes) printTree(context, pane, map.treeOf(pane.id), marked);
  for (const pid of marked) paneOf(context, map, pid);
}

runCommand(spec, async (context) => {
  const server = new Server(context.options);
  // Without a server there is no answer, so say that before waiting for input.
  await server.sessions();
  await (context.options.tree || context.options.files ? showTree : lookUp)(context, server);
});
