import { type ByteString, checkpoint, concernsOneSubject, fromByteString } from "@pipewrench/core";
import type { Reader } from "./disk/directory.js";
import type { Progress, RunOptions, Summary } from "./types.js";

/** How long the work may keep signals and progress waiting. */
const YIELD_EVERY_MS = 10;

/** What all stages of a run share: its counts, its reports, and the chance to be interrupted. */
export class Run {
  readonly summary: Summary = {
    moved: 0,
    directories: 0,
    problems: 0,
    stayed: { directories: 0, dotFiles: 0, unmatched: 0 },
  };
  /** How many files there are to place, once that is known. */
  total: number | undefined;
  readonly isDry: boolean;
  readonly signal: AbortSignal | undefined;
  readonly #options: RunOptions;
  #nextYield = 0;
  #progress: Omit<Progress, "total"> = { phase: "listing", done: 0 };

  private constructor(options: RunOptions) {
    this.#options = options;
    this.isDry = options.dryRun ?? false;
    this.signal = options.signal;
  }

  static async perform(options: RunOptions, work: (run: Run) => Promise<void>): Promise<Summary> {
    const run = new Run(options);
    try {
      await work(run);
      return run.summary;
    } finally {
      options.onProgress?.({ phase: "moving", done: run.summary.moved, total: run.total });
    }
  }

  get isDueToYield(): boolean {
    return Date.now() >= this.#nextYield;
  }

  /** Whether anyone wants to hear of each file. */
  get reportsMoves(): boolean {
    return this.#options.onMove !== undefined;
  }

  /** Shows progress and lets the event loop run, and so signal handlers. Throws if the run is to stop. */
  async yield(
    phase = this.#progress.phase,
    done = phase === "moving" ? this.summary.moved : this.#progress.done,
  ): Promise<void> {
    this.#progress = { phase, done };
    this.showProgress();
    await checkpoint(this.signal);
    this.#nextYield = Date.now() + YIELD_EVERY_MS;
  }

  showProgress(): void {
    this.#options.onProgress?.({ ...this.#progress, total: this.total });
  }

  /** Runs a reader to its end, yielding meanwhile. */
  async read<Result>(reader: Reader<Result>, isListing = true): Promise<Result> {
    try {
      for (let count = 0; ; ) {
        const step = reader.next();
        if (step.done) return step.value;
        count += step.value;
        if (this.isDueToYield) await (isListing ? this.yield("listing", count) : this.yield());
      }
    } finally {
      // An interrupted reader still has a directory open.
      reader.return(undefined as Result);
    }
  }

  moved(from: ByteString, to: ByteString): void {
    this.#options.onMove?.(fromByteString(from), fromByteString(to));
  }

  /** Reports a failure that concerns one file, and throws any other. */
  problem(path: ByteString, error: unknown): void {
    if (!concernsOneSubject(error) || error === this.signal?.reason) throw error;
    this.summary.problems++;
    this.#options.onProblem?.(fromByteString(path), error);
  }

  reporting(path: ByteString, step: () => void): void {
    try {
      step();
    } catch (error) {
      this.problem(path, error);
    }
  }

  notice(path: ByteString, message: string): void {
    this.#options.onNotice?.(fromByteString(path), message);
  }

  finishDirectory(path: ByteString, count: number): void {
    this.summary.directories++;
    this.#options.onDirectory?.(fromByteString(path), count);
  }
}
