import { asByteString, fromByteString, toByteString } from "./byte-string.js";
import { decodeEscapingInvalid } from "./utf8.js";

const NAMED: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\\": "\\\\" };

// Literal ranges, because compiling \p{Cc} shows in the start-up time.
const CONTROLS = /[\0-\x1f\x7f-\x9f]/g;
const CONTROLS_AND_BACKSLASH = /[\0-\x1f\x7f-\x9f\\]/g;
const TSV_SPECIALS = /[\t\n\\]/g;

function hexEscape(code: number): string {
  return `\\x${code.toString(16).padStart(2, "0")}`;
}

function escapeOne(character: string): string {
  return NAMED[character] ?? hexEscape(character.charCodeAt(0));
}

/** Users' data for people to read: control characters and invalid UTF-8 become `\t`, `\n` and `\xHH`. */
export function printable(data: string | Buffer): string {
  return (typeof data === "string" ? data : decodeEscapingInvalid(data, hexEscape)).replace(CONTROLS, escapeOne);
}

/** A value inside a message, in quotes so that an empty or spaced one shows. */
export function quoted(data: string | Buffer): string {
  return `'${printable(data)}'`;
}

/** Escapes tab, newline and backslash, and nothing else. */
export function escapeTsv(text: string): string {
  return text.replace(TSV_SPECIALS, escapeOne);
}

/** `escapeTsv`, with the other control characters and invalid UTF-8 as `\xHH` too. */
export function escapeTsvAndControls(data: string | Buffer): string {
  if (typeof data === "string") return data.replace(CONTROLS_AND_BACKSLASH, escapeOne);
  return printable(nameField(data, false));
}

/** A file name as a TSV field. Its other bytes stay exact, except on a terminal, which they could drive. */
export function nameField(name: Buffer, onTerminal: boolean): Buffer {
  if (onTerminal) return Buffer.from(escapeTsvAndControls(name));
  return fromByteString(asByteString(escapeTsv(toByteString(name))));
}
