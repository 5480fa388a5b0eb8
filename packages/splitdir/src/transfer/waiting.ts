/**
 * A file may have the very name that a directory needs, as `42` has under `--by hash`, and may even belong in that
 * directory. So such files first move to a waiting directory. That is a move like any other, which `--undo` reverses.
 */
import { type ByteString, bytes, ToolError } from "@pipewrench/core";
import { asPrefix } from "@pipewrench/core/files";
import { namesIn } from "../disk/directory.js";
import { shown } from "../disk/real-paths.js";
import { WAITING_NAME } from "../disk/reserved.js";
import type { Run } from "../run.js";
import { removeIfEmpty } from "./folders.js";
import type { Transfer } from "./transfer.js";

const waitingIn = (destination: ByteString): ByteString => bytes`${asPrefix(destination)}${WAITING_NAME}`;

/** Returns the names of the files that moved. */
async function moveAll(
  names: readonly ByteString[],
  way: "in" | "out",
  destination: ByteString,
  transfer: Transfer,
): Promise<ByteString[]> {
  const waiting = waitingIn(destination);
  const [source, target] = way === "in" ? [destination, waiting] : [waiting, destination];
  const moved: ByteString[] = [];
  await transfer.perform({
    tasks: names.map((name) => ({
      name,
      steps: [{ from: bytes`${asPrefix(source)}${name}`, to: bytes`${asPrefix(target)}${name}`, isMade: false }],
    })),
    method: "move",
    destination,
    isTree: false,
    prepare: () => transfer.folders.ensure(target, undefined, destination),
    done: ({ name }) => moved.push(name),
    failed: () => true,
  });
  return moved;
}

/** Returns the files that now wait. One that could not move is reported with each file that it holds up. */
export function makeWay(
  names: readonly ByteString[],
  destination: ByteString,
  transfer: Transfer,
): Promise<ByteString[]> {
  return moveAll(names, "in", destination, transfer);
}

/** Puts back the files that could not be placed, and removes the waiting directory. */
export async function endWaiting(destination: ByteString, transfer: Transfer, run: Run): Promise<void> {
  const waiting = waitingIn(destination);
  if (run.isDry || removeIfEmpty(waiting)) return;
  await moveAll(namesIn(waiting), "out", destination, transfer);
  if (removeIfEmpty(waiting)) return;
  for (const name of namesIn(waiting)) {
    const error = new ToolError(`is now in ${shown(waiting)}, because a directory has its name`);
    run.problem(bytes`${asPrefix(destination)}${name}`, error);
  }
}
