import { quoted } from "@pipewrench/core";
import { OptionError } from "../errors.js";
import { flags, literal } from "../protocol/arguments.js";
import type { Connection } from "../protocol/connection.js";
import { type OptionLine, readOptions } from "../protocol/output.js";
import {
  checkPlacement,
  checkSet,
  checkSetHook,
  checkSetHooks,
  checkShow,
  checkUnset,
  type HookOptions,
  type Placement,
  type Scope,
  type SetOptions,
  type ShowOptions,
  type UnsetOptions,
} from "./placement.js";

type Scalar = string | number | boolean;
/** on and off are booleans, numbers are numbers, an array is a Map by index, and `@user` values stay strings. */
export type OptionValue = Scalar | Map<number, Scalar>;

function scalar(name: string, text: string): Scalar {
  if (name.startsWith("@")) return text;
  if (text === "on" || text === "off") return text === "on";
  return String(Number(text)) === text && Number.isSafeInteger(Number(text)) ? Number(text) : text;
}

function gather(lines: readonly OptionLine[]): Record<string, OptionValue> {
  const options = new Map<string, OptionValue>();
  for (const { name, index, value } of lines) {
    const items = options.get(name);
    if (value === undefined) options.set(name, new Map());
    else if (index === undefined) options.set(name, scalar(name, value));
    else options.set(name, (items instanceof Map ? items : new Map<number, Scalar>()).set(index, value));
  }
  return Object.fromEntries(options);
}

function gatherHooks(lines: readonly OptionLine[]): Record<string, Map<number, string>> {
  const hooks: Record<string, Map<number, string>> = {};
  for (const { name, index = 0, value } of lines) {
    if (value !== undefined) hooks[name] = (hooks[name] ?? new Map<number, string>()).set(index, value);
  }
  return hooks;
}

const knownNames = new WeakMap<Connection, Set<string>>();

/** Options and hooks, which a server and everything in it have. */
export abstract class Configurable {
  /** @internal */
  abstract get connection(): Connection;
  /** Its own scope, and its id. */
  protected abstract get place(): { scope: Scope; target: string | undefined };

  /** Undefined if it is not set here. */
  async showOption(name: string, options: ShowOptions = {}): Promise<OptionValue | undefined> {
    checkShow(options);
    if (options.ignoreErrors && !(await this.#isKnown(name))) return undefined;
    const output = await this.#run(
      "show-options",
      flags({ "-q": name.startsWith("@"), "-A": options.inherited }),
      options,
      name,
    );
    const [value] = Object.values(gather(readOptions(output, name)));
    const index = /^[^@].*\[(\d+)\]$/.exec(name)?.[1];
    return index && value instanceof Map ? value.get(Number(index)) : value;
  }

  async showOptions(options: ShowOptions = {}): Promise<Record<string, OptionValue>> {
    checkShow(options);
    const wanted = flags({ "-A": options.inherited, "-H": options.hooks, "-q": options.ignoreErrors });
    return gather(readOptions(await this.#run("show-options", wanted, options)));
  }

  /** Name an array's item as `name[3]`. */
  async setOption(name: string, value: Scalar, options: SetOptions = {}): Promise<void> {
    checkSet(options);
    const { append, format, onlyIfUnset } = options;
    const text = typeof value === "boolean" ? (value ? "on" : "off") : String(value);
    await this.#run("set-option", flags({ "-a": append, "-F": format, "-oq": onlyIfUnset }), options, name, text);
  }

  async unsetOption(name: string, options: UnsetOptions = {}): Promise<void> {
    checkUnset(options);
    await this.#run("set-option", [options.panes ? "-U" : "-u"], options, name);
  }

  /** `command` is in tmux's own language. */
  async setHook(name: string, command: string, options: HookOptions = {}): Promise<void> {
    checkSetHook(options);
    await this.#run("set-hook", flags({ "-a": options.append }), this.#forHooks(options), name, command);
  }

  /** Sets a hook's commands at the indexes of a list or a Map. */
  async setHooks(
    name: string,
    commands: readonly string[] | ReadonlyMap<number, string>,
    options: Placement & { readonly clearExisting?: boolean } = {},
  ): Promise<void> {
    checkSetHooks(options);
    await this.#checkName(name);
    const start = ["set-hook", ...this.#placeFlags(this.#forHooks(options))];
    const settings = Array.from(commands.entries(), ([index, command]) => [
      ...start,
      "--",
      `${name}[${index}]`,
      command,
    ]);
    await this.connection.runAll([...(options.clearExisting ? [[...start, "-u", "--", name]] : []), ...settings]);
  }

  /** Its commands by index, or undefined if it has none. */
  async showHook(name: string, options: Placement = {}): Promise<Map<number, string> | undefined> {
    checkPlacement(options);
    const output = await this.#run("show-hooks", [], this.#forHooks(options), name);
    return Object.values(gatherHooks(readOptions(output)))[0];
  }

  async showHooks(options: Placement = {}): Promise<Record<string, Map<number, string>>> {
    checkPlacement(options);
    const isEveryGlobal = this.place.scope === "server" && !options.scope;
    const places: Placement[] = isEveryGlobal ? [{ scope: "session" }, { scope: "window" }] : [options];
    const outputs = await Promise.all(places.map((place) => this.#run("show-hooks", [], this.#forHooks(place))));
    return gatherHooks(readOptions(outputs.join("")));
  }

  async unsetHook(name: string, options: Placement = {}): Promise<void> {
    checkPlacement(options);
    await this.#run("set-hook", ["-u"], this.#forHooks(options), name);
  }

  async runHook(name: string): Promise<void> {
    await this.#run("set-hook", ["-R"], this.#forHooks({}), name);
  }

  /** A server's hooks are the global ones. */
  #forHooks(options: Placement): Placement {
    return this.place.scope === "server" ? { ...options, global: true } : options;
  }

  #placeFlags({ global, scope }: Placement): string[] {
    const { scope: own, target } = this.place;
    const chosen = scope ?? (global && own === "server" ? "session" : own);
    // Given neither -g nor a target, tmux would take the session that was used last.
    const isGlobal = global === true || own === "server";
    // Panes inherit from the global window options.
    const isWindow = chosen === "window" || (chosen === "pane" && isGlobal);
    return flags({
      "-g": isGlobal,
      "-s": chosen === "server",
      "-w": isWindow,
      "-p": chosen === "pane" && !isGlobal,
      "-t": target,
    });
  }

  async #run(
    verb: string,
    wanted: readonly string[],
    placement: Placement,
    name?: string,
    value?: string,
  ): Promise<string> {
    if (name !== undefined) await this.#checkName(name);
    const operands = [name && literal(name), value].filter((operand) => operand !== undefined);
    return this.connection.run([verb, ...wanted, ...this.#placeFlags(placement), "--", ...operands]);
  }

  /** tmux would take any unambiguous start of a name. */
  async #checkName(name: string): Promise<void> {
    if (!(await this.#isKnown(name))) throw new OptionError(`unknown option ${quoted(name)}`, { args: [name] });
  }

  async #isKnown(name: string): Promise<boolean> {
    if (name.startsWith("@")) return true;
    let names = knownNames.get(this.connection);
    if (!names) {
      const outputs = await this.connection.runAll(["-s", "-gH", "-gwH"].map((scope) => ["show-options", scope]));
      names = new Set(outputs.join("").match(/^[a-z][\w-]*/gm));
      knownNames.set(this.connection, names);
    }
    return names.has(name.replace(/\[\d+\]$/, ""));
  }
}
