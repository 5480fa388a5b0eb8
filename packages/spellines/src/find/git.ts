import { relative } from "node:path";
import { asByteString, type ByteString, causeOf, environment, FatalError, ToolError } from "@pipewrench/core";
import { existingRealPath } from "@pipewrench/core/files";
import { textOf } from "./paths.js";

/** A git hook has these set for its own repository, and they would mislead git in any other folder. */
const OF_ONE_REPOSITORY = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

/** What git prints when it is run in this real, absolute folder. */
export function git(folder: ByteString, args: readonly string[]): Buffer {
  const { spawnSync }: typeof import("node:child_process") = require("node:child_process");
  // Node starts programs only in folders named in UTF-8. A relative path leaves out the names that we are inside.
  const cwd = textOf(asByteString(relative(existingRealPath(asByteString(".")), folder))) || ".";
  const env = { ...environment(), ...OF_ONE_REPOSITORY };
  const { status, stdout, stderr, error } = spawnSync("git", args, { cwd, env, maxBuffer: Infinity });
  if (error) throw new FatalError(`can't run git: ${causeOf(error)}`);
  if (status !== 0) throw new ToolError(`git ${args[0]}: ${stderr.toString().split("\n")[0] || "failed"}`);
  return stdout;
}
