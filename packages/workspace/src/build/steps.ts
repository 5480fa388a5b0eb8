import { type Command, literal } from "@pipewrench/tmux";
import type { OptionSetting, WorkspacePane, WorkspaceWindow } from "../types.js";

/** One tmux command of a load. */
export interface Step {
  readonly command: Command;
  /** The place in the workspace that a failure is reported at. */
  readonly where: string;
  /** Set if it makes the session or this pane, and prints their ids. */
  readonly makes?: WorkspacePane | "session";
  /** Set if it starts a process, which gets the PATH of the tmux process. Undefined inside is our own PATH. */
  readonly starts?: { readonly path: string | undefined };
  /** Set if it puts this window at its index, which has to be free. */
  readonly places?: WorkspaceWindow;
  /** Set if it splits or lays out this window, which may have to be tiled instead. */
  readonly arranges?: WorkspaceWindow;
}

/** For some time, or until the shells of these panes have read the lines that they were given. */
export type Wait = { readonly seconds: number } | { readonly readers: ReadonlySet<string> };

/** Where the windows go. An index is text, because in a dry run it is a shell variable. */
export interface Slots {
  /** The index of the window that a new session starts with. Undefined when appending. */
  readonly placeholder: string | undefined;
  indexOf(window: WorkspaceWindow): string;
}

/** How steps name what earlier steps have made. These are ids, which no hook or renumbering can change. */
export interface Targets {
  readonly session: string;
  window(window: WorkspaceWindow): string;
  pane(pane: WorkspacePane): string;
}

export function optionSteps(settings: readonly OptionSetting[], place: readonly string[]): Step[] {
  return settings.map(({ name, value, where }) => ({
    command: ["set-option", ...place, "--", literal(name), value],
    where,
  }));
}
