import { HELD_LINES, type Page } from "./page.js";

/** A row beyond this is a program's way to say "the bottom". */
export const TALLEST_SCREEN = 250;

/** How many rows a screen has, and how far that can be trusted. */
export interface Height {
  readonly rows: number;
  /** A header goes stale when the window is resized, and a scroll region shows only the least that there are. */
  readonly source: "option" | "header" | "region";
}

/** The part of a page that is on the screen, and its scroll region. Lines are the page's. */
export class Viewport {
  readonly #page: Page;
  #height: Height | undefined;
  /** Rows, counted from 0 at the top of the screen. */
  #region: { readonly first: number; readonly last: number } | undefined;

  constructor(page: Page) {
    this.#page = page;
  }

  /** While it is unknown, the screen is taken to show all the lines that are held. */
  get height(): Height | undefined {
    return this.#height;
  }

  set height(height: Height | undefined) {
    this.#height = height;
    this.#page.setReach(height?.rows ?? HELD_LINES);
  }

  /** The first line that scrolls. */
  get first(): number {
    return this.#page.top + (this.#region?.first ?? 0);
  }

  /** The last line that scrolls. */
  get last(): number {
    return this.#region ? Math.min(this.#page.top + this.#region.last, this.#page.bottom) : this.#page.bottom;
  }

  get scrollsWhole(): boolean {
    return this.first === this.#page.top && this.last === this.#page.bottom;
  }

  /** The nearest line on the screen. A height that is only a least one grows to take it in. */
  admit(line: number): number {
    const { top, bottom } = this.#page;
    if (line > bottom && this.#height?.source === "region") {
      const belowRegion = Math.max(this.#height.rows, (this.#region?.last ?? 0) + 2);
      this.height = { rows: line - top < TALLEST_SCREEN ? line - top + 1 : belowRegion, source: "region" };
    }
    return Math.max(top, Math.min(line, this.#page.bottom));
  }

  /** DECSTBM: rows count from 1, and 0 stands for the screen's edge. Returns whether it took effect. */
  setRegion(firstRow: number, lastRow: number, cursorLine: number): boolean {
    const first = Math.max(firstRow - 1, 0);
    const showsHeight = lastRow > Math.max(first + 1, this.#height?.rows ?? 0) && lastRow <= TALLEST_SCREEN;
    if (showsHeight && this.#height?.source !== "option") {
      // The cursor's line, which may not have been made yet, and all below it are on the screen.
      this.#page.row(cursorLine);
      this.height = { rows: Math.max(lastRow, this.#page.end - cursorLine), source: "region" };
    }
    const rows = this.#height?.rows ?? 0;
    const last = Math.min(lastRow || rows, rows) - 1;
    if (first >= last) return false;
    this.#region = first === 0 && lastRow === 0 ? undefined : { first, last };
    return true;
  }

  resetRegion(): void {
    this.#region = undefined;
  }
}
