import { UsageError } from "../errors.js";
import { fromByteString, toByteString } from "../text/byte-string.js";
import { quoted } from "../text/escape.js";
import type { NamedOption } from "./spec.js";
import { nearest } from "./suggest.js";

/**
 * Rewrites a command line as `--key=N` and `N`, where N indexes `values`.
 *
 * yargs' parser reads meaning into text: it takes `true` after a flag, strips quotes, sees a number in `-0`,
 * flags in `-dde_DE` and an option in the value `-x`. So it gets to see no text of the user's.
 */
export function spellOut(
  words: readonly Buffer[],
  options: readonly NamedOption[],
  optionsFirst: boolean,
): { line: string[]; values: Buffer[]; sawDashes: boolean } {
  const pending = words.map((word) => toByteString(word)).reverse();
  const line: string[] = [];
  const values: Buffer[] = [];

  function add(prefix: string, value: string): void {
    line.push(prefix + values.length);
    values.push(fromByteString(value));
  }

  function addOption(option: NamedOption, attached: string | undefined): void {
    if (option.operand !== undefined) {
      const operand = attached ?? (isOptionWord(pending.at(-1) ?? "--", options) ? undefined : pending.pop());
      if (operand !== undefined) add("", operand);
    } else if (option.value === undefined && attached !== undefined) {
      throw new UsageError(`--${option.long} takes no value`);
    }
    const value = option.value === undefined ? "" : (attached ?? pending.pop());
    if (value === undefined) throw new UsageError(`--${option.long} needs a value: --${option.long} ${option.value}`);
    add(`--${option.key}=`, value);
  }

  function addLong(word: string): void {
    const equals = word.indexOf("=");
    const name = word.slice(2, equals < 0 ? undefined : equals);
    const option = options.find(({ long }) => long === name);
    if (!option) throw unknownOption(`--${name}`, options);
    addOption(option, equals < 0 ? undefined : word.slice(equals + 1));
  }

  function addShorts(word: string): void {
    for (let at = 1; at < word.length; at++) {
      const option = options.find(({ short }) => short === word[at]);
      if (!option) throw unknownOption(word, options);
      const takesRest = option.value !== undefined && at + 1 < word.length;
      addOption(option, takesRest ? word.slice(at + 1) : undefined);
      if (takesRest) return;
    }
  }

  let word = pending.pop();
  for (; word !== undefined && word !== "--"; word = pending.pop()) {
    if (word.startsWith("--")) addLong(word);
    else if (word.startsWith("-") && word !== "-") addShorts(word);
    else {
      add("", word);
      if (optionsFirst) break;
    }
  }
  for (const operand of pending.reverse()) add("", operand);
  return { line, values, sawDashes: word === "--" };
}

function isOptionWord(word: string, options: readonly NamedOption[]): boolean {
  const [name] = word.split("=");
  const isNamed = options.some(({ long, short }) => name === `--${long}` || word === `-${short}`);
  return word === "--" || (isNamed && !/\s/.test(word));
}

function unknownOption(word: string, options: readonly NamedOption[]): UsageError {
  const names = options.map(({ long }) => long);
  const meant = nearest(word.replace(/^-+/, ""), names);
  const remedy = meant ? `did you mean --${meant}?` : "put -- before an argument that starts with a dash";
  return new UsageError(`unknown option ${quoted(fromByteString(word))}; ${remedy}`);
}
