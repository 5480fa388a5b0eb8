import { asByteString, type ByteString, decodeEscapingInvalid, fromByteString, toByteString } from "@pipewrench/core";

/** zsh expands a leading `=`, and with magicequalsubst `==` and `:=` too. fish expands `%self`. */
const BARE = /^[\w@+:,./-][\w@%+=:,./-]*$/;
const ZSH_EXPANDS = /[=:]=/;

const RESERVED = new Set(
  `case do done elif else esac fi for if in then until while
  function select time coproc namespace foreach end repeat nocorrect switch`.split(/\s+/),
);

/** An assignment, an option to `sh -c`, a prefix of make's, or a label of ksh's or tcsh's. */
const SPECIAL_FIRST = /=|^[-+@]|:$/;

/** Whether every shell reads the word unchanged without quotes. */
export function canStayBare(word: ByteString, isFirst: boolean): boolean {
  if (!BARE.test(word) || ZSH_EXPANDS.test(word)) return false;
  return !isFirst || !(RESERVED.has(word) || SPECIAL_FIRST.test(word));
}

/**
 * Single quotes around all but the characters that `outside` captures, which `spell` writes between them.
 * No two quoted pieces touch, since zsh with rcquotes reads `''` as a quote.
 */
export function singleQuote(
  word: string,
  outside: RegExp,
  spell = (character: string) => `\\${character}`,
): ByteString {
  if (!outside.test(word)) return asByteString(`'${word}'`);
  const pieces = word.split(outside).map((piece, index) => (index % 2 === 1 ? spell(piece) : piece && `'${piece}'`));
  return asByteString(pieces.join(""));
}

/** Stands for an unprintable byte in `markUnprintable`'s result. No real byte is this large. */
export const MARK = 0x100;

const PRINTABLE_ASCII = /^[ -~]*$/;
const CONTROL = /[\0-\x1f\x7f]|\xc2[\x80-\x9f]/g;
const mark = (byte: number): string => String.fromCharCode(MARK + byte);

/** Adds MARK to each byte that can't be typed at a prompt: those of control characters and of invalid UTF-8. */
export function markUnprintable(word: ByteString): string {
  if (PRINTABLE_ASCII.test(word)) return word;
  // A lone surrogate can't come from valid UTF-8, so it can carry an invalid byte through decoding.
  const text = decodeEscapingInvalid(fromByteString(word), (byte) => String.fromCharCode(0xdc00 + byte));
  return text
    .replace(/([\udc80-\udcff])|[^\udc80-\udcff]+/gu, (valid: string, invalid: string | undefined) =>
      invalid ? mark(invalid.charCodeAt(0) - 0xdc00) : toByteString(valid),
    )
    .replace(CONTROL, (control) => Array.from(control, (byte) => mark(byte.charCodeAt(0))).join(""));
}
