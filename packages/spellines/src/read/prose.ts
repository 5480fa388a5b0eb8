const BLANK = 0x20;
/** Pads a decoded entity to its written length. It belongs to a word, and adds nothing to it. */
const FILLER = 0xffff;

/** A file's text with all but its prose blanked. Every UTF-16 unit keeps its offset. */
export class Prose {
  readonly source: string;
  readonly units: Uint16Array;
  readonly #bytes: Buffer;

  constructor(source: string) {
    this.source = source;
    this.#bytes = Buffer.allocUnsafeSlow(2 * source.length);
    this.#bytes.write(source.replaceAll("\uffff", " "), "utf16le");
    this.units = new Uint16Array(this.#bytes.buffer);
  }

  blank(start: number, end: number): void {
    this.units.fill(BLANK, start, end);
  }

  /** Puts a character, which is never the longer, in the place of its entity. */
  substitute(start: number, end: number, character: string): void {
    this.units.fill(FILLER, start, end);
    this.#bytes.write(character, 2 * start, "utf16le");
  }

  /** With its fillers. */
  slice(start: number, end: number): string {
    return this.#bytes.toString("utf16le", 2 * start, 2 * end);
  }
}
