import { existsSync } from "node:fs";
import {
  allProcesses,
  connectionOf,
  firstProcessOf,
  isInOtherNamespace,
  type Pane,
  type Process,
  paneIdsInLayout,
  panesInLayout,
  readOptions,
  type Session,
  traitsOf,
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
  readonly verbatim?: true;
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
  const first = firstProcessOf(pane, processes);
  const command = first && foregroundCommand(processes, first, traitsOf(pane.version).setsPwd);
  const directory = command?.directory ?? pane.paneCurrentPath;
  return {
    // tmux gives every pane the host's name to begin with.
    ...(pane.paneTitle !== pane.host && { title: pane.paneTitle }),
    ...(existsSync(directory) && { start_directory: directory }),
    shell_command: command ? [command.line] : [],
    ...(pane.paneActive && { focus: true }),
  };
}

/** tmux can't restore the layout of a window with floating panes, and prints none for a very full one. */
function layoutOf({ windowLayout, windowPanes }: Window): string {
  return panesInLayout(windowLayout) === windowPanes ? windowLayout : "tiled";
}

function inOrderOfCells(panes: readonly Pane[], layout: string): Pane[] {
  const ids = paneIdsInLayout(layout);
  return panes.toSorted((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}

/** Whether loading might change a name, title, directory or option. Commands are quoted so that it can't. */
function needsVerbatim({ session_name, options = {}, windows }: FrozenWorkspace): boolean {
  const settings = [options, ...windows.map((window) => window.options ?? {})].flatMap(Object.entries);
  const texts = [
    session_name,
    ...windows.map(({ window_name }) => window_name),
    ...windows
      .flatMap(({ panes }) => panes)
      .flatMap(({ title = "", start_directory = "" }) => [title, start_directory]),
    ...settings.map(([, value]) => value),
  ];
  return (
    texts.some((text) => /^~|\$[\w{]/.test(text)) ||
    Object.values(options).some((value) => value.startsWith(".")) ||
    settings.some(([name, value]) => !name.startsWith("@") && /^(?:true|false)$/i.test(value))
  );
}

/** A running session as a workspace, which `buildWorkspace` and tmuxp can load. */
export function freezeSession(session: Session): Promise<FrozenWorkspace> {
  return freezeWithWarning(session, () => {});
}

export async function freezeWithWarning(session: Session, warn: (message: string) => void): Promise<FrozenWorkspace> {
  const [{ name }, windows, panes] = await Promise.all([session.refresh(), session.windows(), session.panes()]);
  const [sessionOptions = "", ...windowOptions] = await connectionOf(session.server).runAll([
    ["show-options", "-t", session.id],
    ...windows.flatMap(({ id }) => [
      ["show-options", "-w", "-t", id],
      ["show-options", "-wA", "-t", id, "automatic-rename"],
    ]),
  ]);
  let processes = allProcesses();
  if (isInOtherNamespace(panes, processes)) {
    warn("the server is in another PID namespace, so no commands are saved; run this in its container");
    processes = [];
  }

  const frozenWindows = windows.map((window, at): FrozenWindow => {
    // Loading a window with a name turns automatic-rename off, so that is saved even where it is only inherited.
    const [own = "", renaming = ""] = windowOptions.slice(2 * at);
    const layout = layoutOf(window);
    const ordered = inOrderOfCells(panes.where({ windowIndex: window.windowIndex }), layout);
    return {
      window_name: window.name,
      window_index: window.windowIndex,
      layout,
      ...optionKeys(own + renaming),
      ...(window.windowActive && { focus: true }),
      panes: ordered.map((pane) => freezePane(pane, processes)),
    };
  });
  const frozen = { session_name: name, ...optionKeys(sessionOptions), windows: frozenWindows };
  return { ...(needsVerbatim(frozen) && { verbatim: true }), ...frozen };
}

/** As YAML 1.1, which tmuxp reads: `007` and `on` get quotes. */
export function toYaml(workspace: FrozenWorkspace): string {
  const yaml: typeof import("yaml") = require("yaml");
  return yaml.stringify(workspace, { schema: "yaml-1.1", lineWidth: 0, blockQuote: false });
}
