import { ToolError } from "@pipewrench/core";

export interface ErrorDetails {
  readonly args?: readonly string[] | undefined;
  readonly stderr?: string | undefined;
}

export class TmuxError extends ToolError {
  override name = "TmuxError";
  /** The tmux command that failed or was refused, if there was one. */
  readonly args: readonly string[];
  /** What tmux said, if it was called. */
  readonly stderr: string;

  constructor(message: string, { args = [], stderr = "" }: ErrorDetails = {}) {
    super(message);
    this.args = args;
    this.stderr = stderr;
  }
}

/** tmux is not installed. */
export class TmuxNotFound extends TmuxError {
  override name = "TmuxNotFound";
}

export class NoServer extends TmuxError {
  override name = "NoServer";
}

/** No session, window, pane, buffer or workspace fits. */
export class NotFound extends TmuxError {
  override name = "NotFound";
}

export class MultipleFound extends TmuxError {
  override name = "MultipleFound";
}

/** A name, target or layout that tmux would misread. */
export class BadName extends TmuxError {
  override name = "BadName";
}

export class OptionError extends TmuxError {
  override name = "OptionError";
}

/** After its first line, the message has the pane's last lines. */
export class WaitTimeout extends TmuxError {
  override name = "WaitTimeout";
}

/** A workspace is invalid, or could not be built. The message names the file, line and key. */
export class WorkspaceError extends TmuxError {
  override name = "WorkspaceError";
}

/** Whether the error says that what we were looking at has ended. */
export function isGone(error: unknown): error is NotFound | NoServer {
  return error instanceof NotFound || error instanceof NoServer;
}

/** A server with no sessions says this when asked for all its windows, panes or clients. */
export function meansNoSessions({ stderr }: TmuxError): boolean {
  return stderr === "no current target";
}

/** The error that tmux's message stands for. */
export function errorFor(args: readonly string[], stderr: string): TmuxError {
  const said = stderr.trim();
  const details = { args, stderr: said };
  if (/^(?:no server running|error connecting to|server exited|lost server)/.test(said)) {
    const socket = /^(?:no server running on (.*)|error connecting to (.*) \(No such file)/.exec(said);
    const message = socket
      ? `no server is running on ${socket[1] ?? socket[2]}; start tmux, or name its socket with -L or -S`
      : said;
    return new NoServer(message, details);
  }
  if (/^(?:can't find|no such (?:session|window|pane)|no current target|no buffer|unknown buffer)/.test(said))
    return new NotFound(said, details);
  const isAboutOptions = /^(?:set|show)-(?:options?|hooks?)$/.test(args[0] ?? "");
  return new (isAboutOptions ? OptionError : TmuxError)(said || "tmux failed and gave no reason", details);
}
