import { asByteString, type ByteString, toByteString } from "@pipewrench/core";
import { nextTabStop } from "./row.js";

/** The VT100's line-drawing set, and the arrows and block that screen and the Linux console add to it. */
const DRAWN_LETTERS = "`abcdefghijklmnopqrstuvwxyz{|}~+,-.0";
const DRAWINGS = "◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·→←↑↓▮";

/** How text is shown. Saving the cursor saves this too. */
export interface Pen {
  readonly isConcealed: boolean;
  /** Whether each of the two character sets is the line-drawing one, and whether SO has chosen the second. */
  readonly g0Draws: boolean;
  readonly g1Draws: boolean;
  readonly usesG1: boolean;
}

export const PLAIN_PEN: Pen = { isConcealed: false, g0Draws: false, g1Draws: false, usesG1: false };

/** The text as the pen's character set shows it. */
export function inCharacterSet(text: ByteString, { g0Draws, g1Draws, usesG1 }: Pen): ByteString {
  if (!(usesG1 ? g1Draws : g0Draws)) return text;
  // Only the terminals that draw through G1 have the arrows.
  const drawn = usesG1 ? /[`-~+-.0]/g : /[`-~]/g;
  return asByteString(text.replace(drawn, (letter) => toByteString(DRAWINGS.charAt(DRAWN_LETTERS.indexOf(letter)))));
}

/** A terminal's settings, which hold for its main and alternate screens alike. */
export class Modes {
  /** The number of columns, or 0 if it is unknown. */
  width = 0;
  /** Whether the width only stands for the command that is being typed. */
  isWidthGuessed = false;
  /** Whether a line that wraps is to come out whole. */
  joins = false;
  wraps = true;
  inserts = false;
  pen = PLAIN_PEN;
  /** In order. Undefined while they are at every eighth column. */
  #tabStops: number[] | undefined;

  get hasUsualTabs(): boolean {
    return this.#tabStops === undefined;
  }

  /** Whether text comes out just as it goes in. */
  get arePlain(): boolean {
    const { isConcealed, g0Draws, usesG1 } = this.pen;
    return !isConcealed && !g0Draws && !usesG1 && this.hasUsualTabs && !this.isWidthGuessed;
  }

  /** 0 takes a guess back. */
  guessWidth(width: number): void {
    this.width = width;
    this.isWidthGuessed = width > 0;
  }

  /** Past the last stop, that is the right edge, or with no width the usual stop. */
  tabStopAfter(column: number): number {
    if (!this.#tabStops) return nextTabStop(column);
    return this.#tabStops.find((stop) => stop > column) ?? (this.width || nextTabStop(column));
  }

  tabStopBefore(column: number): number {
    return this.#tabStops ? (this.#tabStops.findLast((stop) => stop < column) ?? 0) : nextTabStop(column - 1) - 8;
  }

  setTabStop(column: number, isSet: boolean): void {
    const stops = this.#tabStops ?? Array.from({ length: (this.width || 256) / 8 }, (_, index) => (index + 1) * 8);
    this.#tabStops = stops.filter((stop) => stop !== column);
    if (isSet) this.#tabStops = [...this.#tabStops, column].sort((a, b) => a - b);
  }

  clearTabStops(): void {
    this.#tabStops = [];
  }

  /** A soft reset leaves the tab stops. */
  reset(isSoft: boolean): void {
    this.wraps = true;
    this.inserts = false;
    this.pen = PLAIN_PEN;
    if (!isSoft) this.#tabStops = undefined;
  }
}
