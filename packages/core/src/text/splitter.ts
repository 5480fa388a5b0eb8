import { LimitError } from "../errors.js";
import type { Machine } from "../machine.js";
import { asByteString, type ByteString, toByteString } from "./byte-string.js";

export interface SplitterOptions {
  readonly separator: "\0" | "\n";
  /** The longest record, in bytes, and what to say of a longer one. */
  readonly limit: number;
  readonly tooLong: string;
  /** Gets the records that a chunk finished, without separators. A last one with no separator counts. */
  onRecords(records: ByteString[]): void;
}

/** Cuts bytes into lines or NUL-ended records, without decoding them. */
export class Splitter implements Machine {
  readonly #options: SplitterOptions;
  #unfinished = asByteString("");

  constructor(options: SplitterOptions) {
    this.#options = options;
  }

  push(chunk: Buffer): void {
    const { separator, limit, tooLong, onRecords } = this.#options;
    const records = toByteString(chunk).split(separator);
    records[0] = asByteString(this.#unfinished + records[0]);
    const firstTooLong = records.findIndex((record) => record.length > limit);
    this.#unfinished = records.pop() ?? asByteString("");
    if (firstTooLong >= 0) records.length = firstTooLong;
    if (records.length > 0) onRecords(records);
    if (firstTooLong >= 0) throw new LimitError(tooLong);
  }

  end(): void {
    if (this.#unfinished !== "") this.#options.onRecords([this.#unfinished]);
  }
}
