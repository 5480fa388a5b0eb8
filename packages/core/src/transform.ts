import { Transform, type TransformCallback } from "node:stream";
import { Collector, type MachineFactory } from "./machine.js";

/** Wraps a machine as a Node stream. Timing never shows in its output: `idle` is not called. */
export function toTransform(create: MachineFactory): Transform {
  const output = new Collector();
  const machine = create(output);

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
    transform: (chunk: Buffer, _encoding, callback) => step(() => machine.done || machine.push(chunk), callback),
    flush: (callback) => step(() => machine.end(), callback),
  });
}
