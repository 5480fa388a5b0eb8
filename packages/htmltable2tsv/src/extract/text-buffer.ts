import type { ByteString } from "@pipewrench/core";
import { type HeldBytes, LIMITS } from "../limits.js";

const TAB = 0x09;
const LF = 0x0a;
const SPACE = 0x20;
const FIRST_CAPACITY = 256;

/** The length of the white space character at `at`, beyond ASCII, or 0. These are Unicode's White_Space. */
function wideSpaceAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] ?? 0;
  const second = bytes[at + 1] ?? 0;
  if (lead === 0xc2) return second === 0xa0 || second === 0x85 ? 2 : 0;
  const code = ((lead & 0x0f) << 12) | ((second & 0x3f) << 6) | ((bytes[at + 2] ?? 0) & 0x3f);
  const isSpace =
    (code >= 0x2000 && code <= 0x200a) ||
    code === 0x2028 ||
    code === 0x2029 ||
    code === 0x202f ||
    code === 0x205f ||
    code === 0x1680 ||
    code === 0x3000;
  return isSpace ? 3 : 0;
}

const PLAIN = 0;
const ASCII_SPACE = 1;
const MAY_START_SPACE = 2;
const DROPPED = 3;
const BYTE_KINDS = new Uint8Array(256).fill(ASCII_SPACE, TAB, 0x0e).fill(MAY_START_SPACE, 0xe1, 0xe4);
BYTE_KINDS[SPACE] = ASCII_SPACE;
BYTE_KINDS[0xc2] = MAY_START_SPACE;
BYTE_KINDS[0] = DROPPED;

const isGap = (byte: number | undefined): boolean => byte === SPACE || byte === TAB || byte === LF;

/**
 * Cells' text with its white space collapsed, each cell ended by a tab. A plain row is thus TSV as it lies here.
 * A tab stands before the first cell too, so that one look back tells whether a space is due.
 */
export class TextBuffer {
  readonly #held: HeldBytes;
  readonly #onCellTooLarge: () => never;
  #bytes = Buffer.allocUnsafe(FIRST_CAPACITY).fill(TAB, 0, 1);
  #length = 1;
  #cellStart = 1;

  constructor(held: HeldBytes, onCellTooLarge: () => never) {
    this.#held = held;
    this.#onCellTooLarge = onCellTooLarge;
  }

  append(source: Uint8Array, start: number, end: number): void {
    const bytes = this.#room(end - start);
    let length = this.#length;
    for (let at = start; at < end; at++) {
      const byte = source[at] ?? 0;
      const kind = BYTE_KINDS[byte];
      if (kind === PLAIN) {
        bytes[length++] = byte;
      } else if (kind !== DROPPED) {
        const spaceLength = kind === ASCII_SPACE ? 1 : wideSpaceAt(source, at);
        if (spaceLength === 0) bytes[length++] = byte;
        else if (!isGap(bytes[length - 1])) bytes[length++] = SPACE;
        if (spaceLength > 1) at += spaceLength - 1;
      }
    }
    this.#length = length;
  }

  /** `append`, but each LF breaks the line. */
  appendLines(source: Uint8Array, start: number, end: number): void {
    let lineStart = start;
    for (let at = start; at < end; at++) {
      if (source[at] !== LF) continue;
      this.append(source, lineStart, at);
      this.lineBreak(true);
      lineStart = at + 1;
    }
    this.append(source, lineStart, end);
  }

  appendText(text: string): void {
    const bytes = Buffer.from(text);
    this.append(bytes, 0, bytes.length);
  }

  /** Adds the unfinished cell of another buffer, line breaks and all. */
  appendCell(other: TextBuffer): void {
    other.#trim();
    const count = other.#length - other.#cellStart;
    this.#length += other.#bytes.copy(this.#room(count), this.#length, other.#cellStart, other.#length);
  }

  space(): void {
    if (!isGap(this.#bytes[this.#length - 1])) this.#room(1)[this.#length++] = SPACE;
  }

  /** A block's edge starts a new line only if the text is not at one; `<br>` always does. */
  lineBreak(isForced: boolean): void {
    if (this.#bytes[this.#length - 1] === SPACE) this.#length--;
    const last = this.#bytes[this.#length - 1];
    if (last !== TAB && (isForced || last !== LF)) this.#room(1)[this.#length++] = LF;
  }

  /** The edge of a block. */
  edge(keepsNewlines: boolean): void {
    if (keepsNewlines) this.lineBreak(false);
    else this.space();
  }

  endCell(): void {
    this.#trim();
    this.#room(1)[this.#length++] = TAB;
    this.#cellStart = this.#length;
  }

  dropCell(): void {
    this.#length = this.#cellStart;
  }

  /** Removes and returns the unfinished cell. */
  takeCell(): ByteString {
    this.#trim();
    const text = this.#bytes.toString("latin1", this.#cellStart, this.#length);
    this.dropCell();
    return text;
  }

  /** Removes and returns the finished cells. */
  takeCells(): ByteString[] {
    const cells = this.#length > 1 ? this.#bytes.toString("latin1", 1, this.#length - 1).split("\t") : [];
    this.clear();
    return cells;
  }

  /** Removes the finished cells, and lends them as a line of TSV. */
  takeLine(): Buffer {
    const length = this.#length;
    this.#bytes[length - 1] = LF;
    this.clear();
    return this.#bytes.subarray(1, length);
  }

  clear(): void {
    this.#length = this.#cellStart = 1;
  }

  release(): void {
    this.#held.remove(this.#bytes.length - FIRST_CAPACITY);
    this.#bytes = Buffer.alloc(0);
  }

  #trim(): void {
    while (this.#length > this.#cellStart && isGap(this.#bytes[this.#length - 1])) this.#length--;
    if (this.#length - this.#cellStart > LIMITS.cellBytes) this.#onCellTooLarge();
  }

  #room(count: number): Buffer {
    if (this.#length + count > this.#bytes.length) this.#grow(count);
    return this.#bytes;
  }

  #grow(count: number): void {
    if (this.#length - this.#cellStart > LIMITS.cellBytes) this.#onCellTooLarge();
    const old = this.#bytes;
    const capacity = Math.ceil(1.5 * (this.#length + count));
    this.#held.add(capacity - old.length);
    this.#bytes = Buffer.allocUnsafe(capacity);
    old.copy(this.#bytes, 0, 0, this.#length);
  }
}
