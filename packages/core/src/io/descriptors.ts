import { fstatSync, readSync, statSync, write, writeSync } from "node:fs";
import { errorCode } from "../errors.js";

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** Pauses double from the first to the longest: a busy peer costs little time, and an idle one little CPU. */
const FIRST_PAUSE_MS = 0.02;
const LONGEST_PAUSE_MS = 20;
const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

/** Another process may have made a shared pipe non-blocking, and Node has no poll(2) to wait with. */
function whenReady(call: () => number): number {
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    try {
      return call();
    } catch (error) {
      const code = errorCode(error);
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
      Atomics.wait(neverSignalled, 0, 0, pause);
    }
  }
}

/** Waits for some bytes, and returns their count: 0 at the end. */
export function readSome(fd: number, buffer: Buffer): number {
  return whenReady(() => readSync(fd, buffer, 0, buffer.length, null));
}

export function writeAll(fd: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length; ) {
    written += whenReady(() => writeSync(fd, bytes, written, bytes.length - written));
  }
}

/** `writeAll` on one of Node's threads. */
export function writeAllInBackground(fd: number, bytes: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    function writeFrom(start: number, pause: number): void {
      write(fd, bytes, start, (error, count) => {
        if (errorCode(error) === "EAGAIN") setTimeout(writeFrom, pause, start, Math.min(pause * 2, LONGEST_PAUSE_MS));
        else if (error) reject(error);
        else if (start + count < bytes.length) writeFrom(start + count, FIRST_PAUSE_MS);
        else resolve();
      });
    }
    writeFrom(0, FIRST_PAUSE_MS);
  });
}

export type DescriptorKind = "file" | "directory" | "pipe" | "terminal" | "device";

export function kindOf(fd: number): DescriptorKind {
  const stats = fstatSync(fd);
  if (stats.isFile()) return "file";
  if (stats.isDirectory()) return "directory";
  if (stats.isFIFO() || stats.isSocket()) return "pipe";
  // node:tty loads all of node:net, which shows in the start-up time.
  if (stats.rdev === statSync("/dev/null", { throwIfNoEntry: false })?.rdev) return "device";
  const tty: typeof import("node:tty") = require("node:tty");
  return tty.isatty(fd) ? "terminal" : "device";
}
