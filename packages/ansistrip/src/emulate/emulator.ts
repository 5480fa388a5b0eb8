import { type ByteString, columnsOf, type Sink } from "@pipewrench/core";
import type { IUnicodeVersionProvider, Terminal } from "@xterm/headless";
import type { Listener } from "../scan/scanner.js";
import { alternateScreenSwitch, type Csi, parseCsi, RESET } from "../scan/sequences.js";
import type { ScreenSize } from "../settings.js";

/** The public `write` is asynchronous, and a machine is not. */
type SyncTerminal = Terminal & { readonly _core: { writeSync(data: Uint8Array): void } };

/** xterm.js's own widths are those of Unicode 6, where emoji are narrow. */
const CURRENT_WIDTHS: IUnicodeVersionProvider = {
  version: "current",
  wcwidth: columnsOf,
  // Bit 0 joins the character to the cell before it, and bits 1 and 2 are that cell's width.
  charProperties(codePoint, preceding) {
    const width = columnsOf(codePoint);
    const precedingWidth = (preceding >> 1) & 3;
    return width === 0 && precedingWidth > 0 ? (precedingWidth << 1) | 1 : width << 1;
  },
};

/** BEL, SO, SI and plain escapes. Strings change nothing on the screen. */
const SHORT_SEQUENCE = /^(?:[\x07\x0e\x0f]|\x1b[ -/]*[0-~])$/;
/** Sequences that xterm.js carries out once for each unit of their count. */
const COUNTED = new Set(["L", "M", "S", "T", "^", "I", "Z"]);

/** Emulates a whole terminal, and prints its last screen. */
export class Emulator implements Listener {
  readonly #sink: Sink;
  readonly #joins: boolean;
  readonly #terminal: SyncTerminal;
  /** Bytes, as latin1. */
  #unsent = "";
  /** A last 0xC2, which the next text may make a C1 control. */
  #heldLead = "";
  /** What the alternate screen showed when it was last left. */
  #lastAlternate = "";
  #endsInCr = false;
  #sawCrLf = false;

  constructor(sink: Sink, { columns, rows }: ScreenSize, joins: boolean) {
    const xterm: typeof import("@xterm/headless") = require("@xterm/headless");
    const settings = { cols: columns, rows, scrollback: 0, allowProposedApi: true, logLevel: "off" } as const;
    this.#sink = sink;
    this.#joins = joins;
    this.#terminal = new xterm.Terminal(settings) as SyncTerminal;
    this.#terminal.unicode.register(CURRENT_WIDTHS);
    this.#terminal.unicode.activeVersion = CURRENT_WIDTHS.version;
  }

  text(text: ByteString): void {
    this.#sawCrLf ||= text.endsWith("\r\n") || (text === "\n" && this.#endsInCr);
    this.#endsInCr = text.endsWith("\r");
    // xterm.js would open a sequence at a C1 control that the scanner found to be text.
    const printable = (this.#heldLead + text).replace(/\xc2[\x80-\x9f]/g, "");
    this.#heldLead = printable.endsWith("\xc2") ? "\xc2" : "";
    const finished = printable.slice(0, printable.length - this.#heldLead.length);
    // Output that never passed a terminal's driver has bare LFs.
    this.#unsent += this.#sawCrLf ? finished : finished.replace("\n", "\r\n");
  }

  sequence(sequence: ByteString): void {
    this.#endsInCr = false;
    const csi = parseCsi(sequence);
    if (sequence === RESET || (csi && alternateScreenSwitch(csi) === false)) this.#noteAlternate();
    if (csi) this.#unsent += this.#withBoundedCount(csi) ?? sequence;
    else if (SHORT_SEQUENCE.test(sequence)) this.#unsent += sequence;
  }

  pause(isLast: boolean): void {
    this.#send();
    if (!isLast) return;
    this.#noteAlternate();
    this.#sink.write(Buffer.from(this.#lastAlternate || this.#snapshot("normal")));
    this.#terminal.dispose();
  }

  /** The same screen results, at a cost that the screen's size bounds. */
  #withBoundedCount({ name, numbers: [count = 0] }: Csi): string | undefined {
    const { cols, rows } = this.#terminal;
    if (name === "b" && count > cols * (rows + 1))
      return `\x1b[${cols * rows + (Math.min(count, 2 ** 31 - 1) % cols)}b`;
    const most = name === "I" || name === "Z" ? cols : rows;
    return COUNTED.has(name) && count > most ? `\x1b[${most}${name}` : undefined;
  }

  #send(): void {
    this.#terminal._core.writeSync(Buffer.from(this.#unsent, "latin1"));
    this.#unsent = "";
  }

  #noteAlternate(): void {
    this.#send();
    if (this.#terminal.buffer.active.type === "alternate") this.#lastAlternate = this.#snapshot("alternate");
  }

  #snapshot(which: "normal" | "alternate"): string {
    const screen = this.#terminal.buffer[which];
    const rows = Array.from({ length: this.#terminal.rows }, (_, row) => screen.getLine(screen.baseY + row));
    const lines: string[] = [];
    for (const row of rows) {
      const start = this.#joins && row?.isWrapped ? (lines.pop() ?? "") : "";
      lines.push(start + (row?.translateToString(true) ?? ""));
    }
    lines.length = lines.findLastIndex((line) => /[^ ]/.test(line)) + 1;
    return lines.map((line) => `${line.replace(/(?<! ) +$/, "")}\n`).join("");
  }
}
