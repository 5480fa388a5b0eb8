import { asByteString, type ByteString, bytes } from "@pipewrench/core";
import { canStayBare, MARK, markUnprintable, singleQuote } from "./words.js";

export interface Shell {
  /** Writes a word that can't stay bare. */
  quote(word: ByteString): ByteString;
  /** Assigns the written words to an array, if the shell has arrays. */
  array?(name: ByteString, words: ByteString): ByteString;
}

const NAMED_ESCAPES: Readonly<Record<number, string>> = { 9: "\\t", 10: "\\n", 13: "\\r", 92: "\\\\" };

const sh: Shell = { quote: (word) => singleQuote(word, /(')/) };

/** `$'...'` with three octal digits, since ksh reads on after `\x01`. History expansion never sees `!` or `'`. */
function quoteForPrompt(word: ByteString): ByteString {
  const marked = markUnprintable(word);
  if (marked === word) return sh.quote(word);
  const escaped = marked.replace(/[\\'!\u0100-\u01ff]/g, (character) => {
    const byte = character.charCodeAt(0) % MARK;
    return NAMED_ESCAPES[byte] ?? `\\${byte.toString(8).padStart(3, "0")}`;
  });
  return asByteString(`$'${escaped}'`);
}

const bash: Shell = { quote: quoteForPrompt, array: (name, words) => bytes`${name}=(${words})` };

/** ksh93 would make a compound variable of `a=()` or `a=(x=1)`. */
const ksh: Shell = {
  quote: quoteForPrompt,
  array: (name, words) => bytes`set -A ${name} --${words && bytes` ${words}`}`,
};

const fish: Shell = {
  quote: (word) =>
    singleQuote(markUnprintable(word), /([\\'\u0100-\u01ff])/, (character) => {
      const byte = character.charCodeAt(0) % MARK;
      return character === "'" ? "\\'" : (NAMED_ESCAPES[byte] ?? `\\X${byte.toString(16).padStart(2, "0")}`);
    }),
  array: (name, words) => bytes`set ${name}${words && bytes` ${words}`}`,
};

/** What all six read alike, newlines in csh apart: fish has escapes inside single quotes, and csh expands `!` there. */
export const anyShell: Shell = { quote: (word) => singleQuote(word, /(['\\!])/) };

const csh: Shell = { quote: (word) => asByteString(anyShell.quote(word).replaceAll("\n", "\\\n")) };

export const SHELL_NAMES = ["sh", "bash", "zsh", "ksh", "fish", "csh"] as const;
export type ShellName = (typeof SHELL_NAMES)[number];
export const SHELLS: Readonly<Record<ShellName, Shell>> = { sh, bash, zsh: bash, ksh, fish, csh };

export function writeWord(shell: Shell, word: ByteString, isFirst: boolean): ByteString {
  return canStayBare(word, isFirst) ? word : shell.quote(word);
}
