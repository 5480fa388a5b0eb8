import type { Transform } from "node:stream";
import { runMachine, toTransform } from "@pipewrench/core";
import { createMachine } from "./machine.js";
import { checkSettings, type ScreenSize, type StripOptions } from "./settings.js";

export type { ScreenSize, StripOptions };

/**
 * Removes terminal control sequences.
 *
 *     strip("\x1b[31mred\x1b[0m"); // "red"
 *     strip("10%\r99%\n", { render: true }); // "99%\n"
 */
export function strip(text: string, options?: StripOptions): string;
export function strip(bytes: Uint8Array, options?: StripOptions): Buffer;
export function strip(data: string | Uint8Array, options: StripOptions = {}): string | Buffer {
  checkSettings(options);
  const bytes = runMachine((sink) => createMachine(sink, options), [data]);
  return typeof data === "string" ? bytes.toString() : bytes;
}

/** `strip` as a stream: `child.stdout.pipe(createStripStream()).pipe(log)`. */
export function createStripStream(options: StripOptions = {}): Transform {
  checkSettings(options);
  return toTransform((sink) => createMachine(sink, options));
}
