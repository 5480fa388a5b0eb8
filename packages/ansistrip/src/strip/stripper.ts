import { type ByteString, bytes, fromByteString, type Sink } from "@pipewrench/core";
import type { Kernel } from "../scan/kernel.js";
import { type Listener, LONGEST_SEQUENCE } from "../scan/scanner.js";
import { isColor, linkAddress, NOTHING } from "../scan/sequences.js";
import type { Keepable } from "../settings.js";

/** Passes text on, and of the sequences only those to keep. */
export class Stripper implements Listener {
  readonly #sink: Sink;
  readonly #keepsColor: boolean;
  readonly #keepsLinks: boolean;
  readonly #stopsAtOsc: boolean;
  /** Text is gathered, because a Buffer for each piece would cost more than the scanning. */
  #unwritten = NOTHING;

  /** With `showsLinks`, the fast path leaves links to the scanner even if they are not kept. */
  constructor(sink: Sink, keep: readonly Keepable[], showsLinks: boolean) {
    this.#sink = sink;
    this.#keepsColor = keep.includes("color");
    this.#keepsLinks = keep.includes("links");
    this.#stopsAtOsc = this.#keepsLinks || showsLinks;
  }

  skip(kernel: Kernel, at: number): number {
    const stop = kernel.strip(at, this.#keepsColor ? LONGEST_SEQUENCE : 0, this.#stopsAtOsc);
    if (stop === at) return at;
    this.pause();
    this.#sink.write(kernel.output);
    return stop;
  }

  text(text: ByteString): void {
    this.#unwritten = bytes`${this.#unwritten}${text}`;
  }

  sequence(sequence: ByteString, spelled = sequence): void {
    const isKeptLink = this.#keepsLinks && linkAddress(sequence) !== undefined;
    if (isKeptLink || (this.#keepsColor && isColor(sequence))) this.text(spelled);
  }

  pause(): void {
    if (this.#unwritten !== "") this.#sink.write(fromByteString(this.#unwritten));
    this.#unwritten = NOTHING;
  }
}
