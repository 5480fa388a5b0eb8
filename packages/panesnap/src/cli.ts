import { type Context, reportingFailure, runCommand, UsageError } from "@pipewrench/core";
import { type CaptureOptions, findPane, isGone, type Pane, Server, uniquePanes, WaitTimeout } from "@pipewrench/tmux";
import { type Options, spec } from "./options.js";
import { changes } from "./record.js";

function checkUsage({ options, operands }: Context<Options>): void {
  const { record, format = "json", all } = options;
  if (all && operands.length > 0) throw new UsageError("--all takes the place of TARGET");
  if (record && format !== "json") throw new UsageError("--record always prints JSON; drop --format");
}

async function targetPanes(context: Context<Options>, server: Server): Promise<Pane[]> {
  if (context.options.all) return uniquePanes(server);
  if (context.operands.length === 0) {
    const own = await server.currentPane();
    if (!own) throw new UsageError("outside this tmux server, name a TARGET or use --all");
    return [own];
  }
  const panes: Pane[] = [];
  for (const target of context.operands) {
    await reportingFailure(context, target, async () => void panes.push(await findPane(server, target.toString())));
  }
  return panes;
}

/** Those that show the text in time, if there is any to wait for. */
async function afterWaiting({ options, report }: Context<Options>, panes: readonly Pane[]): Promise<readonly Pane[]> {
  const { wait, waitRegex, start, end, timeout } = options;
  const pattern = wait ?? waitRegex;
  if (pattern === undefined) return panes;
  const waits = panes.map(async (pane) => {
    try {
      await pane.waitFor(pattern, { start, end, timeout });
      return [pane];
    } catch (error) {
      if (!(error instanceof WaitTimeout || isGone(error))) throw error;
      const [cause, ...lastLines] = error.message.split("\n");
      report.negative(undefined, cause);
      for (const line of lastLines) report.line(line);
      return [];
    }
  });
  return (await Promise.all(waits)).flat();
}

async function printOnce(context: Context<Options>, panes: readonly Pane[], capturing: CaptureOptions): Promise<void> {
  const { options, operands, out } = context;
  const usual = options.all || operands.length > 1 ? "report" : "text";
  const format = options.json ? "json" : (options.format ?? usual);
  for (const pane of panes) {
    await reportingFailure(context, pane.id, async () => {
      const text = (await pane.snapshot(capturing)).format(format);
      if (text !== "") out.print(`${text}\n`);
    });
  }
}

async function record(
  { options, out }: Context<Options>,
  panes: readonly Pane[],
  capturing: CaptureOptions,
): Promise<void> {
  let printed = 0;
  for await (const snapshot of changes(panes, capturing, options)) {
    out.print(`${snapshot.format("json")}\n`);
    out.flush();
    if (++printed === options.count) return;
  }
}

runCommand(spec, async (context) => {
  const { socketName, socketPath, history, start, end, join, escapes } = context.options;
  checkUsage(context);
  const panes = await afterWaiting(context, await targetPanes(context, new Server({ socketName, socketPath })));
  await (context.options.record ? record : printOnce)(context, panes, { history, start, end, join, escapes });
});
