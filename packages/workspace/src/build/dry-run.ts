/** A load as lines of bash, which keep the ids that tmux hands out in variables. They don't wait for shells. */
import { quote } from "@pipewrench/quoteargs";
import { asArguments, type Command, connectionOf, type Server, type Session } from "@pipewrench/tmux";
import type { Workspace } from "../types.js";
import { Plan, sessionStep } from "./plan.js";
import { scriptDirectory } from "./prepare.js";
import { defaultSize } from "./size.js";
import { optionSteps, type Slots, type Step, type Targets, type Wait } from "./steps.js";
import { typingSteps } from "./typing.js";

/** Marks a word as a shell variable. It needs no quotes, and no user's text holds it. */
const MARK = `v${Math.random().toString(36).slice(2)}_`;
const variable = (name: string): string => MARK + name;

function shellLine(words: readonly string[]): string {
  return quote(words, { shell: "bash" }).replace(new RegExp(`${MARK}(\\w+)`, "g"), (_, name) => `"$${name}"`);
}

/**
 * Sets `index1` and so on, as `assignIndexes` does. The script has to ask for `base-index` itself: there may be no
 * server yet to ask now.
 */
function indexLines(
  { windows }: Workspace,
  session: string,
  isNew: boolean,
  tmux: (command: Command) => string,
): string[] {
  const asked = windows.flatMap(({ index }) => index?.value ?? []).map((index) => `${index} `);
  const present = isNew ? [] : [`$(${tmux(["display-message", "-p", "-t", session, "#{W:#I }"])})`];
  const taken = [...asked, ...present].join("");
  const skipping = 'while case $taken in *" $free "*) true ;; *) false ;; esac; do free=$((free + 1)); done; ';
  return [
    `free=$(${tmux(["show-options", "-Av", "-t", session, "base-index"])})`,
    ...(taken ? [`taken=" ${taken}"`] : []),
    ...windows.flatMap(({ index }, at) =>
      index ? [] : [`${taken ? skipping : ""}index${at + 1}=$free free=$((free + 1))`],
    ),
  ];
}

export function describeLoad(server: Server, workspace: Workspace, extended: Session | undefined): string[] {
  const { beforeScript, globalOptions, options, windows } = workspace;
  const names = new Map<Step["makes"], string>(
    windows.flatMap(({ panes }) => panes).map((pane, at) => [pane, `pane${at + 1}`]),
  );
  names.set("session", "first");
  const targetOf = (thing: Step["makes"]): string => variable(names.get(thing) ?? "");
  const targets: Targets = {
    session: variable("session"),
    window: ({ panes }) => targetOf(panes[0]),
    pane: targetOf,
  };
  const slots: Slots = {
    placeholder: extended ? undefined : variable("placeholder"),
    indexOf: (window) => window.index?.value.toString() ?? variable(`index${windows.indexOf(window) + 1}`),
  };
  const plan = new Plan(workspace, slots, targets, defaultSize().height);
  const tmux = (command: Command): string =>
    shellLine(["tmux", ...connectionOf(server).globalFlags, ...asArguments([command])]);

  function describe(step: Omit<Step, "where"> | Wait): string[] {
    if (!("command" in step)) return "seconds" in step ? [`sleep ${step.seconds}`] : [];
    const { command, starts, makes, places } = step;
    const line = (starts?.path === undefined ? "" : `${shellLine(["env", `PATH=${starts.path}`])} `) + tmux(command);
    if (makes) return [`${names.get(makes)}=$(${line})`];
    // tmux refuses to move a window to where it is.
    return [places ? `[ "$placeholder" = ${shellLine([slots.indexOf(places)])} ] || ${line}` : line];
  }

  const creating = describe(sessionStep(workspace, defaultSize(), "#{session_id}:#{window_index}"));
  return [
    // After a failure the variables would be empty, and to tmux an empty target is some other session.
    "set -e",
    ...(extended
      ? [`session=${shellLine([extended.id])}`]
      : [...creating, "session=${first%:*} placeholder=${first#*:}"]),
    ...(beforeScript ? [`(${shellLine(["cd", scriptDirectory(workspace)])} && ${shellLine(beforeScript.value)})`] : []),
    ...[...optionSteps(globalOptions, ["-g"]), ...optionSteps(options, ["-t", targets.session])].flatMap(describe),
    ...indexLines(workspace, targets.session, !extended, tmux),
    ...[
      ...[...plan.rounds()].flat(),
      ...plan.afterShells().map((command) => ({ command })),
      ...typingSteps(windows, targets),
    ].flatMap(describe),
  ];
}
