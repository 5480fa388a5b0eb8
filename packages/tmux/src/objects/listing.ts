import { quoted } from "@pipewrench/core";
import { BadName, meansNoSessions, NotFound } from "../errors.js";
import type { Command } from "../protocol/arguments.js";
import type { Connection } from "../protocol/connection.js";
import { recordFormat, type Variables } from "../protocol/output.js";
import { checkDirectory, type SpawnOptions, spawnArguments } from "../protocol/spawning.js";
import { namesIn, PANE_VARIABLES, SESSION_VARIABLES, WINDOW_VARIABLES } from "../protocol/variables.js";
import { withPlainNames } from "../protocol/versions.js";

export type Kind = "session" | "window" | "pane";

const NAMES: Record<Kind, string[]> = {
  session: namesIn(SESSION_VARIABLES),
  window: namesIn(SESSION_VARIABLES, WINDOW_VARIABLES),
  pane: namesIn(SESSION_VARIABLES, WINDOW_VARIABLES, PANE_VARIABLES),
};

const ID_FORMS: Record<Kind, RegExp> = { session: /^\$\d+$/, window: /^@\d+$/, pane: /^%\d+$/ };

export function isIdOf(kind: Kind, text: string): boolean {
  return ID_FORMS[kind].test(text);
}

/** Without `within` it lists all of the kind. */
export async function list(connection: Connection, kind: Kind, within?: readonly string[]): Promise<Variables[]> {
  const { format, read } = recordFormat(NAMES[kind]);
  const command = [`list-${kind}s`, ...(within ?? (kind === "session" ? [] : ["-a"])), "-F", format];
  const { outputs, error } = await connection.attempt([command]);
  if (error && !(meansNoSessions(error) && !within)) throw error;
  return read(outputs.join("")).map(withPlainNames);
}

/** A window, with its panes, may be linked into several sessions. `sessionId` says which to prefer. */
export async function findById(connection: Connection, kind: Kind, id: string, sessionId?: string): Promise<Variables> {
  if (!isIdOf(kind, id)) throw new BadName(`${quoted(id)} is no ${kind} id`);
  const filter = ["-f", `#{==:#{${kind}_id},${id}}`];
  const found = await list(connection, kind, kind === "session" ? filter : ["-a", ...filter]);
  const variables = found.find((one) => one.session_id === sessionId) ?? found[0];
  if (!variables) throw new NotFound(`can't find ${kind}: ${id}`);
  return variables;
}

/** Runs new-session, new-window or split-window, which prints what it made before that can end. */
export async function create(
  connection: Connection,
  kind: Kind,
  start: Command,
  options: SpawnOptions,
): Promise<Variables> {
  if (options.startDirectory !== undefined) checkDirectory(options.startDirectory);
  const { format, read } = recordFormat(NAMES[kind]);
  const command = [...start, "-P", "-F", format, ...spawnArguments(options)];
  const [variables] = read(await connection.withPath(options.environment?.PATH).run(command));
  if (!variables) throw new NotFound(`tmux made no ${kind}`, { args: command });
  return withPlainNames(variables);
}
