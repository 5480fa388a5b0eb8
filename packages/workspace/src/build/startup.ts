/** Watches new panes until their processes are up. */
import { quoted } from "@pipewrench/core";
import {
  activityOf,
  allProcesses,
  type Command,
  type Connection,
  foregroundJob,
  isGone,
  type Process,
  poll,
  readCapture,
  WorkspaceError,
} from "@pipewrench/tmux";
import type { WorkspacePane } from "../types.js";
import { PromptDetector } from "./prompt.js";

const SHELL_TIMEOUT_MS = 2000;
const PROMPT_TIMEOUT_MS = 5000;

/** What a shell means by these statuses: it could not run the program. */
const START_FAILURES: ReadonlyMap<string, string> = new Map([
  ["126", "permission denied, or not a program"],
  ["127", "command not found"],
]);

const FORMAT = "#{pane_id} #{pane_pid} #{cursor_x},#{cursor_y} #{pane_dead} #{pane_dead_status} #{remain-on-exit}";

interface PaneState {
  readonly pane: WorkspacePane;
  readonly id: string;
  readonly pid: number;
  /** `x,y` */
  readonly cursor: string;
  readonly isDead: boolean;
  /** Empty while it lives, and if a signal ended it. */
  readonly status: string;
  /** Whether tmux keeps it open after such an end. */
  readonly remains: boolean;
}

export class Startup {
  readonly #connection: Connection;
  readonly #session: string;
  readonly #ids: ReadonlyMap<WorkspacePane, string>;
  readonly #signal: AbortSignal | undefined;

  constructor(connection: Connection, session: string, ids: ReadonlyMap<WorkspacePane, string>, signal?: AbortSignal) {
    this.#connection = connection;
    this.#session = session;
    this.#ids = ids;
    this.#signal = signal;
  }

  /**
   * Waits until each pane's own `shell` has ended, or has gone to sleep, which one that can't start never does.
   * Throws if one has failed.
   */
  async checkShells(): Promise<void> {
    if (![...this.#ids.keys()].some(({ shell }) => shell)) return;
    let states: PaneState[] = [];
    let quietLooks = 0;
    const haveSettled = async (): Promise<true | undefined> => {
      states = (await this.#look()).filter(({ pane }) => pane.shell);
      const processes = allProcesses();
      // With utempter, as on Debian, tmux can miss a pane's end. It collects the status when another child ends.
      if (states.some(({ isDead, status }) => isDead && status === ""))
        await this.#connection.call([["run-shell", "-b", ":"]]);
      const isQuiet = ({ pid, isDead, status }: PaneState): boolean => {
        if (isDead) return status !== "";
        const job = foregroundJob(processes, pid);
        return job.some((process) => process.pid === pid) && job.every((process) => activityOf(process) !== "running");
      };
      // One look can fall between a child's end and its parent's waking.
      quietLooks = states.every(isQuiet) ? quietLooks + 1 : 0;
      return quietLooks >= 2 || undefined;
    };
    await poll(haveSettled, SHELL_TIMEOUT_MS, this.#signal);
    for (const state of states.filter(({ isDead, status }) => isDead && status !== "0")) {
      const keeping = await this.#connection.run(["show-options", "-wAv", "-t", state.id, "remain-on-exit"]);
      // Whoever keeps dead panes will see the other failures there.
      if (START_FAILURES.has(state.status) || keeping.startsWith("off"))
        throw new WorkspaceError(await this.#explain(state));
    }
  }

  /** Runs the commands that let panes close again. Returns the ids of those that would have closed already. */
  async release(commands: readonly Command[]): Promise<string[]> {
    const states = commands.length > 0 ? await this.#look(commands) : [];
    return states.filter(({ pane, isDead, remains }) => pane.shell && isDead && !remains).map(({ id }) => id);
  }

  /** What is typed before a shell is ready shows twice, or is lost. Even without waiting, a vanished pane is an error. */
  async checkPrompts(waits: boolean): Promise<void> {
    const typedInto = [...this.#ids.keys()].filter(({ shell, commands }) => !shell && commands.length > 0);
    const awaited = new Map(typedInto.map((pane) => [pane, new PromptDetector()]));
    const areReady = async (): Promise<true | undefined> => {
      const states = await this.#look();
      let processes: Process[] | undefined;
      const everyProcess = (): Process[] => (processes ??= allProcesses());
      for (const { pane, pid, cursor, isDead } of states)
        if (isDead || awaited.get(pane)?.isReady(pid, cursor, everyProcess)) awaited.delete(pane);
      return awaited.size === 0 || undefined;
    };
    await poll(areReady, waits ? PROMPT_TIMEOUT_MS : 0, this.#signal);
  }

  async #look(before: readonly Command[] = []): Promise<PaneState[]> {
    const listing = ["list-panes", "-s", "-t", this.#session, "-F", FORMAT];
    const { outputs, error } = await this.#connection.attempt([...before, listing]);
    if (error && !isGone(error)) throw error;
    const rows = (outputs[before.length] ?? "").split("\n").map((line) => line.split(" "));
    const lines = new Map(rows.map((row) => [row[0], row]));
    return [...this.#ids].map(([pane, id]) => {
      const [, pid, cursor, dead, status = "", keeping] = lines.get(id) ?? [];
      if (cursor === undefined)
        throw new WorkspaceError(
          `${pane.where}: its shell ended at once; check tmux's default-shell and default-command`,
        );
      const remains = keeping === "failed" ? status !== "0" : keeping !== "off";
      return { pane, id, pid: Number(pid), cursor, isDead: dead === "1", status, remains };
    });
  }

  async #explain({ pane, id, status }: PaneState): Promise<string> {
    const screen = readCapture(await this.#connection.run(["capture-pane", "-pJ", "-S", "-", "-t", id]));
    // This may be cut or missing: tmux drops what it has not yet read when it learns of a process's end.
    const complaint = screen.findLast((line) => line !== "" && !line.startsWith("Pane is dead"));
    const meaning = START_FAILURES.get(status);
    const ending = status === "" ? "was killed" : `ended with status ${status}${meaning ? ` (${meaning})` : ""}`;
    return `${pane.where}: the shell ${quoted(pane.shell ?? "")} ${ending}${complaint ? `: ${complaint}` : ""}`;
  }
}
