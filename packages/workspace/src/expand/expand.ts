import { resolve } from "node:path";
import { accept, type Environment, environment, formatCount, optionChecker } from "@pipewrench/core";
import { checkLayoutExists, checkTitle, panesInLayout, variablesRule } from "@pipewrench/tmux";
import { foreignFormat, foreignManager } from "../read/foreign.js";
import { origins } from "../read/origins.js";
import type { Placed, Workspace, WorkspaceCommand, WorkspaceData, WorkspacePane, WorkspaceWindow } from "../types.js";
import { Field, reportingAt } from "./field.js";
import { Values } from "./values.js";

export interface ExpandOptions {
  /** In place of its `session_name`. */
  readonly sessionName?: string | undefined;
  /** What relative paths start from. The default is its file's directory, or else the current one. */
  readonly directory?: string | undefined;
  /** The variables to expand. The default is the process's own. */
  readonly environment?: Environment | undefined;
  /** Hears of keys that are ignored. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

const checkExpand = optionChecker({
  sessionName: accept.text,
  directory: accept.text,
  environment: variablesRule,
  onWarning: accept.callback<(message: string) => void>(),
});

const MOST_PANES = 1000;
const MOST_COMMANDS = 100_000;

const INHERITED_KEYS = ["start_directory", "shell_command_before", "suppress_history", "environment"];
const TYPING_KEYS = ["enter", "sleep_before", "sleep_after"];
const SESSION_KEYS = [
  "session_name",
  "windows",
  "before_script",
  "expand_variables",
  "global_options",
  "options",
  "verbatim",
  "workspace_builder_options",
];
const WINDOW_KEYS = [
  "window_name",
  "window_index",
  "window_shell",
  "layout",
  "panes",
  "focus",
  "options",
  "options_after",
];
const PANE_KEYS = ["shell_command", "shell", "title", "focus", ...TYPING_KEYS];

/** What a level hands down to the next. */
interface Inherited {
  readonly directory: Placed<string> | undefined;
  readonly commandsBefore: readonly Field[];
  readonly suppressHistory: boolean;
}

type Typing = Omit<WorkspaceCommand, "text">;

function typingOf(field: Field, before: Typing): Typing {
  const seconds = (key: string): number | undefined =>
    field.get(key).number(/^(?:\d+\.?\d*|\.\d+)$/, "a number of seconds");
  return {
    enter: field.get("enter").switch() ?? before.enter,
    sleepBefore: seconds("sleep_before") ?? before.sleepBefore,
    sleepAfter: seconds("sleep_after") ?? before.sleepAfter,
  };
}

/** One command or a list, or a mapping that has them under `shell_command`. */
function commandsIn(field: Field): Field[] {
  const commands = (field.isMapping && field.get("cmd").isAbsent ? field.get("shell_command") : field).oneOrList();
  const isBlank = commands.length === 1 && ["pane", "blank"].some((word) => commands[0]?.value === word);
  return isBlank ? [] : commands.filter((command) => !command.isAbsent);
}

class Expander {
  readonly #values: Values;
  readonly #directory: string;
  readonly #warn: (message: string) => void;
  readonly #indexes = new Set<number>();
  #expandsCommands = true;
  #panes = 0;
  #commands = 0;

  constructor(directory: string, options: ExpandOptions, isVerbatim: boolean) {
    const warned = new Set<string>();
    this.#values = new Values(options.environment ?? environment(), directory, isVerbatim);
    this.#directory = directory;
    this.#warn = (message) => warned.has(message) || (warned.add(message) && options.onWarning?.(message));
  }

