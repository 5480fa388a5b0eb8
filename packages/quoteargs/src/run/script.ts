import { asByteString, type ByteString, bytes, fromByteString } from "@pipewrench/core";
import { SHELLS } from "../quote/shells.js";
import { callersEnvironment } from "./environment.js";
import { pipelineScript } from "./pipeline.js";
import { findProgram } from "./program.js";

export interface RunOptions {
  /** False if standard input was used up for the words. */
  readonly hasInput: boolean;
  onUnrunnable(program: Buffer, cause: string): void;
}

/** `env` takes a name with `=` for one more variable, and `-` for an option. `nice -n0` starts those, and does no more. */
function wordsForEnv(words: readonly ByteString[], path: ByteString): readonly ByteString[] {
  const [name = path, ...rest] = words;
  if (!name.includes("=") && name !== "-") return words;
  const nice = findProgram(bytes`nice`);
  return [
    "path" in nice ? nice.path : bytes`nice`,
    bytes`-n0`,
    path.startsWith("-") ? bytes`./${path}` : path,
    ...rest,
  ];
}

/**
 * The sh script that becomes one command, or runs several as a pipeline. `env` starts each: it gives back the caller's
 * variables, and finds no builtin.
 */
export function runScript(commands: readonly (readonly ByteString[])[], options: RunOptions): ByteString {
  const { variables, repairs } = callersEnvironment();
  const argumentLists = commands.map((words) => {
    const [name = bytes``] = words;
    const found = findProgram(name, variables.get(bytes`PATH`));
    if ("path" in found) return [...repairs, ...wordsForEnv(words, found.path)].map(SHELLS.sh.quote).join(" ");
    options.onUnrunnable(fromByteString(name), found.cause);
    return `/bin/sh -c 'exit ${found.status}'`;
  });
  const start = commands.length > 1 ? pipelineScript(argumentLists) : `exec /usr/bin/env ${argumentLists.join()}`;
  return asByteString(`${options.hasInput ? "" : "exec </dev/null\n"}${start}\n`);
}
