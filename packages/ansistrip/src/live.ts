/** The read loop for --render and --screen on a pipe or a terminal, where what they hold can't be read again. */
import {
  Collector,
  checkpoint,
  decompressing,
  type Input,
  Interrupted,
  LimitError,
  type Output,
  onSignals,
  type Sink,
} from "@pipewrench/core";
import type { LiveMachine } from "./machine.js";
import { TICK_MS } from "./render/settler.js";

/** After a signal, a reader that takes nothing more keeps us alive no longer than this. */
const LAST_WRITE_MS = 2000;

type LiveFactory = (sink: Sink) => LiveMachine;

/** Feeds the machine and keeps its time, until the input ends, something fails or `stop` aborts. */
async function relay(input: Input, out: Output, create: LiveFactory, stop: AbortController): Promise<void> {
  const unwritten = new Collector();
  const { machine, tick } = create(unwritten);
  const entrance = decompressing(machine);
  let writing: Promise<void> | undefined;

  /** Waits only for the write before, so that the next chunk is read while this one's output is written. */
  async function startWrite(): Promise<void> {
    await writing;
    if (unwritten.length === 0) return;
    writing = out
      .writeInBackground(unwritten.take())
      .catch((error) => stop.abort(error))
      .finally(() => (writing = undefined));
  }

  const clock = setInterval(() => {
    // While a slow reader holds the input up, a line that stays as it is may be far from finished.
    if (writing) return;
    tick();
    void startWrite();
  }, TICK_MS);
  try {
    for await (const chunk of input.watch(stop.signal)) {
      entrance.push(chunk);
      await startWrite();
    }
    stop.signal.throwIfAborted();
    entrance.end();
  } catch (error) {
    // At a limit, the machine has printed what it held already.
    if (!(error instanceof LimitError)) machine.end();
    throw error;
  } finally {
    clearInterval(clock);
    await startWrite();
    await writing;
  }
  stop.signal.throwIfAborted();
}

/** At INT, TERM or HUP, prints what the machine holds and then throws `Interrupted`. */
export async function feedLive(input: Input, out: Output, create: LiveFactory): Promise<void> {
  out.flush();
  const stop = new AbortController();
  let interrupted: Interrupted | undefined;
  let giveUp = (): void => {};
  const lateness = new Promise<void>((resolve) => {
    giveUp = resolve;
  });
  // The handler stays after the first signal, because `timeout` and a closing terminal each send two.
  const release = onSignals(["SIGINT", "SIGTERM", "SIGHUP"], (signal) => {
    interrupted ??= new Interrupted(signal);
    stop.abort(interrupted);
    setTimeout(giveUp, LAST_WRITE_MS);
  });
  const [outcome] = await Promise.allSettled([Promise.race([relay(input, out, create, stop), lateness])]);
  // Ctrl-C also ends our neighbours in the pipeline, and their closed pipes may be noticed before the signal.
  await checkpoint(undefined);
  release();
  if (interrupted) throw interrupted;
  if (outcome.status === "rejected") throw outcome.reason;
}
