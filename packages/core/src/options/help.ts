import type { Argv } from "yargs";
import type { Palette } from "../colour.js";
import { allOptions, argumentOf, type CommandSpec, helpLine } from "./spec.js";

const WIDEST = 100;

/** @types/yargs lacks this method. */
type Layout = Argv & { usageConfiguration(settings: { "hide-types": boolean }): Argv };

/** yargs lays out the commands and options. It takes twice Node's own start-up time to load, so only `--help` does. */
export async function helpText(spec: CommandSpec, colors: Palette, columns: number): Promise<string> {
  const yargs: (words: string[]) => Layout = require("yargs").default;
  const forms = spec.usage.map((form) => `${spec.name} ${form}`);
  const layout = yargs([])
    .usageConfiguration({ "hide-types": true })
    .scriptName("")
    .help(false)
    .version(false)
    .detectLocale(false)
    .updateStrings({ "Commands:": colors.heading("Commands:") })
    .wrap(Math.min(columns, WIDEST))
    .usage(spec.description.join("\n\n"));
  for (const { name, summary } of spec.subcommands ?? []) layout.command(name, summary);
  for (const option of allOptions(spec)) {
    const { long, short, group = "Options" } = option;
    layout.option(`${long} ${argumentOf(option)}`.trimEnd(), {
      ...(short && { alias: short }),
      describe: helpLine(option),
      group: colors.heading(`${group}:`),
      type: "boolean",
    });
  }
  // Examples are never wrapped, so that they can be pasted.
  const examples = spec.examples.map(({ run, does }) => `  ${colors.muted(`# ${does}`)}\n  ${colors.info(run)}`);
  return [
    `${colors.heading("Usage:")} ${forms.join("\n       ")}`,
    await layout.getHelp(),
    `${colors.heading("Examples:")}\n${examples.join("\n")}\n`,
  ].join("\n\n");
}
