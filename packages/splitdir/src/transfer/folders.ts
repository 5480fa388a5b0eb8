import { closeSync, constants, fchmodSync, fstatSync, mkdirSync, openSync, rmdirSync, statSync } from "node:fs";
import { asByteString, type ByteString, bytes, errorCode, ToolError } from "@pipewrench/core";
import {
  baseName,
  copyAccess,
  ifPossible,
  inspect,
  type Loss,
  osPath,
  parentOf,
  succeeds,
} from "@pipewrench/core/files";
import { namesIn } from "../disk/directory.js";
import { shown } from "../disk/real-paths.js";
import { unnumbered } from "../plan/names.js";

const MOST_REMEMBERED = 50_000;
const OWNER_MAY_FILL = 0o700;

const modeOf = (folder: ByteString): number | undefined => ifPossible(() => statSync(osPath(folder)).mode & 0o7777);

/** Returns false if the name is taken. */
export function makeDirectory(path: ByteString, mode?: number): boolean {
  try {
    mkdirSync(osPath(path), mode);
    return true;
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
    return false;
  }
}

/** `mkdir -p`. Returns the directories it made, innermost first. */
export function makeDirectories(directory: ByteString): ByteString[] {
  const path = asByteString(directory.replace(/(?<=.)\/+$/s, ""));
  if (inspect(path)) return [];
  const outer = parentOf(path) === path ? [] : makeDirectories(parentOf(path));
  return makeDirectory(path) ? [path, ...outer] : outer;
}

export function removeIfEmpty(directory: ByteString): boolean {
  return succeeds(() => rmdirSync(osPath(directory)));
}

/** Removes a folder if it is empty, and then each above it that this empties, short of `root`. Both end in a slash. */
export function removeEmptied(folder: ByteString, root: ByteString): void {
  for (let path = parentOf(folder); path.length > root.length; path = parentOf(path)) {
    if (!removeIfEmpty(path) && succeeds(() => statSync(osPath(path)))) return;
  }
}

/** Gives a folder the owner, ACL and mode of another, but leaves it open to its owner. Returns what opens it wider. */
export function copyFolderAccess(model: ByteString, folder: ByteString): Loss[] {
  const opened: number[] = [];
  let lost: Loss[] = [];
  succeeds(() => {
    for (const path of [model, folder])
      opened.push(openSync(osPath(path), constants.O_DIRECTORY | constants.O_NOFOLLOW));
    const [from = -1, to = -1] = opened;
    const source = fstatSync(from, { bigint: true });
    const mode = Number(source.mode);
    // Where ACLs can't be read, only a folder that is closed to others is worth a warning.
    const mayHideAcl = (mode & 0o070) !== 0 && (mode & 0o007) === 0;
    const opensWider = ["permissions", "ACL", mayHideAcl && "unknown attributes"];
    lost = copyAccess(from, to, source).filter((loss) => opensWider.includes(loss));
    if ((mode & OWNER_MAY_FILL) !== OWNER_MAY_FILL) fchmodSync(to, fstatSync(to).mode | OWNER_MAY_FILL);
  });
  for (const fd of opened) closeSync(fd);
  return lost;
}

export interface FolderEvents {
  /** Whether a killed run may have made a folder without getting to its mode. */
  wasKilled(): boolean;
  onLoss(folder: ByteString, lost: readonly Loss[]): void;
}

/** Makes the folders that files go into. */
export class Folders {
  /** Those made for the present batch, outermost first. */
  made: ByteString[] = [];
  /** The folders of the present batch's sources whose modes `--undo` could not tell from the destination. */
  readonly lostModes: [folder: ByteString, mode: number][] = [];
  readonly #events: FolderEvents;
  readonly #known = new Set<ByteString>();

  constructor(events: FolderEvents) {
    this.#events = events;
  }

  /** Returns false if the name is taken. */
  make(folder: ByteString, mode?: number): boolean {
    if (!makeDirectory(folder, mode)) return false;
    this.made.push(folder);
    this.#remember(folder);
    return true;
  }

  /**
   * Makes a folder and those above it. One that has the name of its `model`, the folder that the file comes from,
   * gets that one's access. Below `root` a link is refused, since it could lead anywhere.
   */
  ensure(folder: ByteString, model: ByteString | undefined, root?: ByteString): void {
    if (folder === root || this.#known.has(folder)) return;
    const plainName = (path: ByteString): ByteString => unnumbered(bytes`${baseName(path)}/`, true).name;
    const original = model !== undefined && plainName(model) === plainName(folder) ? model : undefined;
    const isThere = root === undefined && ifPossible(() => statSync(osPath(folder)).isDirectory());
    if (!isThere) this.ensure(parentOf(folder), original && parentOf(original), root);
    const isMade = !isThere && this.make(folder, original ? OWNER_MAY_FILL : undefined);
    if (!isMade && !isThere && !inspect(folder)?.isDirectory()) {
      throw new ToolError(`stays, because ${shown(folder)} is not a directory`);
    }
    if (original && (isMade || (this.#events.wasKilled() && namesIn(folder).length === 0))) {
      this.#events.onLoss(original, copyFolderAccess(original, folder));
    }
    if (original) this.noteMode(original, modeOf(folder));
    this.#remember(folder);
  }

  /** `shown` is the mode that `--undo` would give the folder, if it had to make it again. */
  noteMode(folder: ByteString, shown: number | undefined): void {
    const mode = modeOf(folder);
    if (mode !== undefined && mode !== shown) this.lostModes.push([folder, mode]);
  }

  /** Removes the folders that were made for files which did not come, but for those in `wanted`. */
  removeUnused(wanted: ReadonlySet<ByteString>): void {
    for (const folder of this.made.toReversed())
      if (!wanted.has(folder) && removeIfEmpty(folder)) this.#known.delete(folder);
  }

  /** Call this after folders have been removed. */
  forget(): void {
    this.#known.clear();
  }

  #remember(folder: ByteString): void {
    if (this.#known.size >= MOST_REMEMBERED) this.forget();
    this.#known.add(folder);
  }
}
