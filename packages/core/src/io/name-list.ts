import type { ByteString } from "../text/byte-string.js";
import { formatSize } from "../text/formats.js";
import { Splitter } from "../text/splitter.js";
import type { Input } from "./input.js";

/** Sixteen times Linux's PATH_MAX. */
const LONGEST_NAME = 64 * 1024;

/** The names of a NUL-delimited list, in batches as they arrive. */
export async function* nameBatches(list: Input, signal?: AbortSignal): AsyncGenerator<ByteString[]> {
  const batches: ByteString[][] = [];
  const splitter = new Splitter({
    separator: "\0",
    limit: LONGEST_NAME,
    tooLong: `a name passes the limit of ${formatSize(LONGEST_NAME)}; end each name with NUL, as find -print0 does`,
    onRecords: (names) => batches.push(names),
  });
  for await (const chunk of list.watch(signal)) {
    splitter.push(chunk);
    yield* batches.splice(0);
  }
  // After an abort the unfinished record is half a name, and may be another file's whole name.
  if (!signal?.aborted) splitter.end();
  yield* batches;
}
