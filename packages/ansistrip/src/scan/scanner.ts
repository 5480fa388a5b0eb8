import { asByteString, type ByteString, bytes, fromByteString, type Machine } from "@pipewrench/core";
import { continuesImage } from "./images.js";
import { CHUNK_BYTES, Kernel } from "./kernel.js";
import { NOTHING } from "./sequences.js";

/** A longer sequence is still removed, but never applied or kept. */
export const LONGEST_SEQUENCE = 32 * 1024;

export interface Listener {
  /** Bytes outside any sequence. An LF can only be the last of them. */
  text(text: ByteString): void;
  /** A whole sequence, or BEL, SO or SI. Broken ones are not reported. `spelled` is its form if ESC was spelled out. */
  sequence(sequence: ByteString, spelled?: ByteString): void;
  /** May deal with the kernel's input from `at` in bulk. Returns where the scanner goes on. */
  skip?(kernel: Kernel, at: number): number;
  /** A chunk has been read, or with `isLast` the whole input. */
  pause?(isLast: boolean): void;
}

type State = "text" | "csi" | "escape" | "string";

/** A step's answer when the last bytes of the input mean nothing yet. */
const NEEDS_MORE = -1;

const PLAIN_TEXT = /[^\x07\x0e\x0f\x1b\xc2\n]*\n?/y;
const CSI_BODY = /[ -?]*/y;
const ESCAPE_BODY = /[ -/]*/y;
const STRING_BODY = /[^\x07\x18\x1a\x1b\xc2\r\n]*/y;

/** After ESC: OSC, DCS, SOS, PM, APC, and screen's title. */
const STRING_OPENERS = "]PX^_k";
const ENDS_AT_BEL = /^(?:\x1b[\]_k]|\xc2)/;
/** The Linux console's two palette commands look like an OSC, but have no terminator. */
const PALETTE = /\x1b\](?:R|P[\dA-Fa-f]{7})/y;
/** The ends of a chunk that mean nothing until more follows. */
const UNDECIDED = /^(?:\r|\xc2\x9d?|\x1b(?:\](?:P[\dA-Fa-f]{0,6})?)?)$/;
const LONGEST_UNDECIDED = 9;
/** The kernel often leaves only a line or a sequence to us, so a chunk is decoded in pieces that start small. */
const FIRST_PIECE_BYTES = 256;
const LONGEST_HELD_LINE = 4096;
const LF = 0x0a;
const TMUX_WRAPPER = "\x1bPtmux;";

/** Tells text from control sequences, by ECMA-48 and the exceptions in docs/ansistrip.md. */
export class Scanner implements Machine {
  readonly #listener: Listener;
  readonly #prefersLines: boolean;
  readonly #kernel = Kernel.shared;
  #state: State = "text";
  /** The sequence so far, up to one byte past the limit. */
  #sequence = NOTHING;
  #held = NOTHING;
  /** The piece of the chunk that the steps work on. */
  #input = NOTHING;
  #isLast = false;

  /** With `prefersLines`, the listener's fast path takes only whole lines, so a line that a chunk cuts is held back. */
  constructor(listener: Listener, prefersLines = false) {
    this.#prefersLines = prefersLines;
    this.#listener = listener;
  }

  get inputBuffer(): Buffer | undefined {
    return this.#kernel?.inputBuffer;
  }

  push(chunk: Buffer): void {
    for (let at = 0; at < chunk.length; at += CHUNK_BYTES) this.#scan(chunk.subarray(at, at + CHUNK_BYTES));
  }

  end(): void {
    this.#isLast = true;
    this.#scan(Buffer.alloc(0));
  }

