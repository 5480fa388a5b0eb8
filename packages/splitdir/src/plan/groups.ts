import type { ByteString } from "@pipewrench/core";
import { baseName } from "../paths.js";
import { stemOf } from "./names.js";
import type { Files } from "./order.js";

/** Neighbouring files that must share a directory. */
export interface Group {
  readonly start: number;
  readonly count: number;
  readonly bytes: number;
  readonly stem: ByteString | undefined;
}

export function groupAt({ paths, sizes }: Files, start: number, keepsTogether: boolean): Group {
  const stem = keepsTogether ? stemOf(baseName(paths[start] ?? "")) : undefined;
  let end = start;
  let bytes = 0;
  do bytes += sizes[end++] ?? 0;
  while (keepsTogether && end < paths.length && stemOf(baseName(paths[end] ?? "")) === stem);
  return { start, count: end - start, bytes, stem };
}
