import { asByteString, type ByteString, bytes, type Sink } from "@pipewrench/core";
import type { Kernel } from "../scan/kernel.js";
import type { Listener } from "../scan/scanner.js";
import {
  alternateScreenSwitch,
  type Csi,
  concealsAfter,
  isColor,
  NOTHING,
  parseCsi,
  RESET,
} from "../scan/sequences.js";
import type { ScreenSize } from "../settings.js";
import { characterAt, characterWidth, unfinishedLength } from "./characters.js";
import { applyCsi, applyEscape } from "./controls.js";
import { LineEditing } from "./line-editing.js";
import { inCharacterSet } from "./modes.js";
import { Terminal } from "./terminal.js";

/** C0 but for tab, DEL, and C1. */
const CONTROL = /[\0-\x08\n-\x1f\x7f]|\xc2[\x80-\x9f]/g;
/** Enough for the character that REP repeats, with its marks. */
const REMEMBERED_BYTES = 16;

/**
 * Where an LF goes. In a log, it goes to the start of the next line. In what a terminal really received, lines end in
 * CR LF and a bare LF goes straight down. A recording is taken for that once it shows a CR LF, or if it places the
 * cursor before its first LF, since an editor may have taken its CRs away.
 */
type LineFeeds = "log" | "recording, no LF yet" | "recording, bare LFs so far" | "terminal";

/** Applies a terminal's movement and editing, and prints the lines that are left. */
export class Renderer implements Listener {
  readonly #terminal: Terminal;
  readonly #editing: LineEditing;
  readonly #givenSize: ScreenSize;
  #lineFeeds: LineFeeds = "log";
  /** Text not yet written, so that a character cut by a chunk or a colour is whole again. */
  #pending = NOTHING;
  /** What was written last, for REP. */
  #lastText = NOTHING;
  /** The fast path is tried once a line: at each sequence, it would scan a long line over and over. */
  #isAtLineStart = false;
  /** What came just before, where that changes what follows: ED after "home" is how `clear` works in tmux. */
  #previous: "CR" | "home" | undefined;

  /** A dimension of 0 is not given. */
  constructor(sink: Sink, size: ScreenSize, joins: boolean) {
    this.#terminal = new Terminal(sink);
    this.#terminal.modes.joins = joins;
    this.#editing = new LineEditing(this.#terminal);
    this.#givenSize = size;
    this.#terminal.resize(size, "option");
  }

