import { asByteString, type ByteString } from "@pipewrench/core";
import { type HeldBytes, LIMITS } from "../limits.js";
import { ASCII_SPACE, BYTE_KINDS, DROPPED, isBlank, PLAIN, wideSpaceAt } from "./spaces.js";

const TAB = 0x09;
const LF = 0x0a;
const SPACE = 0x20;
const FIRST_CAPACITY = 256;

const isGap = (byte: number | undefined): boolean => byte === SPACE || byte === TAB || byte === LF;

/**
 * Cells' text with its white space collapsed, each cell ended by a tab. A plain row is thus TSV as it lies here.
 * A tab stands before the first cell too, so that one look back tells whether a space is due.
 */
export class TextBuffer {
  readonly #held: HeldBytes;
  readonly #tooLarge: () => Error;
  #bytes = Buffer.allocUnsafe(FIRST_CAPACITY).fill(TAB, 0, 1);
  #length = 1;
  #cellStart = 1;
  #level = 0;
  /** A mark to put at `at`, if the text that comes there is a number. */
  #separator: { readonly at: number; readonly mark: string } | undefined;

  constructor(held: HeldBytes, tooLarge: () => Error) {
    this.#held = held;
    this.#tooLarge = tooLarge;
  }

  get length(): number {
    return this.#length - 1;
  }

  /** Lends the unfinished cell. */
  get cell(): Buffer {
    this.#trim();
    return this.#bytes.subarray(this.#cellStart, this.#length);
  }

  /** Whether more than white space has come since it had this length. */
  hasTextAfter(length: number): boolean {
    return this.#bytes.subarray(length + 1, this.#length).some((byte) => !isGap(byte));
  }

  /** Says how far the next text is raised or lowered, so that `10<sup>6</sup>` doesn't become 106. */
  setLevel(level: number): void {
    if (level === this.#level) return;
    const isRaised = level > Math.max(this.#level, 0);
    this.separateDigits(isRaised ? "^" : level < Math.min(this.#level, 0) ? "_" : " ");
    this.#level = level;
  }

  /** Puts a mark here if it would stand between a digit and a number. */
  separateDigits(mark: string): void {
    const last = this.#bytes[this.#length - 1] ?? 0;
    if (last >= 0x30 && last <= 0x39) this.#separator = { at: this.#length, mark };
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
    if (this.#separator) this.#settleSeparator(this.#separator);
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

  /** Adds the `cell` of another buffer, line breaks and all. */
  appendCollapsed(cell: Buffer): void {
    this.#room(cell.length).set(cell, this.#length);
    this.#length += cell.length;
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
    this.#separator = undefined;
  }

  /** Removes and returns the unfinished cell. */
  takeCell(): ByteString {
    this.#trim();
    const text = asByteString(this.#bytes.toString("latin1", this.#cellStart, this.#length));
    this.dropCell();
    return text;
  }

  /** Removes and returns the finished cells, with tabs between them. */
  takeLine(): ByteString {
    const line = asByteString(this.#bytes.toString("latin1", 1, this.#length - 1));
    this.#length = this.#cellStart = 1;
    return line;
  }

  release(): void {
    this.#held.remove(this.#bytes.length - FIRST_CAPACITY);
    this.#bytes = Buffer.alloc(0);
  }

  #settleSeparator({ at, mark }: { at: number; mark: string }): void {
    const next = this.#bytes.toString("utf8", at, Math.min(this.#length, at + 4));
    const signLength = mark !== " " && /^[-+−–]/.test(next) ? 1 : 0;
    if (next.length === signLength) return;
    this.#separator = undefined;
    if (!/\d/.test(next.charAt(signLength))) return;
    this.#room(1).copyWithin(at + 1, at, this.#length++)[at] = mark.charCodeAt(0);
  }

  #trim(): void {
    while (this.#length > this.#cellStart && isGap(this.#bytes[this.#length - 1])) this.#length--;
    if (isBlank(this.#bytes, this.#cellStart, this.#length)) this.#length = this.#cellStart;
    this.#separator = undefined;
    if (this.#length - this.#cellStart > LIMITS.cellBytes) throw this.#tooLarge();
  }

  #room(count: number): Buffer {
    if (this.#length + count > this.#bytes.length) this.#grow(count);
    return this.#bytes;
  }

  #grow(count: number): void {
    if (this.#length - this.#cellStart > LIMITS.cellBytes) throw this.#tooLarge();
    const old = this.#bytes;
    const capacity = Math.ceil(1.5 * (this.#length + count));
    this.#held.add(capacity - old.length);
    this.#bytes = Buffer.allocUnsafe(capacity);
    old.copy(this.#bytes, 0, 0, this.#length);
  }
}
