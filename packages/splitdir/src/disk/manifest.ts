/** The manifest, a stored format: docs/splitdir.md describes it. Every release must read every earlier version. */
import { closeSync, fstatSync, fsyncSync, ftruncateSync, openSync, readSync } from "node:fs";
import { type ByteString, fatalAbout, fromByteString, quoted, ToolError, writeAll } from "@pipewrench/core";
import { osPath } from "../paths.js";

const HEADER = "splitdir manifest 1\n";
/** An editor may have added a byte-order mark or CRs. A CR in a name is escaped, so none is lost with them. */
const ANY_HEADER = /^(?:\xef\xbb\xbf)?splitdir manifest (\d+)\r?\n/;
const MOVE = /^(\/[^\t\0]*)\t(\/[^\t\0]*?)\r?$/s;
const BLOCK_BYTES = 256 * 1024;

const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };
const UNESCAPES = Object.fromEntries(Object.entries(ESCAPES).map(([plain, escaped]) => [escaped, plain]));
const encode = (path: ByteString): ByteString => path.replace(/[\\\t\n\r]/g, (plain) => ESCAPES[plain] ?? plain);
const decode = (field: ByteString): ByteString =>
  field.replace(/\\[\\tnr]/g, (escaped) => UNESCAPES[escaped] ?? escaped);

export interface Move {
  readonly from: ByteString;
  readonly to: ByteString;
}

function parseMove(line: ByteString): Move {
  const [, from, to] = MOVE.exec(line) ?? [];
  if (from && to) return { from: decode(from), to: decode(to) };
  throw new ToolError(
    `is damaged: ${quoted(fromByteString(line.slice(0, 200)))} is not two paths and a tab; mend that line`,
  );
}

export class Manifest {
  readonly #path: ByteString;
  readonly #fd: number;
  /** Where the moves start and end. A last line without its LF was never acted on, and lies beyond the end. */
  #start = 0;
  #end = 0;
  #previousEnd = 0;
  #isCutShort = false;

  private constructor(path: ByteString, flags: "r" | "a+") {
    this.#path = path;
    this.#fd = openSync(osPath(path), flags);
  }

  static open(path: ByteString, purpose: "read" | "append"): Manifest {
    let manifest: Manifest | undefined;
    try {
      manifest = new Manifest(path, purpose === "read" ? "r" : "a+");
      manifest.#findMoves();
      if (purpose === "append") manifest.#prepareToAppend();
      return manifest;
    } catch (error) {
      if (manifest) closeSync(manifest.#fd);
      throw fatalAbout(fromByteString(path), error);
    }
  }

  get isCutShort(): boolean {
    return this.#isCutShort;
  }

  append({ from, to }: Move): void {
    this.#write(`${encode(from)}\t${encode(to)}\n`);
  }

  /** Removes the last move, which could not be made. */
  retract(): void {
    ftruncateSync(this.#fd, this.#previousEnd);
    this.#end = this.#previousEnd;
  }

  /** The moves, last first, read a block at a time. */
  *movesBackwards(): Generator<Move> {
    let unfinished = "";
    for (let end = this.#end; end > this.#start; end -= BLOCK_BYTES) {
      const start = Math.max(this.#start, end - BLOCK_BYTES);
      const lines = (this.#read(start, end) + unfinished).split("\n");
      unfinished = start > this.#start ? (lines.shift() ?? "") : "";
      if (unfinished.length > BLOCK_BYTES) throw new ToolError("is damaged: a line is longer than any two paths");
      for (const line of lines.reverse()) if (line.trim() !== "") yield parseMove(line);
    }
  }

  close(): void {
    try {
      if (this.#previousEnd > 0) fsyncSync(this.#fd);
    } finally {
      closeSync(this.#fd);
    }
  }

  #read(start: number, end: number): ByteString {
    const block = Buffer.allocUnsafe(end - start);
    return block.toString("latin1", 0, readSync(this.#fd, block, 0, block.length, start));
  }

  #write(text: ByteString): void {
    try {
      writeAll(this.#fd, fromByteString(text));
    } catch (error) {
      throw fatalAbout(fromByteString(this.#path), error);
    }
    this.#previousEnd = this.#end;
    this.#end += text.length;
  }

  #findMoves(): void {
    const stats = fstatSync(this.#fd);
    if (!stats.isFile()) throw new ToolError("a manifest must be a regular file");
    const opening = this.#read(0, 64);
    if (opening !== HEADER && HEADER.startsWith(opening)) return;
    const [header = "", version] = ANY_HEADER.exec(opening) ?? [];
    if (!version) throw new ToolError(`is not a manifest: its first line is not ${quoted(HEADER.trim())}`);
    if (version !== "1") throw new ToolError(`is a version ${version} manifest; use a newer pipewrench`);
    const lastBlock = Math.max(0, stats.size - BLOCK_BYTES);
    this.#start = header.length;
    this.#end = lastBlock + this.#read(lastBlock, stats.size).lastIndexOf("\n") + 1;
    this.#isCutShort = this.#end < stats.size;
  }

  #prepareToAppend(): void {
    ftruncateSync(this.#fd, this.#end);
    if (this.#end === 0) this.#write(HEADER);
  }
}
