/** Markdown as the man macros. */
import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";

/** roff would typeset these, and a pasted example would then not run. */
const GLYPHS: Readonly<Record<string, string>> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  '"': "\\(dq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
};

/** Text that roff shows as it is. Other characters than ASCII go by number, so that no locale can misread them. */
export function plain(text: string): string {
  const byNumber = (character: string): string =>
    `\\[u${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}]`;
  return text
    .replace(/[\\\-'"`^~]|[^\0-\x7f]/gu, (character) => GLYPHS[character] ?? byNumber(character))
    .replace(/^\./gm, "\\&.");
}

export const bold = (text: string): string => `\\fB${plain(text)}\\fR`;
export const italic = (text: string): string => `\\fI${plain(text)}\\fR`;

export const example = (code: string): string[] => [".PP", ".RS 4", ".nf", plain(code), ".fi", ".RE"];

/** Says where a link leads, for a reader who can't follow it. Nothing, if that is within the page. */
export type LinkNamer = (target: string) => string | undefined;

/** The lexer has no extensions, so it makes only its own kinds of token. */
const known = (tokens: readonly Token[]): readonly MarkedToken[] => tokens as MarkedToken[];

class Converter {
  readonly #nameLink: LinkNamer;

  constructor(nameLink: LinkNamer) {
    this.#nameLink = nameLink;
  }

  blocks(tokens: readonly Token[]): string[] {
    return known(tokens).flatMap((token) => this.#block(token));
  }

  #block(token: MarkedToken): string[] {
    switch (token.type) {
      case "space":
      case "html":
        return [];
      case "heading": {
        const title = plain(token.text.replaceAll("`", ""));
        return token.depth > 2 ? [".PP", `\\fI${title}\\fR`] : [`.SS "${title}"`];
      }
      case "paragraph":
      case "text":
        return [".PP", this.#inline(token.tokens ?? [])];
      case "code":
        return example(token.text);
      case "list":
        return token.items.flatMap((item, index) => {
          const [, first = "", ...rest] = this.blocks(item.tokens);
          const mark = token.ordered ? `${Number(token.start) + index}. 4` : "\\(bu 2";
          return [`.IP ${mark}`, first, ...(rest.length > 0 ? [".RS", ...rest, ".RE"] : [])];
        });
      case "table":
        return token.rows.flatMap((row) => this.#row(token.header, row));
      default:
        throw new Error(`a man page can't show Markdown's ${token.type}: ${token.raw}`);
    }
  }

  /** Our tables are wider than a terminal, so each row becomes a paragraph under its first cell. */
  #row(header: readonly Tokens.TableCell[], [first, ...rest]: readonly Tokens.TableCell[]): string[] {
    const lines = rest.flatMap(({ text, tokens }, index) => {
      const label = rest.length > 1 ? `${italic(header[index + 1]?.text ?? "")}: ` : "";
      return text === "" ? [] : [label + this.#inline(tokens)];
    });
    return [".TP", this.#inline(first?.tokens ?? []) || "\\&", lines.join("\n.br\n") || "\\&"];
  }

  #inline(tokens: readonly Token[]): string {
    const pieces = known(tokens).map((token): string => {
      switch (token.type) {
        case "codespan":
          return bold(token.text);
        case "strong":
          return `\\fB${this.#inline(token.tokens)}\\fR`;
        case "em":
          return `\\fI${this.#inline(token.tokens)}\\fR`;
        case "link": {
          const name = token.href === token.text ? undefined : this.#nameLink(token.href);
          return this.#inline(token.tokens) + (name ? ` (${italic(name)})` : "");
        }
        default:
          return plain("text" in token ? token.text : token.raw);
      }
    });
    return pieces.join("").replace(/\n +/g, "\n");
  }
}

/** The lines of roff for a page of the manual. */
export function markdownToRoff(markdown: string, nameLink: LinkNamer): string[] {
  return new Converter(nameLink).blocks(Lexer.lex(markdown));
}
