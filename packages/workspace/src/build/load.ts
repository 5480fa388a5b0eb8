import { accept, optionChecker } from "@pipewrench/core";
import { isGone, NotFound, type Server, Session } from "@pipewrench/tmux";
import { expandWorkspace } from "../expand/expand.js";
import type { Workspace, WorkspaceData } from "../types.js";
import { Builder, type BuildHooks } from "./builder.js";
import { checkForVersion } from "./prepare.js";

export interface BuildOptions extends BuildHooks {
  /** Add the windows to this session. */
  readonly session?: Session | undefined;
  /** Add the windows to the session that this process runs in. */
  readonly append?: boolean | undefined;
  /** In place of its `session_name`. */
  readonly sessionName?: string | undefined;
}

const checkBuild = optionChecker(
  {
    session: accept.when((value) => value instanceof Session, "a Session"),
    append: accept.boolean,
    sessionName: accept.text,
    onWindow: accept.callback<NonNullable<BuildHooks["onWindow"]>>(),
    onPane: accept.callback<NonNullable<BuildHooks["onPane"]>>(),
    afterWindow: accept.callback<NonNullable<BuildHooks["afterWindow"]>>(),
    signal: accept.signal,
  },
  [
    ["sessionName", "session"],
    ["sessionName", "append"],
  ],
);

export interface Loaded {
  readonly session: Session;
  readonly outcome: "created" | "exists" | "appended";
}

/** The session to add to, if the options name one. */
export async function sessionToExtend(server: Server, { session, append }: BuildOptions): Promise<Session | undefined> {
  const found = session ?? (append ? await (await server.currentPane())?.session() : undefined);
  if (append && !found) throw new NotFound("there is no current session to append to; run this inside tmux");
  return found;
}

export async function loadWorkspace(server: Server, workspace: Workspace, options: BuildOptions): Promise<Loaded> {
  await checkForVersion(server, workspace);
  const extended = await sessionToExtend(server, options);
  const orNothing = (error: unknown): undefined => {
    if (!isGone(error)) throw error;
  };
  const existing = extended ? undefined : await server.sessions().catch(orNothing);
  const namesake = existing?.find(({ name }) => name === workspace.sessionName.value);
  if (namesake) return { session: namesake, outcome: "exists" };
  const id = await new Builder(server, workspace, options, extended?.id).build();
  return { session: await Session.fromId(server, id), outcome: extended ? "appended" : "created" };
}

function isExpanded(workspace: Workspace | WorkspaceData): workspace is Workspace {
  return "sessionName" in workspace && "waitsForPrompts" in workspace;
}

/**
 * Builds a session from a workspace, expanded or not. A session of that name is returned untouched.
 * If anything fails, what was made is removed again.
 */
export async function buildWorkspace(
  server: Server,
  workspace: Workspace | WorkspaceData,
  given: BuildOptions = {},
): Promise<Session> {
  const options = checkBuild(given);
  const expanded = isExpanded(workspace) ? workspace : expandWorkspace(workspace, { sessionName: options.sessionName });
  const sessionName = { ...expanded.sessionName, value: options.sessionName ?? expanded.sessionName.value };
  return (await loadWorkspace(server, { ...expanded, sessionName }, options)).session;
}
