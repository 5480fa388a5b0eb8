import { convertingUtf16 } from "../content/convert.js";
import { ToolError } from "../errors.js";
import type { Machine } from "../machine.js";
import type { ByteString } from "../text/byte-string.js";
import { formatSize } from "../text/formats.js";
import { Splitter, type SplitterOptions } from "../text/splitter.js";
import type { Input } from "./input.js";

/** Sixteen times Linux's PATH_MAX. */
const LONGEST_NAME = 64 * 1024;
const TOO_LONG = `a name passes the limit of ${formatSize(LONGEST_NAME)}`;

/** What to say when a list of lines was given as a NUL-delimited one. */
export const LINES_REMEDY = "end each name with NUL, as find -print0 does, or read lines with --files-from";

const UTF8_MARK = "\xef\xbb\xbf";

/** Cuts a list of lines, as `ls` or Notepad writes it: with LF or CR LF, in UTF-8 or UTF-16, with blank lines. */
export function lineListSplitter({ onRecords, ...limits }: Omit<SplitterOptions, "separator">): Machine {
  let isFirst = true;
  function nameIn(line: ByteString): ByteString {
    if (line.includes("\0")) throw new ToolError("the list holds NUL; read a NUL-delimited one with --files0-from");
    const start = isFirst && line.startsWith(UTF8_MARK) ? UTF8_MARK.length : 0;
    isFirst = false;
    return line.slice(start, line.endsWith("\r") ? -1 : undefined);
  }
  function onLines(lines: ByteString[]): void {
    const names = lines.map(nameIn).filter((name) => /[^ \t]/.test(name));
    if (names.length > 0) onRecords(names);
  }
  return convertingUtf16(new Splitter({ ...limits, separator: "\n", onRecords: onLines }));
}

/** The names of a list, in batches as they arrive. */
export async function* nameBatches(
  list: Input,
  form: "lines" | "nul",
  signal?: AbortSignal,
): AsyncGenerator<ByteString[]> {
  const batches: ByteString[][] = [];
  const options = { limit: LONGEST_NAME, onRecords: (names: ByteString[]) => batches.push(names) };
  const splitter =
    form === "lines"
      ? lineListSplitter({ ...options, tooLong: `${TOO_LONG}; read a NUL-delimited list with --files0-from` })
      : new Splitter({ ...options, separator: "\0", tooLong: `${TOO_LONG}; ${LINES_REMEDY}` });
  for await (const chunk of list.watch(signal)) {
    splitter.push(chunk);
    yield* batches.splice(0);
  }
  // After an abort the unfinished record is half a name, and may be another file's whole name.
  if (!signal?.aborted) splitter.end();
  yield* batches;
}
