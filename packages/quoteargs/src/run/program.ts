import { accessSync, constants, statSync } from "node:fs";
import { type ByteString, bytes, environment, fromByteString, toByteString } from "@pipewrench/core";

export type Lookup = { readonly path: ByteString } | { readonly status: 126 | 127; readonly cause: string };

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

/** Finds a program as execvp(3) does. A shell's builtins and keywords don't count. */
export function findProgram(name: ByteString): Lookup {
  const directories = toByteString(environment().PATH ?? "/usr/bin:/bin").split(":");
  const candidates = name.includes("/")
    ? [name]
    : directories.map((directory) => bytes`${directory || bytes`.`}/${name}`);
  const path = candidates.find((candidate) => inspect(candidate) === "runnable");
  if (path) return { path };
  const exists = name !== "" && candidates.some((candidate) => inspect(candidate) === "unrunnable");
  if (exists) return { status: 126, cause: "not an executable file" };
  return { status: 127, cause: name.includes(" ") ? "not found; give each word as its own argument" : "not found" };
}
