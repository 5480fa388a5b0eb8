// Follows elements for as long as they nest properly: each end tag matches the innermost element, and no start tag
// closes another. Then the standard's rules for repairing markup have nothing to do, and no tree is needed.

import { BLOCK_BYTES, isBlock, MOST_OPEN, STACK, TagKind } from "../src/fast/layout";
import { isSameKey } from "./names";
import { tagKey, tagNameEnd, tagNameStart } from "./tags";

/** An open element has its key, and then these. */
const KIND = BLOCK_BYTES;
const NOTE = KIND + 4;
const NAME_START = NOTE + 4;
const NAME_LENGTH = NAME_START + 4;
const ELEMENT_BYTES = 2 * BLOCK_BYTES;

export let depth: i32 = 0;
/** A bit each for an open `Paragraph` and an open `Anchor`. */
let openKinds: u32 = 0;
let outerKind: i32 = TagKind.Other;

/** Starts inside an element of this kind. */
export function startNesting(kind: i32, kindsAround: u32): void {
  depth = 0;
  outerKind = kind;
  openKinds = kindsAround;
}

export function innermostKind(): i32 {
  return depth > 0 ? load<i32>(STACK + (depth - 1) * ELEMENT_BYTES, KIND) : outerKind;
}

/** Whether the last tag has the name of the innermost element. */
export function matchesInnermost(): bool {
  const element = STACK + (depth - 1) * ELEMENT_BYTES;
  if (depth === 0 || !isSameKey(v128.load(element), tagKey)) return false;
  const length = tagNameEnd - tagNameStart;
  if (length < <usize>BLOCK_BYTES) return true;
  // The key has only the start of a long name.
  if (length !== load<usize>(element, NAME_LENGTH)) return false;
  return memory.compare(load<usize>(element, NAME_START), tagNameStart, length) === 0;
}

/** Whether the last start tag opens an element and does no more. */
export function mayOpen(kind: i32): bool {
  if (kind > TagKind.Item || depth === MOST_OPEN) return false;
  if (kind === TagKind.Item && innermostKind() !== TagKind.List) return false;
  if (kind === TagKind.Heading && innermostKind() === TagKind.Heading) return false;
  return (openKinds & (1 << (isBlock(kind) ? TagKind.Paragraph : kind))) === 0;
}

/** `note` is kept for the caller. */
export function open(kind: i32, note: usize): void {
  if (kind === TagKind.Paragraph || kind === TagKind.Anchor) openKinds |= 1 << kind;
  const element = STACK + depth++ * ELEMENT_BYTES;
  v128.store(element, tagKey);
  store<i32>(element, kind, KIND);
  store<usize>(element, note, NOTE);
  store<usize>(element, tagNameStart, NAME_START);
  store<usize>(element, tagNameEnd - tagNameStart, NAME_LENGTH);
}

/** Closes the innermost element, and returns its note. */
export function close(): usize {
  openKinds &= ~(1 << innermostKind());
  return load<usize>(STACK + --depth * ELEMENT_BYTES, NOTE);
}
