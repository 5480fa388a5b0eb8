/**
 * Notes to the next run, in case this one is killed. They lie in the lock's directory, as lines of JSON.
 * They only ever help to finish a job: without them nothing is lost, so a full disk is no error here.
 */
import { closeSync, constants, fstatSync, openSync, readFileSync, unlinkSync } from "node:fs";
import { asByteString, type ByteString, bytes, fromByteString, writeAll } from "@pipewrench/core";
import { osPath, succeeds } from "@pipewrench/core/files";
import type { BegunUnit } from "../plan/groups.js";
import type { Method } from "../types.js";
import { isOutOfRoom } from "./batch.js";

/** The fields of a line in each of the journal's files. */
export interface Lines {
  /** The steps that may be half made. */
  steps: { readonly method: Method; readonly from: ByteString; readonly to: ByteString };
  /** `first` is where the unit's first file goes. `source` tells one job from another. */
  units: BegunUnit & { readonly source: ByteString; readonly first: ByteString };
  /** Folders to remove once they are empty, up to `root`. One that is empty already waits for its `replica`. */
  folders: { readonly folder: ByteString; readonly root: ByteString; readonly replica?: ByteString };
  /** Where the copy of a file with several hard links is. */
  links: { readonly inode: string; readonly copy: ByteString };
}

export type Part = keyof Lines;
export const PARTS: readonly Part[] = ["steps", "units", "folders", "links"];

const APPEND = constants.O_WRONLY | constants.O_CREAT | constants.O_APPEND | constants.O_NOFOLLOW;

export class Journal {
  readonly #directory: ByteString;
  /** Spares a system call for each batch that needed no notes. */
  readonly #written = new Set<Part>();

  constructor(directory: ByteString) {
    this.#directory = directory;
  }

  /** The whole lines of a part, and the user who wrote them. */
  read<Name extends Part>(part: Name): { lines: Lines[Name][]; uid: number | undefined } {
    const lines: Lines[Name][] = [];
    let uid: number | undefined;
    succeeds(() => {
      const fd = openSync(this.#pathOf(part), constants.O_NOFOLLOW | constants.O_NONBLOCK);
      try {
        uid = fstatSync(fd).uid;
        this.#written.add(part);
        for (const line of readFileSync(fd, "latin1").split("\n")) {
          // A kill or a power cut may have torn it.
          try {
            if (line.startsWith("{")) lines.push(JSON.parse(line));
          } catch {}
        }
      } finally {
        closeSync(fd);
      }
    });
    return { lines, uid };
  }

  add<Name extends Part>(part: Name, lines: readonly Lines[Name][]): void {
    if (lines.length === 0) return;
    this.#written.add(part);
    let fd: number | undefined;
    try {
      fd = openSync(this.#pathOf(part), APPEND);
      writeAll(fd, fromByteString(asByteString(lines.map((line) => `\n${JSON.stringify(line)}`).join(""))));
    } catch (error) {
      if (!isOutOfRoom(error)) throw error;
    } finally {
      if (fd !== undefined) closeSync(fd);
    }
  }

  clear(part: Part): void {
    if (this.#written.delete(part)) succeeds(() => unlinkSync(this.#pathOf(part)));
  }

  #pathOf(part: Part): string | Buffer {
    return osPath(bytes`${this.#directory}/${asByteString(part)}`);
  }
}
