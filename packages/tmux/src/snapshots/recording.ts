import { causeOf } from "@pipewrench/core";
import { TmuxError } from "../errors.js";
import type { CaptureOptions } from "./capture.js";
import { PaneSnapshot } from "./snapshot.js";

type TakeSnapshot = (options: CaptureOptions) => Promise<PaneSnapshot>;

/** Snapshots in the order in which they were taken. */
export class PaneRecording implements Iterable<PaneSnapshot> {
  readonly #snapshots: PaneSnapshot[];
  readonly #take: TakeSnapshot | undefined;

  constructor(snapshots: Iterable<PaneSnapshot> = [], take?: TakeSnapshot) {
    this.#snapshots = [...snapshots];
    this.#take = take;
  }

  /** Reads what `panesnap --record` or `toString` wrote. A last line that was cut off is left out. */
  static parse(text: string): PaneRecording {
    const lines = text.replace(/^\ufeff/, "").split("\n");
    const snapshots = lines.flatMap((line, index) => {
      try {
        return line.trim() === "" ? [] : [PaneSnapshot.parse(line)];
      } catch (error) {
        if (index === lines.length - 1 && line.startsWith("{")) return [];
        throw new TmuxError(`line ${index + 1} of the recording is ${causeOf(error)}`);
      }
    });
    return new PaneRecording(snapshots);
  }

  get length(): number {
    return this.#snapshots.length;
  }

  get latest(): PaneSnapshot | undefined {
    return this.at(-1);
  }

  /** Takes a snapshot of the pane now, and keeps it. */
  async add(options: CaptureOptions = {}): Promise<PaneSnapshot> {
    if (!this.#take) throw new TmuxError("this recording has no pane; start one with pane.record()");
    const snapshot = await this.#take(options);
    this.#snapshots.push(snapshot);
    return snapshot;
  }

  at(index: number): PaneSnapshot | undefined {
    return this.#snapshots.at(index);
  }

  /** Those taken from one time to another, both included. */
  between(from: Date, to: Date): PaneSnapshot[] {
    return this.#snapshots.filter(({ timestamp }) => timestamp >= from && timestamp <= to);
  }

  [Symbol.iterator](): Iterator<PaneSnapshot> {
    return this.#snapshots.values();
  }

  /** The stored form: one JSON snapshot per line. */
  toString(): string {
    return this.#snapshots.map((snapshot) => `${snapshot.format("json")}\n`).join("");
  }
}
