/** Inputs that are converted on their way in, by their signatures. */
import { ToolError } from "../errors.js";
import type { Machine } from "../machine.js";
import { byteOrderMark } from "../text/encodings.js";
import { Gate } from "./gate.js";
import { Gunzip } from "./gunzip.js";
import { compressionOf, GZIP } from "./sniff.js";

/** Inflates gzip, refuses other compressed input, and passes the rest on untouched. */
export function decompressing(next: Machine): Machine {
  return new Gate(next, (start) => {
    const compression = compressionOf(start);
    if (compression === undefined) return next;
    if (compression === "undecided") return compression;
    if (compression === GZIP) return new Gunzip(next);
    throw new ToolError(`is compressed with ${compression.name}; pipe it through ${compression.command}`);
  });
}

/** Turns input that starts with a UTF-16 byte-order mark into UTF-8, and passes any other on untouched. */
export function convertingUtf16(next: Machine, onWarning?: (message: string) => void): Machine {
  return new Gate(next, (start) => {
    const mark = start[0] === 0xef ? undefined : byteOrderMark(start);
    if (mark === undefined) return next;
    if (mark === "undecided") return mark;
    // Node's own decoder is right for UTF-16, and spares a user's bundle the tables of all the other encodings.
    const decoder = new TextDecoder(mark.encoding);
    let hasWarned = false;
    function pass(text: string): void {
      if (!hasWarned && text.includes("\ufffd")) {
        hasWarned = true;
        onWarning?.("bytes that are not valid UTF-16 became U+FFFD");
      }
      if (text !== "") next.push(Buffer.from(text));
    }
    return {
      push: (chunk) => pass(decoder.decode(chunk, { stream: true })),
      end() {
        pass(decoder.decode());
        next.end();
      },
    };
  });
}
