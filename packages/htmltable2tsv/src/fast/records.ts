/** Reads what the kernel lists at `TOKENS`. A record is known by its place in the kernel's 32-bit numbers. */
import { type Attributes, decodeAttribute, type NameTable, type Window } from "@pipewrench/html";
import { INPUT, TOKEN_BYTES, TOKENS } from "./layout.js";

export const FIRST_RECORD = TOKENS / 4;
export const RECORD_LENGTH = TOKEN_BYTES / 4;

export enum Field {
  Code,
  Start,
  End,
  NameStart,
  NameEnd,
}

/** One of a record's offsets, as an offset into the window. */
export const offsetAt = (numbers: Int32Array, index: number): number => (numbers[index] ?? 0) - INPUT;

/** Adds an attribute's record to those of its tag. */
export function withAttribute(
  attributes: Attributes,
  numbers: Int32Array,
  record: number,
  window: Window,
  wanted: NameTable<string>,
): Attributes {
  const name = wanted.get(
    window.bytes,
    offsetAt(numbers, record + Field.NameStart),
    offsetAt(numbers, record + Field.NameEnd),
  );
  if (name === undefined || attributes?.has(name)) return attributes;
  const value = window.slice(offsetAt(numbers, record + Field.Start), offsetAt(numbers, record + Field.End));
  return (attributes ?? new Map()).set(name, decodeAttribute(value));
}
