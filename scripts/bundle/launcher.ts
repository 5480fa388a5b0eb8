import { oldestNode } from "../project.js";
import { writeToDist } from "./write.js";

/**
 * dash drops variables whose names are not identifiers, such as bash's exported functions, and changes others. So the
 * environment is saved first, in pieces that a variable can hold, for core's `restoreEnvironment`.
 */
const SAVE_ENVIRONMENT = `[ -r /proc/self/environ ] &&
  for piece in $(command -p base64 -w 65536 2>/dev/null); do
    export "PIPEWRENCH_ENVIRON_$((pipewrench_pieces += 1))=$piece";
  done </proc/self/environ`.replace(/\n */g, " ");

/** Saving costs a process. These start no program but cp, flock or sync, which read none of the lost variables. */
const NEED_NO_SAVING = new Set(["htmltable2tsv", "ansistrip", "splitdir"]);

/**
 * To JavaScript, the second line is a string and a comment. sh is there to give Node a `--`, without which it would
 * act on a user's `--env-file`. `env -S` could do that, but BusyBox lacks it.
 */
function headerOf(name: string): string {
  const saving = NEED_NO_SAVING.has(name) ? "" : `${SAVE_ENVIRONMENT}; `;
  return `#!/bin/sh\n":" //; ${saving}exec node -- "$0" "$@"`;
}

/** Writes the file in bin/ that starts a command. It is in old JavaScript, so that an old Node can say what is wrong. */
export function writeLauncher(name: string): void {
  const [major, minor] = oldestNode.split(".");
  const launcher = `${headerOf(name)}
var version = process.versions.node.split(".").map(Number);
if (version[0] > ${major} || (version[0] === ${major} && version[1] >= ${minor})) {
  require("../commands/${name}.js");
} else {
  console.error("${name}: needs Node ${oldestNode} or later, and " + process.execPath + " is " + process.versions.node);
  process.exit(2);
}
`;
  writeToDist(`bin/${name}`, launcher, 0o755);
}
