import { statSync } from "node:fs";
import { resolve } from "node:path";
import { accept, quoted } from "@pipewrench/core";
import { NotFound } from "../errors.js";
import { variables } from "../rules.js";
import { checkVariableName, literal } from "./arguments.js";

/** How a new pane's process starts. */
export interface SpawnOptions {
  readonly startDirectory?: string | undefined;
  /** A command line to run in place of the default shell. */
  readonly shell?: string | undefined;
  readonly environment?: Readonly<Record<string, string>> | undefined;
}

export const spawnRules = { startDirectory: accept.text, shell: accept.text, environment: variables };

/** tmux would start in the home directory without a word. */
export function checkDirectory(path: string): void {
  let isDirectory = false;
  try {
    isDirectory = statSync(path).isDirectory();
  } catch {}
  if (!isDirectory) throw new NotFound(`there is no directory ${quoted(path)}`);
}

/** The last arguments of the commands that make or respawn a pane. */
export function spawnArguments({ startDirectory, shell, environment = {} }: SpawnOptions): string[] {
  const settings = Object.entries(environment).flatMap(([name, value]) => {
    checkVariableName(name);
    return ["-e", `${name}=${value}`];
  });
  const directory = startDirectory === undefined ? [] : ["-c", literal(resolve(startDirectory))];
  return [...directory, ...settings, ...(shell ? ["--", shell] : [])];
}
