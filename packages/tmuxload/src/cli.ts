import {
  type Context,
  escapeTsvAndControls,
  interruption,
  kindOf,
  runCommand,
  STDIN,
  UsageError,
} from "@pipewrench/core";
import { findSession, Server, type Session, whereabouts } from "@pipewrench/tmux";
import {
  checkDirectories,
  checkForVersion,
  describeLoad,
  freezeWithWarning,
  listWorkspaces,
  loadWorkspace,
  sessionToExtend,
  toYaml,
} from "@pipewrench/workspace";
import { type Options, spec } from "./options.js";
import { forEachWorkspace } from "./workspaces.js";

function printRow({ out }: Context, ...fields: string[]): void {
  out.print(`${fields.map(escapeTsvAndControls).join("\t")}\n`);
}

async function freeze({ operands, options, out, report }: Context<Options>, server: Server): Promise<void> {
  const [name] = operands;
  const session = name ? await findSession(server, name.toString()) : await (await server.currentPane())?.session();
  if (!session) throw new UsageError("outside tmux, --freeze needs a SESSION");
  const workspace = await freezeWithWarning(session, (message) => report.notice(undefined, message));
  out.print(options.json ? `${JSON.stringify(workspace, null, 2)}\n` : toYaml(workspace));
}

async function checkOrDescribe(context: Context<Options>, server: Server): Promise<void> {
  const { check, append } = context.options;
  const session = check ? undefined : await sessionToExtend(server, { append });
  await forEachWorkspace(context, async (workspace) => {
    await checkForVersion(server, workspace);
    // A script may yet make them.
    if (!workspace.beforeScript) checkDirectories(workspace);
    for (const line of check ? [] : describeLoad(server, workspace, session)) context.out.print(`${line}\n`);
  });
}

/** Brings a session before the user: by switching their client inside tmux, and else by attaching. */
async function show({ out }: Context, session: Session): Promise<void> {
  const inside = await whereabouts(session.server);
  // The output of a key binding is never a terminal. Anywhere else, that means a script.
  if (!out.isTerminal && inside?.isOwn !== false) return;
  if (!inside) return kindOf(STDIN) === "terminal" ? session.attach() : undefined;
  const [client, another] = (await session.server.clients()).where({ sessionId: inside.pane.sessionId });
  // Of several clients, tmux knows which was used last.
  await (another ? session.switchClient() : client?.switchTo(session));
}

async function load(context: Context<Options>, server: Server): Promise<void> {
  const { options } = context;
  const session = await sessionToExtend(server, { append: options.append });
  let last: Session | undefined;
  let signal: AbortSignal | undefined;
  await forEachWorkspace(context, async (workspace) => {
    // Only now, so that Ctrl-C still ends a read from the terminal.
    signal ??= interruption();
    const loaded = await loadWorkspace(server, workspace, { session, signal });
    printRow(context, loaded.session.name, loaded.outcome);
    last = loaded.session;
  });
  if (last && !options.detached && !options.append) await show(context, last);
}

runCommand(spec, async (context) => {
  const { options, operands } = context;
  if (options.list && operands.length > 0) throw new UsageError("--list takes no WORKSPACE");
  if (options.freeze && operands.length > 1) throw new UsageError("--freeze takes one SESSION");
  if (options.sessionName !== undefined && operands.length > 1)
    throw new UsageError("-s can name only one workspace's session");
  const { socketName, socketPath, config } = options;
  const server = new Server({ socketName, socketPath, config });
  if (options.list) for (const { name, path } of listWorkspaces()) printRow(context, name, path);
  else if (options.freeze) await freeze(context, server);
  else await (options.check || options.dryRun ? checkOrDescribe : load)(context, server);
});
