import { ToolError } from "@pipewrench/core";
import type { Edit } from "../read/prose.js";

/** A file as it was read. */
export interface Decoded {
  readonly bytes: Buffer;
  readonly source: string;
  /** What made `source` of `bytes`. It is called again on the result, so it should give no warnings. */
  readonly decode: (bytes: Buffer) => string | undefined;
}

type Encode = (ascii: string) => Buffer;

/** Every encoding writes ASCII letters in one of these ways. */
const ENCODERS: readonly Encode[] = [
  (ascii) => Buffer.from(ascii, "latin1"),
  (ascii) => Buffer.from(ascii, "utf16le"),
  (ascii) => Buffer.from(ascii, "utf16le").swap16(),
];

const isLetter = (character = ""): boolean => /[a-z]/i.test(character);

/** An edit inside a word takes in the rest of it, which gives it something to be found by. */
function widen(source: string, edit: Edit): Edit {
  let { start, end } = edit;
  // The word beside a deleted one may have an edit of its own.
  if (/\s/.test(source.slice(start, end))) return edit;
  while (isLetter(source[start - 1])) start--;
  while (isLetter(source[end])) end++;
  return { start, end, text: source.slice(start, edit.start) + edit.text + source.slice(edit.end, end) };
}

function editText(source: string, edits: readonly Edit[]): string {
  const parts = edits.map(({ start, text }, index) => source.slice(edits[index - 1]?.end ?? 0, start) + text);
  return parts.join("") + source.slice(edits.at(-1)?.end ?? 0);
}

/** A word that is the third of its spelling since the last edit is taken to be the third in the bytes too. */
function splice({ bytes, source }: Decoded, edits: readonly Edit[], encode: Encode): Buffer | undefined {
  const parts: Buffer[] = [];
  let [unitsDone, bytesDone] = [0, 0];
  for (const { start, end, text } of edits) {
    const word = source.slice(start, end);
    const old = encode(word);
    let found = bytesDone - 1;
    for (let at = unitsDone - 1; at < start; at = source.indexOf(word, at + 1)) {
      found = bytes.indexOf(old, found + 1);
      if (found < 0) return undefined;
    }
    parts.push(bytes.subarray(bytesDone, found), encode(text));
    [unitsDone, bytesDone] = [end, found + old.length];
  }
  return Buffer.concat([...parts, bytes.subarray(bytesDone)]);
}

/**
 * Applies edits of ASCII text, which come in order, to a file's bytes. Nothing is encoded anew, so all other bytes
 * stay, even invalid ones. The result is decoded to prove that it says what it should.
 */
export function editBytes(file: Decoded, edits: readonly Edit[]): Buffer {
  const wide = edits.map((edit) => widen(file.source, edit));
  const expected = editText(file.source, edits);
  for (const encode of ENCODERS) {
    const edited = splice(file, wide, encode);
    if (edited && file.decode(edited) === expected) return edited;
  }
  throw new ToolError("can't be fixed without changing other text; name its encoding with --encoding");
}
