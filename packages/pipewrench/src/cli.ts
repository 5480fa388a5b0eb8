import {
  type Context,
  nearest,
  printHelp,
  quoted,
  runCommand,
  type Subcommand,
  takeFirstWord,
  UsageError,
} from "@pipewrench/core";
import { spec } from "./options.js";

/** Set by the bundler, so that this command need not hold the others' code. */
declare const PIPEWRENCH_COMMANDS: readonly Subcommand[];

const listing = { ...spec, subcommands: PIPEWRENCH_COMMANDS };
const names = PIPEWRENCH_COMMANDS.map(({ name }) => name);

async function listOrRefuse(context: Context): Promise<void> {
  const word = context.operands[0]?.toString();
  if (word === undefined) return printHelp(listing, context);
  if (names.includes(word)) throw new UsageError(`put ${word} first, and its options after it`);
  const meant = nearest(word, names);
  const remedy = meant ? `did you mean ${meant}?` : `the commands are ${names.join(", ")}`;
  throw new UsageError(`unknown command ${quoted(word)}; ${remedy}`);
}

// A command reads its own arguments, as bytes, so no parser sees them here.
const command = takeFirstWord(names);
if (command) module.require(`./${command}.js`);
else runCommand(listing, listOrRefuse);