  #scan(chunk: Buffer): void {
    const kernel = this.#kernel;
    const input = kernel?.load(this.#held, chunk) ?? Buffer.concat([fromByteString(this.#held), chunk]);
    this.#held = NOTHING;
    // After a chunk that is not full, the writer may be pausing, and what it wrote must take effect.
    const mayHoldLine = this.#prefersLines && chunk.length === CHUNK_BYTES;
    let pieceBytes = this.#isLast ? input.length : FIRST_PIECE_BYTES;
    for (let at = 0, pieceStart = 0, pieceEnd = 0; at < input.length; ) {
      const start = at;
      if (kernel && this.#state === "text") at = this.#listener.skip?.(kernel, at) ?? at;
      if (at === input.length) break;
      if (mayHoldLine && at > start && input.length - at <= LONGEST_HELD_LINE && !input.includes(LF, at)) {
        this.#held = asByteString(input.toString("latin1", at));
        break;
      }
      if (at >= pieceEnd) {
        pieceStart = at;
        pieceEnd = Math.min(at + pieceBytes, input.length);
        pieceBytes *= 2;
        this.#input = asByteString(input.toString("latin1", pieceStart, pieceEnd));
      }
      const next = this.#step(at - pieceStart);
      if (next !== NEEDS_MORE) {
        at = pieceStart + next;
      } else if (pieceEnd < input.length) {
        pieceEnd = at;
      } else {
        this.#held = this.#input.slice(at - pieceStart);
        break;
      }
    }
    this.#listener.pause?.(this.#isLast);
  }

  #step(at: number): number {
    if (this.#state === "text") return this.#readText(at);
    if (this.#state === "string") return this.#readString(at);
    return this.#state === "csi" ? this.#readToFinal(at, CSI_BODY, "@") : this.#readToFinal(at, ESCAPE_BODY, "0");
  }

  #readText(at: number): number {
    const input = this.#input;
    let stop = this.#endOf(PLAIN_TEXT, at);
    if (stop === at) {
      if (this.#isUndecided(at)) return NEEDS_MORE;
      const opened = this.#open(at);
      if (opened > at) return opened;
      stop++;
    }
    this.#listener.text(input.slice(at, stop));
    return stop;
  }

  /** Starts the sequence at `at`, if one starts there. */
  #open(at: number): number {
    const first = this.#input[at];
    const second = this.#input[at + 1] ?? "\0";
    this.#sequence = NOTHING;
    PALETTE.lastIndex = at;
    if (second === "]" && PALETTE.test(this.#input)) return this.#finish(at, PALETTE.lastIndex);
    if (first === "\x1b") this.#state = second === "[" ? "csi" : STRING_OPENERS.includes(second) ? "string" : "escape";
    else if (first !== "\xc2") return this.#finish(at, at + 1);
    else if (this.#opensWithC1(at)) this.#state = second === "\x9b" ? "csi" : "string";
    else return at;
    return this.#take(at, at + (this.#state === "escape" ? 1 : 2));
  }

  #readToFinal(at: number, body: RegExp, lowestFinal: string): number {
    const stop = this.#endOf(body, at);
    const final = this.#input[stop];
    if (final === undefined) return this.#take(at, stop);
    return final >= lowestFinal && final <= "~" ? this.#finish(at, stop + 1) : this.#breakOff(stop);
  }

  #readString(at: number): number {
    const stop = this.#endOf(STRING_BODY, at);
    if (stop > at) return this.#take(at, stop);
    if (this.#isUndecided(at)) return NEEDS_MORE;
    const first = this.#input[at];
    const pair = this.#input.slice(at, at + 2);
    if (first === "\n" || pair === "\r\n") return this.#crossLine(at, at + (first === "\n" ? 1 : 2));
    if (pair === "\x1b\\") return this.#finish(at, at + 2);
    if (first === "\x07" && ENDS_AT_BEL.test(this.#sequence)) return this.#finish(at, at + 1);
    if (this.#sequence.startsWith(TMUX_WRAPPER)) {
      if (pair === "\x1b\x1b") return this.#take(at, at + 2);
    } else if (pair === "\xc2\x9c") {
      return this.#finish(at, at + 2);
    } else if (this.#opensWithC1(at)) {
      return this.#breakOff(at);
    }
    return first === "\x1b" || first === "\x18" || first === "\x1a" ? this.#breakOff(at) : this.#take(at, at + 1);
  }

  #crossLine(at: number, nextLine: number): number {
    const continues = continuesImage(this.#sequence, this.#input, nextLine, this.#isLast);
    if (continues === undefined) return NEEDS_MORE;
    return continues ? this.#take(at, nextLine) : this.#breakOff(at);
  }

  /** U+009D needs its digit because it also ends a curly quote that was encoded twice. */
  #opensWithC1(at: number): boolean {
    return /^\xc2(?:\x9b|\x9d\d)/.test(this.#input.slice(at, at + 3));
  }

  #isUndecided(at: number): boolean {
    return !this.#isLast && this.#input.length - at <= LONGEST_UNDECIDED && UNDECIDED.test(this.#input.slice(at));
  }

  #endOf(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    pattern.test(this.#input);
    return pattern.lastIndex;
  }

  #take(at: number, stop: number): number {
    const room = LONGEST_SEQUENCE + 1 - this.#sequence.length;
    if (room > 0) this.#sequence = bytes`${this.#sequence}${this.#input.slice(at, Math.min(stop, at + room))}`;
    return stop;
  }

  #finish(at: number, stop: number): number {
    this.#take(at, stop);
    if (this.#sequence.length > LONGEST_SEQUENCE) return this.#breakOff(stop);
    this.#state = "text";
    this.#listener.sequence(this.#sequence);
    return stop;
  }

  #breakOff(at: number): number {
    this.#state = "text";
    return at;
  }
}
