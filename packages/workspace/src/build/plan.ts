/** The tmux commands that build a workspace. There is no I/O here, so a dry run shows what a real one does. */
import { type Command, flags, literal, spawnArguments, typingCommands } from "@pipewrench/tmux";
import type { OptionSetting, Workspace, WorkspacePane, WorkspaceWindow } from "../types.js";

export interface Step {
  readonly command: Command;
  /** The place in the workspace that a failure is put down to. */
  readonly where: string;
  /** Set if it makes this pane, and prints its id. */
  readonly pane?: WorkspacePane;
  /** The PATH that the tmux process must have. */
  readonly path?: string | undefined;
  /** Set if it splits this window, which may have to be tiled to make room. */
  readonly splits?: string;
}

export interface Sleep {
  readonly seconds: number;
}

/** The session that the windows go into. */
export interface Site {
  /** A target for it: its id, or in a dry run its name. */
  readonly session: string;
  readonly baseIndex: number;
  readonly usedIndexes: readonly number[];
  /** The index of the window that a new session starts with. Undefined when appending. */
  readonly placeholder: number | undefined;
}

/** A window of the default size has room to halve its last pane this often. */
const SAFE_HALVINGS = 2;

export function optionSteps(settings: readonly OptionSetting[], place: readonly string[]): Step[] {
  return settings.map(({ name, value, where }) => ({
    command: ["set-option", ...place, "--", literal(name), value],
    where,
  }));
}

/**
 * The session starts with a placeholder, which the first window replaces. That way options such as default-shell and
 * base-index are set before any real pane is made, and the first window's environment is not the session's.
 */
export function sessionStep(workspace: Workspace, size: { width: number; height: number }): Step {
  const { sessionName, startDirectory, environment } = workspace;
  const given = flags({
    "-s": literal(sessionName.value),
    "-x": size.width,
    "-y": size.height,
    "-F": "#{session_id} #{window_index}",
  });
  const spawning = spawnArguments({ startDirectory: startDirectory.value, environment });
  return {
    command: ["new-session", "-dP", ...given, ...spawning, "--", "/bin/sh", "-c", "read line"],
    where: sessionName.where,
  };
}

/** A target for each window. One without an index gets the first that is free, and that no other asks for. */
export function windowTargets({ windows }: Workspace, { session, baseIndex, usedIndexes }: Site): string[] {
  const taken = new Set([...usedIndexes, ...windows.flatMap(({ index }) => index?.value ?? [])]);
  let next = baseIndex;
  return windows.map(({ index }) => {
    while (!index && taken.has(next)) next++;
    return `${session}:${index?.value ?? next++}`;
  });
}

function windowSteps(workspace: Workspace, window: WorkspaceWindow, target: string, site: Site): Step[] {
  const { layout, panes, where } = window;
  const isAppended = site.placeholder === undefined;

  function paneStep(pane: WorkspacePane, start: Command, at: string): Step {
    const environment = { ...(isAppended && workspace.environment), ...pane.environment };
    const spawning = spawnArguments({ ...pane, startDirectory: pane.startDirectory.value, environment });
    const path = pane.environment.PATH ?? workspace.environment.PATH;
    return { command: [...start, "-t", target, "-P", "-F", "#{pane_id}", ...spawning], where: at, pane, path };
  }

  const replaces = !isAppended && window === workspace.windows[0];
  const opening = ["new-window", ...flags({ "-d": true, "-k": replaces, "-n": window.name && literal(window.name) })];
  // Each new pane becomes the active one, so the window's target always means its last pane.
  const making = panes.flatMap((pane, index): Step[] => {
    if (index === 0)
      return [
        paneStep(pane, opening, window.index?.where ?? where),
        ...optionSteps(window.options, ["-w", "-t", target]),
      ];
    const tiling =
      layout && index > SAFE_HALVINGS ? [{ command: ["select-layout", "-t", target, "tiled"], where }] : [];
    return [...tiling, { ...paneStep(pane, ["split-window"], pane.where), splits: target }];
  });
  const focused = panes.findLastIndex(({ focus }) => focus);
  return [
    ...making,
    ...(layout ? [{ command: ["select-layout", "-t", target, "--", layout.value], where: layout.where }] : []),
    // Counting on from the last pane works whatever pane-base-index is.
    ...(focused >= 0 && focused < panes.length - 1
      ? [{ command: ["select-pane", "-t", `${target}.+${focused + 1}`], where }]
      : []),
  ];
}

/** Makes every window and pane, with their options, layouts and focus. */
export function structureSteps(workspace: Workspace, site: Site): Step[] {
  const { windows, sessionName } = workspace;
  const targets = windowTargets(workspace, site);
  const [first = "", placeholder] = [targets[0], `${site.session}:${site.placeholder}`];
  const needsMove = site.placeholder !== undefined && placeholder !== first;
  const focused =
    targets[windows.findLastIndex(({ focus }) => focus)] ?? (site.placeholder === undefined ? undefined : first);
  return [
    ...(needsMove ? [{ command: ["move-window", "-s", placeholder, "-t", first], where: sessionName.where }] : []),
    ...windows.flatMap((window, index) => windowSteps(workspace, window, targets[index] ?? "", site)),
    ...(focused ? [{ command: ["select-window", "-t", focused], where: sessionName.where }] : []),
  ];
}

/** Types a window's commands, and then sets its `options_after`. */
export function typingSteps(
  window: WorkspaceWindow,
  windowTarget: string,
  targetOf: (pane: WorkspacePane) => string,
): (Step | Sleep)[] {
  const sleep = (seconds: number): Sleep[] => (seconds > 0 ? [{ seconds }] : []);
  const typing = window.panes.flatMap((pane) =>
    pane.commands.flatMap(({ text, enter, sleepBefore, sleepAfter }) => {
      const commands = typingCommands(targetOf(pane), text, { enter, suppressHistory: pane.suppressHistory });
      return [
        ...sleep(sleepBefore),
        ...commands.map((command) => ({ command, where: pane.where })),
        ...sleep(sleepAfter),
      ];
    }),
  );
  return [...typing, ...optionSteps(window.optionsAfter, ["-w", "-t", windowTarget])];
}
