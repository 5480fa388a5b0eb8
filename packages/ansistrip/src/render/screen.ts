import type { Sink } from "@pipewrench/core";
import { Cursor } from "./cursor.js";
import { type Modes, type Pen, PLAIN_PEN } from "./modes.js";
import { Page } from "./page.js";
import { Settler } from "./settler.js";
import { TALLEST_SCREEN, Viewport } from "./viewport.js";

/** With no height known, a page of more lines is taken to have scrolled. Few windows are taller. */
const LONGEST_UNSCROLLED = 100;
const SHORTEST_SCREEN = 24;

interface SavedCursor {
  readonly line: number;
  /** The top of the screen at the time, if it was known: a terminal saves a place on its screen, not in the text. */
  readonly top: number | undefined;
  readonly column: number;
  readonly pen: Pen;
}

/** One of a terminal's two screens, and what can be done to it as a whole. Rows and columns count from 0. */
export class Screen {
  readonly page: Page;
  readonly viewport: Viewport;
  readonly cursor: Cursor;
  readonly modes: Modes;
  readonly settler: Settler;
  #saved: SavedCursor | undefined;
  /** The most rows that absolute moves have shown the screen to have. */
  #addressedRows = 0;
  /** Where the cursor was when the program asked for its position, if no absolute move has come since. */
  #askedAt: number | undefined;

  constructor(sink: Sink, modes: Modes) {
    this.page = new Page(sink);
    this.viewport = new Viewport(this.page);
    this.cursor = new Cursor(this.page, this.viewport, modes);
    this.modes = modes;
    this.settler = new Settler(this.page, this.cursor);
  }

  /** Whether there is no telling which line is at the top of the screen. */
  get #isTopUnknown(): boolean {
    return this.#mayHaveScrolled(LONGEST_UNSCROLLED);
  }

  /** An absolute move. Where the row can't be found, it goes to a new line rather than over some text. */
  place(row: number, column: number): void {
    const { page, cursor } = this;
    if (!this.viewport.height && row >= TALLEST_SCREEN) {
      this.goPastText(column);
      return;
    }
    this.#addressedRows = Math.max(this.#addressedRows, row + 1);
    const askedAt = this.viewport.height ? undefined : this.#askedAt;
    // PowerShell and others ask which row they are on, and then draw there. That shows where the screen starts.
    if (askedAt !== undefined && askedAt - row > page.top) page.scrollTo(askedAt - row);
    this.#askedAt = undefined;
    if (this.#isTopUnknown) page.turn(true);
    cursor.moveTo(page.top + row, column);
  }

  /** LF. It ends the line of text, unless the rest of that stands below. */
  lineFeed(column: number): void {
    const { page, cursor } = this;
    const below = cursor.line + 1;
    if (page.isContinuation(below) && page.row(below).toString() === "") page.detach(below);
    cursor.index(column);
  }

  notePositionQuery(): void {
    this.#askedAt = this.cursor.line;
  }

  /** Goes below all the text, unless the cursor is there already. */
  goPastText(column: number): void {
    this.cursor.feedLines(Math.max(0, this.page.textEnd - this.cursor.line), column);
  }

  saveCursor(): void {
    const { line, column } = this.cursor;
    this.#saved = { line, top: this.viewport.height && this.page.top, column, pen: this.modes.pen };
  }

  restoreCursor(): void {
    const saved = this.#saved;
    this.modes.pen = saved?.pen ?? PLAIN_PEN;
    if (!saved) this.place(0, 0);
    else if (saved.top !== undefined) this.place(saved.line - saved.top, saved.column);
    else if (saved.line >= this.page.top) this.cursor.moveTo(saved.line, saved.column);
    else this.goPastText(0);
  }

  setRegion(firstRow: number, lastRow: number): void {
    if (this.viewport.setRegion(firstRow, lastRow, this.cursor.line)) this.cursor.moveTo(this.page.top, 0);
  }

  /** IL, or with a negative count DL. */
  insertLines(count: number): void {
    const { line } = this.cursor;
    if (line < this.viewport.first || line > this.viewport.last) return;
    this.cursor.moveTo(line, 0);
    this.#shiftLines(line, count);
  }

  /** Goes up one line, and scrolls back at the start of the scroll region. */
  reverseIndex(): void {
    const { page, cursor } = this;
    const { column } = cursor;
    // A pager that goes back would next draw its prompt over lines that had long scrolled off.
    if (cursor.line === page.top && this.#mayHaveScrolled(SHORTEST_SCREEN)) this.clear();
    if (cursor.line === this.viewport.first) this.#shiftLines(cursor.line, 1);
    cursor.moveBy(-1, column);
  }

  scrollUp(count: number): void {
    const { page, viewport, cursor } = this;
    const { line, position } = cursor;
    // The text moves up past a cursor that stays, which is the same as the cursor moving down.
    if (!viewport.height) {
      cursor.feedLines(Math.min(count, LONGEST_UNSCROLLED), position);
      return;
    }
    const lines = Math.min(count, viewport.last + 1 - viewport.first);
    for (let done = 0; done < lines; done++) page.scrollUp(viewport.first, viewport.last);
    cursor.moveTo(line + lines, position);
  }

  scrollDown(count: number): void {
    if (!this.#isTopUnknown) this.#shiftLines(this.viewport.first, Math.min(count, TALLEST_SCREEN));
  }

  /** EL: 0 erases from the cursor on, 1 up to it, and 2 the whole line. */
  eraseInLine(mode: number): void {
    if (mode > 2 || (mode === 0 && this.cursor.isAppending)) return;
    const { line, position, row } = this.cursor;
    // zsh wraps by writing a space, and then erases that.
    const startsAnew = mode === 2 || (mode === 0 && position === 0);
    if (startsAnew && this.page.isContinuation(line) && row.padded !== " ") this.page.detach(line);
    row.erase(mode === 0 ? position : 0, mode === 1 ? position + 1 : Infinity);
  }

  /** ED, with the same modes. */
  eraseInDisplay(mode: number): void {
    const { page } = this;
    const { line } = this.cursor;
    if (mode === 2) this.clear();
    else this.eraseInLine(mode);
    if (mode === 0 && this.cursor.isAtLeftEdge) page.detach(line);
    if (mode === 0 && line + 1 < page.end) page.deleteLines(line + 1, page.end);
    if (mode !== 1 || this.#isTopUnknown) return;
    page.detach(page.top);
    for (let above = line - 1; above >= page.top; above--) page.row(above).erase(0, Infinity);
  }

  /** Prints what is on the screen, and starts a new page. */
  clear(): void {
    const { page, cursor } = this;
    const { column } = cursor;
    const row = this.viewport.height ? cursor.line - page.top : 0;
    page.turn();
    cursor.moveTo(page.top + row, column);
  }

  /** Starts a new page, with the cursor at its top and no scroll region. */
  reset(): void {
    this.page.turn();
    this.viewport.resetRegion();
    this.cursor.moveTo(this.page.top, 0);
    this.#saved = undefined;
  }

  #mayHaveScrolled(rows: number): boolean {
    return !this.viewport.height && this.page.end - this.page.top > Math.max(rows, this.#addressedRows);
  }

  #shiftLines(line: number, count: number): void {
    const last = this.viewport.height && this.viewport.last;
    if (count > 0) this.page.insertLines(line, count, last);
    else this.page.deleteLines(line, -count, last);
  }
}
