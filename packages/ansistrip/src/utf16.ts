import { byteOrderMark, Decoder, type Machine } from "@pipewrench/core";

/** Converts input that starts with a UTF-16 byte-order mark, and passes any other on untouched. */
export class Utf16Gate implements Machine {
  readonly #next: Machine;
  readonly #onWarning: ((message: string) => void) | undefined;
  #firstByte = Buffer.alloc(0);
  #route: Machine | undefined;

  constructor(next: Machine, onWarning?: (message: string) => void) {
    this.#next = next;
    this.#onWarning = onWarning;
  }

  get done(): boolean {
    return this.#next.done ?? false;
  }

  get inputBuffer(): Buffer | undefined {
    return this.#next.inputBuffer;
  }

  get idle(): Machine["idle"] {
    return this.#next.idle;
  }

  push(chunk: Buffer): void {
    if (this.#route) this.#route.push(chunk);
    else this.#chooseRoute(chunk);
  }

  #chooseRoute(chunk: Buffer): void {
    const start = this.#firstByte.length > 0 ? Buffer.concat([this.#firstByte, chunk]) : chunk;
    const mark = start[0] === 0xef ? undefined : byteOrderMark(start);
    this.#firstByte = Buffer.from(mark === "undecided" ? start : []);
    if (mark === "undecided") return;
    const onWarning = (): void => this.#onWarning?.("bytes that are not valid UTF-16 became U+FFFD");
    this.#route = mark ? new Decoder({ write: (bytes) => this.#next.push(bytes) }, { onWarning }) : this.#next;
    this.#route.push(start);
  }

  end(): void {
    if (!this.#route) this.#next.push(this.#firstByte);
    else if (this.#route !== this.#next) this.#route.end();
    this.#next.end();
  }
}
