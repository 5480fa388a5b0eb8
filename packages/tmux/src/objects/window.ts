import { accept, optionChecker } from "@pipewrench/core";
import { flags, literal } from "../protocol/arguments.js";
import type { Variables } from "../protocol/output.js";
import type { WindowFields } from "../protocol/variables.js";
import { wholeNumber } from "../rules.js";
import { type ResizeOptions, type RespawnOptions, resizeCommands, respawn } from "./arranging.js";
import { List } from "./list.js";
import { findById, list } from "./listing.js";
import { Pane, type SplitOptions } from "./pane.js";
import type { Server } from "./server.js";
import { type NewWindowOptions, Session } from "./session.js";
import { viewWith } from "./view.js";

export interface MoveOptions {
  /** The default is its own. */
  readonly session?: Session | undefined;
  /** The default is the first that is free. */
  readonly index?: number | undefined;
  readonly select?: boolean | undefined;
}

const checkMove = optionChecker({
  session: accept.when((value) => value instanceof Session, "a Session"),
  index: wholeNumber(0),
  select: accept.boolean,
});

export class Window extends viewWith<WindowFields>() {
  /** @internal */
  constructor(server: Server, variables: Variables) {
    super(server, "window", variables);
  }

  static async fromId(server: Server, id: string): Promise<Window> {
    return new Window(server, await findById(server.connection, "window", id));
  }

  /** @internal */
  static async listed(server: Server, within?: readonly string[]): Promise<List<Window>> {
    return List.holding(
      (await list(server.connection, "window", within)).map((variables) => new Window(server, variables)),
    );
  }

  get name(): string {
    return this.windowName;
  }

  async session(): Promise<Session> {
    return Session.fromId(this.server, (await this.refresh()).sessionId);
  }

  panes(): Promise<List<Pane>> {
    return Pane.listed(this.server, ["-t", this.id]);
  }

  async activePane(): Promise<Pane> {
    return (await this.panes()).get({ paneActive: true });
  }

  /** Splits its active pane. */
  split(options: SplitOptions = {}): Promise<Pane> {
    return Pane.splitFrom(this, options);
  }

  /** Makes a window next to this one: after it, unless `direction` or `index` says otherwise. */
  async newWindow(options: Omit<NewWindowOptions, "target"> = {}): Promise<Window> {
    return (await this.session()).newWindow({ ...options, target: options.index === undefined ? this : undefined });
  }

  async select(): Promise<this> {
    return this.change([["select-window", "-t", await this.#inSession()]]);
  }

  /** tmux then keeps the size, whatever clients attach, until the window's `window-size` option is unset. */
  async resize(options: ResizeOptions): Promise<this> {
    return this.change(resizeCommands("window", this.id, options));
  }

  /** Starts it again, with one pane. */
  async respawn(options: RespawnOptions = {}): Promise<this> {
    await respawn("window", this, options);
    return this.refresh();
  }

  /** Changes places with another window, in any session. */
  async swap(other: Window): Promise<this> {
    return this.change([["swap-window", "-s", await this.#inSession(), "-t", await other.#inSession()]]);
  }

  /** Moves it to another index, or another session. */
  async move(options: MoveOptions = {}): Promise<this> {
    const { session, index = "", select } = checkMove(options);
    const from = await this.#inSession();
    const to = `${session?.id ?? this.sessionId}:${index}`;
    return this.change([["move-window", ...flags({ "-d": !select, "-s": from, "-t": to })]]);
  }

  /** By the pane, its id or its index. */
  async selectPane(target: Pane | string | number): Promise<Pane> {
    const query =
      typeof target === "number" ? { paneIndex: target } : { id: typeof target === "string" ? target : target.id };
    return (await this.panes()).get(query).select();
  }

  /** By one of tmux's names, such as `tiled`, or by a `windowLayout` string. */
  selectLayout(layout: string): Promise<this> {
    return this.change([["select-layout", "-t", this.id, "--", layout]]);
  }

  /** Here tmux before 3.7 writes a backslash or a control character as an escape. `newWindow` keeps the name exactly. */
  async rename(name: string): Promise<this> {
    return this.change([["rename-window", "-t", this.id, "--", literal(name)]]);
  }

  /** A target for it that names its session too, since a window can be in several. */
  async #inSession(): Promise<string> {
    return `${(await this.refresh()).sessionId}:${this.id}`;
  }
}
