/** Unified diffs. Text is held as bytes, so that a patch is in its file's own encoding. */

import { posix } from "node:path";
import { toByteString } from "@pipewrench/core";
import { existingRealPath } from "@pipewrench/core/files";

const CONTEXT_LINES = 3;
const NEEDS_ESCAPE = /[\0-\x1f\x7f"\\]/g;

/** `patch` follows no symbolic link and no `..`, so a file is named by its real path, from here or else from the root. */
function pathFor(name: Buffer): string {
  try {
    const real = existingRealPath(toByteString(name));
    const path = posix.relative(existingRealPath(toByteString(".")), real);
    return path.startsWith("../") ? real.slice(1) : path;
  } catch {
    // Standard input's name need not exist.
    return name.toString("latin1");
  }
}

/** As git writes it: in C's quotes if it must be, and with a tab to end one that has a space. */
function headerName(path: string): string {
  const escaped = path.replace(NEEDS_ESCAPE, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
  if (escaped !== path || path.endsWith(" ")) return `"${escaped}"`;
  return path.includes(" ") ? `${path}\t` : path;
}

function linesOf(bytes: Buffer): string[] {
  return bytes.toString("latin1").split(/(?<=\n)/);
}

function marked(mark: string, line: string): string {
  return line.endsWith("\n") ? mark + line : `${mark}${line}\n\\ No newline at end of file\n`;
}

/** Each changed line with its context, merged where they touch. */
function hunksOf(old: readonly string[], changed: readonly string[]): { start: number; end: number }[] {
  const hunks: { start: number; end: number }[] = [];
  old.forEach((line, index) => {
    if (line === changed[index]) return;
    const [start, end] = [Math.max(0, index - CONTEXT_LINES), Math.min(old.length, index + 1 + CONTEXT_LINES)];
    const last = hunks.at(-1);
    if (last && start <= last.end) last.end = end;
    else hunks.push({ start, end });
  });
  return hunks;
}

/** A patch for `patch -p1` and `git apply`. A fix adds and removes no line, so lines are compared in pairs. */
export function patchFor(name: Buffer, before: Buffer, after: Buffer): Buffer {
  const [old, changed] = [linesOf(before), linesOf(after)];
  const hunks = hunksOf(old, changed).map(({ start, end }) => {
    const range = `${start + 1},${end - start}`;
    const lines = old.slice(start, end).map((line, index) => {
      const fixed = changed[start + index] ?? "";
      return line === fixed ? marked(" ", line) : marked("-", line) + marked("+", fixed);
    });
    return `@@ -${range} +${range} @@\n${lines.join("")}`;
  });
  if (hunks.length === 0) return Buffer.alloc(0);
  const path = pathFor(name);
  return Buffer.from(`--- ${headerName(`a/${path}`)}\n+++ ${headerName(`b/${path}`)}\n${hunks.join("")}`, "latin1");
}
