import { COLOR_MODES } from "../colour.js";
import {
  type Completion,
  choice,
  flag,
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
  readonly operands: Completion;
  /** Options end at the first operand, as for `env`. */
  readonly optionsFirst?: boolean;
  /** What the exit statuses mean, where that is more than 0 for done and 2 for trouble. */
  readonly statuses?: Readonly<Record<string, string>>;
  readonly examples: readonly { readonly run: string; readonly does: string }[];
}

export type OptionsOf<Spec extends CommandSpec> = OptionValues<Spec["options"]>;

export function defineCommand<Table extends OptionTable>(spec: CommandSpec<Table>): CommandSpec<Table> {
  return spec;
}

export const SHELLS_COMPLETED = ["bash", "zsh", "fish"] as const;

/** Every command has these. */
export const commonOptions = {
  color: {
    ...withDefault(choice({ value: "WHEN", help: "use colour: auto (default), always or never" }, COLOR_MODES), "auto"),
    bare: "always",
    negated: "never",
  },
  completion: choice({ value: "SHELL", help: "print a completion script for bash, zsh or fish" }, SHELLS_COMPLETED),
  help: flag({ short: "h", help: "show this help" }),
  version: flag({ short: "V", help: "show the version" }),
};

/** A command that takes files spreads these into its table. */
export const fileListOptions = {
  null: flag({ short: "0", help: "read NUL-delimited file names from standard input" }),
  files0From: path({ value: "FILE", help: "read NUL-delimited file names from FILE" }),
  filesFrom: path({ value: "FILE", help: "read file names from FILE, one per line" }),
};

export type FileListOptions = OptionValues<typeof fileListOptions>;

export interface NamedOption extends Option<unknown> {
  readonly key: string;
  /** Without its dashes. */
  readonly long: string;
}

/** The command's own options, then the common ones. */
export function allOptions(spec: CommandSpec): NamedOption[] {
  return Object.entries<Option<unknown>>({ ...spec.options, ...commonOptions }).map(([key, option]) => ({
    ...option,
    key,
    long: key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
  }));
}

/** What follows an option's name in the help: `FILE`, `[WHEN]` or nothing. */
export function argumentOf({ value, operand, bare }: NamedOption): string {
  const name = value ?? operand ?? "";
  return operand !== undefined || bare !== undefined ? `[${name}]` : name;
}