  skip(kernel: Kernel, at: number): number {
    if (!this.#isAtLineStart) return at;
    this.#isAtLineStart = false;
    const { cursor, page, modes } = this.#terminal.screen;
    if (this.#lineFeeds.startsWith("recording") || !modes.arePlain || !cursor.isAtFreshEnd) return at;
    const stop = kernel.plainLines(at, modes.width, this.#lineFeeds === "terminal");
    if (stop === at) return at;
    page.addBlock(kernel.output, kernel.lineCount);
    cursor.feedLines(kernel.lineCount, 0);
    this.#isAtLineStart = true;
    return stop;
  }

  text(text: ByteString): void {
    const whole = this.#pending === "" ? text : bytes`${this.#pending}${text}`;
    let start = 0;
    CONTROL.lastIndex = 0;
    for (let control = CONTROL.exec(whole); control; control = CONTROL.exec(whole)) {
      this.#write(whole.slice(start, control.index));
      this.#control(control[0]);
      start = control.index + control[0].length;
    }
    const finished = whole.length - unfinishedLength(whole.slice(start));
    this.#write(whole.slice(start, finished));
    this.#pending = whole.slice(finished);
    this.#isAtLineStart = text.endsWith("\n");
  }

  sequence(sequence: ByteString): void {
    const terminal = this.#terminal;
    this.#isAtLineStart = false;
    if (sequence.endsWith("m") && isColor(sequence)) {
      const { pen } = terminal.modes;
      const isConcealed = concealsAfter(sequence, pen.isConcealed);
      if (isConcealed !== pen.isConcealed) terminal.modes.pen = { ...pen, isConcealed };
      return;
    }
    this.#writePending();
    const csi = parseCsi(sequence);
    const wasHome = this.#previous === "home";
    this.#previous = undefined;
    if (this.#editing.intercepts(sequence, csi)) return;
    if (csi?.name === "J" && csi.numbers[0] === 0 && wasHome) terminal.screen.clear();
    else if (csi) this.#csi(csi);
    else if (sequence === RESET) terminal.reset();
    else applyEscape(terminal.screen, sequence);
  }

  pause(isLast: boolean): void {
    this.#terminal.checkSize();
    if (!isLast) return;
    this.#writePending();
    this.#editing.decide("other");
    this.printAll();
  }

  tick(): void {
    this.#terminal.tick();
  }

  printAll(): void {
    this.#terminal.reset();
  }

  /** Prints a `script` header as it is, and starts a screen of the size that it names, unless one was given. */
  startRecording(header: ByteString, { columns, rows }: ScreenSize): void {
    const terminal = this.#terminal;
    const given = this.#givenSize;
    terminal.reset();
    this.#writeUnwrapped(header);
    terminal.reset();
    terminal.resize({ columns: given.columns || columns, rows: given.rows || rows }, given.rows ? "option" : "header");
    this.#lineFeeds = "recording, no LF yet";
  }

  /** Puts the trailer below the text, wherever the recorded program left the cursor. */
  endRecording(trailer: ByteString): void {
    const { screen, modes } = this.#terminal;
    modes.reset(false);
    screen.viewport.resetRegion();
    screen.goPastText(0);
    this.#writeUnwrapped(trailer);
    this.#terminal.resize(this.#givenSize, "option");
  }

  #writeUnwrapped(lines: ByteString): void {
    this.#lineFeeds = "log";
    this.#terminal.modes.width = 0;
    this.text(lines);
  }

  #write(text: ByteString): void {
    if (text === "") return;
    const { modes } = this.#terminal;
    this.#previous = undefined;
    if (modes.pen.isConcealed) return;
    this.#editing.write(inCharacterSet(text, modes.pen));
    this.#lastText = text.length < REMEMBERED_BYTES ? bytes`${this.#lastText.slice(-REMEMBERED_BYTES)}${text}` : text;
  }

  #writePending(): void {
    this.#write(this.#pending);
    this.#pending = NOTHING;
  }

  #control(control: string): void {
    const { cursor } = this.#terminal.screen;
    if (control === "\r") {
      this.#editing.carriageReturn();
      if (this.#lineFeeds !== "log") this.#previous ??= "CR";
    } else if (control === "\b") {
      this.#editing.decide("other");
      cursor.moveTo(cursor.line, cursor.column - 1);
    } else if ("\n\v\f".includes(control)) {
      this.#editing.endRow();
      if (this.#previous === "CR") this.#lineFeeds = "terminal";
      else if (this.#lineFeeds === "recording, no LF yet") this.#lineFeeds = "recording, bare LFs so far";
      this.#previous = undefined;
      this.#lastText = NOTHING;
      this.#terminal.screen.lineFeed(this.#lineFeeds === "terminal" ? cursor.column : 0);
    }
  }

  #csi(csi: Csi): void {
    const terminal = this.#terminal;
    const [first = 0, second = 0] = csi.numbers;
    if (csi.name === "b") this.#repeat(first || 1);
    else applyCsi(terminal.screen, csi);
    if (csi.name === "H" || csi.name === "f") {
      if (first <= 1 && second <= 1) this.#previous = "home";
      if (this.#lineFeeds === "recording, no LF yet") this.#lineFeeds = "terminal";
    }
    const entersAlternate = alternateScreenSwitch(csi);
    if (entersAlternate) terminal.enterAlternate();
    else if (entersAlternate === false) terminal.leaveAlternate();
  }

  #repeat(count: number): void {
    const { cursor, modes } = this.#terminal.screen;
    const text = this.#lastText.slice(-REMEMBERED_BYTES);
    let last = NOTHING;
    for (let at = 0, next = NOTHING; at < text.length; at += next.length) {
      next = characterAt(text, at);
      last = characterWidth(next) === 0 ? bytes`${last}${next}` : next;
    }
    if (last === "\t" || modes.pen.isConcealed) return;
    this.#write(asByteString(last.repeat(Math.min(count, cursor.room(cursor.position)))));
  }
}
