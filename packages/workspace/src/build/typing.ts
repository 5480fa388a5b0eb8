/** The order in which a workspace's commands are typed. */
import { titleCommand, typingCommands } from "@pipewrench/tmux";
import type { WorkspaceWindow } from "../types.js";
import { optionSteps, type Step, type Targets, type Wait } from "./steps.js";

interface Round {
  readonly readers: Set<string>;
  readonly steps: Step[];
}

/**
 * Sets the windows' titles, which their shells' start-up would have overwritten, types, and sets their `options_after`.
 *
 * A line that arrives while a shell's line editor still has the terminal keeps its Enter as CR, and a program that the
 * line before it starts never sees it end. So typing goes in rounds, each with one line for every pane, and waits in
 * between. Nothing passes a sleep.
 */
export function typingSteps(windows: readonly WorkspaceWindow[], targets: Targets): (Step | Wait)[] {
  const ordered: (Step | Wait)[][] = [];
  const rounds: Round[] = [];
  const roundAt = (at: number): Round => (rounds[at] ??= { readers: new Set(), steps: [] });
  /** The round for the present pane's next command, and the last one that the present window is in. */
  let [next, last] = [0, 0];

  function endRounds(...then: Wait[]): void {
    for (const { readers, steps } of rounds.splice(0)) ordered.push(readers.size > 0 ? [{ readers }] : [], steps);
    ordered.push(then);
    [next, last] = [0, 0];
  }

  for (const window of windows) {
    last = 0;
    for (const pane of window.panes) {
      if (pane.title === undefined) continue;
      roundAt(0).steps.push({ command: titleCommand(targets.pane(pane), pane.title), where: pane.where });
    }
    for (const pane of window.panes) {
      const [target, { where, suppressHistory }] = [targets.pane(pane), pane];
      next = 0;
      for (const { text, enter, sleepBefore, sleepAfter } of pane.commands) {
        if (sleepBefore > 0) endRounds({ seconds: sleepBefore });
        const { readers, steps } = roundAt(next);
        if (next > 0) readers.add(target);
        steps.push(...typingCommands(target, text, { enter, suppressHistory }).map((command) => ({ command, where })));
        last = Math.max(last, next);
        if (enter) next++;
        if (sleepAfter > 0) endRounds({ seconds: sleepAfter });
      }
    }
    roundAt(last).steps.push(...optionSteps(window.optionsAfter, ["-w", "-t", targets.window(window)]));
  }
  endRounds();
  return ordered.flat();
}
