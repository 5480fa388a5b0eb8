import { getSystemErrorMap } from "node:util";
import { printable } from "./text/escape.js";

/** A failure that the user can act on. Its message gives the cause, and the remedy if there is one. */
export class ToolError extends Error {
  override name = "ToolError";
}

/** The options or arguments are wrong. It ends the run. */
export class UsageError extends ToolError {
  override name = "UsageError";
}

/** The input passed a documented limit, which the message names. */
export class LimitError extends ToolError {
  override name = "LimitError";
}

/** A failure that further files would only repeat, so it ends the run. */
export class FatalError extends ToolError {
  override name = "FatalError";
}

/** The reader of our output has gone. */
export class ClosedPipe extends FatalError {
  override name = "ClosedPipe";
}

/** A signal asked us to stop. Once the work has tidied up, the runner dies of it. */
export class Interrupted extends FatalError {
  override name = "Interrupted";
  readonly signal: NodeJS.Signals;

  constructor(signal: NodeJS.Signals) {
    super(`stopped by ${signal}`);
    this.signal = signal;
  }
}

/** Under Jest, Node's own errors come from another realm, and fail `instanceof Error`. */
function isError(error: unknown): error is Error {
  return error instanceof Error || Object.prototype.toString.call(error) === "[object Error]";
}

/** The `ENOENT` of a failed system call. */
export function errorCode(error: unknown): string | undefined {
  return isError(error) && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

function isSystemError(error: unknown): error is Error & { errno: number } {
  return isError(error) && "errno" in error && typeof error.errno === "number";
}

/** Whether the cause lies outside the program. Anything else is a bug. */
export function isExpected(error: unknown): error is Error {
  return error instanceof ToolError || isSystemError(error);
}

/** The cause in words: "no such file or directory", without Node's code, call and path. */
export function causeOf(error: unknown): string {
  if (!isSystemError(error)) return isError(error) ? error.message : String(error);
  if (errorCode(error) === "EISDIR") return "is a directory";
  return getSystemErrorMap().get(error.errno)?.[1] ?? error.message;
}

/** Whether a run can report this failure and go on to its next file. */
export function concernsOneSubject(error: unknown): error is Error {
  return isExpected(error) && !(error instanceof FatalError || error instanceof UsageError);
}

/** Turns a failure that would concern one file into one that names it and ends the run. Others pass unchanged. */
export function fatalAbout(subject: string | Buffer, error: unknown): unknown {
  if (!concernsOneSubject(error)) return error;
  return new FatalError(`${printable(subject) || "''"}: ${causeOf(error)}`, { cause: error });
}

/** For a directory that was named where a command needs files. */
export function directoryRefusal(): ToolError {
  return new ToolError("is a directory; pipe find DIR -type f -print0 into -0");
}
