import { asByteString, type ByteString, bytes } from "@pipewrench/core";
import type { Kernel } from "./kernel.js";
import type { Listener } from "./scanner.js";
import { linkAddress, NOTHING } from "./sequences.js";

/** Adds ` <URL>` after each hyperlink's text, on the way to another listener. */
export class LinkShower implements Listener {
  readonly #next: Listener;
  #address = NOTHING;
  /** Only enough of it to tell whether it equals the address. */
  #label = NOTHING;

  constructor(next: Listener) {
    this.#next = next;
  }

  skip(kernel: Kernel, at: number): number {
    return this.#address === "" ? (this.#next.skip?.(kernel, at) ?? at) : at;
  }

  text(text: ByteString): void {
    const lineEnd = this.#address === "" ? 0 : text.search(/[\r\n]|$/);
    if (lineEnd > 0) this.#next.text(text.slice(0, lineEnd));
    if (this.#label.length <= this.#address.length) this.#label = bytes`${this.#label}${text.slice(0, lineEnd)}`;
    if (lineEnd === text.length) return;
    this.#close();
    this.#next.text(text.slice(lineEnd));
  }

  sequence(sequence: ByteString, spelled?: ByteString): void {
    const address = linkAddress(sequence);
    // The address goes after a sequence that closes its link, but before one that opens the next.
    if (address) this.#close();
    this.#next.sequence(sequence, spelled);
    if (address === "") this.#close();
    if (address) this.#address = address;
  }

  pause(isLast: boolean): void {
    if (isLast) this.#close();
    this.#next.pause?.(isLast);
  }

  #close(): void {
    if (this.#address !== this.#label) {
      this.#next.text(bytes` <${asByteString(this.#address.replace(/[\0-\x1f\x7f]/g, encodeURIComponent))}>`);
    }
    this.#address = this.#label = NOTHING;
  }
}
