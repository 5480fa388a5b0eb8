import { decompressing } from "../content/convert.js";
import { LimitError } from "../errors.js";
import { Collector, type Machine } from "../machine.js";
import type { Input } from "./input.js";

export interface DriveHooks {
  /** Called before any wait for input, so that output follows input. */
  flush(): void;
  onChunk(length: number): void;
}

const entranceTo = (machine: Machine, input: Input): Machine => (input.decompresses ? decompressing(machine) : machine);

/** The read loop: feeds one input to one machine. */
export function drive(input: Input, reader: Machine, hooks: DriveHooks): void {
  const machine = entranceTo(reader, input);
  if (input.canStall) hooks.flush();
  for (const chunk of input.chunks(machine.inputBuffer)) {
    machine.push(chunk);
    if (machine.done) break;
    if (input.kind !== "file") hooks.flush();
    hooks.onChunk(chunk.length);
  }
  machine.end();
}

/** All of an input, for a command that must hold it. Past `limit` bytes it stops reading and says `tooLarge`. */
export function readWhole(input: Input, limit: number, tooLarge: string): Buffer {
  const whole = new Collector();
  function push(chunk: Buffer): void {
    if (whole.length + chunk.length > limit) throw new LimitError(tooLarge);
    whole.write(chunk);
  }
  const machine = entranceTo({ push, end() {} }, input);
  for (const chunk of input.chunks()) machine.push(chunk);
  machine.end();
  return whole.take();
}
