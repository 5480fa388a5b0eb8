// A cell's text with its white space collapsed, by the rules of src/extract/text-buffer.ts.

import { SCRATCH } from "../src/fast/layout";
import { AMPERSAND, below, byteAt, equal, firstOf, LESS, SPACE, TAB } from "./bytes";

/** Writes the UTF-8 of the entity at `at` to SCRATCH. Returns 256 times the entity's length, plus that of the UTF-8. */
declare function decodeEntity(at: usize): u32;

const AMP: u32 = 0x3b706d61;

/** Where the next byte of output goes. */
export let out: usize = 0;

export function moveTo(position: usize): void {
  out = position;
}

export function put(byte: u32): void {
  store<u8>(out++, byte);
}

/** A tab or a line feed stands before each cell. */
function followsGap(position: usize): bool {
  const last = byteAt(position - 1);
  return last === SPACE || last - TAB < 2;
}

export function putSpace(): void {
  if (!followsGap(out)) put(SPACE);
}

/** The length of the character at `at` if it is one of Unicode's White_Space, or else 0. */
function spaceLength(at: usize): usize {
  const lead = byteAt(at);
  if (lead < 0x80) return lead === SPACE || lead - TAB < 5 ? 1 : 0;
  const second = byteAt(at + 1);
  if (lead === 0xc2) return second === 0xa0 || second === 0x85 ? 2 : 0;
  if (lead - 0xe1 > 2) return 0;
  const code = ((lead & 0x0f) << 12) | ((second & 0x3f) << 6) | (byteAt(at + 2) & 0x3f);
  const isSeparator = code === 0x2028 || code === 0x2029;
  return code - 0x2000 <= 10 || isSeparator || code === 0x202f || code === 0x205f || code === 0x1680 || code === 0x3000
    ? 3
    : 0;
}

/** Takes one byte, or one white space character. Returns the offset after it. */
function putNext(at: usize): usize {
  const length = spaceLength(at);
  if (length > 0) putSpace();
  else if (byteAt(at) !== 0) put(byteAt(at));
  return at + max<usize>(length, 1);
}

function putEntity(at: usize): usize {
  if (load<u32>(at, 1) === AMP) {
    put(AMPERSAND);
    return at + 5;
  }
  const lengths = decodeEntity(at);
  const end: usize = SCRATCH + (lengths & 0xff);
  for (let next: usize = SCRATCH; next < end; ) next = putNext(next);
  return at + (lengths >> 8);
}

/** What can't simply be copied: markup, controls, what may start a wide space, and a space after another. */
function specialsIn(block: v128, before: v128): v128 {
  const markup = v128.or(equal(block, LESS), equal(block, AMPERSAND));
  const leads = v128.or(equal(block, 0xc2), below(i8x16.sub(block, i8x16.splat(<i8>0xe1)), 3));
  const doubled = v128.and(equal(block, SPACE), equal(before, SPACE));
  return v128.or(v128.or(markup, leads), v128.or(below(block, SPACE), doubled));
}

/** Returns the offset of the next `<`, or `end` or more if there is none. */
export function putText(start: usize, end: usize): usize {
  let at = start;
  while (at < end) {
    const byte = byteAt(at);
    if (byte === LESS) break;
    if (byte === SPACE) {
      putSpace();
      at++;
      continue;
    }
    const block = v128.load(at);
    const length = firstOf(specialsIn(block, v128.load(at - 1)));
    v128.store(out, block);
    out += length;
    if (length > 0) at += length;
    else at = byte === AMPERSAND ? putEntity(at) : putNext(at);
  }
  return at;
}

/** Whether the text at `at` starts with a character of no width, so that it may be blank. */
export function mayBeBlank(at: usize): bool {
  const pair = <u32>load<u16>(at);
  if (pair === 0x80e2) return byteAt(at + 2) - 0x8b < 5;
  return pair === 0x81e2 || pair === 0xbbef || pair === 0xadc2 || pair === 0x8fcd;
}
