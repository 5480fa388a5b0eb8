// AssemblyScript, compiled to WebAssembly by the build.
//
// Each export takes the input from `at` to `end` and writes at `out`. It handles only what is common and complete,
// and returns where it stopped; src/scan/scanner.ts knows the whole grammar and goes on from there.
//
// Both copy a whole block and then step only as far as its first special byte, so each buffer needs two windows to spare.
// An ESC NUL planted at `end` stops every loop, which saves the bounds checks.

import {
  APC,
  BLOCK,
  C1_LEAD,
  CR,
  CSI,
  controlsIn,
  csiStartsOfWindow,
  EL_FINAL,
  ESC,
  finalsOfWindow,
  LAST_OF_WINDOW,
  LF,
  OPENER_LENGTH,
  OSC,
  parametersOfWindow,
  SELECT_ASCII_LENGTH,
  SGR_FINAL,
  SI,
  SPACE,
  specialsOfWindow,
  TAB,
  WINDOW,
} from "./bytes";
import { copyChosen, copyWindow } from "./copy";
import {
  arePlainParameters,
  endOfString,
  isFinal,
  mayConceal,
  selectsAscii,
  skipParameters,
  startsPrintable,
} from "./sequences";

/** Where the last call's output ends. */
export let outEnd: usize = 0;
/** How many lines the last call of `plainLines` wrote. */
export let lineCount: u32 = 0;

/**
 * Strips window after window, for as long as they hold no sequence but CSI, and returns where it stopped.
 * It finds all of a window's sequences at once, by arithmetic on masks, so that no step waits for the one before.
 */
function stripWindows(start: usize, outStart: usize): usize {
  let at = start;
  let out = outStart;
  // Whether the last window ended inside a CSI, and the bit of this window at which its parameters go on.
  let isOpen: u64 = 0;
  let resumed: u64 = 0;
  for (; ; at += WINDOW) {
    const specials = specialsOfWindow(at);
    if ((specials | isOpen) === 0) {
      copyWindow(out, at);
      out += WINDOW;
      continue;
    }
    const starts = csiStartsOfWindow(at);
    const parameters = parametersOfWindow(at);
    // A bit added at the start of a run of parameters is carried to the byte after them.
    const ends = (parameters + ((starts << OPENER_LENGTH) | resumed)) & ~parameters;
    if (((specials & ~starts) | (ends & ~finalsOfWindow(at))) !== 0) break;
    const removed = (ends << 1) - starts - isOpen;
    out = copyChosen(out, at, ~removed);
    isOpen = (removed & ~ends) >> LAST_OF_WINDOW;
    resumed = isOpen << (starts >> LAST_OF_WINDOW);
  }
  if (isOpen) while (load<u8>(--at) !== ESC);
  outEnd = out;
  return at;
}

/** Copies text and drops sequences. It copies an SGR of up to `longestKeptSgr` bytes, and may stop at each OSC. */
export function strip(start: usize, end: usize, outStart: usize, longestKeptSgr: usize, stopsAtOsc: bool): usize {
  let at = start;
  let out = outStart;
  store<u16>(end, ESC);
  while (true) {
    if (longestKeptSgr === 0) {
      at = stripWindows(at, out);
      out = outEnd;
    }

    // From here on, one sequence at a time.
    const window = at;
    let specials = specialsOfWindow(window);
    copyWindow(out, at);
    if (specials === 0) {
      at += WINDOW;
      out += WINDOW;
      continue;
    }

    let special = window + <usize>ctz(specials);
    while (specials !== 0 && load<u16>(special) === CSI) {
      const last = skipParameters(special + OPENER_LENGTH);
      if (!isFinal(load<u8>(last))) break;
      const isKept =
        last - special < longestKeptSgr &&
        load<u8>(last) === SGR_FINAL &&
        arePlainParameters(special + OPENER_LENGTH, last);
      out += special - at;
      at = last + 1;
      if (isKept) {
        for (let from = special; from < at; from += WINDOW) copyWindow(out + (from - special), from);
        out += at - special;
      }
      copyWindow(out, at);
      specials &= specials - 1;
      special = window + <usize>ctz(specials);
    }
    if (specials === 0) {
      // The rest of the window is text, and already copied.
      const rest = at < window + WINDOW ? window + WINDOW - at : 0;
      at += rest;
      out += rest;
      continue;
    }

    out += special - at;
    at = special;
    const byte = load<u8>(at);
    if (byte === ESC) {
      const opener = load<u16>(at);
      let next: usize = selectsAscii(at) ? at + SELECT_ASCII_LENGTH : 0;
      if (opener === APC || (opener === OSC && !stopsAtOsc)) next = endOfString(at);
      if (next === 0) break;
      at = next;
    } else if (byte === C1_LEAD) {
      if (!startsPrintable(at)) break;
      at++;
      out++;
    } else {
      at++;
    }
  }
  outEnd = out;
  return at;
}

/**
 * Copies whole lines that move the cursor only by their own text, without colour and trailing spaces.
 * With a `width`, a line must also be too short to wrap. With `needsCr`, it must end in CR LF.
 */
export function plainLines(start: usize, end: usize, outStart: usize, width: usize, needsCr: bool): usize {
  let at = start;
  let out = outStart;
  let lineStart = start;
  let lineOut = outStart;
  let count: u32 = 0;
  store<u16>(end, ESC);
  while (true) {
    const block = v128.load(at);
    v128.store(out, block);
    const specials = controlsIn(block);
    if (specials === 0) {
      at += BLOCK;
      out += BLOCK;
      continue;
    }
    at += ctz(specials);
    out += ctz(specials);

    const byte = load<u8>(at);
    if (load<u16>(at) === CSI) {
      const last = skipParameters(at + OPENER_LENGTH);
      // Erasing from the end of a line, as gcc and grep do after each colour, changes nothing.
      const erasesNothing = load<u8>(last) === EL_FINAL && last === at + OPENER_LENGTH;
      if (load<u8>(last) === SGR_FINAL ? mayConceal(at + OPENER_LENGTH, last) : !erasesNothing) break;
      at = last + 1;
    } else if ((byte === LF && !needsCr) || (byte === CR && load<u8>(at, 1) === LF)) {
      if (width !== 0 && out - lineOut >= width) break;
      while (out > lineOut && load<u8>(out - 1) === SPACE) out--;
      store<u8>(out++, LF);
      at += byte === CR ? 2 : 1;
      lineStart = at;
      lineOut = out;
      count++;
    } else if ((byte === TAB && width === 0) || (byte === C1_LEAD && startsPrintable(at))) {
      at++;
      out++;
    } else if (byte === SI || selectsAscii(at)) {
      at += byte === SI ? 1 : SELECT_ASCII_LENGTH;
    } else {
      const next = load<u16>(at) === APC ? endOfString(at) : 0;
      if (next === 0) break;
      at = next;
    }
  }
  outEnd = lineOut;
  lineCount = count;
  return lineStart;
}
