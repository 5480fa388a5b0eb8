/** Everything that it takes to read what tmux prints. */
import { asByteString, fromByteString, quoted, toByteString } from "@pipewrench/core";
import { TmuxError } from "../errors.js";

/** Letters and digits. */
export function randomWord(): string {
  return Math.random().toString(36).slice(2);
}

/** Values come raw and may hold any character, so only a random word can end a field. */
export function randomToken(): string {
  return `<${randomWord()}${randomWord()}>`;
}

export function unreadable(text: string): TmuxError {
  return new TmuxError(`can't read tmux's output: ${quoted(text.slice(0, 100))}`);
}

/** Format variables, by their names in tmux. */
export type Variables = Readonly<Record<string, string>>;

/** A `-F` format for some variables, and the reader of what it prints. */
export function recordFormat(names: readonly string[]): { format: string; read(output: string): Variables[] } {
  const token = randomToken();
  return {
    format: `${names.map((name) => `#{${name}}${token}`).join("")}.${token}`,
    read(output) {
      const records = output.split(`${token}.${token}\n`);
      // What follows the last record comes from a hook of the user's.
      records.pop();
      return records.map((record) => {
        const values = record.split(token);
        if (values.length !== names.length) throw unreadable(record);
        return Object.fromEntries(names.map((name, index) => [name, values[index] ?? ""]));
      });
    },
  };
}

const C_ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  s: " ",
  t: "\t",
  v: "\v",
};

/** Undoes the escapes with which tmux stores names, and prints the values of options and variables. */
export function unescaped(text: string): string {
  if (!text.includes("\\")) return text;
  const bytes = toByteString(text).replace(/\\([0-7]{3}|.)/gs, (_, code: string) =>
    code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (C_ESCAPES[code] ?? code),
  );
  return fromByteString(asByteString(bytes)).toString();
}

export interface OptionLine {
  readonly name: string;
  /** For an array's item. */
  readonly index: number | undefined;
  /** Undefined for an empty array. */
  readonly value: string | undefined;
}

/** A command, as a hook holds, is printed as it is. Anything else with a space has quotes. */
function optionValue(printed: string): string {
  if (/^(["']).*\1$/s.test(printed)) return unescaped(printed.slice(1, -1));
  return printed.includes(" ") ? printed : unescaped(printed);
}

/** The output of `show-options` or `show-hooks`. `only` is the one name that was asked for, which may hold spaces. */
export function readOptions(output: string, only?: string): OptionLine[] {
  const lines = output.split("\n").filter((line) => line !== "");
  return lines.map((line) => {
    const name = only?.startsWith("@") && line.startsWith(only) ? only : (/^[^ [*]+/.exec(line)?.[0] ?? "");
    const [found, index, printed] = /^(?:\[(\d+)\])?\*?(?: (.*))?$/s.exec(line.slice(name.length)) ?? [];
    if (name === "" || found === undefined) throw unreadable(line);
    return {
      name,
      index: index ? Number(index) : undefined,
      value: printed === undefined ? undefined : optionValue(printed),
    };
  });
}

/** The output of `show-environment -s`. A variable that is hidden from new processes is null. */
export function readEnvironment(output: string): Record<string, string | null> {
  const entry = /unset ([^=\n]+);\n|([^=]+)="((?:[^"\\]|\\.)*)"; export \2;\n/sy;
  const variables: [string, string | null][] = [];
  for (let at = 0; at < output.length; at = entry.lastIndex) {
    const [found, removed, name = "", value = ""] = entry.exec(output) ?? [];
    if (!found) throw unreadable(output.slice(at));
    variables.push(removed ? [removed, null] : [name, unescaped(value)]);
  }
  return Object.fromEntries(variables);
}

export const withoutTrailingSpaces = (line: string): string => line.replace(/(?<! ) +$/, "");

/** The output of `capture-pane -p`, without trailing spaces or trailing blank lines. */
export function readCapture(output: string): string[] {
  const lines = output.split("\n").map(withoutTrailingSpaces);
  return lines.slice(0, lines.findLastIndex((line) => line !== "") + 1);
}
