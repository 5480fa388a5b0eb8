/** The tmux commands that build a workspace. There is no I/O here, so a dry run shows what a real one does. */
import { basename } from "node:path";
import { type Command, flags, literal, spawnArguments } from "@pipewrench/tmux";
import type { Workspace, WorkspacePane, WorkspaceWindow } from "../types.js";
import { optionSteps, type Slots, type Step, type Targets } from "./steps.js";

const FEWEST_ROWS = 4;
/** Keeps a pane open until its real process starts. */
const PLACEHOLDER = ["--", "/bin/sh", "-c", "while read line; do :; done"];
/** What this prints is itself a target, for the window and for the pane. */
const PRINT_IDS = ["-P", "-F", "#{window_id}.#{pane_id}"];

/**
 * The session starts with a placeholder, which the first window replaces. That way options such as default-shell and
 * base-index are set before any real pane is made, and the first window's environment is not the session's.
 */
export function sessionStep(workspace: Workspace, size: { width: number; height: number }, format: string): Step {
  const { sessionName, startDirectory, environment } = workspace;
  const given = flags({ "-s": literal(sessionName.value), "-x": size.width, "-y": size.height, "-F": format });
  const spawning = spawnArguments({ startDirectory: startDirectory.value, environment });
  return {
    command: ["new-session", "-dP", ...given, ...spawning, ...PLACEHOLDER],
    where: sessionName.where,
    makes: "session",
  };
}

/** What tmux would call a window without a name, had it started with its own `shell` and not with a placeholder. */
function nameFromShell({ name, panes }: WorkspaceWindow): string | undefined {
  const program = /^\s*(?:exec\s+)?([\w/+-]+)/.exec(panes[0]?.shell ?? "")?.[1];
  return name === undefined && program ? basename(program) : undefined;
}

/** The steps for a workspace's windows and panes, in a session that exists. */
export class Plan {
  readonly #workspace: Workspace;
  readonly #slots: Slots;
  readonly #targets: Targets;
  readonly #rows: number;

  /** `rows` is the height that windows are likely to have. */
  constructor(workspace: Workspace, slots: Slots, targets: Targets, rows: number) {
    this.#rows = rows;
    this.#workspace = workspace;
    this.#slots = slots;
    this.#targets = targets;
  }

  /**
   * Makes every window and pane. One call of tmux can't use an id that it prints itself, so the steps come in rounds:
   * every window's first pane, then every second pane, and so on. Run each round before asking for the next.
   */
  *rounds(): Generator<Step[]> {
    const { windows } = this.#workspace;
    yield windows.flatMap((window) => this.#opening(window));
    const last = Math.max(2, ...windows.map(({ panes }) => panes.length)) - 1;
    for (let position = 1; position <= last; position++) {
      const steps = windows.flatMap((window) => [
        ...(position === 1 ? optionSteps(window.options, ["-w", "-t", this.#targets.window(window)]) : []),
        ...this.#splitting(window, position),
        ...(position === Math.max(1, window.panes.length - 1) ? this.#layingOut(window) : []),
      ]);
      yield position === last ? [...steps, ...this.#focusing()] : steps;
    }
    yield windows.flatMap((window) => this.#finishing(window));
  }

  /** Undoes the options that were set only to see each `shell` start. */
  afterShells(): Command[] {
    return this.#workspace.windows.flatMap((window) => {
      const isDecided = window.options.some(({ name }) => name === "automatic-rename");
      const renaming = ["set-option", "-wu", "-t", this.#targets.window(window), "automatic-rename"];
      const closing = window.panes
        .filter(({ shell }) => shell)
        .map((pane) => ["set-option", "-pu", "-t", this.#targets.pane(pane), "remain-on-exit"]);
      return [...(nameFromShell(window) && !isDecided ? [renaming] : []), ...closing];
    });
  }

  get #isNewSession(): boolean {
    return this.#slots.placeholder !== undefined;
  }

  #opening(window: WorkspaceWindow): Step[] {
    const { session } = this.#targets;
    const [pane] = window.panes;
    const index = this.#slots.indexOf(window);
    const claim = { where: window.index?.where ?? window.where, places: window };
    const placeholder = window === this.#workspace.windows[0] ? this.#slots.placeholder : undefined;
    const moving = ["move-window", "-s", `${session}:${placeholder}`, "-t", `${session}:${index}`];
    const name = window.name ?? nameFromShell(window);
    const given = flags({ "-k": placeholder !== undefined, "-n": name && literal(name), "-t": `${session}:${index}` });
    return [
      ...(placeholder === undefined || placeholder === index ? [] : [{ command: moving, ...claim }]),
      ...(pane ? [{ ...this.#making(pane, ["new-window", "-d", ...given]), ...claim }] : []),
    ];
  }

  #splitting(window: WorkspaceWindow, position: number): Step[] {
    const [previous, pane] = window.panes.slice(position - 1, position + 1);
    if (!previous || !pane) return [];
    const splitting = { ...this.#making(pane, ["split-window", "-t", this.#targets.pane(previous)]), arranges: window };
    // Each split halves the last pane. Tiling before that leaves too few rows saves a failed call.
    const isTight = this.#rows / 2 ** position < FEWEST_ROWS;
    return window.layout && isTight ? [this.tiling(window), splitting] : [splitting];
  }

  tiling(window: WorkspaceWindow): Step {
    return { command: ["select-layout", "-t", this.#targets.window(window), "tiled"], where: window.where };
  }

  /** A pane with its own `shell` starts as a placeholder. If the shell failed now, the pane would vanish unexplained. */
  #making(pane: WorkspacePane, start: Command): Step {
    const step = pane.shell
      ? { command: [...start, ...PRINT_IDS, ...PLACEHOLDER], where: pane.where }
      : this.#starting(pane, [...start, ...PRINT_IDS]);
    return { ...step, makes: pane };
  }

  #starting(pane: WorkspacePane, start: Command): Step {
    const { environment: shared } = this.#workspace;
    const environment = { ...(!this.#isNewSession && shared), ...pane.environment };
    return {
      command: [...start, ...spawnArguments({ ...pane, startDirectory: pane.startDirectory.value, environment })],
      where: pane.where,
      starts: { path: pane.environment.PATH ?? shared.PATH },
    };
  }

  #layingOut(window: WorkspaceWindow): Step[] {
    if (!window.layout) return [];
    const { value, where } = window.layout;
    return [{ command: ["select-layout", "-t", this.#targets.window(window), "--", value], where, arranges: window }];
  }

  #finishing({ panes, where }: WorkspaceWindow): Step[] {
    const focused = panes.findLast(({ focus }) => focus);
    return [
      ...panes.flatMap((pane) => (pane.shell ? this.#startingShell(pane) : [])),
      ...(focused ? [{ command: ["select-pane", "-t", this.#targets.pane(focused)], where }] : []),
    ];
  }

  #startingShell(pane: WorkspacePane): Step[] {
    const target = this.#targets.pane(pane);
    return [
      { command: ["set-option", "-p", "-t", target, "remain-on-exit", "on"], where: pane.where },
      this.#starting(pane, ["respawn-pane", "-k", "-t", target]),
    ];
  }

  #focusing(): Step[] {
    const { windows } = this.#workspace;
    const focused = windows.findLast(({ focus }) => focus) ?? (this.#isNewSession ? windows[0] : undefined);
    return focused ? [{ command: ["select-window", "-t", this.#targets.window(focused)], where: focused.where }] : [];
  }
}
