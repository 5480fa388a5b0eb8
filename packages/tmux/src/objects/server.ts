import { accept, optionChecker } from "@pipewrench/core";
import { socketOptions } from "../command-options.js";
import { errorFor, NoServer } from "../errors.js";
import { locateProcesses } from "../processes/panes.js";
import { checkSessionName, flags, literal } from "../protocol/arguments.js";
import { type CommandResult, Connection, type ServerOptions } from "../protocol/connection.js";
import { type SpawnOptions, spawnRules } from "../protocol/spawning.js";
import { traitsOf } from "../protocol/versions.js";
import { wholeNumber } from "../rules.js";
import { environmentOf, type HasEnvironment } from "../settings/environment.js";
import { Configurable } from "../settings/options.js";
import type { Scope } from "../settings/placement.js";
import { type BufferOptions, listBuffers, type PasteBuffer, setBuffer, showBuffer } from "./buffers.js";
import { type Client, listClients } from "./client.js";
import { whereabouts } from "./current.js";
import { List } from "./list.js";
import { create, list } from "./listing.js";
import { Pane } from "./pane.js";
import { Session } from "./session.js";
import { killIfPresent } from "./view.js";
import { Window } from "./window.js";

export interface NewSessionOptions extends SpawnOptions {
  readonly name?: string | undefined;
  readonly windowName?: string | undefined;
  readonly width?: number | undefined;
  readonly height?: number | undefined;
}

const checkServer = optionChecker({ ...socketOptions, configFile: accept.text, config: accept.text }, [
  ["configFile", "config"],
]);
const checkNewSession = optionChecker({
  ...spawnRules,
  name: accept.text,
  windowName: accept.text,
  width: wholeNumber(1),
  height: wholeNumber(1),
});
const checkCmd = optionChecker({ target: accept.text });

/**
 * A tmux server. Making the object starts nothing: the first session does.
 *
 *     await using session = await new Server().newSession({ name: "build" });
 *     const pane = await session.activePane();
 *     await pane.sendText("make");
 *     await pane.waitFor(/^done$/);
 */
export class Server extends Configurable implements HasEnvironment, AsyncDisposable {
  readonly socketName: string | undefined;
  readonly socketPath: string | undefined;
  readonly configFile: string | undefined;
  readonly #connection: Connection;

  constructor(options: ServerOptions = {}) {
    super();
    const { socketName, socketPath, config, configFile = config } = checkServer(options);
    this.socketName = socketName;
    this.socketPath = socketPath;
    this.configFile = configFile;
    this.#connection = new Connection({ socketName, socketPath, configFile });
  }

  /** @internal */
  get connection(): Connection {
    return this.#connection;
  }

  protected get place(): { scope: Scope; target: undefined } {
    return { scope: "server", target: undefined };
  }

  async sessions(): Promise<List<Session>> {
    return List.holding((await list(this.connection, "session")).map((variables) => new Session(this, variables)));
  }

  async attachedSessions(): Promise<List<Session>> {
    return List.holding((await this.sessions()).filter(({ sessionAttached }) => sessionAttached > 0));
  }

  /** A window that is linked into several sessions comes once for each. */
  async windows(): Promise<List<Window>> {
    return Window.listed(this);
  }

  /** So do its panes. */
  async panes(): Promise<List<Pane>> {
    return Pane.listed(this);
  }

  /** The terminals that are attached. */
  clients(): Promise<List<Client>> {
    return listClients(this);
  }

  /** The pane that this process runs in, or in a popup or a key binding the active one. Undefined outside this server. */
  async currentPane(): Promise<Pane | undefined> {
    return (await whereabouts(this))?.pane;
  }

  /** By its exact name. False if no server is running. */
  async hasSession(name: string): Promise<boolean> {
    await this.connection.checkForVersion((traits) => checkSessionName(name, traits));
    try {
      return (await this.sessions()).some((session) => session.name === name);
    } catch (error) {
      if (error instanceof NoServer) return false;
      throw error;
    }
  }

  /** Makes a detached session, and starts the server if need be. */
  async newSession(wanted: NewSessionOptions = {}): Promise<Session> {
    const options = checkNewSession(wanted);
    const { name, windowName, width, height } = options;
    if (name !== undefined) await this.connection.checkForVersion((traits) => checkSessionName(name, traits));
    const given = flags({
      "-s": name && literal(name),
      "-n": windowName && literal(windowName),
      "-x": width,
      "-y": height,
    });
    const session = new Session(
      this,
      await create(this.connection, "session", ["new-session", "-d", ...given], options),
    );
    if (traitsOf(session.version).ignoresSessionSize) {
      // Resizing by hand fixes the size, which unsetting the option undoes.
      await this.connection.attempt([
        ["resize-window", ...flags({ "-t": session.id, "-x": width ?? 80, "-y": height ?? 24 })],
        ["set-option", "-wu", "-t", session.id, "window-size"],
      ]);
    }
    return session;
  }

  /** Runs any tmux command. A failure of the command is a status, not an error. */
  async cmd(
    name: string,
    args: readonly string[] = [],
    options: { readonly target?: string | undefined } = {},
  ): Promise<CommandResult> {
    return this.connection.call([[name, ...flags({ "-t": checkCmd(options).target }), ...args]]);
  }

  /** Runs many commands, each a name and its arguments, in one process. It stops at the first that fails. */
  async batch(commands: readonly (readonly string[])[]): Promise<CommandResult> {
    return this.connection.call(commands);
  }

  /** The pane that a process runs in, if any. */
  async paneOfPid(pid: number): Promise<Pane | undefined> {
    return locateProcesses(await this.panes()).paneOf(pid);
  }

  /** The newest comes first. */
  buffers(): Promise<List<PasteBuffer>> {
    return listBuffers(this.connection);
  }

  setBuffer(text: string, options: BufferOptions = {}): Promise<void> {
    return setBuffer(this.connection, text, options);
  }

  /** A buffer's text. The default is the newest buffer. */
  showBuffer(name?: string): Promise<string> {
    return showBuffer(this.connection, name);
  }

  async deleteBuffer(name: string): Promise<void> {
    await this.connection.run(["delete-buffer", "-b", name]);
  }

  async kill(): Promise<void> {
    // The server may end before it can print a marker, so here the status decides.
    const { status, stderr } = await this.cmd("kill-server");
    if (status !== 0) throw errorFor(["kill-server"], stderr);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return killIfPresent(this);
  }

  getEnv(name: string): Promise<string | undefined> {
    return environmentOf(this.connection).getEnv(name);
  }

  showEnvironment(): Promise<Record<string, string | null>> {
    return environmentOf(this.connection).showEnvironment();
  }

  setEnvironment(name: string, value: string): Promise<void> {
    return environmentOf(this.connection).setEnvironment(name, value);
  }

  unsetEnvironment(name: string): Promise<void> {
    return environmentOf(this.connection).unsetEnvironment(name);
  }

  removeEnvironment(name: string): Promise<void> {
    return environmentOf(this.connection).removeEnvironment(name);
  }
}

/** For our other packages, which see only the published types of `Server`. */
export function connectionOf(server: Server): Connection {
  return server.connection;
}