  session(root: Field, givenName: string | undefined): Workspace {
    root.expectKeys([...SESSION_KEYS, ...INHERITED_KEYS], this.#warn);
    this.#expandsCommands = root.get("expand_variables").switch() ?? true;
    const values = this.#values;
    const [nameField, windowsField] = [root.get("session_name"), root.get("windows")];
    const name = givenName ?? values.text(nameField) ?? nameField.fail("is missing");
    if (windowsField.list().length === 0) windowsField.fail("needs a list of at least one window");
    const inherited = this.#inherit(root, { directory: undefined, commandsBefore: [], suppressHistory: true });
    return {
      sessionName: nameField.placed(name),
      startDirectory: inherited.directory ?? root.placed(resolve()),
      directory: this.#directory,
      beforeScript: values.script(root.get("before_script")),
      globalOptions: values.options(root.get("global_options"), true),
      options: values.options(root.get("options"), true),
      environment: values.environment(root.get("environment"), true) ?? {},
      waitsForPrompts: this.#waitsForPrompts(root.get("workspace_builder_options")),
      windows: windowsField.list().map((window) => this.#window(window, inherited)),
    };
  }

  #waitsForPrompts(builderOptions: Field): boolean {
    builderOptions.expectKeys(["pane_readiness"], this.#warn);
    const readiness = builderOptions.get("pane_readiness");
    const word = readiness.text()?.toLowerCase() ?? "auto";
    if (!/^(?:auto|always|never|true|yes|on|false|no|off)$/.test(word)) readiness.fail("needs auto, always or never");
    return !/^(?:never|false|no|off)$/.test(word);
  }

  #inherit(field: Field, above: Inherited): Inherited {
    return {
      directory: this.#values.directory(field.get("start_directory"), above.directory),
      commandsBefore: [...above.commandsBefore, ...commandsIn(field.get("shell_command_before"))],
      suppressHistory: field.get("suppress_history").switch() ?? above.suppressHistory,
    };
  }

  #window(field: Field, above: Inherited): WorkspaceWindow {
    if (!field.isAbsent && !field.isMapping)
      field.fail("a window is a mapping, with keys such as window_name and panes");
    field.expectKeys([...WINDOW_KEYS, ...INHERITED_KEYS], this.#warn);
    const inherited = this.#inherit(field, above);
    const listed = field.get("panes").list();
    const panes = (listed.length > 0 ? listed : [field.get("panes").get("")]).map((pane) =>
      this.#pane(pane, field, inherited),
    );
    return {
      where: field.where,
      name: this.#values.text(field.get("window_name")),
      index: this.#index(field.get("window_index")),
      layout: this.#layout(field.get("layout"), panes.length),
      options: this.#values.options(field.get("options")),
      optionsAfter: this.#values.options(field.get("options_after")),
      focus: field.get("focus").switch() ?? false,
      panes,
    };
  }

  #index(field: Field): Placed<number> | undefined {
    const index = field.value === "" ? undefined : field.number(/^\d{1,10}$/, "a whole number");
    if (index === undefined) return undefined;
    if (this.#indexes.has(index)) field.fail(`another window has the index ${index}`);
    this.#indexes.add(index);
    return field.placed(index);
  }

  #layout(field: Field, panes: number): Placed<string> | undefined {
    const layout = field.text();
    if (!layout) return undefined;
    reportingAt(field.where, () => checkLayoutExists(layout));
    const room = panesInLayout(layout) ?? Infinity;
    if (room < panes) field.fail(`it has room for ${room} of the window's ${panes} panes`);
    return field.placed(layout);
  }

  #pane(field: Field, window: Field, above: Inherited): WorkspacePane {
    if (++this.#panes > MOST_PANES) field.fail(`the workspace passes the limit of ${formatCount(MOST_PANES)} panes`);
    if (field.isMapping && field.get("cmd").isAbsent) field.expectKeys([...PANE_KEYS, ...INHERITED_KEYS], this.#warn);
    const { directory, commandsBefore, suppressHistory } = this.#inherit(field, above);
    let typing = typingOf(field, { enter: true, sleepBefore: 0, sleepAfter: 0 });
    const commands = [...commandsBefore, ...commandsIn(field)].map((command) => {
      if (++this.#commands > MOST_COMMANDS)
        command.fail(`the workspace passes the limit of ${formatCount(MOST_COMMANDS)} commands`);
      typing = typingOf(command, typing);
      return { text: this.#commandText(command), ...typing };
    });
    return {
      where: field.isAbsent ? window.where : field.where,
      startDirectory: directory ?? field.placed(resolve()),
      shell: field.get("shell").text() || window.get("window_shell").text() || undefined,
      title: this.#title(field.get("title")),
      environment:
        this.#values.environment(field.get("environment")) ?? this.#values.environment(window.get("environment")) ?? {},
      commands,
      suppressHistory,
      focus: field.get("focus").switch() ?? false,
    };
  }

  #title(field: Field): string | undefined {
    const title = this.#values.variablesIn(field);
    if (title) reportingAt(field.where, () => checkTitle(title));
    return title;
  }

  #commandText(command: Field): string {
    const isLongForm = command.isMapping && Object.hasOwn(command.value ?? {}, "cmd");
    if (isLongForm) command.expectKeys(["cmd", ...TYPING_KEYS], this.#warn);
    const field = isLongForm ? command.get("cmd") : command;
    return (this.#expandsCommands ? this.#values.text(field) : field.text()) ?? "";
  }
}

/** Checks a workspace, writes out its shorthands, and then applies inheritance. It doesn't call tmux. */
export function expandWorkspace(data: WorkspaceData, given: ExpandOptions = {}): Workspace {
  const options = checkExpand(given);
  const directory = resolve(options.directory ?? origins.get(data)?.directory ?? ".");
  const root = Field.root(data);
  const manager = foreignManager(data);
  if (manager) root.fail(foreignFormat(manager));
  const isVerbatim = root.get("verbatim").switch() ?? false;
  return new Expander(directory, options, isVerbatim).session(root, options.sessionName);
}
