import type { ByteString, Sink } from "@pipewrench/core";
import type { Kernel } from "../scan/kernel.js";
import type { Listener } from "../scan/scanner.js";
import { alternateScreenSwitch, parseCsi, RESET } from "../scan/sequences.js";
import { characterAt, characterWidth, unfinishedTail } from "./characters.js";
import { Cursor, FURTHEST_COLUMN } from "./cursor.js";
import { Page } from "./page.js";

/** C0 but for tab, DEL, and C1. */
const CONTROL = /[\0-\x08\n-\x1f\x7f]|\xc2[\x80-\x9f]/g;
const SCRIPT_HEADER = /^Script started .*\bCOLUMNS="?(\d+)/;

/** Applies a terminal's movement and editing, and prints the lines that are left. */
export class Renderer implements Listener {
  readonly #page: Page;
  readonly #cursor: Cursor;
  /** Text not yet written, so that a character cut by a chunk or a colour is whole again. */
  #pending: ByteString = "";
  /** The end of the text that was written last, for REP. */
  #lastText: ByteString = "";
  #saved = { line: 0, column: 0 };
  #isOnFirstLine = true;
  /** The fast path is tried once a line: at each sequence, it would scan a long line over and over. */
  #isAtLineStart = false;
  #isOnAlternateScreen = false;
  /** Erasing downwards straight after CUP to the top is how `clear` works in tmux and on the console. */
  #justWentHome = false;

  constructor(sink: Sink, width: number) {
    this.#page = new Page(sink);
    this.#cursor = new Cursor(this.#page, width);
  }

