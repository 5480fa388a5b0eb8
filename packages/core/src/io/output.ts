import { ClosedPipe, causeOf, errorCode, FatalError } from "../errors.js";
import type { Sink } from "../machine.js";
import { type DescriptorKind, kindOf, writeAll, writeAllInBackground } from "./descriptors.js";

/** What a Linux pipe holds. */
const BUFFER_BYTES = 64 * 1024;
/** From this size, copying a piece costs more than a system call of its own. */
const DIRECT_BYTES = 16 * 1024;

/** Buffered, blocking output, so that a slow reader slows the command instead of filling its memory. */
export class Output implements Sink {
  readonly #fd: number;
  readonly #name: string;
  readonly #buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES);
  #used = 0;
  #kind: DescriptorKind | undefined;
  /** Lets a progress line get out of the way. */
  beforeWrite: (() => void) | undefined;

  constructor(fd: number, name: string) {
    this.#fd = fd;
    this.#name = name;
  }

  get kind(): DescriptorKind {
    this.#kind ??= kindOf(this.#fd);
    return this.#kind;
  }

  get isTerminal(): boolean {
    return this.kind === "terminal";
  }

  write(bytes: Buffer): void {
    if (bytes.length >= DIRECT_BYTES) {
      this.flush();
      this.#send(bytes);
      return;
    }
    if (this.#used + bytes.length > BUFFER_BYTES) this.flush();
    this.#buffer.set(bytes, this.#used);
    this.#used += bytes.length;
  }

  /** Use `latin1` for a ByteString. */
  print(text: string, encoding: "utf8" | "latin1" = "utf8"): void {
    const mostBytes = encoding === "utf8" ? text.length * 3 : text.length;
    if (this.#used + mostBytes > BUFFER_BYTES) this.flush();
    if (mostBytes > BUFFER_BYTES) this.#send(Buffer.from(text, encoding));
    else this.#used += this.#buffer.write(text, this.#used, encoding);
  }

  flush(): void {
    if (this.#used === 0) return;
    const pending = this.#buffer.subarray(0, this.#used);
    this.#used = 0;
    this.#send(pending);
  }

  /** Writes past the buffer, and lets signal handlers and timers run while a slow reader keeps it waiting. */
  async writeInBackground(bytes: Buffer): Promise<void> {
    this.flush();
    try {
      if (this.kind === "file") writeAll(this.#fd, bytes);
      else await writeAllInBackground(this.#fd, bytes);
    } catch (error) {
      throw this.#failure(error);
    }
  }

  #send(bytes: Buffer): void {
    this.beforeWrite?.();
    try {
      writeAll(this.#fd, bytes);
    } catch (error) {
      throw this.#failure(error);
    }
  }

  #failure(cause: unknown): FatalError {
    // A parent that hands out sockets for pipes, as Node does, closes them with a reset.
    const closed = ["EPIPE", "ECONNRESET"].includes(errorCode(cause) ?? "");
    return new (closed ? ClosedPipe : FatalError)(`${this.#name}: ${causeOf(cause)}`, { cause });
  }
}
