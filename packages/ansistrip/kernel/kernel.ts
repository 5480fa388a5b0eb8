// AssemblyScript, compiled to WebAssembly by the build.
//
// Each function takes the input from `at` to `end` and writes at `out`. It handles only what is common and complete,
// and returns where it stopped; src/scan/scanner.ts knows the whole grammar and goes on from there.
//
// Both copy a whole block and then step only as far as its first special byte, so each buffer needs 128 spare bytes.
// An ESC NUL planted at `end` stops every loop, which saves the bounds checks.

const BEL: u8 = 0x07;
const TAB: u8 = 0x09;
const LF: u8 = 0x0a;
const CR: u8 = 0x0d;
const SI: u8 = 0x0f;
const ESC: u8 = 0x1b;
const SPACE: u8 = 0x20;
const DEL: u8 = 0x7f;
const SGR_FINAL: u8 = 0x6d;
const EL_FINAL: u8 = 0x4b;
const CSI: u16 = 0x5b1b;
const OSC: u16 = 0x5d1b;
const APC: u16 = 0x5f1b;
/** ESC ( B, with which terminfo's sequence for plain text starts. */
const SELECT_ASCII: u32 = 0x42281b;
const WINDOW: usize = 64;
const STRING_TERMINATOR: u16 = 0x5c1b;
/** In UTF-8, the first byte of every C1 control. */
const C1_LEAD: u8 = 0xc2;

/** Where the last call's output ends. */
export let outEnd: usize = 0;
/** How many lines the last call of `plainLines` wrote. */
export let lineCount: u32 = 0;

function equal(block: v128, byte: u8): v128 {
  return i8x16.eq(block, i8x16.splat(byte));
}

/** C0 controls, DEL, and what may start a C1 control. */
function controlsIn(block: v128): i32 {
  const low = i8x16.lt_u(block, i8x16.splat(SPACE));
  return i8x16.bitmask(v128.or(low, v128.or(equal(block, DEL), equal(block, C1_LEAD))));
}

/** What `strip` can't simply copy: ESC, BEL, SO, SI, and what may start a C1 control. */
function specialsIn(block: v128): u64 {
  const shifts = equal(v128.or(block, i8x16.splat(1)), SI);
  return i8x16.bitmask(v128.or(v128.or(equal(block, ESC), equal(block, C1_LEAD)), v128.or(equal(block, BEL), shifts)));
}

/** Bytes from 0x20 to 0x3F. */
function parametersIn(block: v128): u64 {
  return i8x16.bitmask(equal(v128.and(block, i8x16.splat(<i8>0xe0)), SPACE));
}

function copyWindow(to: usize, from: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
  v128.store(to, v128.load(from, 32), 32);
  v128.store(to, v128.load(from, 48), 48);
}

function skipParameters(start: usize): usize {
  let at = start;
  while (true) {
    // Two blocks at once, because whether a 24-bit colour fits in one can't be predicted.
    const others = (parametersIn(v128.load(at)) | (parametersIn(v128.load(at, 16)) << 16)) ^ 0xffffffff;
    if (others !== 0) return at + <usize>ctz(others);
    at += 32;
  }
}

/** Whether all up to `stop` are digits, colons and semicolons. */
function arePlainParameters(start: usize, stop: usize): bool {
  for (let at = start; at < stop; at++) if (<u8>(load<u8>(at) - 0x30) > 0x0b) return false;
  return true;
}

/** Whether an SGR with these parameters may conceal text: it has an 8 that is no part of a colour. */
function mayConceal(start: usize, stop: usize): bool {
  const eights = i8x16.bitmask(equal(v128.load(start), 0x38));
  if (stop - start <= 16 && start + <usize>ctz(eights) >= stop) return false;
  let number = 0;
  let isColorKind = false;
  let colorParts = 0;
  for (let at = start; at <= stop; at++) {
    const digit = <u8>(load<u8>(at) - 0x30);
    if (digit <= 9) {
      number = number * 10 + digit;
      continue;
    }
    if (at < stop && load<u8>(at) !== 0x3b) return true;
    if (isColorKind) colorParts = number === 5 ? 1 : number === 2 ? 3 : 0;
    else if (colorParts === 0 && number === 8) return true;
    const isCode = !isColorKind && colorParts === 0;
    if (!isColorKind && colorParts > 0) colorParts--;
    isColorKind = isCode && (number === 38 || number === 48 || number === 58);
    number = 0;
  }
  return false;
}

/** Where the OSC or APC at `start` ends, if it holds no control and is closed. Otherwise 0. */
function endOfString(start: usize): usize {
  let at = start + 2;
  // The Linux console's palette commands, OSC P and OSC R, have no terminator.
  if ((load<u8>(at) | 2) === 0x52) return 0;
  while (controlsIn(v128.load(at)) === 0) at += 16;
  at += ctz(controlsIn(v128.load(at)));
  if (load<u8>(at) === BEL) return at + 1;
  return load<u16>(at) === STRING_TERMINATOR ? at + 2 : 0;
}

function selectsAscii(at: usize): bool {
  return (load<u32>(at) & 0xffffff) === SELECT_ASCII;
}

/** Whether the C1_LEAD at `at` starts a printable character. */
function startsPrintable(at: usize): bool {
  return load<u8>(at, 1) >= 0xa0;
}

/** Copies text and drops sequences. It copies an SGR of up to `longestKeptSgr` bytes, and may stop at each OSC. */
export function strip(start: usize, end: usize, outStart: usize, longestKeptSgr: usize, stopsAtOsc: bool): usize {
  let at = start;
  let out = outStart;
  store<u16>(end, ESC);
  while (true) {
    // One bit a byte for a whole window, so that finding a sequence doesn't have to wait for the end of the last.
    const window = at;
    let specials =
      specialsIn(v128.load(window)) |
      (specialsIn(v128.load(window, 16)) << 16) |
      (specialsIn(v128.load(window, 32)) << 32) |
      (specialsIn(v128.load(window, 48)) << 48);
    copyWindow(out, at);
    if (specials === 0) {
      at += WINDOW;
      out += WINDOW;
      continue;
    }

    let special = window + <usize>ctz(specials);
    while (specials !== 0 && load<u16>(special) === CSI) {
      const last = skipParameters(special + 2);
      if (<u8>(load<u8>(last) - 0x40) > 0x3e) break;
      const isKept =
        last - special < longestKeptSgr && load<u8>(last) === SGR_FINAL && arePlainParameters(special + 2, last);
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
      let next: usize = selectsAscii(at) ? at + 3 : 0;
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
      at += 16;
      out += 16;
      continue;
    }
    at += ctz(specials);
    out += ctz(specials);

    const byte = load<u8>(at);
    if (load<u16>(at) === CSI) {
      const last = skipParameters(at + 2);
      // Erasing from the end of a line, as gcc and grep do after each colour, changes nothing.
      const erasesNothing = load<u8>(last) === EL_FINAL && last === at + 2;
      if (load<u8>(last) === SGR_FINAL ? mayConceal(at + 2, last) : !erasesNothing) break;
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
      at += byte === SI ? 1 : 3;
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
