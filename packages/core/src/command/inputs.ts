import { fstatSync } from "node:fs";
import { causeOf, concernsOneSubject, errorCode, fatalAbout, ToolError, UsageError } from "../errors.js";
import { STDOUT } from "../io/descriptors.js";
import { drive } from "../io/drive.js";
import { Input, STDIN_NAME } from "../io/input.js";
import { nameBatches } from "../io/name-list.js";
import type { Machine } from "../machine.js";
import type { FileListOptions } from "../options/spec.js";
import { type ByteString, fromByteString } from "../text/byte-string.js";
import { printable } from "../text/escape.js";
import { formatSize } from "../text/formats.js";
import { checkpoint } from "./host.js";
import type { Context } from "./run.js";

/** The file that holds the list of names, if the options name one. */
export function fileListName(options: FileListOptions): Buffer | undefined {
  if (options.null && options.files0From) throw new UsageError("--null and --files0-from can't be used together");
  return options.null ? STDIN_NAME : options.files0From;
}

/** Tells someone who gave no input why nothing happens. */
export function hintIfTyping(context: Context, input: Input): void {
  if (input.kind !== "terminal" || !input.isStandard || !context.report.isTerminal) return;
  context.report.noticeOnce(undefined, "reading from the terminal; Ctrl-D ends the input, --help shows the usage");
}

/** The names in a NUL-delimited list, in batches as they arrive. Each is a file's name, even `-`. */
export async function* listedNames(
  context: Context,
  listName: Buffer,
  signal?: AbortSignal,
): AsyncGenerator<ByteString[]> {
  let list: Input | undefined;
  try {
    list = Input.argument(listName);
    hintIfTyping(context, list);
    yield* nameBatches(list, signal);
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
  return isLines ? new ToolError(`${causeOf(error)}; end each name with NUL, as find -print0 does`) : error;
}

function openListed(name: Buffer): Input {
  try {
    return Input.file(name);
  } catch (error) {
    throw explainListed(name, error);
  }
}

function openOperand(name: Buffer): Input {
  try {
    return Input.argument(name);
  } catch (error) {
    const isAddress = errorCode(error) === "ENOENT" && /^https?:\/\//.test(name.toString());
    throw isAddress ? new ToolError(`${causeOf(error)}; to read from the web, pipe in curl -sL URL`) : error;
  }
}

/** `tool log >> log` would read its own output until the disk is full. */
function isOwnOutput(context: Context, input: Input): boolean {
  if (input.kind !== "file" || context.out.kind !== "file") return false;
  const read = fstatSync(input.fd, { bigint: true });
  const written = fstatSync(STDOUT, { bigint: true });
  return read.dev === written.dev && read.ino === written.ino && read.size > 0n;
}

/** Opens each file operand, each listed file or else standard input, and hands it to `use`. */
export async function forEachInput(
  context: Context<FileListOptions>,
  use: (input: Input) => Promise<void> | void,
  signal?: AbortSignal,
): Promise<void> {
  const visit = (name: Buffer, open: (name: Buffer) => Input): Promise<void> =>
    reportingFailure(context, name, async () => {
      const input = open(name);
      try {
        if (input.kind === "directory") throw new ToolError("is a directory; pipe find DIR -type f -print0 into -0");
        if (isOwnOutput(context, input)) throw new ToolError("is also the output; write to another file");
        hintIfTyping(context, input);
        await use(input);
      } finally {
        input.close();
      }
    });

  const listName = fileListName(context.options);
  if (listName === undefined) {
    for (const name of context.operands.length > 0 ? context.operands : [STDIN_NAME]) await visit(name, openOperand);
    return;
  }
  if (context.operands.length > 0) throw new UsageError("give file names as arguments or in a list, not both");
  for await (const names of listedNames(context, listName, signal)) {
    for (const name of names) await visit(fromByteString(name), openListed);
    context.out.flush();
  }
}

/** Feeds one input to one machine, with progress where it can't mix with the output. */
export function feed(context: Context, input: Input, machine: Machine, signal?: AbortSignal): Promise<void> {
  const { out, report } = context;
  let bytesRead = 0;
  const describe = (): string => `${formatSize(bytesRead)} read from ${printable(input.name)}`;
  // A pager at the end of a pipe shares the terminal, and so may the writer of our input.
  const showsProgress = input.kind === "file" && out.kind === "file";
  return drive(input, machine, {
    flush: () => out.flush(),
    onChunk(length) {
      bytesRead += length;
      if (showsProgress) report.progress.update(describe);
      return signal && checkpoint(signal);
    },
  });
}

/** The whole of a plain filter: a fresh machine for each input. */
export function filterInputs(context: Context<FileListOptions>, create: (input: Input) => Machine): Promise<void> {
  return forEachInput(context, (input) => feed(context, input, create(input)));
}
