import { Transform, type TransformCallback } from "node:stream";
import { Collector, type MachineFactory } from "./machine.js";

/** Wraps a machine as a Node stream. Timing never shows in its output: `idle` is not called. */
export function toTransform(create: MachineFactory): Transform {
  const output = new Collector();
  const machine = create(output);

  /** Half a surrogate pair at the end of a string waits for the other half. */
  let firstHalf = "";

  function push(bytes: Buffer): void {
    if (!machine.done && bytes.length > 0) machine.push(bytes);
  }

  function accept(chunk: Buffer | string, encoding: BufferEncoding): void {
    const isText = typeof chunk === "string" && /^utf-?8$/i.test(encoding);
    const text = isText ? firstHalf + chunk : firstHalf;
    firstHalf = isText && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
    if (text !== "") push(Buffer.from(text.slice(0, text.length - firstHalf.length)));
    if (!isText) push(typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk);
  }

  function end(): void {
    push(Buffer.from(firstHalf));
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
