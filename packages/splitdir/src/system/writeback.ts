import { closeSync, constants, openSync } from "node:fs";
import type { ByteString } from "@pipewrench/core";
import { callInBackground, failure, isRefused, osPath, systemError } from "@pipewrench/core/files";
import { syncfs } from "./calls.js";

const BYTES_BETWEEN_STARTS = 8 * 1024 * 1024;

/** Has the disk write while the copying goes on, so that the sync at the end has little left to wait for. */
export class Writeback {
  readonly #directory: ByteString;
  #unwritten = 0;
  #running: Promise<void> | undefined;
  #hasFailed = false;

  constructor(directory: ByteString) {
    this.#directory = directory;
  }

  /** Tells it of bytes that were copied. It notices that a write has ended only when the event loop runs. */
  add(count: number): void {
    this.#unwritten += count;
    if (this.#unwritten < BYTES_BETWEEN_STARTS || this.#running || this.#hasFailed) return;
    this.#unwritten = 0;
    const fd = openSync(osPath(this.#directory), constants.O_DIRECTORY);
    this.#running = Promise.resolve(callInBackground("int syncfs(int)", fd)).then((result = 0) => {
      this.#hasFailed = result < 0 && !isRefused(syncfs(fd));
      this.#running = undefined;
      closeSync(fd);
    });
  }

  /** Throws if a write failed: the kernel reports that only once, so a later sync would succeed. */
  async finish(): Promise<void> {
    await this.#running;
    if (this.#hasFailed) throw systemError(failure("EIO"), "syncfs");
  }
}
