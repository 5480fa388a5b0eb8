import { existsSync } from "node:fs";
import {
  allProcesses,
  connectionOf,
  type Pane,
  type Process,
  panesInLayout,
  readOptions,
  type Session,
  type Window,
} from "@pipewrench/tmux";
import { foregroundCommand } from "./foreground.js";

// Types, not interfaces, so that a frozen workspace is also `WorkspaceData`.
export type FrozenPane = {
  readonly title?: string;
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
/** The first comes from the size that the session was made with. The second would end it before anyone attaches. */
const LEFT_OUT = ["default-size", "destroy-unattached"];

function optionKeys(output: string): Pick<FrozenWindow, "options" | "options_after"> {
  const all = readOptions(output).flatMap(({ name, index, value }) =>
    value === undefined || LEFT_OUT.includes(name)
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

function freezePane(pane: Pane, processes: readonly Process[]): FrozenPane {
  const command = pane.paneDead ? undefined : foregroundCommand(processes, pane.panePid);
  return {
    // tmux gives every pane the host's name to begin with.
    ...(pane.paneTitle !== pane.host && { title: pane.paneTitle }),
    ...(existsSync(pane.paneCurrentPath) && { start_directory: pane.paneCurrentPath }),
    shell_command: command ? [command] : [],
    ...(pane.paneActive && { focus: true }),
  };
}

/** tmux can't restore the layout of a window with floating panes, and prints none for a very full one. */
function layoutOf({ windowLayout, windowPanes }: Window): string {
  return panesInLayout(windowLayout) === windowPanes ? windowLayout : "tiled";
}

/** A running session as a workspace, which `buildWorkspace` and tmuxp can load. */
export async function freezeSession(session: Session): Promise<FrozenWorkspace> {
  const [{ name }, windows, panes] = await Promise.all([session.refresh(), session.windows(), session.panes()]);
  const [sessionOptions = "", ...windowOptions] = await connectionOf(session.server).runAll([
    ["show-options", "-t", session.id],
    ...windows.flatMap(({ id }) => [
      ["show-options", "-w", "-t", id],
      ["show-options", "-wA", "-t", id, "automatic-rename"],
    ]),
  ]);
  const processes = allProcesses();

  const frozenWindows = windows.map((window, at): FrozenWindow => {
    // Loading a window with a name turns automatic-rename off, so that is saved even where it is only inherited.
    const [own = "", renaming = ""] = windowOptions.slice(2 * at);
    return {
      window_name: window.name,
      window_index: window.windowIndex,
      layout: layoutOf(window),
      ...optionKeys(own + renaming),
      ...(window.windowActive && { focus: true }),
      panes: panes.where({ windowIndex: window.windowIndex }).map((pane) => freezePane(pane, processes)),
    };
  });
  return { session_name: name, ...optionKeys(sessionOptions), windows: frozenWindows };
}

/** As YAML 1.1, which tmuxp reads: `007` and `on` get quotes. */
export function toYaml(workspace: FrozenWorkspace): string {
  const yaml: typeof import("yaml") = require("yaml");
  return yaml.stringify(workspace, { schema: "yaml-1.1", lineWidth: 0, blockQuote: false });
}
