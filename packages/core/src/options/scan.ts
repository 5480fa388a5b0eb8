import { existsSync } from "node:fs";
import { UsageError } from "../errors.js";
import { asByteString, type ByteString, fromByteString, toByteString } from "../text/byte-string.js";
import { quoted } from "../text/escape.js";
import { allOptions, type CommandSpec, type NamedOption } from "./spec.js";
import { nearest } from "./suggest.js";

export interface ScannedWords {
  /** The value of each occurrence of an option, by its key. A flag's is empty. */
  readonly given: ReadonlyMap<string, readonly Buffer[]>;
  readonly operands: readonly Buffer[];
  readonly sawDashes: boolean;
}

const NO_VALUE = asByteString("");

/**
 * Sorts a command line into options and operands, as getopt_long does, and leaves their bytes alone.
 * yargs can't do this job: it reads meaning into text, such as a number in `-0` or `1e3`, and strips quotes.
 */
export function scanWords(spec: CommandSpec, words: readonly Buffer[]): ScannedWords {
  const options = allOptions(spec);
  const pending = words.map((word) => toByteString(word)).reverse();
  const given = new Map<string, Buffer[]>();
  const operands: ByteString[] = [];

  function record({ key }: NamedOption, value: ByteString): void {
    const values = given.get(key) ?? [];
    given.set(key, values);
    values.push(fromByteString(value));
  }

  function takeValue(option: NamedOption): ByteString {
    const next = pending.at(-1);
    if (option.bare !== undefined && !isOptionalValue(next, option, spec)) return asByteString(option.bare);
    if (next === undefined) throw new UsageError(`--${option.long} needs a value: --${option.long} ${option.value}`);
    pending.pop();
    return next;
  }

  function addOption(option: NamedOption, attached: ByteString | undefined): void {
    if (option.operand !== undefined) {
      const operand = attached ?? (isOptionWord(pending.at(-1) ?? "--", options) ? undefined : pending.pop());
      if (operand !== undefined) operands.push(operand);
    } else if (option.value === undefined && attached !== undefined) {
      throw new UsageError(`--${option.long} takes no value`);
    }
    record(option, option.value === undefined ? NO_VALUE : (attached ?? takeValue(option)));
  }

  function addLong(word: ByteString): void {
    const equals = word.indexOf("=");
    const name = word.slice(0, equals < 0 ? undefined : equals);
    const option = options.find(({ long }) => `--${long}` === name);
    const negated = options.find(({ long }) => `--no-${long}` === word);
    if (option) addOption(option, equals < 0 ? undefined : word.slice(equals + 1));
    else if (negated?.negated !== undefined) record(negated, asByteString(negated.negated));
    else throw unknownOption(name, word, spec);
  }

  function addShorts(word: ByteString): void {
    for (let at = 1; at < word.length; at++) {
      const option = options.find(({ short }) => short === word[at]);
      if (!option) throw unknownOption(word, word, spec);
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
      operands.push(word);
      if (spec.optionsFirst) break;
    }
  }
  return { given, operands: operands.concat(pending.reverse()).map(fromByteString), sawDashes: word === "--" };
}

function isOptionWord(word: string, options: readonly NamedOption[]): boolean {
  const [name] = word.split("=");
  const isNamed = options.some(({ long, short }) => name === `--${long}` || word === `-${short}`);
  return word === "--" || (isNamed && !/\s/.test(word));
}

/** Whether the word after an option that may stand bare is its value. */
function isOptionalValue(word: ByteString | undefined, option: NamedOption, spec: CommandSpec): boolean {
  if (word === undefined) return false;
  if (option.choices?.includes(word)) return true;
  // Where operands are files, a plain word that names none is a mistyped value, and the error should say so.
  const takesFiles = "files0From" in spec.options && !spec.optionsFirst;
  return takesFiles && /^[a-z]+$/.test(word) && !existsSync(word);
}

function couldBeOperand(word: ByteString, { operands }: CommandSpec): boolean {
  switch (operands) {
    case "none":
    case "pid":
      return false;
    case "file":
    case "directory":
      return /^[^=]*[./ ]/.test(word) || existsSync(fromByteString(word));
    default:
      return !word.startsWith("--");
  }
}

function unknownOption(name: ByteString, word: ByteString, spec: CommandSpec): UsageError {
  const meant = nearest(
    name.replace(/^-+/, ""),
    allOptions(spec).map(({ long }) => long),
  );
  const parts = [`unknown option ${quoted(fromByteString(name))}`];
  if (meant) parts.push(`did you mean --${meant}?`);
  else if (couldBeOperand(word, spec)) parts.push("put -- before an argument that starts with a dash");
  return new UsageError(parts.join("; "));
}
