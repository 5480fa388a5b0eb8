import { BLOCK_BYTES, NAME_ENTRY_BYTES, NAME_SLOT_BITS, NAME_SLOTS, SCRATCH } from "../src/fast/layout";
import { below, CAPITAL_A, CASE_BIT, EQUALS, equal, firstOf, GREATER, LETTER_COUNT, SLASH, SPACE } from "./bytes";

/** Where an entry has its number, after its key. */
const VALUE = BLOCK_BYTES;
/** Its fraction, in 32 bits. */
const GOLDEN_RATIO: u32 = 0x9e3779b1;

/** Where the name of a tag or an attribute ends. */
export function endOfName(start: usize, end: usize): usize {
  let at = start;
  for (let length: usize = BLOCK_BYTES; length === BLOCK_BYTES && at < end; at += length) {
    const block = v128.load(at);
    const punctuation = v128.or(equal(block, GREATER), v128.or(equal(block, SLASH), equal(block, EQUALS)));
    length = firstOf(v128.or(punctuation, below(block, SPACE + 1)));
  }
  return at;
}

/** A name's first 16 bytes, in lower case and padded with zeros. */
export function keyOf(start: usize, length: usize): v128 {
  const block = v128.load(start);
  const capitals = below(i8x16.sub(block, i8x16.splat(<i8>CAPITAL_A)), LETTER_COUNT);
  const inName = below(
    i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15),
    <u32>min<usize>(length, BLOCK_BYTES),
  );
  return v128.and(v128.or(block, v128.and(capitals, i8x16.splat(<i8>CASE_BIT))), inName);
}

export function isSameKey(one: v128, other: v128): bool {
  return !v128.any_true(v128.xor(one, other));
}

/** The entry with this key, or the empty one where it would go. */
function entryFor(table: usize, key: v128): usize {
  // Fibonacci hashing, whose top bits pick one of the slots.
  let slot: usize =
    (<u32>(i32x4.extract_lane(key, 0) + 31 * i32x4.extract_lane(key, 1)) * GOLDEN_RATIO) >> (32 - NAME_SLOT_BITS);
  while (true) {
    const entry = table + slot * NAME_ENTRY_BYTES;
    if (isSameKey(v128.load(entry), key) || load<u32>(entry, VALUE) === 0) return entry;
    slot = (slot + 1) % NAME_SLOTS;
  }
}

/** 0 for a name that is not in the table. */
export function lookUp(table: usize, key: v128): u32 {
  return load<u32>(entryFor(table, key), 16);
}

/** Adds the name at SCRATCH. Long names that start alike share an entry, which gets the bits of both. */
export function defineName(table: usize, length: usize, value: u32): void {
  const key = keyOf(SCRATCH, length);
  const entry = entryFor(table, key);
  v128.store(entry, key);
  store<u32>(entry, value | load<u32>(entry, VALUE), VALUE);
}
