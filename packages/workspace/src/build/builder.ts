import { type Connection, connectionOf, Pane, type Server, TmuxError, Window, WorkspaceError } from "@pipewrench/tmux";
import type { Workspace, WorkspacePane, WorkspaceWindow } from "../types.js";
import { Plan, sessionStep } from "./plan.js";
import { checkDirectories, runBeforeScript } from "./prepare.js";
import { Rollback } from "./rollback.js";
import { StepRunner } from "./runner.js";
import { assignIndexes, freeIndexes, type Site, surveySite } from "./site.js";
import { defaultSize } from "./size.js";
import { Startup } from "./startup.js";
import { optionSteps, type Step, type Targets } from "./steps.js";
import { typingSteps } from "./typing.js";

export interface BuildHooks {
  /** Called for each window, and then each of its panes, after all exist and before its commands are typed. */
  readonly onWindow?: ((window: Window, wanted: WorkspaceWindow) => unknown) | undefined;
  readonly onPane?: ((pane: Pane, wanted: WorkspacePane) => unknown) | undefined;
  /** Called when its commands are typed and its `options_after` are set. */
  readonly afterWindow?: ((window: Window, wanted: WorkspaceWindow) => unknown) | undefined;
  /** Stops the build, and removes what it has made. */
  readonly signal?: AbortSignal | undefined;
}

/** Builds one workspace: the session, `before_script`, every pane, and the commands last. */
export class Builder implements Targets {
  readonly #server: Server;
  readonly #connection: Connection;
  readonly #workspace: Workspace;
  readonly #hooks: BuildHooks;
  readonly #appendTo: string | undefined;
  readonly #runner: StepRunner;
  readonly #rollback: Rollback;
  /** The windows that ran out of room, and were tiled. */
  readonly #crowded = new Set<WorkspaceWindow>();

  /** Without the id of a session to append to, it makes one. */
  constructor(server: Server, workspace: Workspace, hooks: BuildHooks, appendTo: string | undefined) {
    this.#server = server;
    this.#connection = connectionOf(server);
    this.#workspace = workspace;
    this.#hooks = hooks;
    this.#appendTo = appendTo;
    this.#runner = new StepRunner(this.#connection, hooks.signal);
    this.#rollback = new Rollback(this.#connection);
  }

  get session(): string {
    return this.#appendTo ?? this.#idOf("session", /\$\d+/);
  }

  /** With its session, since a window can be in several. */
  window(window: WorkspaceWindow): string {
    return `${this.session}:${this.#windowId(window)}`;
  }

  pane(pane: WorkspacePane): string {
    return this.#idOf(pane, /%\d+/);
  }

