import { Transform, type TransformCallback } from "node:stream";
import { ChunkEncoder, Collector, type MachineFactory } from "@pipewrench/core";

/** Wraps a machine as a Node stream. */
export function toTransform(create: MachineFactory): Transform {
  const output = new Collector();
  const machine = create(output);
  const encoder = new ChunkEncoder();

  function push(bytes: Buffer): void {
    if (!machine.done && bytes.length > 0) machine.push(bytes);
  }

  function accept(chunk: Buffer | string, encoding: BufferEncoding): void {
    if (typeof chunk === "string" && /^utf-?8$/i.test(encoding)) {
      push(encoder.encode(chunk));
    } else {
      push(encoder.flush());
      push(typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk);
    }
  }

  function end(): void {
    push(encoder.flush());
    machine.end();
  }

  function step(work: () => void, callback: TransformCallback): void {
    try {
      work();
    } catch (error) {
      callback(error instanceof Error ? error : new Error(String(error)));
      return;
    }
    callback(null, output.length > 0 ? output.take() : undefined);
  }

  return new Transform({
    decodeStrings: false,
    transform: (chunk: Buffer | string, encoding, callback) => step(() => accept(chunk, encoding), callback),
    flush: (callback) => step(end, callback),
  });
}
