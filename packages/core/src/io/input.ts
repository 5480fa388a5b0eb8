import { closeSync, openSync } from "node:fs";
import type { Socket } from "node:net";
import { type DescriptorKind, kindOf, readSome, STDIN } from "./descriptors.js";

/** Stays in the processor's cache, and is what a Linux pipe delivers at most. */
const CHUNK_BYTES = 64 * 1024;

export const STDIN_NAME = Buffer.from("-");

/** An open file, or standard input. */
export class Input {
  /** As the user gave it: `-` for standard input. */
  readonly name: Buffer;
  readonly fd: number;
  readonly kind: DescriptorKind;
  /** False to get a compressed input's own bytes from `feed` and `readWhole`. */
  decompresses = true;
  #socket: Socket | undefined;

  private constructor(name: Buffer, fd: number) {
    this.name = name;
    this.fd = fd;
    this.kind = kindOf(fd);
  }

  static standard(): Input {
    return new Input(STDIN_NAME, STDIN);
  }

  static file(name: Buffer): Input {
    return new Input(name, openSync(name, "r"));
  }

  /** A command-line argument, where `-` is standard input. */
  static argument(name: Buffer): Input {
    return name.equals(STDIN_NAME) ? Input.standard() : Input.file(name);
  }

  get isStandard(): boolean {
    return this.fd === STDIN;
  }

  /** Whether a read can wait for another process or a person. */
  get canStall(): boolean {
    return this.kind === "pipe" || this.kind === "terminal";
  }

  /** The fastest way to read. Each chunk is lent until the next; no signal handler or timer runs meanwhile. */
  *chunks(buffer: Buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES)): Generator<Buffer> {
    for (let count = readSome(this.fd, buffer); count > 0; count = readSome(this.fd, buffer)) {
      yield buffer.subarray(0, count);
    }
  }

  /** Like `chunks`, but signal handlers and timers run while it waits. It ends early once `signal` aborts. */
  async *watch(signal?: AbortSignal): AsyncGenerator<Buffer> {
    if (!this.canStall) return yield* this.chunks();
    const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
    let arrived: number | Error | undefined;
    let wake = (): void => {};
    const arrive = (event: number | Error): false => {
      arrived = event;
      wake();
      return false; // Pauses the socket until the buffer is free again.
    };
    const stop = (): false => arrive(0);
    const socket = this.#openSocket(buffer, arrive).on("end", stop).on("error", arrive);
    signal?.addEventListener("abort", stop);
    try {
      while (!signal?.aborted) {
        if (arrived === undefined) {
          await new Promise<void>((resolve) => {
            wake = resolve;
            socket.resume();
          });
        }
        const event = arrived;
        arrived = undefined;
        if (event instanceof Error) throw event;
        if (!event) return;
        yield buffer.subarray(0, event);
      }
    } finally {
      signal?.removeEventListener("abort", stop);
      socket.destroy();
    }
  }

  close(): void {
    // A socket closes its own descriptor.
    if (this.#socket) this.#socket.destroy();
    else if (!this.isStandard) closeSync(this.fd);
  }

  #openSocket(buffer: Buffer, callback: (count: number) => boolean): Socket {
    const net: typeof import("node:net") = require("node:net");
    const tty: typeof import("node:tty") = require("node:tty");
    const options = { onread: { buffer, callback }, readable: true, writable: false };
    this.#socket =
      this.kind === "terminal" ? new tty.ReadStream(this.fd, options) : new net.Socket({ ...options, fd: this.fd });
    return this.#socket;
  }
}