  /** Returns the session's id. */
  async build(): Promise<string> {
    const { windows, environment } = this.#workspace;
    try {
      const site = await this.#prepareSite().catch((error: unknown) => this.#explainEarlyEnd(error));
      const indexes = assignIndexes(this.#workspace, site);
      const slots = {
        placeholder: site.placeholder?.toString(),
        indexOf: (window: WorkspaceWindow) => String(indexes.get(window)),
      };
      const plan = new Plan(this.#workspace, slots, this, defaultSize().height);
      for (const round of plan.rounds())
        await this.#runner.run(round, (step, error) =>
          step.places ? this.#freeIndex(step, error, indexes, site) : this.#makeRoom(step, error, plan),
        );
      await this.#runner.run([...this.#crowded].filter(({ layout }) => !layout).map((window) => plan.tiling(window)));
      const finished = await this.#waitForPanes(plan);
      await this.#type();
      // Last, so that a failure has no need to take it back. The new panes got it from their own commands.
      const variables = site.isNew ? [] : Object.entries(environment);
      await this.#connection.runAll(variables.map((pair) => ["set-environment", "-t", this.session, "--", ...pair]));
      await this.#connection.call(finished.map((id) => ["kill-pane", "-t", id]));
      return this.session;
    } catch (error) {
      const [verb, ids] = this.#appendTo
        ? ["kill-window", windows.map((window) => this.#windowId(window))]
        : ["kill-session", [this.session]];
      await this.#rollback.run(ids.filter((id) => id !== "").map((id) => [verb, "-t", id]));
      throw error;
    }
  }

  /** Empty if it has not been made. */
  #idOf(thing: Step["makes"], form: RegExp): string {
    return this.#runner.made.get(thing)?.match(form)?.[0] ?? "";
  }

  #windowId({ panes }: WorkspaceWindow): string {
    return this.#idOf(panes[0], /@\d+/);
  }

  async #prepareSite(): Promise<Site> {
    const { globalOptions, options, beforeScript } = this.#workspace;
    // A script may yet make the directories.
    if (!beforeScript) checkDirectories(this.#workspace);
    if (!this.#appendTo)
      await this.#runner.run([sessionStep(this.#workspace, defaultSize(), "#{session_id} #{window_id}")]);
    if (beforeScript) {
      await runBeforeScript(this.#workspace, this.#hooks.signal);
      checkDirectories(this.#workspace);
    }
    await this.#rollback.remember(globalOptions, ["-g"]);
    if (this.#appendTo) await this.#rollback.remember(options, ["-t", this.session]);
    await this.#runner.run([...optionSteps(globalOptions, ["-g"]), ...optionSteps(options, ["-t", this.session])]);
    return surveySite(this.#connection, this.session, this.#appendTo ? undefined : this.#idOf("session", /@\d+/));
  }

  /** Throws the error, or a clearer one if its cause is that the new session has gone. */
  async #explainEarlyEnd(error: unknown): Promise<never> {
    const isFromTmux = error instanceof TmuxError && error.stderr !== "" && this.#runner.made.has("session");
    if (!isFromTmux || (await this.#server.cmd("has-session", ["-t", this.session])).status === 0) throw error;
    const cause = "the session ended at once, as it does if tmux's destroy-unattached or exit-unattached is on";
    throw new WorkspaceError(`${this.#workspace.sessionName.where}: ${cause}`, error);
  }

  /** Gets round a full window, and round the panes that a user's hook has added. */
  async #makeRoom(step: Step, { stderr }: TmuxError, plan: Plan): Promise<Step[] | undefined> {
    const { arranges } = step;
    if (!arranges) return undefined;
    if (/no space/.test(stderr)) {
      this.#crowded.add(arranges);
      return [plan.tiling(arranges), step];
    }
    if (step.command[0] !== "select-layout") return undefined;
    const { windowPanes } = await Window.fromId(this.#server, this.#windowId(arranges));
    return windowPanes > arranges.panes.length ? [plan.tiling(arranges)] : undefined;
  }

  /** Moves a window that a user's hook has added out of the way. */
  async #freeIndex(
    step: Step,
    { stderr }: TmuxError,
    indexes: ReadonlyMap<WorkspaceWindow, number>,
    site: Site,
  ): Promise<Step[] | undefined> {
    const { places, where } = step;
    const index = places && indexes.get(places);
    if (index === undefined || !/in use/.test(stderr)) return undefined;
    // The windows that a session had before we appended stay where they are.
    if (!site.isNew && site.windows.has(index)) return undefined;
    const now = await surveySite(this.#connection, this.session);
    const free = freeIndexes(now, [...indexes.values()]).next().value;
    const moving = ["move-window", "-d", "-s", `${this.session}:${index}`, "-t", `${this.session}:${free}`];
    return [{ command: moving, where }, step];
  }

  /** Returns the ids of the panes whose `shell` has finished already, and that are to be closed. */
  async #waitForPanes(plan: Plan): Promise<string[]> {
    const { windows, waitsForPrompts } = this.#workspace;
    const ids = new Map(windows.flatMap(({ panes }) => panes.map((pane) => [pane, this.pane(pane)] as const)));
    const startup = new Startup(this.#connection, this.session, ids, this.#hooks.signal);
    await startup.checkShells();
    await startup.checkPrompts(waitsForPrompts);
    return startup.release(plan.afterShells());
  }

  async #type(): Promise<void> {
    const { onWindow, onPane, afterWindow } = this.#hooks;
    const { windows } = this.#workspace;
    if (!onWindow && !onPane && !afterWindow) return this.#runner.run(typingSteps(windows, this));
    for (const wanted of windows) {
      const window = await Window.fromId(this.#server, this.#windowId(wanted));
      await onWindow?.(window, wanted);
      for (const pane of wanted.panes) await onPane?.(await Pane.fromId(this.#server, this.pane(pane)), pane);
      await this.#runner.run(typingSteps([wanted], this));
      await afterWindow?.(await window.refresh(), wanted);
    }
  }
}
