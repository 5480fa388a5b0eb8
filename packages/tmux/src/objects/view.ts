import { isGone } from "../errors.js";
import type { Command } from "../protocol/arguments.js";
import type { CommandResult, Connection } from "../protocol/connection.js";
import type { Variables } from "../protocol/output.js";
import { fieldsOf } from "../protocol/variables.js";
import { Configurable } from "../settings/options.js";
import { findById, type Kind } from "./listing.js";
import type { Server } from "./server.js";

/** Ends something, which may have ended by itself. */
export async function killIfPresent(thing: { kill(): Promise<void> }): Promise<void> {
  try {
    await thing.kill();
  } catch (error) {
    if (!isGone(error)) throw error;
  }
}

/** A session, window or pane as it was when last read. It is held by its tmux id, which never changes. */
export abstract class View extends Configurable implements AsyncDisposable {
  readonly id: string;
  readonly #server: Server;
  readonly #kind: Kind;
  #sessionId: string | undefined;

  protected constructor(server: Server, kind: Kind, variables: Variables) {
    super();
    this.id = variables[`${kind}_id`] ?? "";
    Object.defineProperty(this, "id", { writable: false });
    this.#server = server;
    this.#kind = kind;
    this.#show(variables);
  }

  get server(): Server {
    return this.#server;
  }

  /** @internal */
  get connection(): Connection {
    return this.#server.connection;
  }

  protected get place(): { scope: Kind; target: string } {
    return { scope: this.#kind, target: this.id };
  }

  /** Reads its fields again. */
  async refresh(): Promise<this> {
    this.#show(await findById(this.connection, this.#kind, this.id, this.#sessionId));
    return this;
  }

  /**
   * Runs commands that change it, and reads its fields again.
   * @internal
   */
  protected async change(commands: readonly Command[]): Promise<this> {
    await this.connection.runAll(commands);
    return this.refresh();
  }

  /** Runs any tmux command on it. A failure of the command is a status, not an error. */
  async cmd(
    name: string,
    args: readonly string[] = [],
    options: { readonly target?: string | undefined } = {},
  ): Promise<CommandResult> {
    return this.#server.cmd(name, args, { ...options, target: options.target ?? this.id });
  }

  async kill(): Promise<void> {
    await this.connection.run([`kill-${this.#kind}`, "-t", this.id]);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return killIfPresent(this);
  }

  #show(variables: Variables): void {
    this.#sessionId = variables.session_id;
    for (const [key, value] of fieldsOf(variables)) {
      Object.defineProperty(this, key, { value, writable: false, enumerable: true, configurable: true });
    }
  }
}

type ViewWith<Fields> = abstract new (server: Server, kind: Kind, variables: Variables) => View & Fields;

/** `View`, typed with the fields that its constructor defines. */
export function viewWith<Fields>(): ViewWith<Fields> {
  return View as unknown as ViewWith<Fields>;
}
