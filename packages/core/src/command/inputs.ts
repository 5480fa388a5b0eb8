import { fstatSync } from "node:fs";
import {
  causeOf,
  concernsOneSubject,
  directoryRefusal,
  errorCode,
  fatalAbout,
  ToolError,
  UsageError,
} from "../errors.js";
import { STDOUT } from "../io/descriptors.js";
import { drive } from "../io/drive.js";
import { Input, STDIN_NAME } from "../io/input.js";
import { LINES_REMEDY, nameBatches } from "../io/name-list.js";
import type { Machine } from "../machine.js";
import type { FileListOptions } from "../options/spec.js";
import { type ByteString, fromByteString } from "../text/byte-string.js";
import { printable } from "../text/escape.js";
import { formatSize } from "../text/formats.js";
import type { Context } from "./run.js";

/** The file that holds the list of names, if the options name one. */
export function fileListName(options: FileListOptions): Buffer | undefined {
  const { files0From, filesFrom } = options;
  const lists = { "--null": options.null && STDIN_NAME, "--files0-from": files0From, "--files-from": filesFrom };
  const [first, second] = Object.entries(lists).filter(([, name]) => name);
  if (first && second) throw new UsageError(`${first[0]} and ${second[0]} can't be used together`);
  return first?.[1] || undefined;
}

/** Tells someone who gave no input why nothing happens. */
export function hintIfTyping(context: Context, input: Input): void {
  if (input.kind !== "terminal" || !input.isStandard || !context.report.isTerminal) return;
  context.report.noticeOnce(undefined, "reading from the terminal; Ctrl-D ends the input, --help shows the usage");
}

/** The names in the list that the options name, in batches as they arrive. Each is a file's name, even `-`. */
export async function* listedNames(
  context: Context<FileListOptions>,
  listName: Buffer,
  signal?: AbortSignal,
): AsyncGenerator<ByteString[]> {
  let list: Input | undefined;
  try {
    list = Input.argument(listName);
    hintIfTyping(context, list);
    yield* nameBatches(list, context.options.filesFrom ? "lines" : "nul", signal);
    signal?.throwIfAborted();
  } catch (error) {
    throw fatalAbout(listName, error);
  } finally {
    list?.close();
  }
}

/** Does `work`. A failure that concerns only `subject` is reported, so that the run can go on to the next. */
export async function reportingFailure(
  context: Context,
  subject: string | Buffer,
  work: () => Promise<void> | void,
): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!concernsOneSubject(error)) throw error;
    context.report.error(subject, error);
  }
}

/** Adds the remedy where a listed name that can't be found is really a list of lines. */
export function explainListed(name: Buffer, error: unknown): unknown {
  const isLines = name.at(-1) === 0x0a && ["ENOENT", "ENAMETOOLONG", "ENOTDIR"].includes(errorCode(error) ?? "");
  return isLines ? new ToolError(`${causeOf(error)}; ${LINES_REMEDY}`) : error;
}

function explainOperand(name: Buffer, error: unknown): unknown {
  const isAddress = errorCode(error) === "ENOENT" && /^https?:\/\//.test(name.toString());
  return isAddress ? new ToolError(`${causeOf(error)}; to read from the web, pipe in curl -sL URL`) : error;
}

/** `tool log >> log` would read its own output until the disk is full. */
export function isOwnOutput(context: Context, input: Input): boolean {
  if (input.kind !== "file" || context.out.kind !== "file") return false;
  const read = fstatSync(input.fd, { bigint: true });
  const written = fstatSync(STDOUT, { bigint: true });
  return read.dev === written.dev && read.ino === written.ino && read.size > 0n;
}

/** Hands `use` each operand, each listed name or else `-`. A failure is reported, and the rest are still done. */
export async function forEachName(
  context: Context<FileListOptions>,
  use: (name: Buffer, isListed: boolean) => Promise<void> | void,
  signal?: AbortSignal,
): Promise<void> {
  const visit = (name: Buffer, isListed: boolean): Promise<void> =>
    reportingFailure(context, name, async () => {
      try {
        await use(name, isListed);
      } catch (error) {
        throw isListed ? explainListed(name, error) : explainOperand(name, error);
      }
    });

  const listName = fileListName(context.options);
  if (listName === undefined) {
    for (const name of context.operands.length > 0 ? context.operands : [STDIN_NAME]) await visit(name, false);
    return;
  }
  if (context.operands.length > 0) throw new UsageError("give file names as arguments or in a list, not both");
  for await (const names of listedNames(context, listName, signal)) {
    for (const name of names) await visit(fromByteString(name), true);
    context.out.flush();
  }
}

/** Opens a file, hands it to `use` and closes it. `-` is standard input, except in a list. */
export async function withInput(
  context: Context,
  name: Buffer,
  isListed: boolean,
  use: (input: Input) => Promise<void> | void,
): Promise<void> {
  const input = isListed ? Input.file(name) : Input.argument(name);
  try {
    if (input.kind === "directory") throw directoryRefusal();
    if (isOwnOutput(context, input)) throw new ToolError("is also the output; write to another file");
    hintIfTyping(context, input);
    await use(input);
  } finally {
    input.close();
  }
}

/** Opens each file operand, each listed file or else standard input, and hands it to `use`. */
export function forEachInput(
  context: Context<FileListOptions>,
  use: (input: Input) => Promise<void> | void,
): Promise<void> {
  return forEachName(context, (name, isListed) => withInput(context, name, isListed, use));
}

/** Feeds one input to one machine, with progress where it can't mix with the output. */
export function feed(context: Context, input: Input, machine: Machine): void {
  const { out, report } = context;
  let bytesRead = 0;
  const describe = (): string => `${formatSize(bytesRead)} read from ${printable(input.name)}`;
  // A pager at the end of a pipe shares the terminal, and so may the writer of our input.
  const showsProgress = input.kind === "file" && out.kind === "file";
  drive(input, machine, {
    flush: () => out.flush(),
    onChunk(length) {
      bytesRead += length;
      if (showsProgress) report.progress.update(describe);
    },
  });
}
