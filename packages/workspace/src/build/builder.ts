import { type Command, connectionOf, type Pane, poll, type Server, type Window } from "@pipewrench/tmux";
import type { Workspace, WorkspacePane, WorkspaceWindow } from "../types.js";
import { optionSteps, type Site, sessionStep, structureSteps, typingSteps, windowTargets } from "./plan.js";
import { Rollback } from "./rollback.js";
import { surveySite } from "./site.js";
import { defaultSize } from "./size.js";
import { StepRunner } from "./steps.js";

export interface BuildHooks {
  /** Called for each window, and then each of its panes, after all exist and before its commands are typed. */
  readonly onWindow?: ((window: Window, wanted: WorkspaceWindow) => unknown) | undefined;
  readonly onPane?: ((pane: Pane, wanted: WorkspacePane) => unknown) | undefined;
  /** Called when its commands are typed and its `options_after` are set. */
  readonly afterWindow?: ((window: Window, wanted: WorkspaceWindow) => unknown) | undefined;
  /** Stops the build, and removes what it has made. */
  readonly signal?: AbortSignal | undefined;
}

const PROMPT_PATIENCE_MS = 5000;

/** Builds one workspace: every pane first, and the commands last. */
export class Builder {
  readonly #server: Server;
  readonly #workspace: Workspace;
  readonly #hooks: BuildHooks;
  readonly #runner: StepRunner;
  readonly #rollback: Rollback;
  #madeSession: string | undefined;

  constructor(server: Server, workspace: Workspace, hooks: BuildHooks) {
    this.#server = server;
    this.#workspace = workspace;
    this.#hooks = hooks;
    this.#runner = new StepRunner(connectionOf(server), hooks.signal);
    this.#rollback = new Rollback(connectionOf(server));
  }

  /** Adds the windows to a session, or else makes one. Returns its id. */
  async build(appendTo: string | undefined): Promise<string> {
    try {
      const site = await this.#prepareSite(appendTo);
      const targets = windowTargets(this.#workspace, site);
      await this.#runner.run(structureSteps(this.#workspace, site));
      await this.#tileCrowded(targets);
      const paneIds = this.#paneIds();
      if (this.#workspace.waitsForPrompts) await this.#waitForPrompts(site.session, paneIds);
      await this.#type(targets, (pane) => paneIds.get(pane) ?? "");
      if (appendTo) await connectionOf(this.#server).runAll(this.#sessionEnvironment(appendTo));
      return site.session;
    } catch (error) {
      const panes = [...this.#paneIds().values()].map((id) => ["kill-pane", "-t", id]);
      await this.#rollback.run(this.#madeSession ? [["kill-session", "-t", this.#madeSession]] : panes);
      throw error;
    }
  }

  async #prepareSite(appendTo: string | undefined): Promise<Site> {
    const { globalOptions, options } = this.#workspace;
    const { session, placeholder } = appendTo
      ? { session: appendTo, placeholder: undefined }
      : await this.#makeSession();
    await this.#rollback.remember(globalOptions, ["-g"]);
    if (appendTo) await this.#rollback.remember(options, ["-t", session]);
    await this.#runner.run([...optionSteps(globalOptions, ["-g"]), ...optionSteps(options, ["-t", session])]);
    return surveySite(connectionOf(this.#server), session, placeholder);
  }

  async #makeSession(): Promise<{ session: string; placeholder: number }> {
    const step = sessionStep(this.#workspace, defaultSize());
    const printed = (): string[] => this.#runner.outputs.get(step)?.match(/(\$\d+) (\d+)/) ?? [];
    try {
      await this.#runner.run([step]);
    } finally {
      this.#madeSession = printed()[1];
    }
    return { session: this.#madeSession ?? "", placeholder: Number(printed()[2]) };
  }

  #paneIds(): Map<WorkspacePane, string> {
    const made = [...this.#runner.outputs].flatMap(([{ pane }, output]) =>
      pane ? [[pane, /%\d+/.exec(output)?.[0] ?? ""] as const] : [],
    );
    return new Map(made.filter(([, id]) => id !== ""));
  }

  #tileCrowded(targets: readonly string[]): Promise<void> {
    const steps = this.#workspace.windows.flatMap(({ layout, where }, index) => {
      const target = targets[index] ?? "";
      return !layout && this.#runner.crowded.has(target)
        ? [{ command: ["select-layout", "-t", target, "tiled"], where }]
        : [];
    });
    return this.#runner.run(steps);
  }

  /** What is typed before a shell is ready shows twice, or is lost. Its prompt moves the cursor from the corner. */
  async #waitForPrompts(session: string, paneIds: ReadonlyMap<WorkspacePane, string>): Promise<void> {
    const awaited = new Set(
      [...paneIds].filter(([{ shell, commands }]) => !shell && commands.length > 0).map(([, id]) => id),
    );
    const asking = ["list-panes", "-s", "-t", session, "-F", "#{pane_id} #{cursor_x},#{cursor_y},#{pane_dead}"];
    const areReady = async (): Promise<true | undefined> => {
      const silent = (await connectionOf(this.#server).run(asking)).match(/%\d+(?= 0,0,0$)/gm) ?? [];
      return silent.some((id) => awaited.has(id)) ? undefined : true;
    };
    if (awaited.size > 0) await poll(areReady, PROMPT_PATIENCE_MS, this.#hooks.signal);
  }

  async #type(targets: readonly string[], idOf: (pane: WorkspacePane) => string): Promise<void> {
    const { onWindow, onPane, afterWindow } = this.#hooks;
    const { windows } = this.#workspace;
    const steps = windows.map((window, index) => typingSteps(window, targets[index] ?? "", idOf));
    if (!onWindow && !onPane && !afterWindow) return this.#runner.run(steps.flat());
    for (const [index, wanted] of windows.entries()) {
      const panes = (await this.#server.panes()).where({ id: { in: wanted.panes.map(idOf) } });
      const window = await panes.get({ paneActive: true }).window();
      await onWindow?.(window, wanted);
      for (const pane of wanted.panes) await onPane?.(panes.get({ id: idOf(pane) }), pane);
      await this.#runner.run(steps[index] ?? []);
      await afterWindow?.(await window.refresh(), wanted);
    }
  }

  /** Last, so that a failure has no need to take it back. The new panes got it from their own commands. */
  #sessionEnvironment(session: string): Command[] {
    return Object.entries(this.#workspace.environment).map((variable) => [
      "set-environment",
      "-t",
      session,
      "--",
      ...variable,
    ]);
  }
}
