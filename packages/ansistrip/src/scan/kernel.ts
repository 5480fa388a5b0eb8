import { type ByteString, startKernel } from "@pipewrench/core";
import code from "../../dist/kernel.wasm";

/** kernel/kernel.ts */
interface Exports {
  strip(at: number, end: number, out: number, longestKeptSgr: number, stopsAtOsc: boolean): number;
  plainLines(at: number, end: number, out: number, width: number, needsCr: boolean): number;
  readonly outEnd: { readonly value: number };
  readonly lineCount: { readonly value: number };
}

/** Before a chunk lie the kernel's tables, in the first 8 KiB, and what the scanner held back from the last chunk. */
const CHUNK_START = 16 * 1024;
export const CHUNK_BYTES = 64 * 1024;
/** The kernel reads and writes up to two of its windows past the end. */
const SPARE_BYTES = 128;
const OUT_START = CHUNK_START + CHUNK_BYTES + SPARE_BYTES;

/** The SIMD fast paths, and the memory they work in. It keeps nothing between chunks, so one serves all. */
export class Kernel {
  static #shared: Kernel | false | undefined;

  /** Reading straight into this saves a copy. */
  readonly inputBuffer: Buffer;
  readonly #memory: Buffer;
  readonly #exports: Exports;
  #start = CHUNK_START;
  #end = CHUNK_START;

  private constructor({ exports, memory }: { exports: Exports; memory: Buffer }) {
    this.#exports = exports;
    this.#memory = memory;
    this.inputBuffer = memory.subarray(CHUNK_START, CHUNK_START + CHUNK_BYTES);
  }

  /** Undefined where WebAssembly can't run. */
  static get shared(): Kernel | undefined {
    if (Kernel.#shared === undefined) {
      const instance = startKernel<Exports>(code, 2 * OUT_START);
      Kernel.#shared = instance ? new Kernel(instance) : false;
    }
    return Kernel.#shared || undefined;
  }

  /** Makes `held` and then `chunk` the input, which offsets refer to until the next call. Returns it. */
  load(held: ByteString, chunk: Buffer): Buffer {
    if (chunk.buffer !== this.#memory.buffer || chunk.byteOffset !== CHUNK_START) this.inputBuffer.set(chunk);
    this.#start = CHUNK_START - held.length;
    this.#end = CHUNK_START + chunk.length;
    if (held !== "") this.#memory.write(held, this.#start, "latin1");
    return this.#memory.subarray(this.#start, this.#end);
  }

  /** Returns the offset at which it stopped. */
  strip(at: number, longestKeptSgr: number, stopsAtOsc: boolean): number {
    return this.#exports.strip(this.#start + at, this.#end, OUT_START, longestKeptSgr, stopsAtOsc) - this.#start;
  }

  /** Returns the offset at which it stopped. */
  plainLines(at: number, width: number, needsCr: boolean): number {
    return this.#exports.plainLines(this.#start + at, this.#end, OUT_START, width, needsCr) - this.#start;
  }

  /** What the last call wrote. */
  get output(): Buffer {
    return this.#memory.subarray(OUT_START, this.#exports.outEnd.value);
  }

  get lineCount(): number {
    return this.#exports.lineCount.value;
  }
}
