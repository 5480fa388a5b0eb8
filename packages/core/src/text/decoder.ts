import { isAscii, isUtf8 } from "node:buffer";
import { type Machine, runMachine, type Sink } from "../machine.js";
import { toBuffer } from "./byte-string.js";
import { byteOrderMark, type Converter, converterFor } from "./encodings.js";
import { GuessChecker, guessWarning } from "./guess.js";
import { finishedLength } from "./utf8.js";

export interface DecodeOptions {
  /** The user's choice, by its WHATWG name. It outranks everything. */
  readonly encoding?: string | undefined;
  /** What the text says of itself, by its WHATWG name. A byte-order mark outranks it. */
  readonly declared?: string | undefined;
  /** The text starts earlier, with ASCII that was passed on already, so no byte-order mark can come. */
  readonly followsAscii?: boolean | undefined;
  /** Hears once of bytes that became U+FFFD, or of text that seems to be in another encoding than the one guessed. */
  readonly onWarning?: ((message: string) => void) | undefined;
  /** Hears that the text is not UTF-8 and doesn't say what it is, so windows-1252 is taken. */
  readonly onGuess?: (() => void) | undefined;
}

/** The first non-ASCII byte and the 1,024 after it. */
const EVIDENCE_BYTES = 1025;
/** ISO-2022-JP is all ASCII, so only this gives it away. */
const SHIFT_TO_KANJI = Buffer.from("\x1b$B");
const NOTHING = Buffer.alloc(0);

/** Whether text that starts at its first non-ASCII byte is UTF-8. Undefined until there is enough to tell. */
export function looksLikeUtf8(text: Buffer, isWhole: boolean): boolean | undefined {
  if (isWhole && text.length < EVIDENCE_BYTES) return isUtf8(text);
  const evidence = text.subarray(0, EVIDENCE_BYTES);
  if (!isUtf8(evidence.subarray(0, finishedLength(evidence)))) return false;
  return text.length >= EVIDENCE_BYTES ? true : undefined;
}

/** Text in any encoding in; valid UTF-8 out, in whole characters and without a byte-order mark. */
export class PlainDecoder implements Machine {
  readonly #sink: Sink;
  readonly #options: DecodeOptions;
  #held: Buffer = NOTHING;
  #atStart = true;
  #warned = false;
  #convert: Converter | undefined;
  /** Sees the bytes that are read as windows-1252 by a guess. */
  protected checker: GuessChecker | undefined;
  #isGuessed = false;

  constructor(sink: Sink, options: DecodeOptions = {}) {
    this.#sink = sink;
    this.#options = options;
  }

  push(chunk: Buffer): void {
    this.#read(chunk, false);
  }

  end(): void {
    this.#read(NOTHING, true);
  }

  #read(chunk: Buffer, isLast: boolean): void {
    let bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
    if (this.#atStart) bytes = this.#readMark(bytes, isLast);
    if (!this.#atStart && !this.#convert) bytes = this.#guess(bytes, isLast);
    this.#held = this.#convert ? NOTHING : Buffer.from(bytes);
    if (this.#isGuessed) this.checker?.watch(bytes, isLast);
    if (this.#convert) this.#emit(this.#convert(bytes, isLast));
  }

  #readMark(bytes: Buffer, isLast: boolean): Buffer {
    const found = this.#options.followsAscii ? undefined : byteOrderMark(bytes);
    if (found === "undecided" && !isLast) return bytes;
    this.#atStart = false;
    const mark = found === "undecided" ? undefined : found;
    const { encoding: forced, declared } = this.#options;
    // The label utf-16 means utf-16le, but whoever gives it expects the mark to pick the byte order.
    const markRefines = forced?.startsWith("utf-16") && mark?.encoding.startsWith("utf-16");
    const encoding = (markRefines ? undefined : forced) ?? mark?.encoding ?? declared;
    if (encoding) this.#choose(encoding);
    return mark && mark.encoding === encoding ? bytes.subarray(mark.bytes.length) : bytes;
  }

  /** ASCII reads the same either way, so it passes at once. Returns the rest. */
  #guess(bytes: Buffer, isLast: boolean): Buffer {
    const asciiLength = isAscii(bytes) ? bytes.length : bytes.toString("latin1").search(/[\x80-\xff]/);
    if (bytes.includes(SHIFT_TO_KANJI)) this.#warn(guessWarning("iso-2022-jp"));
    this.#emit(bytes.subarray(0, asciiLength));
    const rest = bytes.subarray(asciiLength);
    const verdict = looksLikeUtf8(rest, isLast);
    this.#isGuessed = verdict === false;
    if (this.#isGuessed) this.#options.onGuess?.();
    if (verdict !== undefined) this.#choose(verdict ? "utf-8" : "windows-1252");
    return rest;
  }

  #choose(encoding: string): void {
    this.#convert = converterFor(encoding, () =>
      this.#warn(`bytes that are not valid ${encoding} became U+FFFD; name the right encoding with --encoding`),
    );
  }

  #warn(message: string): void {
    if (!this.#warned) this.#options.onWarning?.(message);
    this.#warned = true;
  }

  #emit(bytes: Buffer): void {
    if (bytes.length > 0) this.#sink.write(bytes);
  }
}

/** Also warns when its guess looks wrong. The detector for that adds a megabyte to a user's bundle. */
export class Decoder extends PlainDecoder {
  constructor(sink: Sink, options: DecodeOptions = {}) {
    super(sink, options);
    this.checker = options.onWarning && new GuessChecker(options.onWarning);
  }
}

/** Decodes a whole file by the same rules. */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  const whole = toBuffer(bytes);
  // Nearly every file is plain UTF-8, and this spares it three copies.
  const mayBeUtf8 = (options.encoding ?? options.declared ?? "utf-8") === "utf-8" && !byteOrderMark(whole);
  if (mayBeUtf8 && isUtf8(whole) && !whole.includes(SHIFT_TO_KANJI)) return whole.toString();
  return runMachine((sink) => new Decoder(sink, options), [whole]).toString();
}
