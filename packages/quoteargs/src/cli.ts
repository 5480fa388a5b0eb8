import {
  type ByteString,
  type Context,
  commandWords,
  formatCount,
  fromByteString,
  isExpected,
  joinBytes,
  parseCommandLine,
  runCommand,
  ToolError,
  toByteString,
  UsageError,
} from "@pipewrench/core";
import { type Options, spec } from "./options.js";
import { commandsOf, LineBuilder, quoteLine, refuseNul } from "./quote/line.js";
import { SHELLS, writeWord } from "./quote/shells.js";
import { splitWords } from "./read/split.js";
import { gatherWords, streamWords, textToSplit, wordSource } from "./read/words.js";
import { handOver, launcherPid } from "./run/launcher.js";
import { runScript } from "./run/script.js";

/** A terminal in line mode, as dash leaves it, drops what is typed past this and runs the rest. */
const LONGEST_LINE_AT_SH_PROMPT = 4095;

/** Debian's crontab refuses a file with a longer command. */
const LONGEST_CRON_COMMAND = 998;

function printLine(context: Context<Options>): void {
  const { shell, via, pipe } = context.options;
  const builder = new LineBuilder({ shell, via, pipe: pipe && toByteString(pipe) });
  gatherWords(context, (words) => builder.add(words));
  const line = builder.finish();
  if (line !== "") context.out.print(`${line}\n`, "latin1");
  if (via?.at(-1) === "tmux" && (shell ?? "sh") === "sh" && line.length > LONGEST_LINE_AT_SH_PROMPT) {
    context.report.notice(undefined, "dash and BusyBox cut a typed line this long; name the pane's shell with --shell");
  }
  if (via?.[0] === "cron" && line.length > LONGEST_CRON_COMMAND) {
    const limit = `Debian's crontab takes ${LONGEST_CRON_COMMAND}`;
    context.report.notice(
      undefined,
      `the line has ${formatCount(line.length)} bytes, and ${limit}; put it in a script`,
    );
  }
}

function printEach(context: Context<Options>): void {
  const shell = SHELLS[context.options.shell ?? "sh"];
  streamWords(context, (words) => {
    let lines = "";
    try {
      for (const word of words) lines += `${writeWord(shell, refuseNul(word), true)}\n`;
    } finally {
      context.out.print(lines, "latin1");
    }
  });
}

function printArray(context: Context<Options>, name: string): void {
  const shell = SHELLS[context.options.shell ?? "bash"];
  if (!shell.array) throw new UsageError("--array needs --shell bash, zsh, ksh or fish");
  const batches: ByteString[] = [];
  gatherWords(context, (words) => {
    batches.push(
      joinBytes(
        words.map((word) => writeWord(shell, refuseNul(word), false)),
        " ",
      ),
    );
  });
  context.out.print(`${shell.array(toByteString(name), joinBytes(batches, " "))}\n`, "latin1");
}

function printSplit(context: Context<Options>): void {
  const words = splitWords(textToSplit(context));
  const ending = context.options.zero ? "\0" : "\n";
  if (words.some((word) => word.includes(ending))) throw new ToolError("a word holds a newline; use -z");
  for (const word of words) context.out.print(word + ending, "latin1");
}

function printAndRun(context: Context<Options>): number {
  const batches: ByteString[][] = [];
  gatherWords(context, (words) => batches.push(words));
  const words = batches.flat();
  if (words.length === 0) throw new UsageError("--run needs a command");
  const pipe = context.options.pipe && toByteString(context.options.pipe);
  context.report.line(fromByteString(quoteLine(words, { shell: context.options.shell ?? "bash", pipe })));
  const script = runScript(commandsOf(words, pipe), {
    hasInput: wordSource(context)?.toString() !== "-",
    onUnrunnable: (program, cause) => context.report.error(program, cause),
  });
  return handOver(script, context.out);
}

async function main(context: Context<Options>): Promise<number | undefined> {
  const { each, array, split, run } = context.options;
  if (run) return printAndRun(context);
  if (split) printSplit(context);
  else if (each) printEach(context);
  else if (array) printArray(context, array);
  else printLine(context);
  return undefined;
}

function isToRun(): boolean {
  try {
    const { run, help, version, completion } = parseCommandLine(spec, commandWords()).options;
    return run && !help && !version && !completion;
  } catch (error) {
    if (isExpected(error)) return false;
    throw error;
  }
}

// A launcher that waits for a script holds our output. If it gets none, it starts us again in the usual way.
if (launcherPid() === undefined || isToRun()) runCommand(spec, main);
