import { accept, optionChecker, quoted } from "@pipewrench/core";
import { NotFound } from "../errors.js";
import { checkSessionName, flags, literal } from "../protocol/arguments.js";
import { unescaped, type Variables } from "../protocol/output.js";
import { type SpawnOptions, spawnRules } from "../protocol/spawning.js";
import type { SessionFields } from "../protocol/variables.js";
import { oneOf, wholeNumber } from "../rules.js";
import { environmentOf, type HasEnvironment } from "../settings/environment.js";
import type { Client } from "./client.js";
import type { List } from "./list.js";
import { create, findById } from "./listing.js";
import { Pane } from "./pane.js";
import type { Server } from "./server.js";
import { viewWith } from "./view.js";
import { Window } from "./window.js";

/** A window, its index, its id, or its exact name. */
export type WindowTarget = Window | number | string;

export interface NewWindowOptions extends SpawnOptions {
  readonly name?: string | undefined;
  readonly index?: number | undefined;
  readonly select?: boolean | undefined;
  /** Insert it beside `target`, or else beside the active window. */
  readonly direction?: "before" | "after" | undefined;
  readonly target?: WindowTarget | undefined;
}

const checkNewWindow = optionChecker({
  ...spawnRules,
  name: accept.text,
  index: wholeNumber(0),
  select: accept.boolean,
  direction: oneOf("before", "after"),
  target: accept.when(
    (value): value is WindowTarget => value instanceof Window || ["number", "string"].includes(typeof value),
    "a Window, or its index, id or name",
  ),
});
const checkAttach = optionChecker({ detachOthers: accept.boolean, flags: accept.listOf(accept.text) });
/** @internal */
export const checkKill = optionChecker({ allExcept: accept.boolean, clearAlerts: accept.boolean });

export class Session extends viewWith<SessionFields>() implements HasEnvironment {
  /** @internal */
  constructor(server: Server, variables: Variables) {
    super(server, "session", variables);
  }

  static async fromId(server: Server, id: string): Promise<Session> {
    return new Session(server, await findById(server.connection, "session", id));
  }

  /** As it was given. `sessionName` is tmux's own spelling, with backslashes added. */
  get name(): string {
    return unescaped(this.sessionName);
  }

  windows(): Promise<List<Window>> {
    return Window.listed(this.server, ["-t", this.id]);
  }

  panes(): Promise<List<Pane>> {
    return Pane.listed(this.server, ["-s", "-t", this.id]);
  }

  async activeWindow(): Promise<Window> {
    return (await this.windows()).get({ windowActive: true });
  }

  async activePane(): Promise<Pane> {
    return (await this.panes()).get({ windowActive: true, paneActive: true });
  }

  /** The terminals that are attached to it. */
  async clients(): Promise<List<Client>> {
    return (await this.server.clients()).where({ sessionId: this.id });
  }

  async newWindow(given: NewWindowOptions = {}): Promise<Window> {
    const options = checkNewWindow(given);
    const { name, index, select, target, direction = target === undefined ? undefined : "after" } = options;
    const position = target === undefined ? (index ?? "") : (await this.findWindow(target)).windowIndex;
    const placing = { "-a": direction === "after", "-b": direction === "before", "-t": `${this.id}:${position}` };
    const start = ["new-window", ...flags({ ...placing, "-d": !select, "-n": name && literal(name) })];
    return new Window(this.server, await create(this.connection, "window", start, options));
  }

  /** `"last"`, `"next"` and `"previous"` are directions. Pass the object for a window of such a name. */
  async selectWindow(target: WindowTarget): Promise<Window> {
    const isDirection = target === "last" || target === "next" || target === "previous";
    if (!isDirection) return (await this.findWindow(target)).select();
    await this.connection.run([`${target}-window`, "-t", this.id]);
    return this.activeWindow();
  }

  async killWindow(target: WindowTarget): Promise<void> {
    await (await this.findWindow(target)).kill();
  }

  async rename(name: string): Promise<this> {
    await this.connection.checkForVersion((traits) => checkSessionName(name, traits));
    return this.change([["rename-session", "-t", this.id, "--", literal(name)]]);
  }

  /** Gives the terminal to the session until it is detached. `flags` are tmux's client flags, such as `read-only`. */
  async attach(options: { readonly detachOthers?: boolean; readonly flags?: readonly string[] } = {}): Promise<void> {
    const { detachOthers, flags: clientFlags } = checkAttach(options);
    const given = flags({ "-d": detachOthers, "-f": clientFlags?.join() || undefined, "-t": this.id });
    return this.connection.runOnTerminal(["attach-session", ...given]);
  }

  /** From inside tmux, shows this session in the current client. */
  async switchClient(): Promise<void> {
    await this.connection.run(["switch-client", "-t", this.id]);
  }

  /** With `allExcept` it ends every other session instead. With `clearAlerts` it only clears the windows' alerts. */
  override async kill(options: { readonly allExcept?: boolean; readonly clearAlerts?: boolean } = {}): Promise<void> {
    const { allExcept, clearAlerts } = checkKill(options);
    await this.connection.run(["kill-session", ...flags({ "-a": allExcept, "-C": clearAlerts, "-t": this.id })]);
  }

  /**
   * tmux matches names by their start, and can't name a window with a dot at all, so they are compared here.
   * @internal
   */
  async findWindow(target: WindowTarget): Promise<Window> {
    const windows = await this.windows();
    const wanted = typeof target === "object" ? target.id : String(target);
    const numbered = windows.find(({ id, windowIndex }) => id === wanted || String(windowIndex) === wanted);
    if (numbered) return numbered;
    if (typeof target === "string" && windows.some(({ name }) => name === target)) return windows.get({ name: target });
    throw new NotFound(`session ${quoted(this.name)} has no window ${quoted(wanted)}`);
  }

  getEnv(name: string): Promise<string | undefined> {
    return environmentOf(this.connection, this.id).getEnv(name);
  }

  showEnvironment(): Promise<Record<string, string | null>> {
    return environmentOf(this.connection, this.id).showEnvironment();
  }

  setEnvironment(name: string, value: string): Promise<void> {
    return environmentOf(this.connection, this.id).setEnvironment(name, value);
  }

  unsetEnvironment(name: string): Promise<void> {
    return environmentOf(this.connection, this.id).unsetEnvironment(name);
  }

  removeEnvironment(name: string): Promise<void> {
    return environmentOf(this.connection, this.id).removeEnvironment(name);
  }
}
