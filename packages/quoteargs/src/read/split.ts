import { asByteString, type ByteString, ToolError } from "@pipewrench/core";
import { decodeAnsiC } from "./ansi-c.js";

const BETWEEN_WORDS = /[ \t\n]+|\\\n|#[^\n]*/y;
/** `$$` is one unit, so that its second `$` opens nothing. */
const PLAIN = /[^ \t\n'"\\$`|&;<>()]+|\$\$|\$(?!['"({])/y;
const PLAIN_IN_DOUBLE_QUOTES = /[^"\\$`]+|\$\$|\$(?![({])|\\(?![$`"\\\n])/y;
const PLAIN_IN_ANSI_C = /[^'\\]+|\\[\s\S]/y;

const PLAIN_IN_BRACES = /[^'"\\$`}]+|\$\$|\$(?!['({])|\\[\s\S]/y;
const SINGLE_QUOTED = /'[^']*'|\$'(?:[^'\\]|\\[\s\S])*'/y;

/** Reads words as bash does, but expands and runs nothing. */
class WordReader {
  readonly #text: ByteString;
  #at = 0;

  constructor(text: ByteString) {
    this.#text = text;
  }

  readAll(): ByteString[] {
    const words: ByteString[] = [];
    for (;;) {
      while (this.#take(BETWEEN_WORDS));
      const start = this.#at;
      if (start >= this.#text.length) return words;
      let word = "";
      while (!" \t\n".includes(this.#text[this.#at] ?? " ")) word += this.#take(PLAIN) || this.#readSpecial();
      if (word.includes("\0")) this.#fail(start, "a word holds NUL, which no command can be given");
      words.push(asByteString(word));
    }
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0] ?? "";
    this.#at += found.length;
    return found;
  }

  #readSpecial(): string {
    const start = this.#at;
    const opener = this.#take(/\$?[\s\S]/y);
    if (opener === "'") return this.#closing("'", start, this.#take(/[^']*/y));
    if (opener === "$'") return this.#readAnsiC(start);
    if (opener === '"' || opener === '$"') return this.#readDoubleQuoted(start);
    if (opener === "${") return this.#readParameter(start, false);
    if (opener === "\\") return this.#readEscaped();
    if (opener === "`" || opener === "$(") return this.#refuseSubstitution(start);
    return this.#fail(start, `an unquoted ${opener} is shell syntax, not part of a word; quote it`);
  }

  #readEscaped(): string {
    const character = this.#text[this.#at++];
    if (character === undefined) this.#fail(this.#at - 2, "the text ends in a backslash; write \\\\ for a real one");
    return character === "\n" ? "" : character;
  }

  #readAnsiC(start: number): string {
    const bodyStart = this.#at;
    while (this.#take(PLAIN_IN_ANSI_C));
    return this.#closing("'", start, decodeAnsiC(this.#text.slice(bodyStart, this.#at)));
  }

  #readDoubleQuoted(start: number): string {
    let body = "";
    while ((this.#text[this.#at] ?? '"') !== '"') {
      const at = this.#at;
      const plain = this.#take(/\$\{/y) ? this.#readParameter(at, true) : this.#take(PLAIN_IN_DOUBLE_QUOTES);
      if (!plain && this.#text[this.#at++] !== "\\") this.#refuseSubstitution(this.#at - 1);
      body += plain || this.#readEscaped();
    }
    return this.#closing('"', start, body);
  }

  /** `${...}` stays as written. Its braces and quotes are followed only to find its end. */
  #readParameter(start: number, inDoubleQuotes: boolean): string {
    const closers = ["}"];
    while (closers.length > 0) {
      const closer = closers.at(-1);
      if (this.#take(PLAIN_IN_BRACES) || (closer === "}" && !inDoubleQuotes && this.#take(SINGLE_QUOTED))) continue;
      const at = this.#at;
      const token = this.#take(/\$[({]|[\s\S]/y);
      if (token === "") this.#fail(start, "the ${ that opens here is never closed");
      if (token === "`" || token === "$(") this.#refuseSubstitution(at);
      if (token === closer) closers.pop();
      else if (token === "${" || token === '"') closers.push(token === '"' ? token : "}");
    }
    return this.#text.slice(start, this.#at);
  }

  #closing(quote: string, start: number, body: string): string {
    if (this.#text[this.#at++] !== quote) this.#fail(start, `the ${quote} that opens here is never closed`);
    return body;
  }

  #refuseSubstitution(at: number): never {
    return this.#fail(at, "command substitution is never run; put it in single quotes to keep it as text");
  }

  #fail(at: number, cause: string): never {
    const lines = this.#text.slice(0, at).split("\n");
    const column = (lines.at(-1) ?? "").replace(/[\x80-\xbf]/g, "").length + 1;
    throw new ToolError(`line ${lines.length}, column ${column}: ${cause}`);
  }
}

export function splitWords(text: ByteString): ByteString[] {
  return new WordReader(text).readAll();
}
