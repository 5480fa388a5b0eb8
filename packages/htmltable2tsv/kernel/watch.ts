// Looks out for the classes and ids that may hide text, and leaves their rows to the general path. Names are known only
// by their hashes, since a false alarm costs nothing but time.

import { Use, WATCHED, WATCHED_SLOTS } from "../src/fast/layout";
import { AMPERSAND, byteAt, SPACE } from "./bytes";
import { classEnd, classStart, idEnd, idStart, uses } from "./tags";

/** Odd, and large enough to spread the shortest names over the slots. */
const HASH_FACTOR: u32 = 4099;

let isWatching = false;

function extend(hash: u32, byte: u32): u32 {
  return hash * HASH_FACTOR + byte;
}

function slotOf(hash: u32): usize {
  return WATCHED + (hash % WATCHED_SLOTS);
}

/** Rows that nobody prints need no watching. */
export function setWatching(isOn: bool): void {
  isWatching = isOn;
}

/** Watches these names and no others. Each has a space after it. */
export function watchNames(start: usize, end: usize): void {
  memory.fill(WATCHED, 0, WATCHED_SLOTS);
  for (let at = start, hash: u32 = 0; at < end; at++) {
    const byte = byteAt(at);
    if (byte === SPACE) store<u8>(slotOf(hash), 1);
    hash = byte === SPACE ? 0 : extend(hash, byte);
  }
}

function hasWatchedWord(start: usize, end: usize): bool {
  let hash: u32 = 0;
  for (let at = start; at < end; at++) {
    const byte = byteAt(at);
    // An entity could spell anything.
    if (byte === AMPERSAND || (byte <= SPACE && byteAt(slotOf(hash)) !== 0)) return true;
    hash = byte <= SPACE ? 0 : extend(hash, byte);
  }
  return byteAt(slotOf(hash)) !== 0;
}

/** Whether the start tag that was read last has a name that is watched. */
export function isWatched(): bool {
  if (!(uses & (Use.Class | Use.Id)) || !isWatching) return false;
  if (uses & Use.Class && hasWatchedWord(classStart, classEnd)) return true;
  return (uses & Use.Id) !== 0 && hasWatchedWord(idStart, idEnd);
}
