import {
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
} from "node:fs";
import {
  causeOf,
  fromByteString,
  type Input,
  ownPid,
  type Sink,
  ToolError,
  toByteString,
  writeAll,
} from "@pipewrench/core";

const COPY_BYTES = 64 * 1024;

/** New contents for a file. They go to a temporary file beside it, made only once they differ from the old. */
export class Replacement implements Sink {
  readonly #original: Input;
  readonly #before: Stats;
  readonly #path: Buffer;
  #scratch = Buffer.allocUnsafe(COPY_BYTES);
  #sameLength = 0;
  #temporary: { readonly fd: number; readonly path: Buffer } | undefined;

  constructor(original: Input) {
    if (original.kind !== "file") throw new ToolError("is not a regular file, so it can't be rewritten; drop -i");
    this.#original = original;
    this.#before = fstatSync(original.fd);
    this.#path = realpathSync.native(original.name, "buffer");
  }

  write(bytes: Buffer): void {
    if (!this.#temporary && this.#readOriginal(this.#sameLength, bytes.length).equals(bytes)) {
      this.#sameLength += bytes.length;
    } else {
      writeAll(this.#temporary?.fd ?? this.#diverge(), bytes);
    }
  }

  /** Puts the new contents in place in one step. */
  commit(): void {
    if (!this.#temporary && this.#sameLength >= this.#before.size) return;
    const fd = this.#temporary?.fd ?? this.#diverge();
    this.#copyOwnerAndMode(fd);
    fsyncSync(fd);
    const now = fstatSync(this.#original.fd);
    if (now.size !== this.#before.size || now.mtimeMs !== this.#before.mtimeMs) {
      throw new ToolError("changed while it was read, and is left as it is; stop its writer first");
    }
    if (this.#temporary) renameSync(this.#temporary.path, this.#path);
  }

  /** Removes the temporary file, unless it has taken the original's place. */
  close(): void {
    if (!this.#temporary) return;
    closeSync(this.#temporary.fd);
    rmSync(this.#temporary.path, { force: true });
  }

  #readOriginal(position: number, length: number): Buffer {
    if (length > this.#scratch.length) this.#scratch = Buffer.allocUnsafe(length);
    return this.#scratch.subarray(0, readSync(this.#original.fd, this.#scratch, 0, length, position));
  }

  #diverge(): number {
    const name = `.ansistrip-${ownPid()}-${Math.random().toString(36).slice(2)}`;
    const path = fromByteString(toByteString(this.#path).replace(/[^/]*$/, name));
    const fd = openSync(path, "wx", 0o600);
    this.#temporary = { fd, path };
    for (let at = 0; at < this.#sameLength; at += COPY_BYTES) {
      writeAll(fd, this.#readOriginal(at, Math.min(COPY_BYTES, this.#sameLength - at)));
    }
    return fd;
  }

  #copyOwnerAndMode(fd: number): void {
    const { uid, gid, mode } = this.#before;
    const made = fstatSync(fd);
    try {
      if (made.uid !== uid || made.gid !== gid) fchownSync(fd, uid, gid);
    } catch (error) {
      throw new ToolError(`can't keep its owner (${causeOf(error)}); run as the owner, or write to another file`);
    }
    // After the owner, because changing that clears the set-ID bits.
    fchmodSync(fd, mode);
  }
}
