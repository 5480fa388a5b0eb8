import { type Command, type Connection, literal, readOptions } from "@pipewrench/tmux";
import type { OptionSetting } from "../types.js";

/** What it takes to undo a load that fails. tmux rolls nothing back. */
export class Rollback {
  readonly #connection: Connection;
  readonly #restoring: Command[] = [];

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** Notes the present values of options that outlive what the load makes. */
  async remember(settings: readonly OptionSetting[], place: readonly string[]): Promise<void> {
    const outputs = await this.#connection.runAll(
      settings.map(({ name }) => ["show-options", "-q", ...place, "--", literal(name)]),
    );
    for (const [at, { name }] of settings.entries()) {
      const old = readOptions(outputs[at] ?? "", name).flatMap(({ name: shown, index, value }) =>
        value === undefined
          ? []
          : [["set-option", ...place, "--", literal(index === undefined ? shown : `${shown}[${index}]`), value]],
      );
      this.#restoring.push(["set-option", "-u", ...place, "--", literal(name)], ...old);
    }
  }

  /** Each command is tried alone, because what it was to remove may have gone by itself. */
  async run(removing: readonly Command[]): Promise<void> {
    for (const command of [...this.#restoring, ...removing]) await this.#connection.call([command]);
  }
}
