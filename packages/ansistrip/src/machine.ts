import { convertingUtf16, LimitError, type Machine, type Sink } from "@pipewrench/core";
import { Emulator } from "./emulate/emulator.js";
import { Renderer } from "./render/renderer.js";
import { ScriptLines } from "./render/script-lines.js";
import { LinkShower } from "./scan/links.js";
import { type Listener, Scanner } from "./scan/scanner.js";
import { Unescaper } from "./scan/unescape.js";
import type { Keepable, StripOptions } from "./settings.js";
import { Stripper } from "./strip/stripper.js";

export interface LiveMachine {
  readonly machine: Machine;
  /** Call it every `TICK_MS` to get finished lines early. Without it, timing never shows in the output. */
  tick(): void;
}

type WarningHandler = (message: string) => void;

function scannerFor(listener: Listener, options: StripOptions): Scanner {
  const linked = options.links ? new LinkShower(listener) : listener;
  return new Scanner(options.unescape ? new Unescaper(linked) : linked, options.render);
}

function renderingMachine(renderer: Renderer, options: StripOptions): Machine {
  const scanner = scannerFor(new ScriptLines(renderer), options);
  return {
    inputBuffer: scanner.inputBuffer,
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

function strippingMachine(sink: Sink, options: StripOptions): Machine {
  return scannerFor(new Stripper(sink, options.keep ?? [], options.links ?? false), options);
}

export function createLiveMachine(sink: Sink, options: StripOptions, onWarning?: WarningHandler): LiveMachine {
  const { render, screen, join = false, width = 0, height = 0 } = options;
  if (!render) {
    const machine = screen ? scannerFor(new Emulator(sink, screen, join), options) : strippingMachine(sink, options);
    return { machine: convertingUtf16(machine, onWarning), tick() {} };
  }
  const renderer = new Renderer(sink, { columns: width, rows: height }, join);
  return { machine: convertingUtf16(renderingMachine(renderer, options), onWarning), tick: () => renderer.tick() };
}

export function createMachine(sink: Sink, options: StripOptions, onWarning?: WarningHandler): Machine {
  return createLiveMachine(sink, options, onWarning).machine;
}

/** More than the scanner ever holds back, so a shortfall this large is a removal. */
const MOST_HELD_BACK = 64 * 1024;

/** Calls `onFound` at the end if stripping would remove anything. */
export function createChecker(keep: readonly Keepable[], onFound: () => void, unescapes = false): Machine {
  let shortfall = 0;
  const scanner = strippingMachine({ write: (bytes) => (shortfall -= bytes.length) }, { keep, unescape: unescapes });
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
