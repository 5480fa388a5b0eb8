import { constants } from "node:os";
import type { ByteString } from "@pipewrench/core";

export interface Command {
  readonly path: ByteString;
  readonly words: readonly ByteString[];
}

/** A command of a pipeline, or the status of one that can't be run. */
export type Stage = Command | number;

export interface Plumbing {
  /** False if standard input was used up for the words. */
  readonly hasInput: boolean;
  /** Descriptors beyond the standard three that the commands need. */
  readonly kept: readonly number[];
  onUnrunnable(program: Buffer, cause: unknown): void;
}

export interface RunningPipeline {
  /** Sends a signal to each command that has not ended. */
  signal(signal: NodeJS.Signals): void;
  /** Each stage's status, once all have ended. */
  readonly statuses: Promise<number[]>;
}

export const statusAfter = (signal: NodeJS.Signals): number => 128 + constants.signals[signal];
