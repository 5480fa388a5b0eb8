import { asByteString, type ByteString } from "@pipewrench/core";

/** The most bytes that a window takes in at once. */
export const PIECE_BYTES = 64 * 1024;
/** The most bytes of a piece that can be put off until the next. */
export const MOST_PUT_OFF = 24 * 1024;
/** A name or doctype may start this far before the piece that ends it. Longer ones mean nothing to us. */
export const LOOK_BACK = 1024;
/** What must not be cut: an entity, a CDATA opener, an XML declaration, or the end tag of raw text such as a textarea's. */
const UNFINISHED = /[<&][<&/#!?[\w]*$/;

/** The part of a page that is being read: `LOOK_BACK` earlier bytes, the piece, and what waits for the next piece. */
export class Window {
  bytes = Buffer.allocUnsafe(2 * LOOK_BACK);
  /** The piece, which starts at `bytes[LOOK_BACK]`. */
  text: ByteString = asByteString("");
  /** Counts the pieces, so that a copy of one can be known for current. */
  pieceNumber = 0;
  #waiting = 0;
  #nextAmpersand = 0;

  /** The offset after the piece. */
  get end(): number {
    return LOOK_BACK + this.text.length;
  }

  /** Makes these bytes the piece. Offsets into the last piece go down by its length. */
  advance(chunk: Buffer, isLast: boolean): void {
    const kept = LOOK_BACK + this.#waiting;
    const old = this.bytes;
    const filled = kept + chunk.length;
    if (filled > old.length) this.bytes = Buffer.allocUnsafe(Math.max(filled, 2 * old.length));
    old.copy(this.bytes, 0, this.text.length, this.text.length + kept);
    this.bytes.set(chunk, kept);
    const tail = this.bytes.toString("latin1", Math.max(LOOK_BACK, filled - LOOK_BACK), filled);
    this.#waiting = isLast ? 0 : (UNFINISHED.exec(tail.slice(tail.lastIndexOf(">") + 1))?.[0].length ?? 0);
    this.text = asByteString(this.bytes.toString("latin1", LOOK_BACK, filled - this.#waiting));
    this.#nextAmpersand = -1;
    this.pieceNumber++;
  }

  /** Ends the piece at this offset. The rest will start the next. */
  putOff(start: number): void {
    this.#waiting += this.end - start;
    this.text = this.slice(LOOK_BACK, start);
  }

  /** A part of the piece, by its offsets in `bytes`. */
  slice(start: number, end = this.end): ByteString {
    return this.text.slice(start - LOOK_BACK, end - LOOK_BACK);
  }

  /** The first `&` from `start`, or the end of the piece. `start` must never go back. */
  ampersandFrom(start: number): number {
    if (this.#nextAmpersand >= start) return this.#nextAmpersand;
    const found = this.text.indexOf("&", start - LOOK_BACK);
    this.#nextAmpersand = found < 0 ? this.end : LOOK_BACK + found;
    return this.#nextAmpersand;
  }
}
