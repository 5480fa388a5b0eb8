import { spawn } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { resolve } from "node:path";
import { type Environment, environment } from "@pipewrench/core";
import { BadName, errorFor, type TmuxError, TmuxNotFound } from "../errors.js";
import { asArguments, asScript, type Command, checkCommand, flags, layoutsIn } from "./arguments.js";
import { checkLayout } from "./layouts.js";
import { randomToken, unreadable } from "./output.js";
import { DOLLAR_PROBE, fitsCommandLine, OLDEST, type Traits, traitsOf, withPlainDollars } from "./versions.js";

export interface ServerOptions {
  /** As tmux's `-L`. */
  readonly socketName?: string | undefined;
  /** As tmux's `-S`. */
  readonly socketPath?: string | undefined;
  /** As tmux's `-f`. It is read when the server starts. */
  readonly configFile?: string | undefined;
  /** tmuxload's name for `configFile`. */
  readonly config?: string | undefined;
}

export interface CommandResult {
  readonly stdout: string;
  readonly stderr: string;
  readonly status: number;
}

/** What each command printed, up to the one that failed. */
export interface Outcome {
  readonly outputs: string[];
  readonly error: TmuxError | undefined;
}

/** A server that is just ending can still accept, and then drop, the call that was to start a new one. */
const START_TRIES = 5;

const startsServer = (commands: readonly Command[]): boolean =>
  commands.some(([name]) => ["new-session", "new", "start-server", "start"].includes(name ?? ""));

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** By our own PATH, because a call may run with another. */
export function findTmux(): string {
  const candidates = (environment().PATH ?? "/usr/bin:/bin").split(":").map((directory) => resolve(directory, "tmux"));
  const path = candidates.find(isProgram);
  if (!path) throw new TmuxNotFound("tmux is not installed, or not in PATH (Debian: tmux)");
  return path;
}

/** The way to one server. Every call of tmux goes through here. */
export class Connection {
  readonly options: ServerOptions;
  readonly #overrides: Environment;

  constructor(options: ServerOptions, overrides: Environment = {}) {
    if (options.socketName === "" || options.socketPath === "") throw new BadName("a socket's name can't be empty");
    this.options = options;
    this.#overrides = overrides;
  }

  /** tmux's own flags. Without `-u` it prints `_` for all but ASCII in some locales. */
  get globalFlags(): string[] {
    const { socketName, socketPath, configFile } = this.options;
    return flags({ "-u": true, "-L": socketName, "-S": socketPath, "-f": configFile });
  }

  /** A new pane gets the PATH of the tmux process that asked for it, whatever `-e` says. */
  withPath(path: string | undefined): Connection {
    return path === undefined ? this : new Connection(this.options, { ...this.#overrides, PATH: path });
  }

  /** The traits of the running server, which may be older than the program. Without a server, the program's. */
  async traits(): Promise<Traits> {
    const { stdout } = await this.call([["display-message", "-p", "#{version}"]]);
    const version = stdout || (await this.#spawn(["-V"], "")).stdout.replace(/^tmux /, "");
    return traitsOf(version.replace(/\n.*/s, ""));
  }

  /** Runs a check that depends on the version. Most values pass in every version, so tmux is seldom asked for its own. */
  async checkForVersion(check: (traits: Traits) => void): Promise<void> {
    try {
      check(OLDEST);
    } catch (error) {
      // Without tmux, the first verdict stands.
      check(await this.traits().catch(() => Promise.reject(error)));
    }
  }

  /** Runs commands in one process, up to the first that fails. */
  async call(commands: readonly Command[]): Promise<CommandResult> {
    if (commands.length === 0) return { stdout: "", stderr: "", status: 0 };
    for (const command of commands) checkCommand(command);
    for (const layout of commands.flatMap(layoutsIn))
      await this.checkForVersion((traits) => checkLayout(layout, traits));
    const args = asArguments(commands);
    const fits = fitsCommandLine(args);
    const sourcing = [...(startsServer(commands) ? ["start-server", ";"] : []), "source-file", "-"];
    for (let tries = 1; ; tries++) {
      const result = await (fits ? this.#spawn(args, "") : this.#spawn(sourcing, asScript(commands)));
      const wasDropped = result.stdout === "" && result.stderr.startsWith("server exited unexpectedly");
      if (!wasDropped || !startsServer(commands) || tries === START_TRIES) return result;
    }
  }

  /**
   * Like `call`, but a marker is printed after each command. The markers tell the outputs apart, and show which command
   * failed. The status can't: it is also 1 if only a hook of the user's has failed.
   */
  async attempt(commands: readonly Command[]): Promise<Outcome> {
    const token = randomToken();
    const marker = ["display-message", "-p", token + DOLLAR_PROBE + token];
    const { stdout, stderr, status } = await this.call(commands.flatMap((command) => [command, marker]));
    const pieces = stdout.split(new RegExp(`${token}(.*?)${token}\n`));
    const outputs = commands
      .slice(0, (pieces.length - 1) / 2)
      .map(([name = ""], at) => withPlainDollars(pieces[2 * at] ?? "", name, pieces[2 * at + 1] ?? ""));
    const failed = commands[outputs.length];
    if (!failed) return { outputs, error: undefined };
    if (status === 0 && stderr === "") return { outputs, error: unreadable(stdout) };
    // Any complaints of hooks come before the one that ended the call.
    const said = outputs.length > 0 ? (stderr.trimEnd().split("\n").at(-1) ?? "") : stderr;
    return { outputs, error: errorFor(failed, said) };
  }

  /** What each command printed. Throws if one fails. */
  async runAll(commands: readonly Command[]): Promise<string[]> {
    const { outputs, error } = await this.attempt(commands);
    if (error) throw error;
    return outputs;
  }

  async run(command: Command): Promise<string> {
    return (await this.runAll([command])).join("");
  }

  /** Gives the terminal to a command until it ends. */
  async runOnTerminal(command: Command): Promise<void> {
    checkCommand(command);
    const { status, stderr } = await this.#spawn(asArguments([command]), undefined);
    if (status !== 0) throw errorFor(command, stderr);
  }

  #spawn(args: readonly string[], input: string | undefined): Promise<CommandResult> {
    return new Promise((settle, reject) => {
      const shared = input === undefined ? "inherit" : "pipe";
      const env = { ...environment(), ...this.#overrides };
      const child = spawn(findTmux(), [...this.globalFlags, ...args], { env, stdio: [shared, shared, "pipe"] });
      const output = { stdout: "", stderr: "" };
      child.stdout?.setEncoding("utf8").on("data", (text: string) => (output.stdout += text));
      child.stderr?.setEncoding("utf8").on("data", (text: string) => (output.stderr += text));
      // If tmux doesn't read its input, its status tells why.
      child.stdin?.on("error", () => {}).end(input);
      child.on("error", reject).on("close", (status) => settle({ ...output, status: status ?? 1 }));
    });
  }
}
