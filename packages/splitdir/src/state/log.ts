/**
 * The log tells the next run what this one was about to do. It lies in the lock's directory, in the manifest's format.
 *
 * It is written in pieces, `1.log`, `2.log` and so on, each in one go: some mounts can neither append to a file nor
 * shorten it. Without the log nothing is lost, only left unfinished, so a full disk is no error here.
 */
import { closeSync, constants, fstatSync, openSync, readFileSync, unlinkSync, writeFileSync } from "node:fs";
import { asByteString, type ByteString, bytes } from "@pipewrench/core";
import { ifPossible, osPath, parentOf, succeeds } from "@pipewrench/core/files";
import { headerOf, type Line, linesFor, parseLine } from "../disk/manifest-format.js";
import { type Batch, isOutOfRoom, type Step, stepsOf } from "../transfer/batch.js";

const PIECE = /^\d+\.log$/;

/** Lines that an earlier run wrote, and the user whose run it was. */
export interface Written {
  readonly lines: readonly Line[];
  readonly uid: number;
}

export const isLogPiece = (name: ByteString): boolean => PIECE.test(name);

const numberOf = (piece: ByteString): number => Number.parseInt(piece, 10);

/** The pieces among the `names` in a lock's directory, oldest first. A power cut may have damaged their last lines. */
export function readLog(lockPath: ByteString, names: readonly ByteString[]): Written[] {
  const pieces = names.filter(isLogPiece).sort((a, b) => numberOf(a) - numberOf(b));
  return pieces.flatMap((name) => {
    const file = readOwned(bytes`${lockPath}/${name}`);
    const lines = file?.text.split("\n").slice(1, -1) ?? [];
    return file ? { lines: lines.flatMap((line) => ifPossible(() => parseLine(line)) ?? []), uid: file.uid } : [];
  });
}

/** A file's text and owner, if it can be read. */
export function readOwned(path: ByteString): { text: ByteString; uid: number } | undefined {
  return ifPossible(() => {
    const fd = openSync(osPath(path), constants.O_NOFOLLOW | constants.O_NONBLOCK);
    try {
      return { text: asByteString(readFileSync(fd, "latin1")), uid: fstatSync(fd).uid };
    } finally {
      closeSync(fd);
    }
  });
}

export class Log {
  readonly #lockPath: ByteString;
  #lastNumber: number;
  /** The pieces that `settle` removes. */
  readonly #unsettled: ByteString[] = [];
  #last: { readonly batch: Batch; readonly piece: ByteString | undefined } | undefined;
  /** The folders that a kept line leads out of. */
  readonly #folders = new Set<ByteString>();
  /** This run's pieces that are kept for the sake of those folders. */
  readonly #kept: ByteString[] = [];

  /** `names` are what the lock's directory holds already. */
  constructor(lockPath: ByteString, names: readonly ByteString[]) {
    this.#lockPath = lockPath;
    this.#lastNumber = names.filter(isLogPiece).reduce((last, name) => Math.max(last, numberOf(name)), 0);
  }

  /** Writes a batch's lines, unless that is done. Returns the file that has them, for the caller to sync. */
  record(batch: Batch): ByteString | undefined {
    if (this.#last?.batch !== batch) this.#last = { batch, piece: this.#write(batch, stepsOf(batch), this.#unsettled) };
    return this.#last.piece;
  }

  /** An emptied folder looks like one that was always empty, so the first line for each stays until the run ends. */
  keepFolders(batch: Batch): void {
    const firsts = stepsOf(batch).filter(({ from }) => this.#folders.size < this.#folders.add(parentOf(from)).size);
    if (firsts.length > 0) this.#write(batch, firsts, this.#kept);
  }

  /** Drops the batches so far. Both sides of their moves must be on the disk. */
  settle(): void {
    for (const piece of this.#unsettled.splice(0)) succeeds(() => unlinkSync(osPath(piece)));
  }

  /** Drops the lines for folders, which a run removes however it stops. */
  close(): void {
    for (const piece of this.#kept.splice(0)) succeeds(() => unlinkSync(osPath(piece)));
  }

  #write(batch: Batch, steps: readonly Step[], pieces: ByteString[]): ByteString | undefined {
    const piece = bytes`${this.#lockPath}/${++this.#lastNumber}.log`;
    const { text, version } = linesFor(steps, batch);
    pieces.push(piece);
    try {
      writeFileSync(osPath(piece), headerOf(version) + text, { flag: "wx", encoding: "latin1" });
      return piece;
    } catch (error) {
      if (!isOutOfRoom(error)) throw error;
      // The files have more need of the room.
      succeeds(() => unlinkSync(osPath(piece)));
      return undefined;
    }
  }
}
