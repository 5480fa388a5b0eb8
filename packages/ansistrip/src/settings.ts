import { UsageError } from "@pipewrench/core";
import { FURTHEST_COLUMN } from "./render/cursor.js";
import { HELD_LINES } from "./render/page.js";

export const KEEPABLE = ["color", "links"] as const;
export type Keepable = (typeof KEEPABLE)[number];

export interface ScreenSize {
  readonly columns: number;
  readonly rows: number;
}

export interface StripOptions {
  /** Sequences to leave in. Not with `render` or `screen`. */
  readonly keep?: readonly Keepable[] | undefined;
  /** Add ` <URL>` after each hyperlink's text. Not with `screen`. */
  readonly links?: boolean | undefined;
  /** Apply cursor movement and erasing, and give the lines that are left. */
  readonly render?: boolean | undefined;
  /** The column at which `render` wraps. */
  readonly width?: number | undefined;
  /** The rows of the screen that `render` assumes. */
  readonly height?: number | undefined;
  /** With `render` or `screen`, give a line that the terminal wrapped as one line. */
  readonly join?: boolean | undefined;
  /** Also take a spelled-out ESC, such as `\033` or `^[`, for one, where a whole sequence follows. */
  readonly unescape?: boolean | undefined;
  /** Emulate a whole terminal, and give its last screen. */
  readonly screen?: ScreenSize | undefined;
}

const LARGEST_SCREEN: ScreenSize = { columns: 1000, rows: 1000 };

const isWithin = (value: number, least: number, most: number): boolean =>
  Number.isInteger(value) && value >= least && value <= most;

function checkDimension(flag: string, value: number | undefined, most: number): void {
  if (value !== undefined && !isWithin(value, 1, most)) {
    throw new UsageError(`${flag} needs a whole number from 1 to the limit of ${most}, not ${value}`);
  }
}

export function checkSettings({ keep = [], render, width, height, screen }: StripOptions): void {
  if (render && keep.length > 0) throw new UsageError("--render gives plain text, so it can't be used with --keep");
  checkDimension("--width", width, FURTHEST_COLUMN);
  checkDimension("--height", height, HELD_LINES);
  if (
    screen &&
    !(isWithin(screen.columns, 2, LARGEST_SCREEN.columns) && isWithin(screen.rows, 1, LARGEST_SCREEN.rows))
  ) {
    throw new UsageError(
      `--screen needs a size from 2x1 to the limit of ${LARGEST_SCREEN.columns}x${LARGEST_SCREEN.rows}, ` +
        `not ${screen.columns}x${screen.rows}`,
    );
  }
}
