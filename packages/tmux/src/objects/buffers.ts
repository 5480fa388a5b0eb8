import { accept, optionChecker } from "@pipewrench/core";
import { errorFor, NotFound, TmuxError } from "../errors.js";
import { flags } from "../protocol/arguments.js";
import type { Connection } from "../protocol/connection.js";
import { recordFormat } from "../protocol/output.js";
import { List } from "./list.js";

/** One of the server's paste buffers. */
export interface PasteBuffer {
  readonly name: string;
  /** In bytes. */
  readonly size: number;
}

export interface BufferOptions {
  /** Without a name, tmux makes one up. */
  readonly name?: string | undefined;
  /** Add to the end of the buffer of that name. */
  readonly append?: boolean | undefined;
}

const checkBuffer = optionChecker({ name: accept.text, append: accept.boolean });

export async function listBuffers(connection: Connection): Promise<List<PasteBuffer>> {
  const { format, read } = recordFormat(["buffer_name", "buffer_size"]);
  const records = read(await connection.run(["list-buffers", "-F", format]));
  return List.holding(
    records.map(({ buffer_name = "", buffer_size }) => ({ name: buffer_name, size: Number(buffer_size) })),
  );
}

/** tmux's own default differs between versions, and pasting no buffer is no error to it. */
export async function newestBuffer(connection: Connection): Promise<string> {
  const [newest] = await listBuffers(connection);
  if (!newest) throw new NotFound("there are no buffers");
  return newest.name;
}

export async function setBuffer(connection: Connection, text: string, options: BufferOptions): Promise<void> {
  const { name, append } = checkBuffer(options);
  // tmux would do nothing, and the next paste would bring an older text.
  if (text === "" && !append) throw new TmuxError("a buffer can't be empty");
  await connection.run(["set-buffer", ...flags({ "-a": append, "-b": name }), "--", text]);
}

export async function showBuffer(connection: Connection, name: string | undefined): Promise<string> {
  const command = ["show-buffer", "-b", name ?? (await newestBuffer(connection))];
  // It goes alone, because tmux may still be writing its text when the next command prints.
  const { stdout, stderr, status } = await connection.call([command]);
  if (status !== 0 && stdout === "") throw errorFor(command, stderr);
  return stdout;
}
