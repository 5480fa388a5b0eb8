import { Collector, type Sink } from "@pipewrench/core";
import type { ScreenSize } from "../settings.js";
import { Modes } from "./modes.js";
import { Screen } from "./screen.js";

/** So much text on the alternate screen is a session that goes on there, after a program that never left it. */
const MOST_HELD_ALTERNATE = 16 * 1024 * 1024;

/** Keeps the output back until it is released, and from then on passes it through. */
class HeldOutput implements Sink {
  readonly #held = new Collector();
  #target: Sink = this.#held;

  get heldLength(): number {
    return this.#held.length;
  }

  get isReleased(): boolean {
    return this.#target !== this.#held;
  }

  write(bytes: Buffer): void {
    this.#target.write(bytes);
  }

  releaseTo(sink: Sink): void {
    if (this.#held.length > 0) sink.write(this.#held.take());
    this.#target = sink;
  }
}

/** The main screen, and the alternate one, whose text is printed only if its program never leaves it. */
export class Terminal {
  readonly modes = new Modes();
  /** The screen in use. */
  screen: Screen;
  readonly #sink: Sink;
  readonly #main: Screen;
  #alternateOutput: HeldOutput | undefined;
  #mainPen = this.modes.pen;

  constructor(sink: Sink) {
    this.#sink = sink;
    this.screen = this.#main = new Screen(sink, this.modes);
  }

  /** A dimension of 0 is unknown. */
  resize({ columns, rows }: ScreenSize, source: "option" | "header"): void {
    this.modes.width = columns;
    this.screen.viewport.height = rows > 0 ? { rows, source } : undefined;
  }

  enterAlternate(): void {
    // If it is in use already, the last program was killed there, and what followed is part of the session.
    this.#keepAlternate();
    this.leaveAlternate();
    this.#mainPen = this.modes.pen;
    this.#alternateOutput = new HeldOutput();
    this.screen = new Screen(this.#alternateOutput, this.modes);
    this.screen.viewport.height = this.#main.viewport.height;
  }

  leaveAlternate(): void {
    if (!this.#alternateOutput) return;
    if (this.#alternateOutput.isReleased) this.screen.page.turn();
    const { cursor, viewport } = this.#main;
    const { line, position } = cursor;
    viewport.height = this.screen.viewport.height;
    if (line < this.#main.page.top) this.#main.goPastText(position);
    this.modes.pen = this.#mainPen;
    this.#alternateOutput = undefined;
    this.screen = this.#main;
  }

  /** Prints everything, and starts afresh on the main screen. */
  reset(): void {
    this.#keepAlternate();
    this.leaveAlternate();
    this.#main.reset();
    this.modes.reset(false);
  }

  /** Prints the lines that are finished by now. */
  tick(): void {
    (this.#alternateOutput?.isReleased ? this.screen : this.#main).settler.tick();
  }

  /** Keeps memory bounded. */
  checkSize(): void {
    this.screen.page.checkSize();
    if ((this.#alternateOutput?.heldLength ?? 0) > MOST_HELD_ALTERNATE) this.#keepAlternate();
  }

  #keepAlternate(): void {
    const { page } = this.screen;
    if (!this.#alternateOutput || (this.#alternateOutput.heldLength === 0 && page.textEnd === page.top)) return;
    this.#main.reset();
    this.#alternateOutput.releaseTo(this.#sink);
  }
}
