import {
  type Context,
  feed,
  fileListName,
  forEachInput,
  forEachName,
  interruption,
  runCommand,
  UsageError,
} from "@pipewrench/core";
import { checkInput } from "./check.js";
import { rewriteInPlace } from "./in-place.js";
import { feedLive } from "./live.js";
import { createLiveMachine, createMachine } from "./machine.js";
import { type Options, spec } from "./options.js";
import { checkSettings, type StripOptions } from "./settings.js";

function rewrite(context: Context<Options>, settings: StripOptions): Promise<void> {
  const { operands, options } = context;
  if (!fileListName(options) && (operands.length === 0 || operands.some((name) => name.toString() === "-"))) {
    throw new UsageError("--in-place needs files; it can't rewrite standard input");
  }
  const signal = interruption();
  return forEachName(context, (name) => rewriteInPlace(context, name, settings, signal), signal);
}

function filter(context: Context<Options>, settings: StripOptions): Promise<void> {
  const { out, report } = context;
  const holdsLines = settings.render || settings.screen;
  return forEachInput(context, (input) => {
    const warn = (warning: string): void => report.notice(input.name, warning);
    if (holdsLines && input.canStall) return feedLive(input, out, (sink) => createLiveMachine(sink, settings, warn));
    return feed(context, input, createMachine(out, settings, warn));
  });
}

runCommand(spec, (context) => {
  const settings = { ...context.options, keep: context.options.keep.flat() };
  checkSettings(settings);
  if (settings.check) return forEachInput(context, (input) => checkInput(context, input, settings));
  if (settings.inPlace) return rewrite(context, settings);
  return filter(context, settings);
});
