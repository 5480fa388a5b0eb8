import type { ByteString } from "@pipewrench/core";
import { characterAt, characterWidth } from "./characters.js";
import type { Modes } from "./modes.js";
import type { Page } from "./page.js";
import type { Row } from "./row.js";
import type { Viewport } from "./viewport.js";

/** Where movement stops when there is no width, unless the line is longer. */
export const FURTHEST_COLUMN = 4096;
/** How much one sequence may still add to a line that has passed that column. */
const MOST_GROWTH_BEYOND = 16;

/** Writes on a page, and moves over it. Lines and columns count from 0. */
export class Cursor {
  readonly #page: Page;
  readonly #viewport: Viewport;
  readonly #modes: Modes;
  #line = 0;
  /** "end" while plain text is being appended, whose columns nobody has counted. Equal to the width before a wrap. */
  #column: number | "end" = 0;
  /** Its line when `takeRevisited` was last called, and the lines above that which it has been on since. */
  #markedLine = 0;
  readonly #revisited = new Set<number>();

  constructor(page: Page, viewport: Viewport, modes: Modes) {
    this.#page = page;
    this.#viewport = viewport;
    this.#modes = modes;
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
    const { width } = this.#modes;
    return width > 0 ? Math.min(this.position, width - 1) : this.position;
  }

  get isAppending(): boolean {
    return this.#column === "end";
  }

  get isAtLeftEdge(): boolean {
    return this.#column === 0;
  }

  /** Whether whole lines could simply be added here. */
  get isAtFreshEnd(): boolean {
    if (this.#column !== 0 || this.#line < this.#page.end - 1) return false;
    return this.#viewport.scrollsWhole && this.row.isUntouched && !this.row.printed;
  }

  /** The lines that it has gone back to since the last call. */
  takeRevisited(): number[] {
    const lines = [...this.#revisited];
    this.#revisited.clear();
    this.#markedLine = this.#line;
    return lines;
  }

  /** Goes as near as the screen allows. */
  moveTo(line: number, column: number): void {
    const { width } = this.#modes;
    this.#line = this.#viewport.admit(line);
    if (this.#line < this.#markedLine) this.#revisited.add(this.#line);
    const rightmost = (width || FURTHEST_COLUMN) - 1;
    const mayBeLonger = width === 0 && column > rightmost && this.#line < this.#page.end;
    this.#column = Math.max(0, Math.min(column, mayBeLonger ? Math.max(rightmost, this.row.columns) : rightmost));
  }

  /** Goes up or down, and stops at an edge of the scroll region that it meets. */
  moveBy(lines: number, column: number): void {
    const { first, last } = this.#viewport;
    const target = this.#line + lines;
    if (lines < 0) this.moveTo(this.#line < first ? target : Math.max(target, first), column);
    else this.moveTo(this.#line > last ? target : Math.min(target, last), column);
  }

  /** Goes down, making lines and scrolling the whole screen. */
  feedLines(count: number, column: number): void {
    this.#page.row(this.#line + count);
    for (let line = this.#line; line < Math.min(this.#line + count, this.#markedLine); line++)
      this.#revisited.add(line);
    this.moveTo(this.#line + count, column);
  }

  /** Goes down one line, and scrolls at the end of the scroll region. */
  index(column: number): void {
    const viewport = this.#viewport;
    if (viewport.scrollsWhole) {
      this.feedLines(1, column);
      return;
    }
    if (this.#line === viewport.last) this.#page.scrollUp(viewport.first, viewport.last);
    this.moveTo(this.#line + 1, column);
  }

  /** Writes printable characters and tabs. */
  write(text: ByteString): void {
    const { width: edge, wraps, inserts, hasUsualTabs } = this.#modes;
    let row = this.row;
    if (hasUsualTabs && (this.#column === "end" || (this.#column === 0 && edge === 0 && row.isUntouched))) {
      row.append(text);
      this.#column = "end";
      return;
    }
    for (let at = 0; at < text.length; ) {
      const character = characterAt(text, at);
      const width = character === "\t" ? 0 : characterWidth(character);
      if (edge > 0 && this.position + width > edge && this.position > 0) {
        if (wraps) row = this.#wrap(row);
        else this.#column = Math.max(0, edge - width);
      }
      if (inserts && width > 0) this.insertCells(width);
      if (character === "\t") this.#tab(row);
      else if (width === 0) row.mark(this.position, character);
      else row.put(this.position, character, width);
      this.#column = this.position + width;
      at += character.length;
    }
  }

  /** Pushes the rest of the line to the right. */
  insertCells(count: number): void {
    const { row } = this;
    const { width } = this.#modes;
    row.insert(this.position, Math.min(count, width || this.room(row.columns)));
    if (width > 0) row.erase(width, Infinity);
  }

  /** How many cells one sequence may add after `used` of them. */
  room(used: number): number {
    return this.#modes.width > 0 ? FURTHEST_COLUMN : Math.max(FURTHEST_COLUMN - used, MOST_GROWTH_BEYOND);
  }

  #wrap(row: Row): Row {
    row.erase(this.position, Infinity);
    // Below a scroll region, the last row wraps onto itself.
    const hasNextRow = this.#line <= this.#viewport.last || this.#viewport.admit(this.#line + 1) > this.#line;
    row.wraps = (this.#modes.joins || this.#modes.isWidthGuessed) && hasNextRow;
    this.index(0);
    return this.row;
  }

  #tab(row: Row): void {
    const { width, hasUsualTabs } = this.#modes;
    const stop = this.#modes.tabStopAfter(this.position);
    if (width > 0 && stop >= width) {
      this.#column = Math.max(this.position, width - 1);
      return;
    }
    // Only a tab to a usual stop can stay a tab in the output.
    if (hasUsualTabs) row.tab(this.position);
    this.#column = stop;
  }
}
