import { type Connection, pause, WorkspaceError } from "@pipewrench/tmux";
import type { Sleep, Step } from "./plan.js";

/** Runs steps in as few calls of tmux as it can. */
export class StepRunner {
  /** What each step that succeeded printed. */
  readonly outputs = new Map<Step, string>();
  /** The windows that ran out of room, and were tiled. */
  readonly crowded = new Set<string>();
  readonly #connection: Connection;
  readonly #signal: AbortSignal | undefined;

  constructor(connection: Connection, signal: AbortSignal | undefined) {
    this.#connection = connection;
    this.#signal = signal;
  }

  async run(steps: readonly (Step | Sleep)[]): Promise<void> {
    let batch: Step[] = [];
    let path: string | undefined;
    for (const step of steps) {
      // One call can have only one PATH.
      if ("seconds" in step || (step.pane && step.path !== path && batch.some(({ pane }) => pane))) {
        await this.#runBatch(batch, path);
        batch = [];
      }
      if ("seconds" in step) await pause(1000 * step.seconds, this.#signal);
      else batch.push(step);
      if ("pane" in step) path = step.path;
    }
    await this.#runBatch(batch, path);
  }

  async #runBatch(batch: readonly Step[], path: string | undefined): Promise<void> {
    let madeRoomFor: Step | undefined;
    for (let steps = batch; steps.length > 0; ) {
      const { outputs, error } = await this.#connection.withPath(path).attempt(steps.map(({ command }) => command));
      for (const [index, step] of steps.slice(0, outputs.length).entries())
        this.outputs.set(step, outputs[index] ?? "");
      this.#signal?.throwIfAborted();
      const failed = steps[outputs.length];
      if (!error || !failed) return;
      const lacksRoom = failed.splits !== undefined && error.stderr.includes("no space");
      if (!lacksRoom || failed === madeRoomFor) {
        const remedy = lacksRoom ? "; use fewer panes, or a larger terminal or TMUXP_DEFAULT_ROWS" : "";
        throw new WorkspaceError(`${failed.where}: ${error.message}${remedy}`, error);
      }
      madeRoomFor = failed;
      this.crowded.add(failed.splits);
      steps = [
        { command: ["select-layout", "-t", failed.splits, "tiled"], where: failed.where },
        ...steps.slice(outputs.length),
      ];
    }
  }
}
