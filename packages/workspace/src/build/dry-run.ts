import { quote } from "@pipewrench/quoteargs";
import { asArguments, connectionOf, type Server, type Session } from "@pipewrench/tmux";
import type { OptionSetting, Workspace } from "../types.js";
import {
  optionSteps,
  type Site,
  type Sleep,
  type Step,
  sessionStep,
  structureSteps,
  typingSteps,
  windowTargets,
} from "./plan.js";
import { scriptDirectory } from "./prepare.js";
import { surveySite } from "./site.js";
import { defaultSize } from "./size.js";

/** A running server's global value. Without a server, its configuration can't be known. */
async function globalNumber(server: Server, name: string): Promise<number> {
  const { stdout } = await server.cmd("show-options", ["-gv", name]);
  return Number(stdout);
}

function numberSet(settings: readonly OptionSetting[], name: string): number | undefined {
  const setting = settings.findLast((one) => one.name === name);
  return setting && Number(setting.value);
}

/** The load as lines of shell. Where a real one uses the ids that tmux hands out, these use names and indexes. */
export async function describeLoad(
  server: Server,
  workspace: Workspace,
  extended: Session | undefined,
): Promise<string[]> {
  const { sessionName, beforeScript, globalOptions, options, windows } = workspace;
  const [serverBase, paneBase] = [
    await globalNumber(server, "base-index"),
    await globalNumber(server, "pane-base-index"),
  ];
  const fresh: Site = {
    session: `=${sessionName.value}`,
    baseIndex: serverBase,
    usedIndexes: [],
    placeholder: serverBase,
  };
  const found = extended ? await surveySite(connectionOf(server), extended.id, undefined) : fresh;
  const site = { ...found, baseIndex: numberSet([...globalOptions, ...options], "base-index") ?? found.baseIndex };

  const typing = windowTargets(workspace, site).flatMap((target, index) => {
    const window = windows[index];
    const firstPane = numberSet([...globalOptions, ...(window?.options ?? [])], "pane-base-index") ?? paneBase;
    return window ? typingSteps(window, target, (pane) => `${target}.${firstPane + window.panes.indexOf(pane)}`) : [];
  });
  const steps: (Step | Sleep)[] = [
    ...(extended ? [] : [sessionStep(workspace, defaultSize())]),
    ...optionSteps(globalOptions, ["-g"]),
    ...optionSteps(options, ["-t", `${site.session}:`]),
    ...structureSteps(workspace, site),
    ...typing,
  ];

  const line = (words: readonly string[]): string => quote(words, { shell: "bash" });
  const lines = steps.map((step) => {
    if ("seconds" in step) return `sleep ${step.seconds}`;
    const path = step.path === undefined ? [] : ["env", `PATH=${step.path}`];
    return line([...path, "tmux", ...connectionOf(server).globalFlags, ...asArguments([step.command])]);
  });
  return beforeScript
    ? [`(${line(["cd", scriptDirectory(workspace)])} && ${line(beforeScript.value)})`, ...lines]
    : lines;
}
