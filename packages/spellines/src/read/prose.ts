const BLANK = 0x20;

/** Pads a letter such as `&eacute;` to its written length. It belongs to a word, and adds nothing to it. */
export const FILLER = "\uffff";

/** A replacement for a stretch of the source. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A file's text with all that is not to be checked blanked. Every UTF-16 unit keeps its offset. */
export class Prose {
  readonly source: string;
  readonly units: Uint16Array;
  readonly #bytes: Buffer;

  constructor(source: string) {
    this.source = source;
    this.#bytes = Buffer.allocUnsafeSlow(2 * source.length);
    this.#bytes.write(source.replaceAll(FILLER, " "), "utf16le");
    this.units = new Uint16Array(this.#bytes.buffer);
  }

  blank(start: number, end: number): void {
    this.units.fill(BLANK, start, end);
  }

  /** With its fillers. */
  slice(start: number, end: number): string {
    return this.#bytes.toString("utf16le", 2 * start, 2 * end);
  }

  /**
   * The smallest edit that turns the word from `start` to `end` into `correction`.
   * There is none if it would touch a letter that is written as markup, or span a soft hyphen.
   */
  editFor(start: number, end: number, correction: string): Edit | undefined {
    const shown = this.slice(start, end);
    const letters = Array.from(shown.matchAll(/[^\uffff]/g), ({ index }) => index);
    const most = Math.min(letters.length, correction.length);
    let [head, tail] = [0, 0];
    while (head < most && shown[letters[head] ?? 0] === correction[head]) head++;
    while (head + tail < most && shown[letters.at(-1 - tail) ?? 0] === correction.at(-1 - tail)) tail++;
    const from = start + (letters[head] ?? shown.length);
    const to = from + letters.length - head - tail;
    if (this.slice(from, to) !== this.source.slice(from, to)) return undefined;
    return { start: from, end: to, text: correction.slice(head, correction.length - tail) };
  }
}
