import { accept, optionChecker, quoted } from "@pipewrench/core";
import { BadName, TmuxError } from "../errors.js";
import type { Pane } from "../objects/pane.js";
import type { Command } from "../protocol/arguments.js";
import { randomWord, withoutTrailingSpaces } from "../protocol/output.js";
import { typingCommands } from "../protocol/typing.js";
import { traitsOf } from "../protocol/versions.js";
import { PaneWatch, type TimeLimit, timeLimitRules } from "../snapshots/watch.js";
import { answerIn, askingLine, resultIn, runningLine } from "./shells.js";

export type RunOptions = TimeLimit;

export interface RunResult {
  readonly status: number;
  /** The lines that the command printed, on standard output or standard error. */
  readonly output: string[];
}

const checkRun = optionChecker(timeLimitRules);

/** The runs that have not ended, oldest first. Those of one pane take turns, or each would show in another's output. */
const unfinished = new Set<{ readonly place: string }>();

/** @internal */
export async function runInPane(pane: Pane, command: string, options: RunOptions): Promise<RunResult> {
  if (accept.text(command, "command").includes("\0")) throw new BadName("a command can't hold NUL");
  const watch = new PaneWatch(pane.connection, pane.id, checkRun(options));
  const turn = { place: `${pane.socketPath} ${pane.id}` };
  const isOurTurn = (): true | undefined =>
    [...unfinished].find(({ place }) => place === turn.place) === turn || undefined;
  unfinished.add(turn);
  try {
    await watch.until({ verb: "get to", past: "got to", object: quoted(command) }, isOurTurn);
    return await typeAndWait(pane, command, watch);
  } finally {
    unfinished.delete(turn);
  }
}

async function typeAndWait(pane: Pane, command: string, watch: PaneWatch): Promise<RunResult> {
  const { connection, id, paneSynchronized, version } = await pane.refresh();
  if (paneSynchronized)
    throw new TmuxError(`pane ${id} has synchronize-panes on, so the command would run in other panes too`);
  const [token, object] = [randomWord(), quoted(command)];
  const typing = (line: string): Command[] => typingCommands(id, line, { suppressHistory: true });

  // The command is typed only once a shell has answered, so no other program gets it, and it can't run after a timeout.
  const erasing = ["send-keys", "-t", id, "C-e", "C-u"];
  await connection.runAll([["copy-mode", "-q", "-t", id], erasing, ...typing(askingLine(token))]);
  const shell = await watch.until(
    { verb: "reach", past: "reached", object: `a prompt of sh, bash, zsh or fish for ${object}` },
    (text) => answerIn(text, token),
  );

  await connection.runAll(typing(runningLine(shell, command, token)));
  const { status, output } = await watch.until({ verb: "finish", past: "finished", object }, (text) =>
    resultIn(text, token),
  );
  if (output) return { status, output: traitsOf(version).padsLines ? output.map(withoutTrailingSpaces) : output };
  throw new TmuxError(
    `${object} ended with status ${status}, but pane ${id} no longer has the start of its output; ` +
      "raise history-limit before making the pane, or don't clear the screen",
  );
}
