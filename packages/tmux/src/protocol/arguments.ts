/** Everything that it takes for text to reach tmux as data. */
import { quoted } from "@pipewrench/core";
import { BadName } from "../errors.js";
import { checkLayout } from "./layouts.js";

/** A command's name and arguments. */
export type Command = readonly string[];

/** For the arguments in which tmux expands formats: names, directories and options' names. It keeps `#[` as it is. */
export function literal(text: string): string {
  return text.replace(/#+(?![#[])/g, "$&$&");
}

export function checkSessionName(name: string): void {
  if (name === "") throw new BadName("a session's name can't be empty");
  if (/[.:]/.test(name))
    throw new BadName(`a session's name can't hold . or :, as ${quoted(name)} does; choose another`);
}

export function checkVariableName(name: string): void {
  if (!/^[^=]+$/.test(name)) throw new BadName(`a variable's name can't be empty or hold =, as ${quoted(name)} does`);
}

const SELECT_LAYOUT = /^(?:selectl|select-l[a-z]*)$/;

/** Refuses what would do harm: an empty target is "the current one", and an unknown layout ends the server. */
export function checkCommand(command: Command): void {
  const [name = "", ...args] = command;
  const refuse = (cause: string): never => {
    throw new BadName(`${name}: ${cause}`, { args: command });
  };
  if (command.some((word) => word.includes("\0"))) refuse("an argument can't hold NUL");
  const dashes = args.includes("--") ? args.indexOf("--") : args.length;
  const followsTargetFlag = (index: number): boolean => index <= dashes && /^-[A-Za-z]*t$/.test(args[index - 1] ?? "");
  if (args.some((word, index) => word === "" && followsTargetFlag(index))) refuse("the target can't be empty");
  if (!SELECT_LAYOUT.test(name)) return;
  const isOperand = (word: string, index: number): boolean =>
    index > dashes || !(/^-./.test(word) || followsTargetFlag(index));
  for (const layout of args.filter(isOperand)) checkLayout(layout);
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
