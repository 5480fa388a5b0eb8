import { existsSync } from "node:fs";
import { basename } from "node:path";
import { ownPid } from "@pipewrench/core";
import { quote } from "@pipewrench/quoteargs";
import { foregroundJob, isInteractiveShell, type Process } from "@pipewrench/tmux";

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

/** The command or pipeline that has a pane's terminal. Undefined for an idle shell, and for our own. */
export function foregroundCommand(processes: readonly Process[], panePid: number | undefined): string | undefined {
  const first = processes.find(({ pid }) => pid === panePid);
  const job = foregroundJob(processes, panePid);
  if (!first || job.some(({ pid }) => pid === ownPid())) return undefined;
  // A stage of a pipeline was started from the terminal, outside the job. That leaves out the job's own children, and
  // the helpers that it has left behind.
  const isStage = (process: Process): boolean => {
    const parent = processes.find(({ pid }) => pid === process.ppid);
    return process === first || (parent?.terminal === first.terminal && !job.includes(parent));
  };
  const stages = job.filter(isStage).map(wordsOf);
  // A loop in a pipeline looks like a bare shell. Typed again, that would run its input.
  const shell = stages.findIndex(isInteractiveShell);
  const known = shell < 0 ? stages : stages.slice(0, shell);
  return known.map((words) => commandLine(words, first.args()[0] ?? "")).join(" | ") || undefined;
}
