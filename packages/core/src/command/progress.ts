import { STDERR, writeAll } from "../io/descriptors.js";
import { printable } from "../text/escape.js";
import { terminalSize } from "./host.js";

/** Work that ends sooner shows no progress at all. */
const FIRST_DRAW_MS = 400;
const REDRAW_MS = 100;

/** Writes to standard error. A failure there has nowhere to be reported, and must not stop the work. */
export function writeStderr(text: string | Buffer): void {
  try {
    writeAll(STDERR, Buffer.from(text));
  } catch {}
}

/** One line on standard error, redrawn in place. The work polls it, because a synchronous loop sees no timers. */
export class Progress {
  readonly #isWanted: () => boolean;
  #nextDraw = Date.now() + FIRST_DRAW_MS;
  #isShown = false;

  constructor(isWanted: () => boolean) {
    this.#isWanted = isWanted;
  }

  get isShown(): boolean {
    return this.#isShown;
  }

  /** Cheap enough to call for every file. `describe` is called only when a draw is due. */
  update(describe: () => string): void {
    const now = Date.now();
    if (now < this.#nextDraw) return;
    this.#nextDraw = now + REDRAW_MS;
    if (!this.#isWanted()) return;
    // With wrapping off (DECAWM), wide characters can't push the line onto a second row either.
    const line = printable(describe()).slice(0, terminalSize("stderr").columns - 1);
    writeStderr(`\r\x1b[?7l${line}\x1b[K\x1b[?7h`);
    this.#isShown = true;
  }

  clear(): void {
    if (this.#isShown) writeStderr("\r\x1b[K");
    this.#isShown = false;
  }
}
