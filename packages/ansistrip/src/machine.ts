import { convertingUtf16, LimitError, type Machine, type Sink } from "@pipewrench/core";
import { Emulator } from "./emulate/emulator.js";
import { Renderer } from "./render/renderer.js";
import { ScriptLines } from "./render/script-lines.js";
import { LinkShower } from "./scan/links.js";
import { type Listener, Scanner } from "./scan/scanner.js";
import { Unescaper } from "./scan/unescape.js";
import type { Keepable, StripOptions } from "./settings.js";
import { Stripper } from "./strip/stripper.js";

const SILENCE_MS = 250;

function scannerFor(listener: Listener, options: StripOptions): Scanner {
  const linked = options.links ? new LinkShower(listener) : listener;
  return new Scanner(options.unescape ? new Unescaper(linked) : linked, options.render);
}

function renderingMachine(sink: Sink, options: StripOptions): Machine {
  const renderer = new Renderer(sink, { columns: options.width ?? 0, rows: options.height ?? 0 });
  const scanner = scannerFor(new ScriptLines(renderer), options);
  return {
    inputBuffer: scanner.inputBuffer,
    idle: { afterMs: SILENCE_MS, run: () => renderer.printSettled() },
    push(chunk) {
      try {
        scanner.push(chunk);
      } catch (error) {
        if (error instanceof LimitError) renderer.printAll();
        throw error;
      }
    },
    end: () => scanner.end(),
  };
}

function utf8Machine(sink: Sink, options: StripOptions): Machine {
  if (options.screen) return scannerFor(new Emulator(sink, options.screen), options);
  if (options.render) return renderingMachine(sink, options);
  return scannerFor(new Stripper(sink, options.keep ?? [], options.links ?? false), options);
}

export function createMachine(sink: Sink, options: StripOptions, onWarning?: (message: string) => void): Machine {
  return convertingUtf16(utf8Machine(sink, options), onWarning);
}

/** More than the scanner ever holds back, so a shortfall this large is a removal. */
const MOST_HELD_BACK = 64 * 1024;

/** Calls `onFound` at the end if stripping would remove anything. */
export function createChecker(keep: readonly Keepable[], onFound: () => void, unescapes = false): Machine {
  let shortfall = 0;
  const scanner = utf8Machine({ write: (bytes) => (shortfall -= bytes.length) }, { keep, unescape: unescapes });
  return convertingUtf16({
    inputBuffer: scanner.inputBuffer,
    get done(): boolean {
      return shortfall > MOST_HELD_BACK;
    },
    push(chunk) {
      shortfall += chunk.length;
      scanner.push(chunk);
    },
    end() {
      scanner.end();
      if (shortfall > 0) onFound();
    },
  });
}
