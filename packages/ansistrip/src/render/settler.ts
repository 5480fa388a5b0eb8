import type { Cursor } from "./cursor.js";
import type { Page } from "./page.js";

/** How often `Settler.tick` is called. */
export const TICK_MS = 200;
/** A line is finished once the cursor has kept away from it for so many whole ticks. */
const QUIET_TICKS = 3;
/** A block may take this long to get all its lines. One that is added later is no part of it. */
const LAYOUT_TICKS = 2;
/** The longest wait for the next frame of a block that is redrawn slowly. */
const MOST_TICKS_FOR_A_FRAME = 10_000 / TICK_MS;

/** What the cursor did during one tick. */
interface Activity {
  readonly startLine: number;
  readonly endLine: number;
  /** The lines above `startLine` that it went back to. */
  readonly revisited: readonly number[];
}

/** The last frame of a block that is being redrawn, such as a progress display of several lines. */
interface Frame {
  /** The lines from here on wait for the next frame, until the tick `dueBy`. */
  readonly top: number;
  readonly dueBy: number;
  /** In ticks, between any two frames of this block. */
  readonly longestPause: number;
  /** Whether it ended further down than the one before, as it does when a log is written above the block. */
  readonly grew: boolean;
}

/** For live input: prints the lines that are finished, long before they scroll out of the cursor's reach. */
export class Settler {
  readonly #page: Page;
  readonly #cursor: Cursor;
  #now = 0;
  #lastMovedAt = 0;
  /** This tick and the `QUIET_TICKS` before it, the oldest first. */
  #recent: Activity[] = [];
  /** For how many ticks in a row some line has been waiting because the cursor went back to it. */
  #busyTicks = 0;
  #frame: Frame | undefined;

  constructor(page: Page, cursor: Cursor) {
    this.#page = page;
    this.#cursor = cursor;
  }

  tick(): void {
    const activity = {
      startLine: this.#recent.at(-1)?.endLine ?? 0,
      endLine: this.#cursor.line,
      revisited: this.#cursor.takeRevisited().filter((line) => line >= this.#page.top),
    };
    this.#now++;
    this.#followFrames(activity);
    const [expired] = this.#recent.length > QUIET_TICKS ? this.#recent.splice(0, 1) : [];
    this.#recent.push(activity);

    const busy = this.#recent.flatMap(({ revisited }) => revisited);
    this.#busyTicks = busy.length > 0 ? this.#busyTicks + 1 : 0;
    const firstYoung = Math.min(...this.#recent.map(({ startLine }) => startLine), activity.endLine);
    const firstAwaited = this.#frame && this.#now < this.#frame.dueBy ? this.#frame.top : Infinity;
    // Lines keep their order, except that a log which goes on below a status line can't wait for that to finish.
    const logGoesOn = expired && firstYoung > expired.startLine && this.#busyTicks > QUIET_TICKS + 1 + LAYOUT_TICKS;
    if (logGoesOn) this.#page.printAbove(Math.min(firstYoung, firstAwaited), new Set(busy));
    else this.#page.printAbove(Math.min(firstYoung, firstAwaited, ...busy));
  }

  /** A block that pauses between its frames for longer than `QUIET_TICKS` is given twice its longest pause. */
  #followFrames({ startLine, endLine, revisited }: Activity): void {
    if (revisited.length === 0 && endLine === startLine) return;
    const previous = this.#frame;
    const longestPause = Math.max(previous?.longestPause ?? 0, this.#now - this.#lastMovedAt);
    this.#lastMovedAt = this.#now;
    this.#frame = undefined;
    if (revisited.length === 0) return;
    const grew = endLine > startLine;
    // A frame that ends elsewhere than the others did is mostly the last, with a message after it.
    const isLikeTheLast = grew ? previous?.grew && revisited.includes(startLine - 1) : endLine === startLine;
    const wait = isLikeTheLast ? Math.min(2 * longestPause, MOST_TICKS_FOR_A_FRAME) : 0;
    this.#frame = { top: Math.min(...revisited) + endLine - startLine, dueBy: this.#now + wait, longestPause, grew };
  }
}
