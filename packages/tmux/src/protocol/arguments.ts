/** Everything that it takes for text to reach tmux as data. */
import { quoted } from "@pipewrench/core";
import { BadName } from "../errors.js";
import type { Traits } from "./versions.js";

/** A command's name and arguments. */
export type Command = readonly string[];

/** For the arguments in which tmux expands formats: names, directories and options' names. It keeps `#[` as it is. */
export function literal(text: string): string {
  return text.replace(/#+(?![#[])/g, "$&$&");
}

export function checkSessionName(name: string, { takesAnySessionName, version }: Traits): void {
  if (takesAnySessionName) return;
  if (name === "") throw new BadName("a session's name can't be empty");
  if (/[.:]/.test(name))
    throw new BadName(`in tmux ${version} a session's name can't hold . or :, as ${quoted(name)} does; choose another`);
}

/** tmux would ignore the title without a word. */
export function checkTitle(title: string): void {
  if (/[\0-\x1f\x7f]/.test(title))
    throw new BadName(`a pane's title can't hold a control character, as ${quoted(title)} does`);
}

export function titleCommand(paneId: string, title: string): Command {
  checkTitle(title);
  return ["select-pane", "-t", paneId, "-T", literal(title)];
}

export function checkVariableName(name: string): void {
  if (!/^[^=]+$/.test(name)) throw new BadName(`a variable's name can't be empty or hold =, as ${quoted(name)} does`);
}

/** A command's targets, and its operands if its only flag with a value is `-t`. */
function partsOf([, ...args]: Command): { targets: string[]; operands: string[] } {
  const dashes = args.includes("--") ? args.indexOf("--") : args.length;
  const isTarget = (index: number): boolean => index <= dashes && /^-[A-Za-z]*t$/.test(args[index - 1] ?? "");
  return {
    targets: args.filter((_, index) => isTarget(index)),
    operands: args.filter((word, index) => index > dashes || !(/^-./.test(word) || isTarget(index))),
  };
}

/** Refuses NUL, which no argument can hold, and an empty target, which tmux takes for "the current one". */
export function checkCommand(command: Command): void {
  const refuse = (cause: string): never => {
    throw new BadName(`${command[0]}: ${cause}`, { args: command });
  };
  if (command.some((word) => word.includes("\0"))) refuse("an argument can't hold NUL");
  if (partsOf(command).targets.includes("")) refuse("the target can't be empty");
}

/** The layouts that a command asks for. */
export function layoutsIn(command: Command): string[] {
  return /^(?:selectl|select-l[a-z]*)$/.test(command[0] ?? "") ? partsOf(command).operands : [];
}

/** For tmux's own command line, where a final `;` ends a command even after `--`. */
export function asArguments(commands: readonly Command[]): string[] {
  return commands.flatMap((command, index) => [
    ...(index > 0 ? [";"] : []),
    ...command.map((word) => word.replace(/;$/, "\\;")),
  ]);
}

/** For `source-file`. It is one line, so that an error stops the rest. */
export function asScript(commands: readonly Command[]): string {
  const octal = (character: string): string => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`;
  const word = (text: string): string => `"${text.replace(/[\0-\x1f\x7f"$\\~]/g, octal)}"`;
  return `${commands.map((command) => command.map(word).join(" ")).join(" ; ")}\n`;
}

/** The flags whose values are set: `{ "-d": true, "-n": "a", "-x": undefined }` is `-d -n a`. */
export function flags(values: Readonly<Record<string, string | number | boolean | undefined>>): string[] {
  return Object.entries(values).flatMap(([flag, value]) => {
    if (value === undefined || value === false) return [];
    return value === true ? [flag] : [flag, String(value)];
  });
}
