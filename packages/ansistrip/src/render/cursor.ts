import type { ByteString } from "@pipewrench/core";
import { characterAt, characterWidth } from "./characters.js";
import { HELD_LINES, type Page } from "./page.js";
import { nextTabStop, type Row } from "./row.js";

/** Where movement stops when there is no width, unless the line is longer. */
export const FURTHEST_COLUMN = 4096;
/** How much one sequence may still add to a line that has passed that column. */
const MOST_GROWTH_BEYOND = 16;

/** Writes on a page, and moves over it. Lines and columns count from 0. */
export class Cursor {
  /** The column at which lines wrap, or 0. */
  width: number;
  /** The furthest it has been above the lowest line. */
  highestClimb = 0;
  readonly #page: Page;
  #line = 0;
  /** "end" while plain text is being appended, whose columns nobody has counted. Equal to `width` before a wrap. */
  #column: number | "end" = 0;

  constructor(page: Page, width: number) {
    this.#page = page;
    this.width = width;
  }

  get line(): number {
    return this.#line;
  }

  get row(): Row {
    return this.#page.row(this.#line);
  }

  /** May be just past the last column, where a character would wrap. */
  get position(): number {
    if (this.#column === "end") this.#column = this.row.columns;
    return this.#column;
  }

  get column(): number {
    return this.width > 0 ? Math.min(this.position, this.width - 1) : this.position;
  }

  get isAppending(): boolean {
    return this.#column === "end";
  }

  /** Whether whole lines could simply be added here. */
  get isAtFreshEnd(): boolean {
    return this.#column === 0 && this.#line >= this.#page.end - 1 && this.row.isUntouched && !this.row.printed;
  }

  /** Movement stays within the lines that are held, as on a screen of that height. */
  moveTo(line: number, column: number): void {
    const { top, end } = this.#page;
    this.#line = Math.max(top, Math.min(line, top + HELD_LINES - 1));
    this.highestClimb = Math.max(this.highestClimb, end - 1 - this.#line);
    const rightmost = this.width > 0 ? this.width - 1 : FURTHEST_COLUMN - 1;
    const mayBeLonger = this.width === 0 && column > rightmost && this.#line < end;
    this.#column = Math.max(0, Math.min(column, mayBeLonger ? Math.max(rightmost, this.row.columns) : rightmost));
  }

  /** Unlike other movement, this makes new lines. */
  feedLines(count: number, column: number): void {
    this.#page.row(this.#line + count);
    this.moveTo(this.#line + count, column);
  }

  /** Writes printable characters and tabs. */
  write(text: ByteString): void {
    let row = this.row;
    if (this.#column === "end" || (this.#column === 0 && this.width === 0 && row.isUntouched)) {
      row.append(text);
      this.#column = "end";
      return;
    }
    for (let at = 0; at < text.length; ) {
      const character = characterAt(text, at);
      const width = character === "\t" ? 0 : characterWidth(character);
      if (this.width > 0 && this.position + width > this.width && this.position > 0) row = this.#wrap(row);
      if (character === "\t") this.#tab(row);
      else if (width === 0) row.mark(this.position, character);
      else row.put(this.position, character, width);
      this.#column = this.position + width;
      at += character.length;
    }
  }

  /** How many cells one sequence may add after `used` of them. */
  room(used: number): number {
    return this.width > 0 ? FURTHEST_COLUMN : Math.max(FURTHEST_COLUMN - used, MOST_GROWTH_BEYOND);
  }

  #wrap(row: Row): Row {
    row.erase(this.position, Infinity);
    this.feedLines(1, 0);
    return this.row;
  }

  #tab(row: Row): void {
    const stop = nextTabStop(this.position);
    if (this.width > 0 && stop >= this.width) {
      this.#column = Math.max(this.position, this.width - 1);
    } else {
      row.tab(this.position);
      this.#column = stop;
    }
  }
}
