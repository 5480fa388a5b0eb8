/** The manifest, a stored format: docs/splitdir.md describes it. Every release must read every earlier version. */
import { closeSync, constants, fstatSync, lstatSync, openSync, readSync } from "node:fs";
import { asByteString, type ByteString, fromByteString, quoted, ToolError } from "@pipewrench/core";
import { asPrefix, ifPossible, osPath, parentOf } from "@pipewrench/core/files";
import { METHODS, type Method } from "../types.js";

export const LATEST_VERSION = 2;
export const headerOf = (version: number): string => `splitdir manifest ${version}\n`;

/** An editor may have added a byte-order mark or CRs. A CR in a name is escaped, so none is lost with them. */
const ANY_HEADER = /^(?:\xef\xbb\xbf)?splitdir manifest (\d+)\r?\n/;
const MODE_LINE = /^mode\t([0-7]{1,4})\t(\/[^\t\r\0]*)\r?$/;
const BLOCK_BYTES = 256 * 1024;

const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };
const UNESCAPES = Object.fromEntries(Object.entries(ESCAPES).map(([plain, escaped]) => [escaped, plain]));
const encode = (path: ByteString): string => path.replace(/[\\\t\n\r]/g, (plain) => ESCAPES[plain] ?? plain);
const decode = (field: string): ByteString =>
  asByteString(field.replace(/\\[\\tnr]/g, (escaped) => UNESCAPES[escaped] ?? escaped));

export interface Line {
  readonly method: Method;
  readonly from: ByteString;
  readonly to: ByteString;
  /** The directory that was split into, or flattened. */
  readonly destination: ByteString;
}

function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** A line for each file, and the version that they need. Version 1 suits only moves that keep no folders. */
export function linesFor(
  files: readonly Pick<Line, "from" | "to">[],
  { method, destination, isTree }: Pick<Line, "method" | "destination"> & { readonly isTree: boolean },
): { text: string; version: number } {
  const version = method === "move" && !isTree ? 1 : LATEST_VERSION;
  const [opening, ending] = version > 1 ? [`${method}\t`, `\t${encode(destination)}\n`] : ["", "\n"];
  const plain = files.map(({ from, to }) => `${opening}${from}\t${to}${ending}`).join("");
  // Few paths need escapes, and counting over the whole text shows that far sooner than a look at each.
  const needsNone = !plain.includes("\\") && !plain.includes("\r") && countOf("\n", plain) === files.length;
  if (needsNone && countOf("\t", plain) === files.length * (version > 1 ? 3 : 1)) return { text: plain, version };
  return { text: files.map(({ from, to }) => `${opening}${encode(from)}\t${encode(to)}${ending}`).join(""), version };
}

export function modeLine(folder: ByteString, mode: number): string {
  return `mode\t${mode.toString(8)}\t${encode(folder)}\n`;
}

export function parseLine(text: ByteString): Line {
  const fields = text.replace(/\r$/, "").split("\t");
  const method = METHODS.find((known) => known === fields[0]);
  const paths = fields.slice(method ? 1 : 0).map(decode);
  const [from, to, destination] = paths;
  if (from && to && paths.every((path) => path.startsWith("/") && !path.includes("\0"))) {
    if (method && destination && paths.length === 3 && to.startsWith(asPrefix(destination)))
      return { method, from, to, destination };
    const wasFlattened = parentOf(parentOf(from)) === parentOf(to);
    if (!method && !destination)
      return { method: "move", from, to, destination: parentOf(wasFlattened ? to : parentOf(to)) };
  }
  const wanted = method ? "a method and three paths" : "two paths and a tab";
  throw new ToolError(`is damaged: ${quoted(fromByteString(text.slice(0, 200)))} is not ${wanted}; mend that line`);
}

export function readText(fd: number, start: number, end: number): ByteString {
  const block = Buffer.allocUnsafe(end - start);
  return asByteString(block.toString("latin1", 0, readSync(fd, block, 0, block.length, start)));
}

/** Where a manifest's lines start and end. A last line without its LF was never acted on, and lies beyond the end. */
export interface Extent {
  /** 0 while the file has no header. */
  readonly version: number;
  readonly start: number;
  readonly end: number;
  readonly size: number;
}

export function extentOf(fd: number): Extent {
  const stats = fstatSync(fd);
  const { size } = stats;
  if (!stats.isFile()) throw new ToolError("a manifest must be a regular file");
  const opening = readText(fd, 0, 64);
  const [header, version] = ANY_HEADER.exec(opening) ?? [];
  if (!header && headerOf(1).startsWith(opening)) return { version: 0, start: 0, end: 0, size };
  if (!header) throw new ToolError(`is not a manifest: its first line is not ${quoted(headerOf(1).trim())}`);
  if (!/^[12]$/.test(version ?? "")) throw new ToolError(`is a version ${version} manifest; use a newer pipewrench`);
  const tail = readText(fd, size - 1, size) === "\n" ? size - 1 : Math.max(0, size - BLOCK_BYTES);
  const end = tail + readText(fd, tail, size).lastIndexOf("\n") + 1;
  return { version: Number(version), start: header.length, end, size };
}

/** Whether a file starts as a manifest does. Where it may, it leaves the file's access time alone. */
export function isManifest(path: ByteString): boolean {
  const startsRight = (flags: number): boolean => {
    const fd = openSync(osPath(path), flags | constants.O_NOFOLLOW | constants.O_NONBLOCK);
    try {
      return ANY_HEADER.test(readText(fd, 0, 64));
    } finally {
      closeSync(fd);
    }
  };
  const stats = ifPossible(() => lstatSync(osPath(path)));
  if (!stats?.isFile() || stats.size < headerOf(1).length) return false;
  return ifPossible(() => startsRight(constants.O_NOATIME ?? 0)) ?? ifPossible(() => startsRight(0)) ?? false;
}

export class ManifestReader {
  /** The modes of folders, from the lines read so far. */
  readonly modes = new Map<ByteString, number>();
  readonly #fd: number;
  readonly #extent: Extent;

  constructor(path: ByteString) {
    this.#fd = openSync(osPath(path), constants.O_NONBLOCK);
    try {
      this.#extent = extentOf(this.#fd);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  get isCutShort(): boolean {
    return this.#extent.version > 0 && this.#extent.end < this.#extent.size;
  }

  /** The lines, last first, read a block at a time. */
  *backwards(): Generator<Line> {
    const first = this.#extent.start;
    let unfinished = "";
    for (let end = this.#extent.end; end > first; end -= BLOCK_BYTES) {
      const start = Math.max(first, end - BLOCK_BYTES);
      const lines = asByteString(readText(this.#fd, start, end) + unfinished).split("\n");
      unfinished = start > first ? (lines.shift() ?? "") : "";
      if (unfinished.length > BLOCK_BYTES) throw new ToolError("is damaged: a line is longer than any three paths");
      // Runs that start together, where files can't be locked, may each write a header.
      for (const line of lines.reverse()) {
        const [, mode, folder] = MODE_LINE.exec(line) ?? [];
        if (mode && folder) this.modes.set(decode(folder), Number.parseInt(mode, 8));
        else if (line.trim() !== "" && !ANY_HEADER.test(`${line}\n`)) yield parseLine(line);
      }
    }
  }

  close(): void {
    closeSync(this.#fd);
  }
}
