/** What the transfer is given to do. All paths are absolute, and lead through no link. */
import { type ByteString, errorCode, ToolError } from "@pipewrench/core";
import type { Method } from "../types.js";

/** One file. If both paths end in a slash it is an empty folder, and making the folders of `to` is all it needs. */
export interface Step {
  readonly from: ByteString;
  readonly to: ByteString;
  /** Where the file is below the batch's `source`, and what it is called below its task's `directory`. */
  readonly path?: ByteString | undefined;
  readonly name?: ByteString;
  /** Whether `to` is there now, by this run's doing. */
  isMade: boolean;
}

/** Steps that are all made, or else all taken back. */
export interface Task {
  readonly steps: readonly Step[];
  readonly directory?: ByteString;
}

export interface Failure {
  readonly step: Step | undefined;
  readonly error: unknown;
  /** Set where the source can have no part in it. */
  readonly isAtDestination?: true;
}

export interface Batch<Item extends Task = Task> {
  readonly tasks: readonly Item[];
  readonly method: Method;
  /** The directory whose lock the run holds. */
  readonly destination: ByteString;
  readonly source?: ByteString | undefined;
  /** Whether files keep folders below the directories that they go to. */
  readonly isTree: boolean;
  /** Set where only the log can show the next run where a begun group belongs. Tells whether one is begun just now. */
  readonly isInGroup?: (() => boolean) | undefined;
  /** Makes the directories that a task needs. */
  prepare(task: Item): void;
  done(task: Item): void;
  /** Returns whether the later tasks still hold. */
  failed(task: Item, failure: Failure): boolean;
}

/** Something has appeared under a name since it was planned, or has it by the file system's rules of case. */
export class NameTaken extends ToolError {
  override message = "its name is taken";
}

export const isFolder = ({ from }: Pick<Step, "from">): boolean => from.endsWith("/");

/** A plain loop, since `flatMap` takes ten times as long. */
export function stepsOf({ tasks }: Batch): Step[] {
  const steps: Step[] = [];
  for (const task of tasks) for (const step of task.steps) steps.push(step);
  return steps;
}

export const isOutOfRoom = (error: unknown): boolean => ["ENOSPC", "EDQUOT"].includes(errorCode(error) ?? "");
