import { UsageError } from "../errors.js";
import { checkNeeds } from "./needs.js";
import { scanWords } from "./scan.js";
import { allOptions, type CommandSpec, type commonOptions } from "./spec.js";
import type { OptionTable, OptionValues } from "./table.js";

export interface CommandLine<Table extends OptionTable> {
  readonly options: OptionValues<Table> & OptionValues<typeof commonOptions>;
  readonly operands: readonly Buffer[];
  /** Whether `--` ended the options. */
  readonly sawDashes: boolean;
}

export function parseCommandLine<Table extends OptionTable>(
  spec: CommandSpec<Table>,
  words: readonly Buffer[],
): CommandLine<Table> {
  const table = allOptions(spec);
  const { given, operands, sawDashes } = scanWords(spec, words);
  for (const group of spec.exclusive ?? []) {
    const [first, second] = table.filter(({ key }) => group.includes(key) && given.has(key));
    if (first && second) throw new UsageError(`--${first.long} and --${second.long} can't be used together`);
  }
  const values = table.map(({ key, long, resolve }) => [key, resolve(given.get(key) ?? [], `--${long}`)]);
  const options = Object.fromEntries(values);
  if (!options.help && !options.version && !options.completion) checkNeeds(spec, options, given.keys());
  return { options, operands, sawDashes };
}
