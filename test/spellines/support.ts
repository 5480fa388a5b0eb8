import { symlinkSync } from "node:fs";
import { binDirectory } from "../../scripts/project.js";
import { lacks } from "../support/needs.js";

export const lacksAspell = lacks("aspell", "aspell-en");

/** A PATH that has Node and the commands, and nothing else. */
export function pathWithOnlyNode(scratch) {
  symlinkSync(process.execPath, `${scratch.path}/node`);
  return `PATH='${scratch.path}:${binDirectory}'`;
}
