import { quote } from "@pipewrench/quoteargs";
import { asArguments, connectionOf, type Server, type Session } from "@pipewrench/tmux";
import type { Workspace } from "../types.js";
import { Plan, sessionStep } from "./plan.js";
import { scriptDirectory } from "./prepare.js";
import { type Site, surveySite } from "./site.js";
import { defaultSize } from "./size.js";
import { optionSteps, type Sleep, type Step, type Targets } from "./steps.js";

/** Marks a word as a shell variable. It needs no quotes, and no user's text holds it. */
const MARK = `v${Math.random().toString(36).slice(2)}_`;
const variable = (name: string): string => MARK + name;

function shellLine(words: readonly string[]): string {
  return quote(words, { shell: "bash" }).replace(new RegExp(`${MARK}([\\w:]+)`, "g"), (_, name) => `"$${name}"`);
}

/** Without a running server its configuration can't be known, so tmux's default is assumed. */
async function siteFor(server: Server, workspace: Workspace, extended: Session | undefined): Promise<Site> {
  const placeholder = Number((await server.cmd("show-options", ["-gv", "base-index"])).stdout);
  const site = extended
    ? await surveySite(connectionOf(server), extended.id)
    : { isNew: true, baseIndex: placeholder, windows: new Map(), placeholder };
  const setting = [...workspace.globalOptions, ...workspace.options].findLast(({ name }) => name === "base-index");
  return setting ? { ...site, baseIndex: Number(setting.value) } : site;
}

/** The load as lines of bash, which keep the ids that tmux hands out in variables. They don't wait for prompts. */
export async function describeLoad(
  server: Server,
  workspace: Workspace,
  extended: Session | undefined,
): Promise<string[]> {
  const { beforeScript, globalOptions, options, windows } = workspace;
  const names = new Map<Step["makes"], string>(
    windows.flatMap(({ panes }) => panes).map((pane, at) => [pane, `pane${at + 1}`]),
  );
  names.set("session", "session");
  const targetOf = (thing: Step["makes"]): string => variable(names.get(thing) ?? "");
  const targets: Targets = {
    session: extended?.id ?? targetOf("session"),
    window: ({ panes }) => targetOf(panes[0]),
    pane: targetOf,
  };
  const plan = new Plan(workspace, await siteFor(server, workspace, extended), targets, defaultSize().height);

  function describe(step: Omit<Step, "where"> | Sleep): string {
    if ("seconds" in step) return `sleep ${step.seconds}`;
    const path = step.starts?.path === undefined ? [] : ["env", `PATH=${step.starts.path}`];
    const line = shellLine([...path, "tmux", ...connectionOf(server).globalFlags, ...asArguments([step.command])]);
    return step.makes ? `${names.get(step.makes)}=$(${line})` : line;
  }

  const steps = [
    ...optionSteps(globalOptions, ["-g"]),
    ...optionSteps(options, ["-t", targets.session]),
    ...[...plan.rounds()].flat(),
    ...plan.afterShells().map((command) => ({ command })),
    ...windows.flatMap((window) => plan.typing(window)),
  ];
  return [
    ...(extended ? [] : [describe(sessionStep(workspace, defaultSize(), "#{session_id}"))]),
    ...(beforeScript ? [`(${shellLine(["cd", scriptDirectory(workspace)])} && ${shellLine(beforeScript.value)})`] : []),
    ...steps.map(describe),
  ];
}
