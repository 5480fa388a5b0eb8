// Rewrites lines of TSV in another format, with their columns picked and their cells quoted.

import {
  BLOCK_BYTES,
  CELL_STARTS,
  FIELD_BYTES,
  FIELDS,
  FORMATTED,
  MEMORY_END,
  MOST_COLUMNS,
  Quoting,
  Result,
} from "../src/fast/layout";
import {
  below,
  byteAt,
  COMMA,
  copy,
  DEL,
  DOT,
  EQUALS,
  equal,
  isDigit,
  LATIN1_LEAD,
  LF,
  MINUS,
  NO_BREAK_SPACE,
  PLUS,
  QUOTE,
  SPACE,
  setResult,
  TAB,
} from "./bytes";

const AT_SIGN: u32 = 0x40;
const BACKSLASH: u32 = 0x5c;
/** The offsets in a field of the start and the end of what stands before it. */
const BEFORE_START = 4;
const BEFORE_END = 8;
/** Room for a cell's quotes, and for a block that is written past its end. */
const SLACK: usize = 2 * BLOCK_BYTES;

/** Whether the line that was split last has a byte that some format treats specially. */
let hasSpecials = false;

function specialsIn(block: v128, quoting: i32, delimiter: u32): v128 {
  if (quoting === Quoting.Json) {
    const controls = v128.or(below(block, SPACE), v128.or(equal(block, DEL), equal(block, LATIN1_LEAD)));
    return v128.or(controls, v128.or(equal(block, QUOTE), equal(block, BACKSLASH)));
  }
  return quoting === Quoting.Csv ? v128.or(equal(block, delimiter), equal(block, QUOTE)) : equal(block, delimiter);
}

/** Lists where each cell starts, and where one more would. Returns the number of cells, or 0 if there are too many. */
function splitLine(start: usize, quoting: i32, delimiter: u32): u32 {
  let count: u32 = 0;
  store<u32>(CELL_STARTS, start);
  hasSpecials = false;
  for (let at = start, lineEnd = 0; lineEnd === 0; at += BLOCK_BYTES) {
    const block = v128.load(at);
    lineEnd = i8x16.bitmask(equal(block, LF));
    const inLine = lineEnd ^ (lineEnd - 1);
    let ends = (i8x16.bitmask(equal(block, TAB)) | lineEnd) & inLine;
    if (i8x16.bitmask(specialsIn(block, quoting, delimiter)) & inLine & ~ends) hasSpecials = true;
    for (; ends !== 0; ends &= ends - 1) {
      if (++count > <u32>MOST_COLUMNS) return 0;
      store<u32>(CELL_STARTS + count * sizeof<u32>(), at + ctz(ends) + 1);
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
    const isSeparator = (byte === COMMA || byte === DOT) && isDigit(byteAt(at - 1)) && isDigit(byteAt(at + 1));
    if (!isDigit(byte) && !isSeparator) return true;
  }
  return false;
}

/** Writes a cell that may have special bytes. Returns the end of the output, or 0 if the cell is not for the kernel. */
function writeSpecial(to: usize, start: usize, end: usize, quoting: i32, delimiter: u32): usize {
  let at = start;
  while (at < end) {
    const found = i8x16.bitmask(specialsIn(v128.load(at), quoting, delimiter));
    at += ctz(found | (1 << BLOCK_BYTES));
    if (found !== 0) break;
  }
  if (at >= end) return copy(to, start, end - start);
  if (quoting === Quoting.None) return 0;
  const isCsv = quoting === Quoting.Csv;
  let out = to;
  if (isCsv) store<u8>(out++, QUOTE);
  for (at = start; at < end; at++) {
    const byte = byteAt(at);
    if (!isCsv && (byte < SPACE || byte === DEL || (byte === LATIN1_LEAD && byteAt(at + 1) < NO_BREAK_SPACE))) return 0;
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
  setResult(Result.FormattedEnd, out);
  for (let line = start; line < end; ) {
    const cellCount = splitLine(line, quoting, delimiter);
    if (cellCount === 0 || cellCount > mostCells) return line;
    for (let field: usize = FIELDS; field <= lastField; field += FIELD_BYTES) {
      const cell = CELL_STARTS + load<u32>(field) * sizeof<u32>();
      const cellStart: usize = load<u32>(cell);
      const cellEnd: usize = load<u32>(cell, sizeof<u32>()) - 1;
      const before = load<u32>(field, BEFORE_END) - load<u32>(field, BEFORE_START);
      if (out + before + 2 * (cellEnd - cellStart) + SLACK > <usize>MEMORY_END) return line;
      out = copy(out, load<u32>(field, BEFORE_START), before);
      if (field === lastField) break;
      const isLoneEmpty = fieldCount === 1 && cellEnd === cellStart && quoting === Quoting.Csv;
      if (isLoneEmpty || (guardsFormulas && mayBeFormula(cellStart, cellEnd))) return line;
      out = hasSpecials
        ? writeSpecial(out, cellStart, cellEnd, quoting, delimiter)
        : copy(out, cellStart, cellEnd - cellStart);
      if (out === 0) return line;
    }
    setResult(Result.FormattedEnd, out);
    line = load<u32>(CELL_STARTS + cellCount * sizeof<u32>());
  }
  return end;
}
