import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { causeOf, quoted, STDERR } from "@pipewrench/core";
import {
  checkDirectory,
  checkLayout,
  checkSessionName,
  connectionOf,
  type Server,
  WorkspaceError,
} from "@pipewrench/tmux";
import { reportingAt } from "../expand/field.js";
import type { Workspace } from "../types.js";

/** Checks the session's name and the layouts against the tmux that is to build them. */
export function checkForVersion(server: Server, { sessionName, windows }: Workspace): Promise<void> {
  return connectionOf(server).checkForVersion((traits) => {
    reportingAt(sessionName.where, () => checkSessionName(sessionName.value, traits));
    for (const { layout } of windows) if (layout) reportingAt(layout.where, () => checkLayout(layout.value, traits));
  });
}

export function checkDirectories({ startDirectory, windows }: Workspace): void {
  for (const { value, where } of [
    startDirectory,
    ...windows.flatMap(({ panes }) => panes.map((pane) => pane.startDirectory)),
  ]) {
    reportingAt(where, () => checkDirectory(value));
  }
}

/** The session's directory, unless the script has yet to make that. */
export function scriptDirectory({ startDirectory, directory }: Workspace): string {
  return existsSync(startDirectory.value) ? startDirectory.value : directory;
}

export async function runBeforeScript(workspace: Workspace, signal: AbortSignal | undefined): Promise<void> {
  if (!workspace.beforeScript) return;
  const {
    value: [program = "", ...args],
    where,
  } = workspace.beforeScript;
  const failure = await new Promise<string | undefined>((resolve) => {
    spawn(program, args, { cwd: scriptDirectory(workspace), stdio: ["inherit", STDERR, STDERR], signal })
      .on("error", (error) => resolve(`can't be run: ${causeOf(error)}`))
      .on("close", (status, killer) =>
        resolve(status === 0 ? undefined : `ended with ${killer ?? `status ${status}`}`),
      );
  });
  signal?.throwIfAborted();
  if (failure) throw new WorkspaceError(`${where}: ${quoted(program)} ${failure}`);
}
