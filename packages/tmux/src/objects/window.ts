import { literal } from "../protocol/arguments.js";
import type { Variables } from "../protocol/output.js";
import type { WindowFields } from "../protocol/variables.js";
import { List } from "./list.js";
import { findById, list } from "./listing.js";
import { Pane, type SplitOptions } from "./pane.js";
import type { Server } from "./server.js";
import { type NewWindowOptions, Session } from "./session.js";
import { viewWith } from "./view.js";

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
    await this.connection.run(["select-window", "-t", `${(await this.refresh()).sessionId}:${this.id}`]);
    return this.refresh();
  }

  /** By the pane, its id or its index. */
  async selectPane(target: Pane | string | number): Promise<Pane> {
    const query =
      typeof target === "number" ? { paneIndex: target } : { id: typeof target === "string" ? target : target.id };
    return (await this.panes()).get(query).select();
  }

  /** By one of tmux's names, such as `tiled`, or by a `windowLayout` string. */
  async selectLayout(layout: string): Promise<this> {
    await this.connection.run(["select-layout", "-t", this.id, "--", layout]);
    return this.refresh();
  }

  /** Here tmux before 3.7 writes a backslash or a control character as an escape. `newWindow` keeps any name exactly. */
  async rename(name: string): Promise<this> {
    await this.connection.run(["rename-window", "-t", this.id, "--", literal(name)]);
    return this.refresh();
  }
}
