import {
  type Context,
  fileListName,
  filterInputs,
  forEachName,
  interruption,
  nameField,
  runCommand,
  UsageError,
} from "@pipewrench/core";
import { rewriteInPlace } from "./in-place.js";
import { createChecker, createMachine } from "./machine.js";
import { type Options, spec } from "./options.js";
import { checkSettings, type StripOptions } from "./settings.js";

function check(context: Context<Options>, settings: StripOptions): Promise<void> {
  const { out, report } = context;
  function list(name: Buffer): void {
    out.write(nameField(name, out.isTerminal));
    out.print("\n");
    report.negative();
  }
  return filterInputs(context, (input) =>
    createChecker(settings.keep ?? [], () => list(input.name), settings.unescape),
  );
}

function rewrite(context: Context<Options>, settings: StripOptions): Promise<void> {
  const { operands, options } = context;
  if (!fileListName(options) && (operands.length === 0 || operands.some((name) => name.toString() === "-"))) {
    throw new UsageError("--in-place needs files; it can't rewrite standard input");
  }
  const signal = interruption();
  return forEachName(context, (name) => rewriteInPlace(context, name, settings, signal), signal);
}

runCommand(spec, (context) => {
  const settings = { ...context.options, keep: context.options.keep.flat() };
  checkSettings(settings);
  if (settings.check) return check(context, settings);
  if (settings.inPlace) return rewrite(context, settings);
  return filterInputs(context, (input) =>
    createMachine(context.out, settings, (warning) => context.report.notice(input.name, warning)),
  );
});
