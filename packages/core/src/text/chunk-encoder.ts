/** Encodes text that comes in pieces as UTF-8. Half a surrogate pair at the end of a piece waits for the other half. */
export class ChunkEncoder {
  #firstHalf = "";

  encode(piece: string): Buffer {
    const text = this.#firstHalf + piece;
    this.#firstHalf = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
    return Buffer.from(text.slice(0, text.length - this.#firstHalf.length));
  }

  /** A half that found no other, as U+FFFD. Usually there is none. */
  flush(): Buffer {
    const rest = Buffer.from(this.#firstHalf);
    this.#firstHalf = "";
    return rest;
  }
}
