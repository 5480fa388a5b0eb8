import { ToolError } from "../errors.js";
import type { Machine } from "../machine.js";

const PIECE_BYTES = 64 * 1024;
/** To zlib: a window of 2^15 bytes, inside a gzip header and checksum. */
const GZIP_WINDOW = 15 + 16;

/** Inflates gzip into the next machine. Node's zlib can't do that a chunk at a time without the event loop. */
export class Gunzip implements Machine {
  readonly #zlib: typeof import("pako") = require("pako");
  readonly #stream = new this.#zlib.ZStream();
  readonly #output = Buffer.allocUnsafeSlow(PIECE_BYTES);
  readonly #next: Machine;
  /** A gzip file is one or more members, as `cat a.gz b.gz` makes, and NULs may pad it. */
  #isBetweenMembers = false;

  constructor(next: Machine) {
    this.#next = next;
    this.#zlib.zlibInflateInit2(this.#stream, GZIP_WINDOW);
    this.#stream.output = this.#output;
  }

  push(chunk: Buffer): void {
    const stream = this.#stream;
    // A copy, because the chunk may lie in the next machine's own input buffer.
    stream.input = Buffer.from(chunk);
    stream.next_in = 0;
    stream.avail_in = chunk.length;
    while (!this.#next.done && this.#startMember()) {
      this.#inflatePiece();
      if (stream.avail_in === 0 && stream.avail_out > 0) return;
    }
  }

  end(): void {
    if (!this.#isBetweenMembers && !this.#next.done) throw new ToolError("the gzip data is cut short");
    this.#next.end();
  }

  /** Whether a member is being read, or starts after the padding. */
  #startMember(): boolean {
    const stream = this.#stream;
    if (!this.#isBetweenMembers) return true;
    for (; stream.avail_in > 0 && stream.input[stream.next_in] === 0; stream.avail_in--) stream.next_in++;
    if (stream.avail_in === 0) return false;
    this.#zlib.zlibInflateReset(stream);
    this.#isBetweenMembers = false;
    return true;
  }

  #inflatePiece(): void {
    const { zlibInflate, Z_SYNC_FLUSH, Z_OK, Z_STREAM_END, Z_BUF_ERROR } = this.#zlib;
    const stream = this.#stream;
    stream.next_out = 0;
    stream.avail_out = PIECE_BYTES;
    const status = zlibInflate(stream, Z_SYNC_FLUSH);
    if (stream.next_out > 0) this.#next.push(this.#output.subarray(0, stream.next_out));
    this.#isBetweenMembers = status === Z_STREAM_END;
    // Z_BUF_ERROR only asks for more input.
    if (status !== Z_OK && status !== Z_STREAM_END && status !== Z_BUF_ERROR) {
      throw new ToolError(`the gzip data is damaged: ${stream.msg}`);
    }
  }
}
