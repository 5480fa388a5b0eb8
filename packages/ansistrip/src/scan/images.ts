import type { ByteString } from "@pipewrench/core";

/** How much of a line decides whether it is image data. */
const EVIDENCE_BYTES = 4096;

interface ImageKind {
  /** The start of its sequence, which tmux's wrapper may precede. */
  readonly start: RegExp;
  readonly data: RegExp;
  /** What may follow the data on a line. Inside tmux's wrapper an ESC is doubled. */
  readonly ends: readonly string[];
}

const COMMON_ENDS = ["\n", "\r\n", "\x1b\\", "\x1b\x1b\\", "\xc2\x9c"];

const KINDS: readonly ImageKind[] = [
  {
    start: /^(?:\x1bPtmux;\x1b)?(?:\x1b\]|\xc2\x9d)1337;File=/,
    data: /^[A-Za-z\d+/=]*/,
    ends: [...COMMON_ENDS, "\x07"],
  },
  { start: /^(?:\x1bPtmux;\x1b)?\x1bP[\d;]*q/, data: /^[?-~\d;"#!$-]*/, ends: COMMON_ENDS },
];

/**
 * Whether the line at `at` goes on with the string that `opening` starts, as only an image's data can.
 * Undefined until there is enough input to tell.
 */
export function continuesImage(
  opening: ByteString,
  input: ByteString,
  at: number,
  isLast: boolean,
): boolean | undefined {
  const kind = KINDS.find(({ start }) => start.test(opening));
  if (!kind) return false;
  const length = kind.data.exec(input.slice(at, at + EVIDENCE_BYTES))?.[0].length ?? 0;
  const after = input.slice(at + length, at + length + 3);
  if (length === EVIDENCE_BYTES || kind.ends.some((end) => after.startsWith(end))) return true;
  if (isLast) return after === "" && length > 0;
  return kind.ends.some((end) => end.startsWith(after)) ? undefined : false;
}
