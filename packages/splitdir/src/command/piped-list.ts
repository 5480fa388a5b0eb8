import { fstatSync, statSync } from "node:fs";
import { type Context, ownPid, processStat, STDIN } from "@pipewrench/core";
import { ifPossible, isSameFile } from "@pipewrench/core/files";
import { unreadBytes } from "../system/calls.js";

/** In `ls | while read dir; do splitdir "$dir"; done` the input is the shell's, and was never meant for us. */
function isShellsInput(): boolean {
  const parent = processStat(ownPid())?.ppid;
  if (parent === undefined || !processStat(parent)?.name.endsWith("sh")) return false;
  const shellsInput = ifPossible(() => statSync(`/proc/${parent}/fd/0`, { bigint: true }));
  return isSameFile(fstatSync(STDIN, { bigint: true }), shellsInput);
}

/** Says so, once, if standard input holds something although a DIR was given. It reads none of it. */
export function noticeIgnoredList({ report }: Context): void {
  const input = fstatSync(STDIN);
  if (!(input.isFIFO() || input.isSocket() || input.isFile())) return;
  // Where the system can't tell what a pipe holds, a shell's pipe is taken to hold something.
  const holdsData = (unreadBytes(STDIN) ?? (input.isFIFO() ? 1 : input.size)) > 0;
  if (!holdsData || isShellsInput()) return;
  report.noticeOnce(
    "standard input",
    "is ignored, because a DIR was given; for a list, use -0 --into DEST without DIR",
  );
}
