import {
  type BigIntStats,
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { ownPid } from "../command/host.js";
import { directoryRefusal, ToolError } from "../errors.js";
import type { Sink } from "../machine.js";
import { asByteString, type ByteString } from "../text/byte-string.js";
import { isSparse, writeAt } from "./holes.js";
import { hasNativeCalls } from "./libc.js";
import { copyAccess, type Loss } from "./metadata.js";
import { beside, existingRealPath, osPath } from "./paths.js";
import { inspect, isUnchanged } from "./status.js";

const CHUNK_BYTES = 64 * 1024;

/** Without native calls, GNU cp can still copy an ACL and attributes. Returns whether it did. */
function copyAttributesWithCp(from: number, to: number): boolean {
  const { spawnSync }: typeof import("node:child_process") = require("node:child_process");
  const words = ["--attributes-only", "--preserve=ownership,mode,xattr", "/dev/fd/3", "/dev/fd/4"];
  return spawnSync("cp", words, { stdio: ["ignore", "ignore", "ignore", from, to] }).status === 0;
}

/**
 * Rewrites a file in place. The new contents go to a temporary file beside it, which is made only once they differ
 * from the old, and takes the file's place in one step. A sparse file stays sparse.
 */
export class Replacement implements Sink {
  readonly #path: ByteString;
  readonly #fd: number;
  readonly #before: BigIntStats;
  #compared = Buffer.allocUnsafe(0);
  /** Of the new contents. Until there is a temporary file, they are the start of the old. */
  #length = 0;
  #temporary: { readonly fd: number; readonly path: ByteString } | undefined;

  /** Opens the file, or the one that a symbolic link leads to. */
  constructor(path: ByteString) {
    // Before opening it, since that waits on a FIFO and can have effects on a device.
    const found = statSync(osPath(path));
    if (found.isDirectory()) throw directoryRefusal();
    if (!found.isFile()) throw new ToolError("is not a regular file, so it can't be rewritten");
    this.#path = existingRealPath(path);
    this.#fd = openSync(osPath(this.#path), constants.O_NONBLOCK);
    this.#before = fstatSync(this.#fd, { bigint: true });
  }

  get size(): number {
    return Number(this.#before.size);
  }

  /** The old contents, whole. */
  read(): Buffer {
    return this.#readInto(Buffer.allocUnsafe(this.size), 0);
  }

  /** The old contents, from their start. Each chunk is lent until the next. */
  *chunks(buffer: Buffer = Buffer.allocUnsafe(CHUNK_BYTES)): Generator<Buffer> {
    for (let position = 0; position < this.size; position += buffer.length) {
      yield this.#readInto(buffer.subarray(0, this.size - position), position);
    }
  }

  /** Adds to the new contents. */
  write(bytes: Buffer): void {
    if (this.#temporary || !this.#isSameSoFar(bytes)) {
      writeAt(this.#openTemporary().fd, bytes, this.#length, isSparse(this.#before));
    }
    this.#length += bytes.length;
  }

  /** Puts the new contents in place, unless they equal the old. Returns what the file has lost by it. */
  commit(): Loss[] {
    if (!this.#temporary && this.#length === this.size) return [];
    const { fd, path } = this.#openTemporary();
    if (isSparse(this.#before)) ftruncateSync(fd, this.#length);
    const hasAttributes = !hasNativeCalls() && copyAttributesWithCp(this.#fd, fd);
    const lost = copyAccess(this.#fd, fd, this.#before).filter(
      (loss) => !hasAttributes || loss !== "unknown attributes",
    );
    const vital = lost.find((loss) => ["owner", "group", "ACL"].includes(loss));
    if (vital) throw new ToolError(`can't keep its ${vital}; run as the owner, or write to another file`);
    fsyncSync(fd);
    if (!isUnchanged(this.#before, inspect(this.#path))) throw this.#changedError();
    renameSync(osPath(path), osPath(this.#path));
    return lost;
  }

  /** Closes the file, and removes new contents that were not committed. */
  close(): void {
    closeSync(this.#fd);
    if (!this.#temporary) return;
    closeSync(this.#temporary.fd);
    rmSync(osPath(this.#temporary.path), { force: true });
  }

  #changedError(): ToolError {
    return new ToolError("changed while it was read, and is left as it is; stop its writer first");
  }

  #readInto(buffer: Buffer, position: number): Buffer {
    for (let filled = 0; filled < buffer.length; ) {
      const count = readSync(this.#fd, buffer, filled, buffer.length - filled, position + filled);
      if (count === 0) throw this.#changedError();
      filled += count;
    }
    return buffer;
  }

  #isSameSoFar(bytes: Buffer): boolean {
    if (this.#length + bytes.length > this.size) return false;
    if (bytes.length > this.#compared.length) this.#compared = Buffer.allocUnsafe(bytes.length);
    return this.#readInto(this.#compared.subarray(0, bytes.length), this.#length).equals(bytes);
  }

  #openTemporary(): { readonly fd: number; readonly path: ByteString } {
    if (this.#temporary) return this.#temporary;
    const path = beside(this.#path, asByteString(`.pipewrench-${ownPid()}-${Math.random().toString(36).slice(2)}`));
    this.#temporary = { fd: openSync(osPath(path), "wx", 0o600), path };
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, this.#length));
    for (let at = 0; at < this.#length; at += buffer.length) {
      const same = this.#readInto(buffer.subarray(0, this.#length - at), at);
      writeAt(this.#temporary.fd, same, at, isSparse(this.#before));
    }
    return this.#temporary;
  }
}
