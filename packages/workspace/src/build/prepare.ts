import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { causeOf, quoted, STDERR } from "@pipewrench/core";
import { checkDirectory, WorkspaceError } from "@pipewrench/tmux";
import { blaming } from "../expand/field.js";
import type { Workspace } from "../types.js";

export function checkDirectories({ startDirectory, windows }: Workspace): void {
  for (const { value, where } of [
    startDirectory,
    ...windows.flatMap(({ panes }) => panes.map((pane) => pane.startDirectory)),
  ]) {
    blaming(where, () => checkDirectory(value));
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
