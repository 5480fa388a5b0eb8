import {
  type Context,
  feed,
  fileListName,
  filterInputs,
  forEachInput,
  type Input,
  interruption,
  type Machine,
  nameField,
  runCommand,
  type Sink,
  UsageError,
} from "@pipewrench/core";
import { Replacement } from "./in-place.js";
import { createChecker, createMachine } from "./machine.js";
import { type Options, spec } from "./options.js";
import { checkSettings, type StripOptions } from "./settings.js";

function machineFor(context: Context, input: Input, sink: Sink, settings: StripOptions): Machine {
  return createMachine(sink, settings, (warning) => context.report.notice(input.name, warning));
}

function check(context: Context<Options>, { keep = [] }: StripOptions): Promise<void> {
  const { out, report } = context;
  return filterInputs(context, (input) =>
    createChecker(keep, () => {
      out.write(nameField(input.name, out.isTerminal));
      out.print("\n");
      report.negative();
    }),
  );
}

function rewrite(context: Context<Options>, settings: StripOptions): Promise<void> {
  const { operands, options } = context;
  if (!fileListName(options) && (operands.length === 0 || operands.some((name) => name.toString() === "-"))) {
    throw new UsageError("--in-place needs files; it can't rewrite standard input");
  }
  const signal = interruption();
  return forEachInput(
    context,
    async (input) => {
      const replacement = new Replacement(input);
      try {
        await feed(context, input, machineFor(context, input, replacement, settings), signal);
        replacement.commit();
      } finally {
        replacement.close();
      }
    },
    signal,
  );
}

runCommand(spec, (context) => {
  const settings = { ...context.options, keep: context.options.keep.flat() };
  checkSettings(settings);
  if (settings.check) return check(context, settings);
  if (settings.inPlace) return rewrite(context, settings);
  return filterInputs(context, (input) => machineFor(context, input, context.out, settings));
});
