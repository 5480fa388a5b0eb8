import { type ByteString, bytes } from "@pipewrench/core";
import type { Kernel } from "../scan/kernel.js";
import type { Listener } from "../scan/scanner.js";
import { NOTHING } from "../scan/sequences.js";
import { FURTHEST_COLUMN } from "./cursor.js";
import { HELD_LINES } from "./page.js";
import type { Renderer } from "./renderer.js";

// The words of both lines are translated, but what stands in their brackets is not.
const HEADER = /^Script started .*\bCOLUMNS=|\bCOLUMNS="-?\d+" LINES="-?\d+"\]\r?\n$/;
/** The header of `script -c` has as many lines as the command. */
const UNFINISHED_HEADER = /^[^\n]* \[COMMAND="(?![\s\S]*[">]\]\r?\n$)/;
const TRAILER = /\[COMMAND_EXIT_CODE="\d+"(?: <[^>]*>)?\]\n$/;
const LONGEST_LINE = 8192;

function dimension(header: ByteString, name: string, most: number): number {
  const value = Number(new RegExp(`.*\\b${name}="?(\\d+)`, "s").exec(header)?.[1]);
  return value <= most ? value : 0;
}

/** Finds the lines that `script` writes before and after a recording. They were never on the screen. */
export class ScriptLines implements Listener {
  readonly #renderer: Renderer;
  #expects: "header" | "trailer" | undefined = "header";
  /** The start of a line, while it may be the expected one. */
  #held = NOTHING;
  #isAtLineStart = true;

  constructor(renderer: Renderer) {
    this.#renderer = renderer;
  }

  skip(kernel: Kernel, at: number): number {
    // In a recording, the renderer's own fast path stops at a bare LF, and so at the trailer.
    return this.#expects === "header" || this.#held !== "" ? at : this.#renderer.skip(kernel, at);
  }

  text(text: ByteString): void {
    if (!this.#expects || !this.#isAtLineStart) {
      this.#renderer.text(text);
      this.#isAtLineStart = text.endsWith("\n");
      return;
    }
    const line = bytes`${this.#held}${text}`;
    this.#held = line;
    if (line.length > LONGEST_LINE) this.#release();
    else if (!line.endsWith("\n")) return;
    else if (this.#expects === "trailer" && TRAILER.test(line)) this.#endRecording(line);
    else if (this.#expects === "header" && HEADER.test(line)) this.#startRecording(line);
    else if (this.#expects === "trailer" || !UNFINISHED_HEADER.test(line)) this.#release();
  }

  sequence(sequence: ByteString): void {
    this.#release();
    this.#renderer.sequence(sequence);
  }

  pause(isLast: boolean): void {
    if (isLast) this.#release();
    this.#renderer.pause(isLast);
  }

  /** Passes on what was held as ordinary text. */
  #release(): void {
    if (this.#expects === "header") this.#expects = undefined;
    this.#isAtLineStart = this.#held.endsWith("\n");
    if (this.#held !== "") this.#renderer.text(this.#held);
    this.#held = NOTHING;
  }

  #startRecording(header: ByteString): void {
    const columns = dimension(header, "COLUMNS", FURTHEST_COLUMN);
    this.#renderer.startRecording(header, { columns, rows: dimension(header, "LINES", HELD_LINES) });
    this.#held = NOTHING;
    this.#expects = "trailer";
  }

  #endRecording(trailer: ByteString): void {
    this.#renderer.endRecording(trailer);
    this.#held = NOTHING;
    // `script -a` adds one recording after another.
    this.#expects = "header";
  }
}
