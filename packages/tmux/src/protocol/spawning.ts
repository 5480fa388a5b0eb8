import { statSync } from "node:fs";
import { resolve } from "node:path";
import { quoted } from "@pipewrench/core";
import { NotFound } from "../errors.js";
import { checkVariableName, literal } from "./arguments.js";

/** How a new pane's process starts. */
export interface SpawnOptions {
  readonly startDirectory?: string | undefined;
  /** A command line to run in place of the default shell. */
  readonly shell?: string | undefined;
  readonly environment?: Readonly<Record<string, string>> | undefined;
}

/** tmux would start in the home directory without a word. */
export function checkDirectory(path: string): void {
  let isDirectory = false;
  try {
    isDirectory = statSync(path).isDirectory();
  } catch {}
  if (!isDirectory) throw new NotFound(`there is no directory ${quoted(path)}`);
}

/** The last arguments of new-session, new-window or split-window. */
export function spawnArguments({ startDirectory, shell, environment = {} }: SpawnOptions): string[] {
  const variables = Object.entries(environment).flatMap(([name, value]) => {
    checkVariableName(name);
    return ["-e", `${name}=${value}`];
  });
  const directory = startDirectory === undefined ? [] : ["-c", literal(resolve(startDirectory))];
  return [...directory, ...variables, ...(shell ? ["--", shell] : [])];
}
