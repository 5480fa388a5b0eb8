import { existsSync } from "node:fs";
import { basename } from "node:path";
import { ownPid } from "@pipewrench/core";
import { quote } from "@pipewrench/quoteargs";
import { directoryOf, firstDirectoryOf, foregroundJob, isInteractiveShell, type Process } from "@pipewrench/tmux";

/** A process that has set its title shows one word, such as `npm run dev`. */
function wordsOf(process: Process): string[] {
  const args = process.args();
  const [only = ""] = args;
  return args.length === 1 && !existsSync(only) ? only.trim().split(/ +/) : args;
}

function commandLine(words: readonly string[], shellProgram: string): string {
  const shell =
    (["bash", "zsh", "ksh", "fish"] as const).find((name) => basename(shellProgram).replace(/^-/, "") === name) ?? "sh";
  // Loading expands $NAME even inside quotes, and takes these two words for no command at all.
  return quote(words, { shell })
    .replace(/\$(?=[\w{])/g, () => "'\\$'")
    .replace(/^(?:pane|blank)$/, "'$&'");
}

export interface TypedCommand {
  readonly line: string;
  /** Where it was typed, if that can be told. The program may have gone elsewhere, as `make -C` does. */
  readonly directory: string | undefined;
}

/** The command or pipeline that has the terminal of a pane's first process. Undefined for an idle shell, and for our own. */
export function foregroundCommand(
  processes: readonly Process[],
  first: Process,
  tmuxSetsPwd: boolean,
): TypedCommand | undefined {
  const job = foregroundJob(processes, first.pid);
  if (job.some(({ pid }) => pid === ownPid())) return undefined;
  // A stage of a pipeline was started from the terminal, outside the job. That leaves out the job's own children, and
  // the helpers that it has left behind.
  const isStage = (process: Process): boolean => {
    const parent = processes.find(({ pid }) => pid === process.ppid);
    return process === first || (parent?.terminal === first.terminal && !job.includes(parent));
  };
  const startingDirectory = ({ pid, ppid }: Process): string | undefined => {
    if (pid === first.pid) return tmuxSetsPwd ? firstDirectoryOf(pid) : undefined;
    // A process that has set its title has written over its environment, but its shell is still where it was.
    return firstDirectoryOf(pid) ?? directoryOf(ppid);
  };
  const stages = job.filter(isStage);
  // A loop in a pipeline looks like a bare shell. Typed again, that would run its input.
  const shell = stages.map(wordsOf).findIndex(isInteractiveShell);
  const known = shell < 0 ? stages : stages.slice(0, shell);
  const [leader] = known;
  if (!leader) return undefined;
  return {
    line: known.map((stage) => commandLine(wordsOf(stage), first.args()[0] ?? "")).join(" | "),
    directory: startingDirectory(leader),
  };
}
