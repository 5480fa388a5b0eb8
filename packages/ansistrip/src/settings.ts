import { UsageError } from "@pipewrench/core";
import { FURTHEST_COLUMN } from "./render/cursor.js";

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
  /** Emulate a whole terminal, and give its last screen. */
  readonly screen?: ScreenSize | undefined;
}

const LARGEST_SCREEN: ScreenSize = { columns: 1000, rows: 1000 };

const isWithin = (value: number, least: number, most: number): boolean =>
  Number.isInteger(value) && value >= least && value <= most;

export function checkSettings({ keep = [], links, render, width, screen }: StripOptions): void {
  if (screen && (render || links || keep.length > 0)) {
    throw new UsageError("--screen can't be used with --render, --links or --keep");
  }
  if (render && keep.length > 0) throw new UsageError("--render gives plain text, so it can't be used with --keep");
  if (width !== undefined && !render) throw new UsageError("--width goes with --render");
  if (width !== undefined && !isWithin(width, 1, FURTHEST_COLUMN)) {
    throw new UsageError(`--width needs a whole number from 1 to the limit of ${FURTHEST_COLUMN}, not ${width}`);
  }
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
