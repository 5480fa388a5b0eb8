import type { Transform } from "node:stream";
import { accept, runMachine, unlessIndex } from "@pipewrench/core";
import { createMachine } from "./machine.js";
import { settingsFrom } from "./options.js";
import type { ScreenSize, StripOptions } from "./settings.js";
import { stripCommon, throughUtf8 } from "./strip/strings.js";
import { toTransform } from "./transform.js";

export type { ScreenSize, StripOptions };

/**
 * Removes terminal control sequences.
 *
 *     strip("\x1b[31mred\x1b[0m"); // "red"
 *     strip("10%\r99%\n", { render: true }); // "99%\n"
 */
export function strip(text: string, options?: StripOptions): string;
export function strip(bytes: Uint8Array, options?: StripOptions): Buffer;
export function strip(data: string | Uint8Array, options?: StripOptions): string | Buffer {
  const given = unlessIndex(options);
  const stripped = given === undefined && typeof data === "string" ? stripCommon(data) : undefined;
  return stripped ?? stripByMachine(data, given);
}

function stripByMachine(data: string | Uint8Array, options: StripOptions | undefined): string | Buffer {
  const settings = settingsFrom(options);
  const filter = (bytes: Buffer): Buffer => runMachine((sink) => createMachine(sink, settings), [bytes]);
  return typeof data === "string" ? throughUtf8(data, filter) : filter(accept.bytes(data, "strip"));
}

/** `strip` as a stream: `child.stdout.pipe(createStripStream()).pipe(log)`. */
export function createStripStream(options?: StripOptions): Transform {
  const settings = settingsFrom(options);
  return toTransform((sink) => createMachine(sink, settings));
}
