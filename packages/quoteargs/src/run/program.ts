import { accessSync, closeSync, constants, existsSync, openSync, readSync, statSync } from "node:fs";
import { type ByteString, bytes, fromByteString, toByteString } from "@pipewrench/core";

export type Lookup = { readonly path: ByteString } | { readonly status: 126 | 127; readonly cause: string };

/** Linux reads no more of a `#!` line. */
const LONGEST_FIRST_LINE = 256;

function inspect(path: ByteString): "runnable" | "unrunnable" | "missing" {
  let isFile: boolean | undefined;
  try {
    isFile = statSync(fromByteString(path)).isFile();
    accessSync(fromByteString(path), constants.X_OK);
    return isFile ? "runnable" : "unrunnable";
  } catch {
    return isFile === undefined ? "missing" : "unrunnable";
  }
}

/** `env` would say of such a script that there is no such file. */
function lacksInterpreter(path: ByteString): boolean {
  const start = Buffer.alloc(LONGEST_FIRST_LINE);
  try {
    const fd = openSync(fromByteString(path), "r");
    readSync(fd, start);
    closeSync(fd);
  } catch {
    // A program can be run without being readable.
    return false;
  }
  const [, interpreter] = /^#![ \t]*([^ \t\n\0]+)/.exec(toByteString(start)) ?? [];
  return interpreter !== undefined && !existsSync(Buffer.from(interpreter, "latin1"));
}

/** Finds a program as execvp(3) does. A shell's builtins and keywords don't count. */
export function findProgram(name: ByteString, searchPath: ByteString = bytes`/usr/bin:/bin`): Lookup {
  const candidates = name.includes("/")
    ? [name]
    : searchPath.split(":").map((directory) => bytes`${directory || bytes`.`}/${name}`);
  const runnable = candidates.filter((candidate) => inspect(candidate) === "runnable");
  const path = runnable.find((candidate) => !lacksInterpreter(candidate));
  if (path) return { path };
  if (runnable.length > 0) return { status: 127, cause: "its interpreter was not found" };
  const exists = name !== "" && candidates.some((candidate) => inspect(candidate) === "unrunnable");
  if (exists) return { status: 126, cause: "not an executable file" };
  return { status: 127, cause: name.includes(" ") ? "not found; give each word as its own argument" : "not found" };
}
