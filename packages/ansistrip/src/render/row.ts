import { type ByteString, bytes, formatSize, joinBytes, LimitError } from "@pipewrench/core";
import { NOTHING } from "../scan/sequences.js";
import { characterAt, characterWidth } from "./characters.js";

const TAB_STOP = 8;
const LONGEST_LINE = 8 * 1024 * 1024;
const MOST_BYTES_IN_A_CELL = 256;

// A cell holds the bytes of a character with its marks, or one of these.
const EMPTY = bytes`\0`;
const RIGHT_HALF = NOTHING;
/** An empty cell from which a tab set out. */
const TAB = bytes`\t`;
const SPACE = bytes` `;

export const nextTabStop = (column: number): number => column - (column % TAB_STOP) + TAB_STOP;

function withoutTrailingSpaces(text: ByteString): ByteString {
  let length = text.length;
  while (text[length - 1] === " ") length--;
  return text.slice(0, length);
}

function checkLength(length: number): void {
  if (length <= LONGEST_LINE) return;
  throw new LimitError(`a line passes --render's limit of ${formatSize(LONGEST_LINE)}; add --width, or drop --render`);
}

/** One line. It stays plain text while it is only added to, and becomes cells when something edits it. */
export class Row {
  /** What was printed of it while it was still in reach. */
  printed: ByteString | undefined;
  /** Whether the next row goes on with the same line of text. Only set where such rows are to be joined. */
  wraps = false;
  /** The whole line; once there are cells, only the marks that came before the first. */
  #text: ByteString;
  #cells: ByteString[] | undefined;

  constructor(text = NOTHING) {
    this.#text = text;
  }

  /** Whether nothing is on it, not even a space. */
  get isUntouched(): boolean {
    return !this.#cells && this.#text === "";
  }

  /** Roughly the memory it takes. */
  get size(): number {
    return this.#text.length + 8 * (this.#cells?.length ?? 0);
  }

  get columns(): number {
    return this.#toCells().length;
  }

  /** Only for a row that has no cells yet. */
  append(text: ByteString): void {
    checkLength(this.#text.length + text.length);
    this.#text = bytes`${this.#text}${text}`;
  }

  put(column: number, character: ByteString, width: number): void {
    const cells = this.#reach(column + width);
    this.#part(column);
    this.#part(column + width);
    cells[column] = character;
    if (width === 2) cells[column + 1] = RIGHT_HALF;
  }

  /** Adds a combining mark to the character before `column`. */
  mark(column: number, mark: ByteString): void {
    const cells = this.#reach(column);
    const base = cells[column - 1] === RIGHT_HALF ? column - 2 : column - 1;
    const old = cells[base] ?? this.#text;
    if (old.length > MOST_BYTES_IN_A_CELL) return;
    if (base < 0) this.#text = bytes`${old}${mark}`;
    else cells[base] = bytes`${old === EMPTY || old === TAB ? SPACE : old}${mark}`;
  }

  tab(column: number): void {
    const cells = this.#reach(nextTabStop(column));
    if (cells[column] === EMPTY) cells[column] = TAB;
  }

  erase(from: number, to: number): void {
    if (from === 0 && to === Infinity) {
      this.#text = NOTHING;
      this.#cells = undefined;
      this.wraps = false;
      return;
    }
    const cells = this.#toCells();
    this.#part(from);
    this.#part(to);
    if (to < cells.length) cells.fill(EMPTY, from, to);
    else if (from < cells.length) cells.length = from;
  }

  insert(column: number, count: number): void {
    const cells = this.#toCells();
    if (column >= cells.length) return;
    checkLength(cells.length + count);
    this.#part(column);
    cells.splice(column, 0, ...Array<ByteString>(count).fill(EMPTY));
  }

  delete(column: number, count: number): void {
    const cells = this.#toCells();
    this.#part(column);
    this.#part(column + count);
    cells.splice(column, count);
  }

  /** Without trailing spaces, unless the line goes on after them. */
  toString(): ByteString {
    return this.wraps ? this.padded : withoutTrailingSpaces(this.padded);
  }

  /** With its trailing spaces. */
  get padded(): ByteString {
    const cells = this.#cells;
    if (!cells) return this.#text;
    const pieces = [this.#text];
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column] ?? EMPTY;
      const staysTab = cell === TAB && cells.slice(column + 1, nextTabStop(column)).every((next) => next === EMPTY);
      pieces.push(cell === EMPTY || (cell === TAB && !staysTab) ? SPACE : cell);
      if (staysTab) column = nextTabStop(column) - 1;
    }
    return joinBytes(pieces, "");
  }

  /** Blanks a wide character that the boundary before `column` would cut in two. */
  #part(column: number): void {
    if (this.#cells && column < this.#cells.length && this.#cells[column] === RIGHT_HALF) {
      this.#cells.fill(EMPTY, column - 1, column + 1);
    }
  }

  #reach(length: number): ByteString[] {
    const cells = this.#toCells();
    checkLength(length);
    while (cells.length < length) cells.push(EMPTY);
    return cells;
  }

  #toCells(): ByteString[] {
    if (this.#cells) return this.#cells;
    const text = this.#text;
    const cells: ByteString[] = [];
    this.#cells = cells;
    this.#text = NOTHING;
    for (let at = 0; at < text.length; ) {
      const character = characterAt(text, at);
      const width = characterWidth(character);
      if (character === TAB) this.tab(cells.length);
      else if (width === 0) this.mark(cells.length, character);
      else this.put(cells.length, character, width);
      at += character.length;
    }
    return cells;
  }
}
