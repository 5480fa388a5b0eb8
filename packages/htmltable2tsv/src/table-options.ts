export interface TableOptions {
  /** Only these tables, counted from 1: `2`, `[1, 3]` or `"2-4"`. Reading stops after the last. */
  readonly table?: number | string | readonly (number | string)[] | undefined;
  /** Another name for `table`. */
  readonly tables?: TableOptions["table"];
  /** Only tables that match this CSS selector, or lie inside an element that does. */
  readonly select?: string | readonly string[] | undefined;
  /** Only tables whose caption, title or a header cell matches. */
  readonly match?: RegExp | string | undefined;
  /** `match` ignores case. */
  readonly ignoreCase?: boolean | undefined;
  /** Drop the title and header rows. */
  readonly noHeader?: boolean | undefined;
  /** False is the same as `noHeader`. */
  readonly header?: boolean | undefined;
  /** How many rows the header has, after any titles. */
  readonly headerRows?: number | undefined;
  /** The columns to give, in this order, by number from 1 or by name. */
  readonly columns?: number | string | readonly (number | string)[] | undefined;
  /** What the slots that a span covers hold. The default is `repeat`. */
  readonly spans?: "repeat" | "blank" | undefined;
  /** Add ` <URL>` after a link's text. */
  readonly links?: boolean | undefined;
  /** Give images' `alt` text. */
  readonly alt?: boolean | undefined;
  /** Include what is hidden. */
  readonly hidden?: boolean | undefined;
  /** A CSS selector for elements that give no text. */
  readonly drop?: string | readonly string[] | undefined;
  /** Drop empty rows, spacer columns and repeated headers, and join signs to their numbers. */
  readonly tidy?: boolean | undefined;
  /** Read the tables inside comments too. */
  readonly comments?: boolean | undefined;
  /** Give an input's value and a select's chosen option. */
  readonly formValues?: boolean | undefined;
  /** Give this attribute in place of a cell's text, where the cell or an element in it has it. */
  readonly attribute?: string | undefined;
  readonly keepNewlines?: boolean | undefined;
  /** A WHATWG label, in place of detection. */
  readonly encoding?: string | undefined;
}
