import { type Context, nearest, printHelp, quoted, runCommand, type Subcommand, UsageError } from "@pipewrench/core";
import { spec } from "./options.js";

/** Set by the bundler, so that this command need not hold the others' code. */
declare const PIPEWRENCH_COMMANDS: readonly Subcommand[];

const listing = { ...spec, subcommands: PIPEWRENCH_COMMANDS };
const names = PIPEWRENCH_COMMANDS.map(({ name }) => name);

async function listOrRefuse(context: Context): Promise<void> {
  const word = context.operands.map(String).find((operand) => operand !== "help");
  if (word === undefined) return printHelp(listing, context);
  if (names.includes(word)) throw new UsageError(`put ${word} first, and its options after it`);
  const meant = nearest(word, names);
  const remedy = meant ? `did you mean ${meant}?` : `the commands are ${names.join(", ")}`;
  throw new UsageError(`unknown command ${quoted(word)}; ${remedy}`);
}

/** A command reads its own arguments, as bytes, so no parser sees them here. */
function start(command: string, words: readonly string[]): void {
  process.argv = process.argv.slice(0, 2).concat(words);
  module.require(`./${command}.js`);
}

const [first = "", second = ""] = process.argv.slice(2);
if (names.includes(first)) start(first, process.argv.slice(3));
else if (first === "help" && names.includes(second)) start(second, ["--help", ...process.argv.slice(4)]);
else runCommand(listing, listOrRefuse);
