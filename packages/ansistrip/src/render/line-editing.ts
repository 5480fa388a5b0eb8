import { type ByteString, bytes } from "@pipewrench/core";
import { type Csi, NOTHING } from "../scan/sequences.js";
import { characterWidth } from "./characters.js";
import type { Cursor } from "./cursor.js";
import {
  LONGEST_SEQUEL,
  lastCharacter,
  looksLikePrompt,
  NARROWEST_SCREEN,
  NARROWEST_USUAL_SCREEN,
  type Sequel,
  wasAtEdge,
} from "./edge-return.js";
import type { Terminal } from "./terminal.js";

/** Today's shells turn this on while they read a command. */
const BRACKETED_PASTE_MODE = 2004;
const REVERSE_INDEX = "\x1bM";
/** Before a prompt, zsh writes a mark and a row of spaces. They wrap only if the last output didn't end its line. */
const ZSH_MARK = /[%#] +$/;

/** Where a shell began to read a command. */
interface Start {
  /** Each screen has its own. */
  readonly cursor: Cursor;
  readonly line: number;
  /** Then nothing above belongs to the editor. zsh starts after its prompt, and may go up to draw that again. */
  readonly isBeforePrompt: boolean;
}

/** With no width known, finds where a typed command wrapped, and keeps that width until the command ends. */
export class LineEditing {
  readonly #terminal: Terminal;
  /** What has followed a CR that is not applied yet. */
  #sequel: Sequel | undefined;
  /** Set while a shell reads a command. */
  #start: Start | undefined;
  /** A line that has been drawn over and has no prompt, so it is a progress bar. */
  #barLine: number | undefined;
  #lastWidth = Infinity;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  carriageReturn(): void {
    this.decide("CR");
    const { cursor, modes } = this.#terminal.screen;
    const mayBeAtEdge = (modes.width === 0 || modes.isWidthGuessed) && modes.wraps && !cursor.isAtLeftEdge;
    if (mayBeAtEdge) this.#sequel = { erases: false, text: NOTHING, endedBy: "other" };
    else cursor.moveTo(cursor.line, 0);
  }

  write(text: ByteString): void {
    const sequel = this.#sequel;
    if (!sequel) {
      this.#terminal.screen.cursor.write(text);
      return;
    }
    sequel.text = bytes`${sequel.text}${text}`;
    if (sequel.text.length > LONGEST_SEQUEL) this.decide("other");
  }

  /** Call it before each LF. */
  endRow(): void {
    this.decide("other");
    const { cursor, modes } = this.#terminal.screen;
    if (modes.isWidthGuessed && !cursor.row.wraps) modes.guessWidth(0);
  }

  /** Call it before each sequence other than colour. Returns whether that is dealt with. */
  intercepts(sequence: ByteString, csi: Csi | undefined): boolean {
    const sequel = this.#sequel;
    if (sequel?.text === "" && !sequel.erases && csi?.name === "K" && csi.numbers[0] === 0) {
      sequel.erases = true;
      return true;
    }
    const movesUp = csi?.name === "A" || sequence === REVERSE_INDEX;
    this.decide(movesUp ? "move up" : "other");
    const { cursor } = this.#terminal.screen;
    if ((csi?.name === "?h" || csi?.name === "?l") && csi.numbers.includes(BRACKETED_PASTE_MODE)) {
      this.#start = csi.name === "?h" ? { cursor, line: cursor.line, isBeforePrompt: cursor.isAtLeftEdge } : undefined;
    }
    return movesUp && this.#staysOnLine();
  }

  /** Applies the CR that is waiting, if one is, and what followed it. */
  decide(endedBy: Sequel["endedBy"]): void {
    const sequel = this.#sequel;
    if (!sequel) return;
    this.#sequel = undefined;
    sequel.endedBy = endedBy;
    const { screen } = this.#terminal;
    const isHarmless = sequel.text === "" && !sequel.erases && endedBy !== "move up";
    if (!isHarmless && !this.#passesZshMark(sequel)) this.#wrapIfAtEdge(sequel);
    screen.cursor.moveTo(screen.cursor.line, 0);
    if (sequel.erases) screen.eraseInLine(0);
    if (sequel.text !== "") screen.cursor.write(sequel.text);
  }

  #passesZshMark({ text, endedBy }: Sequel): boolean {
    const { cursor } = this.#terminal.screen;
    const mark = text === " " && endedBy === "CR" ? ZSH_MARK.exec(cursor.row.padded) : undefined;
    if (!mark || mark[0].length < NARROWEST_SCREEN) return false;
    this.#lastWidth = mark[0].length;
    if (mark.index > 0) cursor.index(0);
    return true;
  }

  #wrapIfAtEdge(sequel: Sequel): void {
    const { cursor, modes } = this.#terminal.screen;
    if (!this.#start && cursor.line === this.#barLine) return;
    const line = cursor.row.padded;
    const isTyped = this.#start !== undefined || modes.isWidthGuessed || looksLikePrompt(line);
    const verdict = wasAtEdge(line, sequel, isTyped);
    const edge = verdict === "no" ? 0 : cursor.position - characterWidth(lastCharacter(line));
    // Text that came all at once may have passed the edge unseen, so that a guess is some multiple of the width.
    const fits = edge >= (isTyped ? NARROWEST_SCREEN : NARROWEST_USUAL_SCREEN) && modes.width % edge === 0;
    if (!fits || cursor.position < cursor.row.columns) {
      if (!isTyped) this.#barLine = cursor.line;
      return;
    }
    const isAsBefore = edge % this.#lastWidth === 0;
    this.#wrapAt(isAsBefore ? this.#lastWidth : edge);
    if (verdict === "yes" || (isAsBefore && isTyped)) this.#lastWidth = modes.width;
    else modes.guessWidth(0);
  }

  /** A move up from a long command is meant for its own first row. With no width to find that by, it is passed over. */
  #staysOnLine(): boolean {
    const { cursor, modes } = this.#terminal.screen;
    if (modes.width > 0) return false;
    const start = this.#start?.cursor === cursor && this.#start.line === cursor.line ? this.#start : undefined;
    if (cursor.position < NARROWEST_USUAL_SCREEN) return start?.isBeforePrompt ?? false;
    if (!start && !looksLikePrompt(cursor.row.padded)) return false;
    if (cursor.position < this.#lastWidth) return true;
    this.#wrapAt(this.#lastWidth);
    return false;
  }

  /** Lays the cursor's line out again, as a terminal of this width did. */
  #wrapAt(width: number): void {
    const { cursor, modes } = this.#terminal.screen;
    const { line, position, row } = cursor;
    const { padded, columns } = row;
    row.erase(0, Infinity);
    modes.guessWidth(width);
    cursor.moveTo(line, 0);
    cursor.write(padded);
    if (position < columns) cursor.moveTo(line + Math.floor(position / width), position % width);
  }
}
