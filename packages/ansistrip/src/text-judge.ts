/**
 * The test of what is text, for --in-place and --check. Core's `sniff` asks whether the start of a file can be read as
 * text. This asks more, since a wrong yes destroys the file: whether all of it is.
 */
import { isUtf8 } from "node:buffer";
import { asByteString, byteOrderMark, SNIFFED_BYTES, sniff } from "@pipewrench/core";
import { unfinishedLength } from "./render/characters.js";

/** Terminal output has little use for these. It does have BEL, backspace, the shifts, SUB and ESC. */
const RARE_CONTROL = /[\x01-\x06\x10-\x19\x1c-\x1f]/g;
const NUL_OR_RARE_CONTROL = /[\0-\x06\x10-\x19\x1c-\x1f]/;
/** The start of a run of NULs that ends a field. In a log, most runs stand between lines. */
const NUL_IN_A_LINE = /[^\0\n\r]\0/g;
/** Chooses a set of Japanese, Chinese or Korean characters. Without it, they turn into ASCII. */
const ISO_2022_CHOICE = /\x1b(?:\$[()*+]?[@-M]|\([IJ])/;
const CSI = /\x1b\[[\d;?]*[A-Za-z]/;
/** Too particular to turn up by chance in an image or an archive, as a short CSI does. */
const COLOR = /\x1b\[\d[\d;]*m/;
const ZEROS = Buffer.alloc(SNIFFED_BYTES);

/** A shorter end of a file is too little to sniff. */
const FEWEST_SNIFFED_BYTES = 256;
/** A binary format's header has small numbers, and so NULs, within this many bytes. */
const HEADER_BYTES = 32;
/** Text has at least so many lines for each stray byte. */
const LINES_PER_STRAY = 2;

const BINARY = "a binary file";

const countOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;

function lineCount(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Apart from characters that the block's ends cut. */
function isUtf8Within(block: Buffer, text: string): boolean {
  const start = /^[\x80-\xbf]{0,3}/.exec(text)?.[0].length;
  return isUtf8(block.subarray(start, block.length - unfinishedLength(asByteString(text))));
}

/** Reads a file a block at a time, since a script or a run of NULs may come before binary data. */
export class TextJudge {
  /** What the file is, such as "a PDF file", once it is known not to be text. */
  notText: string | undefined;
  /** Whether a person may well take it for a log, even if it is not text. */
  mayHoldLog = false;
  #unjudged = Buffer.alloc(0);
  #isAtStart = true;
  #isUtf16 = false;
  #lines = 0;
  /** Runs of NUL within a line, and the rare controls near NULs or invalid UTF-8. */
  #strays = 0;
  /** Whether there is more against it than NULs. */
  #hasJunk = false;
  #hasCsi = false;

  push(chunk: Buffer): void {
    const bytes = this.#unjudged.length > 0 ? Buffer.concat([this.#unjudged, chunk]) : chunk;
    const whole = bytes.length - (bytes.length % SNIFFED_BYTES);
    for (let at = 0; at < whole; at += SNIFFED_BYTES) this.#judge(bytes.subarray(at, at + SNIFFED_BYTES));
    this.#unjudged = Buffer.from(bytes.subarray(whole));
  }

  end(): void {
    this.#judge(this.#unjudged);
    const hasManyStrays = this.#strays * LINES_PER_STRAY > this.#lines;
    if (hasManyStrays && (this.#hasJunk || !this.#hasCsi)) this.notText ??= BINARY;
  }

  #judge(block: Buffer): void {
    // Without its mark, a later part of UTF-16 would pass for binary.
    if (this.notText || this.#isUtf16) return;
    if (!block.equals(ZEROS)) this.notText = this.#whatIs(block);
    this.#isAtStart = false;
  }

  #whatIs(block: Buffer): string | undefined {
    const text = block.toString("latin1");
    const isOdd = NUL_OR_RARE_CONTROL.test(text);
    const hasEscape = text.includes("\x1b");
    this.#hasCsi ||= hasEscape && CSI.test(text);
    this.mayHoldLog ||= hasEscape && COLOR.test(text);
    this.#lines += lineCount(text);
    if (this.#isAtStart || (isOdd && block.length >= FEWEST_SNIFFED_BYTES)) {
      const sniffed = this.#sniff(block);
      if (sniffed || this.#isUtf16) return sniffed;
    }
    if (isOdd) this.#countStrays(block, text);
    if (this.#isAtStart && this.#hasJunk && countOf(NUL_IN_A_LINE, text.slice(0, HEADER_BYTES)) > 0) return BINARY;
    return hasEscape && ISO_2022_CHOICE.test(text) ? "ISO-2022 text" : undefined;
  }

  #sniff(block: Buffer): string | undefined {
    const content = sniff(block);
    switch (content.kind) {
      case "compressed":
        this.mayHoldLog = true;
        return `compressed with ${content.compression.name}`;
      case "binary":
        return content.what;
      case "utf-16":
        return this.#isAtStart ? "UTF-16 without a byte-order mark" : undefined;
      case "text":
      case "zeros":
        this.#isUtf16 = this.#isAtStart && startsAsUtf16(block);
        return undefined;
    }
  }

  #countStrays(block: Buffer, text: string): void {
    const isValid = isUtf8Within(block, text);
    const controls = isValid && !text.includes("\0") ? 0 : countOf(RARE_CONTROL, text);
    this.#strays += countOf(NUL_IN_A_LINE, text) + controls;
    this.#hasJunk ||= controls > 0 || !isValid;
  }
}

export function startsAsUtf16(start: Buffer): boolean {
  const mark = byteOrderMark(start);
  return typeof mark === "object" && mark.encoding !== "utf-8";
}
