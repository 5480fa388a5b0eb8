import { existsSync } from "node:fs";
import { allProcesses, connectionOf, readOptions, type Session } from "@pipewrench/tmux";
import { foregroundCommand } from "./foreground.js";

// Types, not interfaces, so that a frozen workspace is also `WorkspaceData`.
export type FrozenPane = {
  readonly start_directory?: string;
  readonly shell_command: string[];
  readonly focus?: true;
};

export type FrozenWindow = {
  readonly window_name: string;
  readonly window_index: number;
  readonly layout: string;
  readonly options?: Record<string, string>;
  readonly options_after?: Record<string, string>;
  readonly focus?: true;
  readonly panes: FrozenPane[];
};

/** A workspace in tmuxp's own form. */
export type FrozenWorkspace = {
  readonly session_name: string;
  readonly options?: Record<string, string>;
  readonly windows: FrozenWindow[];
};

/** Set early, it would type each pane's command into all of them. */
const SET_AFTER_TYPING = "synchronize-panes";
/** It comes from the size that the session was made with. */
const SET_BY_LOADING = "default-size";

function optionKeys(output: string): Pick<FrozenWindow, "options" | "options_after"> {
  const all = readOptions(output).flatMap(({ name, index, value }) =>
    value === undefined || name === SET_BY_LOADING
      ? []
      : [[index === undefined ? name : `${name}[${index}]`, value] as const],
  );
  const [early, late] = [
    all.filter(([name]) => name !== SET_AFTER_TYPING),
    all.filter(([name]) => name === SET_AFTER_TYPING),
  ];
  return {
    ...(early.length > 0 && { options: Object.fromEntries(early) }),
    ...(late.length > 0 && { options_after: Object.fromEntries(late) }),
  };
}

/** A running session as a workspace, which `buildWorkspace` and tmuxp can load. */
export async function freezeSession(session: Session): Promise<FrozenWorkspace> {
  const [{ name }, windows, panes] = await Promise.all([session.refresh(), session.windows(), session.panes()]);
  const showing = [["show-options", "-t", session.id], ...windows.map(({ id }) => ["show-options", "-w", "-t", id])];
  const [sessionOptions = "", ...windowOptions] = await connectionOf(session.server).runAll(showing);
  const processes = new Map(allProcesses().map((process) => [process.pid, process]));

  const frozenWindows = windows.map(
    (window, index): FrozenWindow => ({
      window_name: window.name,
      window_index: window.windowIndex,
      layout: window.windowLayout,
      ...optionKeys(windowOptions[index] ?? ""),
      ...(window.windowActive && { focus: true }),
      panes: panes.where({ windowIndex: window.windowIndex }).map((pane): FrozenPane => {
        const command = pane.paneDead ? undefined : foregroundCommand(processes, pane.panePid);
        return {
          ...(existsSync(pane.paneCurrentPath) && { start_directory: pane.paneCurrentPath }),
          shell_command: command ? [command] : [],
          ...(pane.paneActive && { focus: true }),
        };
      }),
    }),
  );
  return { session_name: name, ...optionKeys(sessionOptions), windows: frozenWindows };
}

/** As YAML 1.1, which tmuxp reads: `007` and `on` get quotes. */
export function toYaml(workspace: FrozenWorkspace): string {
  const yaml: typeof import("yaml") = require("yaml");
  return yaml.stringify(workspace, { schema: "yaml-1.1", lineWidth: 0, blockQuote: false });
}
