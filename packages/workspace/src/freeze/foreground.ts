import { existsSync } from "node:fs";
import { basename } from "node:path";
import { ownPid } from "@pipewrench/core";
import { quote } from "@pipewrench/quoteargs";
import type { Process } from "@pipewrench/tmux";

const SHELL = /^-?(?:sh|ash|bash|csh|dash|elvish|fish|ksh\d*|mksh|nu|pwsh|tcsh|xonsh|yash|zsh)$/;

/** A shell that was given no script and no command. */
function isIdleShell([program = "", ...args]: readonly string[]): boolean {
  return SHELL.test(basename(program)) && args.every((word) => word.startsWith("-") && !/^-[a-z]*c/.test(word));
}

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
export function foregroundCommand(
  processes: ReadonlyMap<number, Process>,
  panePid: number | undefined,
): string | undefined {
  const first = processes.get(panePid ?? 0);
  const job = [...processes.values()].filter(({ group }) => group === first?.foregroundGroup);
  const stages = job.filter(({ ppid }) => !job.some(({ pid }) => pid === ppid)).map(wordsOf);
  const isOurs = job.some(({ pid }) => pid === ownPid());
  if (!first || isOurs || stages.every(isIdleShell)) return undefined;
  return stages.map((words) => commandLine(words, first.args()[0] ?? "")).join(" | ");
}
