/** Which of the files that a walk finds are worth checking. */
import { readSync } from "node:fs";
import { basename } from "node:path";
import type { Input } from "@pipewrench/core";
import { kindOfName } from "../read/modes.js";

const LOCK_FILE = /[-.]lock(?:file|\.json|\.ya?ml|\.toml|\.hcl)?$|^npm-shrinkwrap\.json$|^go\.(?:work\.)?sum$/i;
const MINIFIED_NAME = /[-.]min\.\w+$|\.map$/i;
/** Nobody writes source code whose lines are this long on average. */
const MINIFIED_LINE_UNITS = 300;
const SHORTEST_MINIFIED = 1000;

/** `script` is a file with no extension, which is source code if it starts with `#!`. */
export type Kind = "document" | "source" | "script";

/** Nothing for a file to pass by. */
export function kindToCheck(path: string, takesSource: boolean): Kind | undefined {
  const name = basename(path);
  const kind = kindOfName(path);
  if (kind === "document") return kind;
  if (!takesSource || LOCK_FILE.test(name) || MINIFIED_NAME.test(name)) return undefined;
  return kind ?? (name.includes(".") ? undefined : "script");
}

export function startsAsScript({ fd }: Input): boolean {
  const start = Buffer.alloc(2);
  readSync(fd, start, 0, start.length, 0);
  return start.toString() === "#!";
}

export function looksMinified(source: string): boolean {
  const mostLines = source.length / MINIFIED_LINE_UNITS;
  return source.length >= SHORTEST_MINIFIED && source.split(/\r\n?|\n/, mostLines + 1).length <= mostLines;
}