  skip(kernel: Kernel, at: number): number {
    if (!this.#isAtLineStart) return at;
    this.#isAtLineStart = false;
    if (!this.#cursor.isAtFreshEnd) return at;
    const stop = kernel.plainLines(at, this.#cursor.width);
    if (stop === at) return at;
    this.#page.addBlock(kernel.output.toString("latin1"), kernel.lineCount);
    this.#cursor.feedLines(kernel.lineCount, 0);
    this.#isAtLineStart = true;
    return stop;
  }

  text(text: ByteString): void {
    if (this.#isOnAlternateScreen) return;
    const whole = this.#pending + text;
    let start = 0;
    CONTROL.lastIndex = 0;
    for (let control = CONTROL.exec(whole); control; control = CONTROL.exec(whole)) {
      this.#write(whole.slice(start, control.index));
      this.#control(control[0]);
      start = control.index + control[0].length;
    }
    const rest = whole.slice(start);
    this.#pending = unfinishedTail(rest);
    this.#write(rest.slice(0, rest.length - this.#pending.length));
    this.#isAtLineStart = text.endsWith("\n");
  }

  sequence(sequence: ByteString): void {
    if (sequence.endsWith("m")) return;
    const csi = parseCsi(sequence);
    const switched = sequence === RESET ? false : csi && alternateScreenSwitch(csi);
    this.#isOnAlternateScreen = switched ?? this.#isOnAlternateScreen;
    if (this.#isOnAlternateScreen) return;
    this.#writePending();
    const wasHome = this.#justWentHome;
    this.#justWentHome = false;
    if (!csi) this.#escape(sequence);
    else if (csi.name === "J" && csi.numbers[0] === 0 && wasHome) this.#newPage(0);
    else this.#csi(csi.name, csi.numbers[0] ?? 0, csi.numbers[1] ?? 0);
  }

  pause(isLast: boolean): void {
    this.#page.checkSize();
    if (!isLast) return;
    this.#writePending();
    this.printAll();
  }

  /** Prints the lines that the cursor is not likely to come back to. */
  printSettled(): void {
    this.#page.printAbove(this.#cursor.line - this.#cursor.highestClimb);
  }

  printAll(): void {
    this.#page.turn();
  }

  #write(text: ByteString): void {
    if (text === "") return;
    this.#cursor.write(text);
    this.#lastText = (this.#lastText + text.slice(-16)).slice(-16);
    this.#justWentHome = false;
  }

  #writePending(): void {
    this.#write(this.#pending);
    this.#pending = "";
  }

  #control(control: ByteString): void {
    const cursor = this.#cursor;
    if (control === "\r") cursor.moveTo(cursor.line, 0);
    else if (control === "\b") cursor.moveTo(cursor.line, cursor.column - 1);
    else if ("\n\v\f".includes(control)) this.#nextLine();
  }

  #nextLine(): void {
    if (this.#isOnFirstLine && this.#cursor.width === 0) {
      const columns = Number(SCRIPT_HEADER.exec(this.#cursor.row.toString())?.[1]);
      if (columns <= FURTHEST_COLUMN) this.#cursor.width = columns;
    }
    this.#isOnFirstLine = this.#justWentHome = false;
    this.#lastText = "";
    this.#cursor.feedLines(1, 0);
  }

  #escape(sequence: ByteString): void {
    const cursor = this.#cursor;
    if (sequence === "\x1b7") this.#csi("s", 0, 0);
    else if (sequence === "\x1b8") this.#csi("u", 0, 0);
    else if (sequence === "\x1bD") cursor.feedLines(1, cursor.column);
    else if (sequence === "\x1bE") this.#nextLine();
    else if (sequence === RESET) this.#newPage(0);
    else if (sequence === "\x1bM") {
      const { line, column } = cursor;
      if (line === this.#page.top) this.#page.insertLines(line, 1);
      cursor.moveTo(line - 1, column);
    }
  }

  /** A to H move: CUU, CUD, CUF, CUB, CNL, CPL, CHA and CUP. */
  #csi(name: string, first: number, second: number): void {
    const cursor = this.#cursor;
    const { line } = cursor;
    const count = first || 1;
    if (name === "A") cursor.moveTo(line - count, cursor.column);
    else if (name === "B") cursor.moveTo(line + count, cursor.column);
    else if (name === "C") cursor.moveTo(line, cursor.column + count);
    else if (name === "D") cursor.moveTo(line, cursor.column - count);
    else if (name === "E") cursor.moveTo(line + count, 0);
    else if (name === "F") cursor.moveTo(line - count, 0);
    else if (name === "G" || name === "`") cursor.moveTo(line, count - 1);
    else if (name === "H") this.#place(count, second || 1);
    else if (name === "J") this.#eraseInPage(first);
    else if (name === "K") this.#eraseInLine(first);
    else if (name === "X") this.#editCells((column) => cursor.row.erase(column, column + count));
    else if (name === "P") this.#editCells((column) => cursor.row.delete(column, count));
    else if (name === "@") this.#editCells((column) => this.#insertCells(column, count));
    else if (name === "L") this.#editLines(() => this.#page.insertLines(line, count));
    else if (name === "M") this.#editLines(() => this.#page.deleteLines(line, count));
    else if (name === "b") this.#repeat(count);
    else if (name === "s") this.#saved = { line, column: cursor.column };
    else if (name === "u") cursor.moveTo(this.#saved.line, this.#saved.column);
  }

  #place(row: number, column: number): void {
    this.#cursor.moveTo(this.#page.top + row - 1, column - 1);
    this.#justWentHome = row === 1 && column === 1;
  }

  #editLines(edit: () => void): void {
    this.#cursor.moveTo(this.#cursor.line, 0);
    edit();
  }

  /** Editing cancels a wrap that was due. */
  #editCells(edit: (column: number) => void): void {
    this.#cursor.moveTo(this.#cursor.line, this.#cursor.column);
    edit(this.#cursor.column);
  }

  #insertCells(column: number, count: number): void {
    const { row, width } = this.#cursor;
    row.insert(column, Math.min(count, width || this.#cursor.room(row.columns)));
    if (width > 0) row.erase(width, Infinity);
  }

  #repeat(count: number): void {
    let last = "";
    for (let at = 0, next = ""; at < this.#lastText.length; at += next.length) {
      next = characterAt(this.#lastText, at);
      last = characterWidth(next) === 0 ? last + next : next;
    }
    if (last !== "\t") this.#write(last.repeat(Math.min(count, this.#cursor.room(this.#cursor.position))));
  }

  #eraseInLine(mode: number): void {
    if (mode > 2 || (mode === 0 && this.#cursor.isAppending)) return;
    const { position, row } = this.#cursor;
    row.erase(mode === 0 ? position : 0, mode === 1 ? position + 1 : Infinity);
  }

  #eraseInPage(mode: number): void {
    const page = this.#page;
    const { line, column } = this.#cursor;
    if (mode === 2) this.#newPage(column);
    else this.#eraseInLine(mode);
    if (mode === 0 && line + 1 < page.end) page.deleteLines(line + 1, page.end);
    if (mode === 1) for (let above = line - 1; above >= page.top; above--) page.row(above).erase(0, Infinity);
  }

  #newPage(column: number): void {
    this.#page.turn();
    this.#cursor.moveTo(this.#page.top, column);
  }
}
