import { type Connection, isGone, pause, type TmuxError, WorkspaceError } from "@pipewrench/tmux";
import { waitForReaders } from "./reading.js";
import type { Step, Wait } from "./steps.js";

/** The steps to run in place of one that failed, if there is a way round the error. */
export type Remedy = (failed: Step, error: TmuxError) => Promise<Step[] | undefined>;

function explain(error: TmuxError): string {
  if (/no space/.test(error.stderr))
    return "no space for new pane; use fewer panes, or a larger terminal or TMUXP_DEFAULT_ROWS";
  return error.message + (isGone(error) ? "; a pane has ended during the load, so check its shell and commands" : "");
}

/** Runs steps in as few calls of tmux as it can. */
export class StepRunner {
  /** What was printed for the session, and for each pane, that has been made. */
  readonly made = new Map<Step["makes"], string>();
  readonly #connection: Connection;
  readonly #signal: AbortSignal | undefined;

  constructor(connection: Connection, signal: AbortSignal | undefined) {
    this.#connection = connection;
    this.#signal = signal;
  }

  async run(steps: readonly (Step | Wait)[], remedy?: Remedy): Promise<void> {
    let batch: Step[] = [];
    let starts: Step["starts"];
    for (const step of steps) {
      // One call can have only one PATH.
      if (!("command" in step) || (step.starts && starts && step.starts.path !== starts.path)) {
        await this.#runBatch(batch, starts?.path, remedy);
        batch = [];
      }
      if ("seconds" in step) await pause(1000 * step.seconds, this.#signal);
      else if ("readers" in step) await waitForReaders(this.#connection, step.readers, this.#signal);
      else {
        batch.push(step);
        starts = step.starts ?? starts;
      }
    }
    await this.#runBatch(batch, starts?.path, remedy);
  }

  async #runBatch(batch: readonly Step[], path: string | undefined, remedy: Remedy | undefined): Promise<void> {
    let remedied: Step | undefined;
    for (let steps = batch; steps.length > 0; ) {
      const { outputs, error } = await this.#connection.withPath(path).attempt(steps.map(({ command }) => command));
      for (const [at, output] of outputs.entries()) {
        const makes = steps[at]?.makes;
        // Further lines come from a hook of the user's.
        if (makes) this.made.set(makes, output.replace(/\n.*/s, ""));
      }
      this.#signal?.throwIfAborted();
      const failed = steps[outputs.length];
      if (!error || !failed) return;
      const instead = failed === remedied ? undefined : await remedy?.(failed, error);
      if (!instead) throw new WorkspaceError(`${failed.where}: ${explain(error)}`, error);
      remedied = failed;
      steps = [...instead, ...steps.slice(outputs.length + 1)];
    }
  }
}
