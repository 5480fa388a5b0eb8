import {
  type ByteString,
  ClosedPipe,
  type Context,
  EXIT,
  fileListName,
  Interrupted,
  interruption,
  listedNames,
  runCommand,
  UsageError,
} from "@pipewrench/core";
import { Display } from "./command/display.js";
import { noticeIgnoredList } from "./command/piped-list.js";
import { flattenDirectory } from "./jobs/flatten.js";
import { splitDirectory, splitListed } from "./jobs/split.js";
import { undoManifest } from "./jobs/undo.js";
import { type Options, spec } from "./options.js";
import { pathOf, settingsOf } from "./settings.js";
import type { Summary } from "./types.js";

async function start(context: Context<Options>, display: Display): Promise<Summary> {
  const { options, operands, report } = context;
  const list = fileListName(options);
  const [directory] = operands;
  const signal = interruption();
  const settings = settingsOf({ ...options, ...display.hooks, signal });

  async function* batches(listName: Buffer): AsyncGenerator<ByteString[]> {
    for await (const names of listedNames(context, listName, signal)) {
      yield names;
      display.flush();
    }
  }

  if (operands.length > (list || options.undo ? 0 : 1)) {
    throw new UsageError(
      list || options.undo ? "a list or a manifest takes the place of DIR" : "give one DIR, or a list of files with -0",
    );
  }
  if (options.undo) return undoManifest(pathOf(options.undo, "the manifest's name"), settings);
  if (list) return splitListed(batches(list), settings);
  if (directory) {
    const job = options.flatten ? flattenDirectory : splitDirectory;
    noticeIgnoredList(context);
    // A slow writer may not have begun when the job starts.
    return job(pathOf(directory, "the directory's name"), settings).finally(() => noticeIgnoredList(context));
  }
  for (const [index, form] of spec.usage.entries())
    report.line(`${index === 0 ? "Usage:" : "      "} splitdir ${form}`);
  throw new UsageError("name a directory, or give a list with -0");
}

runCommand(spec, async (context) => {
  const display = new Display(context);
  try {
    const summary = await start(context, display);
    display.flush();
    display.summarise(summary);
  } catch (error) {
    if (error instanceof Interrupted) display.sayStopped();
    throw error;
  }
  const isOutranked = display.outputFailure instanceof ClosedPipe && context.report.status === EXIT.trouble;
  if (display.outputFailure && !isOutranked) throw display.outputFailure;
});
