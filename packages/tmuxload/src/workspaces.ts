import { statSync } from "node:fs";
import { type Context, hintIfTyping, Input, reportingFailure } from "@pipewrench/core";
import { WorkspaceError } from "@pipewrench/tmux";
import { expandWorkspace, findWorkspace, readWorkspaceFrom, type Workspace } from "@pipewrench/workspace";
import type { Options } from "./options.js";

function open(name: Buffer): Input {
  const isItself = name.toString() === "-" || statSync(name, { throwIfNoEntry: false })?.isDirectory() === false;
  return isItself ? Input.argument(name) : Input.file(Buffer.from(findWorkspace(name.toString())));
}

function read(context: Context<Options>, name: Buffer): Workspace {
  const { options, report } = context;
  const input = open(name);
  try {
    hintIfTyping(context, input);
    const onWarning = (message: string): void => report.notice(undefined, message);
    return expandWorkspace(readWorkspaceFrom(input, onWarning), { sessionName: options.sessionName, onWarning });
  } finally {
    input.close();
  }
}

/** Reads each workspace and hands it to `use`. One that fails is reported, and the others still have their turn. */
export async function forEachWorkspace(
  context: Context<Options>,
  use: (workspace: Workspace) => Promise<void> | void,
): Promise<void> {
  const { operands, options, out, report } = context;
  for (const name of operands.length > 0 ? operands : [Buffer.from(".")]) {
    await reportingFailure(context, name, async () => {
      try {
        await use(read(context, name));
      } catch (error) {
        // Its message already names the file.
        if (!(error instanceof WorkspaceError)) throw error;
        if (options.check) report.negative(undefined, error.message);
        else report.error(undefined, error);
      }
    });
    out.flush();
  }
}
