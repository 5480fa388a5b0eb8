import parser from "yargs-parser";
import { UsageError } from "../errors.js";
import { allOptions, type CommandSpec, type commonOptions } from "./spec.js";
import { spellOut } from "./spell-out.js";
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
  const { line, values, sawDashes } = spellOut(words, table, spec.optionsFirst ?? false);
  const found = parser(line, {
    array: table.map(({ key }) => key),
    configuration: { "greedy-arrays": false, "camel-case-expansion": false, "parse-numbers": false },
  });
  const lookUp = (indexes: readonly (string | number)[] = []): Buffer[] =>
    indexes.flatMap((index) => values[Number(index)] ?? []);

  for (const group of spec.exclusive ?? []) {
    const [first, second] = table.filter(({ key }) => group.includes(key) && key in found);
    if (first && second) throw new UsageError(`--${first.long} and --${second.long} can't be used together`);
  }
  const options = table.map((option) => [option.key, option.resolve(lookUp(found[option.key]), `--${option.long}`)]);
  return { options: Object.fromEntries(options), operands: lookUp(found._), sawDashes };
}
