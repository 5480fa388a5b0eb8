import { toBuffer } from "./text/byte-string.js";

/** Where a machine puts its output. The bytes are only lent: a sink that keeps them copies them. */
export interface Sink {
  write(bytes: Buffer): void;
}

/** A filter: bytes in, bytes out to a sink, state kept between chunks. One machine reads one input. */
export interface Machine {
  /** The chunk is only lent, and may be cut anywhere. */
  push(chunk: Buffer): void;
  /** The input has ended, or `done` was seen. */
  end(): void;
  /** True once no further input can change the output, so that reading can stop. */
  readonly done?: boolean;
  /** Memory to read into, for a machine that would otherwise copy each chunk there. */
  readonly inputBuffer?: Buffer | undefined;
}

export type MachineFactory = (sink: Sink) => Machine;

/** A sink that keeps what it is given. */
export class Collector implements Sink {
  #pieces: Buffer[] = [];
  #length = 0;

  get length(): number {
    return this.#length;
  }

  write(bytes: Buffer): void {
    this.#pieces.push(Buffer.from(bytes));
    this.#length += bytes.length;
  }

  /** Everything written since the last call. */
  take(): Buffer {
    const bytes = this.#pieces.length === 1 ? this.#pieces[0] : undefined;
    const whole = bytes ?? Buffer.concat(this.#pieces);
    this.#pieces = [];
    this.#length = 0;
    return whole;
  }
}

/** Runs a machine over chunks that are already in memory. */
export function runMachine(create: MachineFactory, chunks: Iterable<string | Uint8Array>): Buffer {
  const output = new Collector();
  const machine = create(output);
  for (const chunk of chunks) {
    if (machine.done) break;
    machine.push(toBuffer(chunk));
  }
  machine.end();
  return output.take();
}
