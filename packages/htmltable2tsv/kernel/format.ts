// Rewrites lines of TSV in another format, with their columns picked and their cells quoted.

import { CELL_STARTS, FIELDS, FORMATTED, MEMORY_END, MOST_COLUMNS, Quoting } from "../src/fast/layout";
import { below, byteAt, copy, EQUALS, equal, isDigit, LF, MINUS, PLUS, QUOTE, SPACE, TAB } from "./bytes";

const AT_SIGN: u32 = 0x40;
const BACKSLASH: u32 = 0x5c;
const DEL: u32 = 0x7f;
const FIELD_BYTES: u32 = 12;

/** Where the last call's output ends. */
export let formattedEnd: usize = 0;

/** Whether the line that was split last has a byte that some format treats specially. */
let hasSpecials = false;

function specialsIn(block: v128, quoting: i32, delimiter: u32): v128 {
  if (quoting === Quoting.Json) {
    const controls = v128.or(below(block, SPACE), v128.or(equal(block, DEL), equal(block, 0xc2)));
    return v128.or(controls, v128.or(equal(block, QUOTE), equal(block, BACKSLASH)));
  }
  return quoting === Quoting.Csv ? v128.or(equal(block, delimiter), equal(block, QUOTE)) : equal(block, delimiter);
}

/** Lists where each cell starts, and where one more would. Returns the number of cells, or 0 if there are too many. */
function splitLine(start: usize, quoting: i32, delimiter: u32): u32 {
  let count: u32 = 0;
  store<u32>(CELL_STARTS, start);
  hasSpecials = false;
  for (let at = start, lineEnd = 0; lineEnd === 0; at += 16) {
    const block = v128.load(at);
    lineEnd = i8x16.bitmask(equal(block, LF));
    const inLine = lineEnd ^ (lineEnd - 1);
    let ends = (i8x16.bitmask(equal(block, TAB)) | lineEnd) & inLine;
    if (i8x16.bitmask(specialsIn(block, quoting, delimiter)) & inLine & ~ends) hasSpecials = true;
    for (; ends !== 0; ends &= ends - 1) {
      if (++count > <u32>MOST_COLUMNS) return 0;
      store<u32>(CELL_STARTS + count * 4, at + ctz(ends) + 1);
    }
  }
  return count;
}

/** False only for what no spreadsheet would run: a signed number is the one such case that is common. */
function mayBeFormula(start: usize, end: usize): bool {
  const first = byteAt(start);
  if (end - start < 2 || (first !== PLUS && first !== MINUS))
    return end - start >= 2 && (first === EQUALS || first === AT_SIGN);
  for (let at = start + 1; at < end; at++) {
    const byte = byteAt(at);
    const isSeparator = (byte === 0x2c || byte === 0x2e) && isDigit(byteAt(at - 1)) && isDigit(byteAt(at + 1));
    if (!isDigit(byte) && !isSeparator) return true;
  }
  return false;
}

/** Writes a cell that may have special bytes. Returns the end of the output, or 0 if the cell is not for the kernel. */
function writeSpecial(to: usize, start: usize, end: usize, quoting: i32, delimiter: u32): usize {
  let at = start;
  while (at < end) {
    const found = i8x16.bitmask(specialsIn(v128.load(at), quoting, delimiter));
    at += ctz(found | 0x10000);
    if (found !== 0) break;
  }
  if (at >= end) return copy(to, start, end - start);
  if (quoting === Quoting.None) return 0;
  const isCsv = quoting === Quoting.Csv;
  let out = to;
  if (isCsv) store<u8>(out++, QUOTE);
  for (at = start; at < end; at++) {
    const byte = byteAt(at);
    if (!isCsv && (byte < SPACE || byte === DEL || (byte === 0xc2 && byteAt(at + 1) < 0xa0))) return 0;
    if (byte === QUOTE || (byte === BACKSLASH && !isCsv)) store<u8>(out++, isCsv ? QUOTE : BACKSLASH);
    store<u8>(out++, byte);
  }
  if (isCsv) store<u8>(out++, QUOTE);
  return out;
}

/**
 * Formats the lines from `start` to `end` by the first `fieldCount` FIELDS and the one after them, which ends a line.
 * Each line has every column that they name. It stops at one with more than `mostCells`, and returns where it stopped.
 */
export function formatLines(
  start: usize,
  end: usize,
  fieldCount: u32,
  mostCells: u32,
  quoting: i32,
  delimiter: u32,
  guardsFormulas: bool,
): usize {
  const lastField: usize = FIELDS + fieldCount * FIELD_BYTES;
  let out: usize = FORMATTED;
  formattedEnd = out;
  for (let line = start; line < end; ) {
    const cellCount = splitLine(line, quoting, delimiter);
    if (cellCount === 0 || cellCount > mostCells) return line;
    for (let field: usize = FIELDS; field <= lastField; field += FIELD_BYTES) {
      const cell = CELL_STARTS + load<u32>(field) * 4;
      const cellStart: usize = load<u32>(cell);
      const cellEnd: usize = load<u32>(cell, 4) - 1;
      const before = load<u32>(field, 8) - load<u32>(field, 4);
      if (out + before + 2 * (cellEnd - cellStart) + 32 > <usize>MEMORY_END) return line;
      out = copy(out, load<u32>(field, 4), before);
      if (field === lastField) break;
      const isLoneEmpty = fieldCount === 1 && cellEnd === cellStart && quoting === Quoting.Csv;
      if (isLoneEmpty || (guardsFormulas && mayBeFormula(cellStart, cellEnd))) return line;
      out = hasSpecials
        ? writeSpecial(out, cellStart, cellEnd, quoting, delimiter)
        : copy(out, cellStart, cellEnd - cellStart);
      if (out === 0) return line;
    }
    formattedEnd = out;
    line = load<u32>(CELL_STARTS + cellCount * 4);
  }
  return end;
}
