import { COLOR_MODES } from "../colour.js";
import {
  type Completion,
  choice,
  flag,
  group,
  type Option,
  type OptionTable,
  type OptionValues,
  path,
  withDefault,
} from "./table.js";

export interface Subcommand {
  readonly name: string;
  readonly summary: string;
}

/** What one option can't do without. */
export interface Need<Key extends string = string> {
  /** At least one of these must be set. `sort=shuffle` asks for that value. */
  readonly oneOf: readonly (Key | `${Key}=${string}`)[];
  /** In place of "--width goes with --render". */
  readonly message?: string;
}

/** All that a command says of itself. Parsing, `--help`, the man page and completions come from it. */
export interface CommandSpec<Table extends OptionTable = OptionTable> {
  readonly name: string;
  /** Follows the name and a dash in the man page: lower case, no full stop. */
  readonly summary: string;
  /** Each form of the command line, without the command's name. */
  readonly usage: readonly string[];
  /** Paragraphs. */
  readonly description: readonly string[];
  /** The commands that this one runs, for its help. */
  readonly subcommands?: readonly Subcommand[];
  readonly options: Table;
  /** Groups of option keys, of which at most one may be given. */
  readonly exclusive?: readonly (readonly string[])[];
  /** By option key. */
  readonly needs?: Readonly<Partial<Record<string, Need>>>;
  readonly operands: Completion;
  /** Options end at the first operand, as for `env`. */
  readonly optionsFirst?: boolean;
  /** What the exit statuses mean, where that is more than 0 for done and 2 for trouble. */
  readonly statuses?: Readonly<Record<string, string>>;
  readonly examples: readonly { readonly run: string; readonly does: string }[];
}

export type OptionsOf<Spec extends CommandSpec> = OptionValues<Spec["options"]>;

/** A need that names an option which the table lacks fails to compile. */
type NeedsAmong<Key extends string> = Readonly<Partial<Record<Key, Need<Key>>>>;

export function defineCommand<Table extends OptionTable>(
  spec: Omit<CommandSpec<Table>, "needs"> & { readonly needs?: NeedsAmong<NoInfer<keyof Table & string>> },
): CommandSpec<Table> {
  return spec;
}

export const SHELLS_COMPLETED = ["bash", "zsh", "fish"] as const;

/** Every command has these. */
export const commonOptions = /* @__PURE__ */ group("General", {
  color: {
    ...withDefault(choice({ value: "WHEN", help: "when to use colour" }, COLOR_MODES), "auto"),
    bare: "always",
    negated: "never",
  },
  completion: choice({ value: "SHELL", help: "print a completion script" }, SHELLS_COMPLETED),
  help: flag({ short: "h", help: "show this help" }),
  version: flag({ short: "V", help: "show the version" }),
});

/** A command that takes files spreads these into its table. */
export const fileListOptions = /* @__PURE__ */ group("Lists of files", {
  null: flag({ short: "0", help: "read NUL-delimited file names from standard input" }),
  files0From: path({ value: "FILE", help: "read NUL-delimited file names from FILE" }),
  filesFrom: path({ value: "FILE", help: "read file names from FILE, one per line" }),
});

export type FileListOptions = OptionValues<typeof fileListOptions>;

export interface NamedOption extends Option<unknown> {
  readonly key: string;
  /** Without its dashes. */
  readonly long: string;
}

export function longName(key: string): string {
  return key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** As in "a, b or c". */
export function alternatives(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : words.join("");
}

/** An option's line in the help and the man page. */
export function helpLine({ help, choices, default: usual }: NamedOption): string {
  if (!choices) return help;
  return `${help}: ${alternatives(choices.map((name) => (name === usual ? `${name} (default)` : name)))}`;
}

/** The command's own options, then the common ones. */
export function allOptions(spec: CommandSpec): NamedOption[] {
  return Object.entries<Option<unknown>>({ ...spec.options, ...commonOptions }).map(([key, option]) => ({
    ...option,
    key,
    long: longName(key),
  }));
}

/** What follows an option's name in the help: `FILE`, `[WHEN]` or nothing. */
export function argumentOf({ value, operand, bare }: NamedOption): string {
  const name = value ?? operand ?? "";
  return operand !== undefined || bare !== undefined ? `[${name}]` : name;
}
