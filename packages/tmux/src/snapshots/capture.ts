import { basename } from "node:path";
import { optionChecker } from "@pipewrench/core";
import { captureOptions } from "../command-options.js";
import { NotFound } from "../errors.js";
import { type Command, flags } from "../protocol/arguments.js";
import type { Connection } from "../protocol/connection.js";
import { readCapture, recordFormat } from "../protocol/output.js";
import { namesIn, PANE_VARIABLES } from "../protocol/variables.js";
import { withPlainNames } from "../protocol/versions.js";
import { PaneSnapshot } from "./snapshot.js";

export interface CaptureOptions {
  /** Start at the very first line of the history. */
  readonly history?: boolean | undefined;
  /** 0 is the top row, and negative numbers are history. `"-"` is the very first line. */
  readonly start?: number | "-" | undefined;
  /** `"-"` is the very last line. */
  readonly end?: number | "-" | undefined;
  /** Join wrapped lines. */
  readonly join?: boolean | undefined;
  /** Keep colours, as escape sequences. */
  readonly escapes?: boolean | undefined;
}

const checkCapture = optionChecker(captureOptions, [["history", "start"]]);

export function captureCommand(paneId: string, options: CaptureOptions): Command {
  const { history, start = history ? "-" : undefined, end, join, escapes } = checkCapture(options);
  return ["capture-pane", "-p", ...flags({ "-t": paneId, "-S": start, "-E": end, "-J": join, "-e": escapes })];
}

/** The lines and the variables come from one call, so they agree. */
export async function takeSnapshot(
  connection: Connection,
  paneId: string,
  options: CaptureOptions,
): Promise<PaneSnapshot> {
  const { format, read } = recordFormat([
    "window_id",
    "session_id",
    "socket_path",
    "version",
    ...namesIn(PANE_VARIABLES),
  ]);
  const describing = ["list-panes", "-t", paneId, "-f", `#{==:#{pane_id},${paneId}}`, "-F", format];
  const [lines = "", described = ""] = await connection.runAll([captureCommand(paneId, options), describing]);
  const [variables] = read(described).map(withPlainNames);
  if (!variables) throw new NotFound(`can't find pane: ${paneId}`);
  const {
    window_id: windowId = "",
    session_id: sessionId = "",
    socket_path: socketPath = "",
    version: _,
    ...metadata
  } = variables;
  const serverName = basename(socketPath);
  return new PaneSnapshot({
    content: readCapture(lines),
    timestamp: new Date(),
    paneId,
    windowId,
    sessionId,
    serverName,
    metadata,
  });
}

/** Whether its process has ended, in a pane that tmux keeps open. */
export function showsDeadPane(snapshot: PaneSnapshot): boolean {
  return snapshot.metadata.pane_dead === "1";
}
