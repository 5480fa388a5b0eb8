/** What is going on in a pane, judged by its processes. */
import { basename } from "node:path";
import { type Process, waitChannelOf } from "./table.js";

const SHELL = /^(?:sh|ash|r?bash|t?csh|dash|elvish|fish|\w*ksh|murex|nu|[oy]sh|posh|pwsh|xonsh|yash|zsh)[-.\d]*$/;
/** The word after one of these is its value, and no script. */
const TAKES_VALUE = /^(?:--rcfile|--init-file|--init-command|--config|--env-config|--emulate|-C|[-+][a-zA-Z]*[oO])$/;

/** A shell that was given no script and no command. A login shell's name starts with a dash. */
export function isInteractiveShell([program = "", ...args]: readonly string[]): boolean {
  const isOption = (word: string, at: number): boolean =>
    TAKES_VALUE.test(args[at - 1] ?? "") || (/^[-+]/.test(word) && !/^-[a-z]*c|^--command/.test(word));
  return (program.startsWith("-") || SHELL.test(basename(program))) && args.every(isOption);
}

/** The live processes of the group that has the terminal of process `pid`. */
export function foregroundJob(processes: readonly Process[], pid: number | undefined): Process[] {
  const foreground = processes.find((process) => process.pid === pid)?.foregroundGroup;
  return processes.filter(({ group, state }) => group === foreground && state !== "Z");
}

/** Waiting for a timer, a child or a pipe, in the kernel's words. */
const BLOCKED = /nanosleep|do_wait|sigsuspend|pipe_(?:read|wait)/;

/** `blocked` is sure not to be reading the terminal, and `idle` may be. Only Linux tells the two apart. */
export function activityOf({ pid, state }: Process): "running" | "blocked" | "idle" {
  if ("RDU".includes(state)) return "running";
  return BLOCKED.test(waitChannelOf(pid)) ? "blocked" : "idle";
}
