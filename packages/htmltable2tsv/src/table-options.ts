export interface TableOptions {
  /** Only these tables, counted from 1: `2`, `[1, 3]` or `"2-4"`. Reading stops after the last. */
  readonly tables?: number | string | readonly number[] | undefined;
  /** Only tables that match this CSS selector, or lie inside an element that does. */
  readonly select?: string | undefined;
  /** Only tables whose caption, title or a header cell matches. */
  readonly match?: RegExp | undefined;
  /** False drops the title and header rows. */
  readonly header?: boolean | undefined;
  /** How many rows the header has, after any titles. */
  readonly headerRows?: number | undefined;
  /** The columns to give, in this order, by number from 1 or by name. */
  readonly columns?: readonly (number | string)[] | undefined;
  /** What the slots that a span covers hold. The default is `repeat`. */
  readonly spans?: "repeat" | "blank" | undefined;
  /** Add ` <URL>` after a link's text. */
  readonly links?: boolean | undefined;
  /** Give images' `alt` text. */
  readonly alt?: boolean | undefined;
  /** Include what is hidden. */
  readonly hidden?: boolean | undefined;
  /** A CSS selector for elements that give no text. */
  readonly drop?: string | undefined;
  readonly keepNewlines?: boolean | undefined;
  /** A WHATWG label, in place of detection. */
  readonly encoding?: string | undefined;
}
