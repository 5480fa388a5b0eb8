import { type ByteString, fromByteString } from "@pipewrench/core";

/** A cell's UTF-8 as text. Most cells are ASCII, and need no work. */
export function decodeCell(cell: ByteString): string {
  return /[\x80-\xff]/.test(cell) ? fromByteString(cell).toString() : cell;
}
