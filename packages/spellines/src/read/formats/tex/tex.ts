/** LaTeX. No macro is expanded: a command's name is skipped, and its arguments are prose unless it is known. */
import { Braces } from "../../braces.js";
import { readListing } from "../../code/listing.js";
import { Region } from "../../regions.js";
import type { Stretch } from "../../stretch.js";
import {
  ALL_KEYS,
  type Arguments,
  argumentsOf,
  CODE_ENVIRONMENT,
  DEFINITION,
  ENVIRONMENTS,
  keys,
  MATHS_ENVIRONMENT,
  MATHS_SHORTHANDS,
  PRINTED_FROM_PREAMBLE,
  PROSE_ENVIRONMENTS,
  TEXT_COMMAND,
} from "./commands.js";
import { readFontChange, readLetter } from "./letters.js";

const TOKEN = /\\(?:([A-Za-z@]+)\*?|[\s\S])|%.*|\$\$?|[~"]|\{\}/g;
/** In an address, `%20` starts no comment. */
const BRACE_TOKEN = /\\(?:verb\*?|lstinline)([^\w\s{[]).{0,200}?\1|\\[\s\S]|%(?![\dA-F]{2}).*|[{}]/g;
const MATHS_TOKEN = /\\[\s\S]|%.*|\{|\$|\n[ \t]*\n/g;
/** What may stand before an argument: blanks, a comment, one line end. */
const GAP = /[ \t]*(?:(?:%.*)?\n[ \t]*)?/y;
const OPTION = /\[(?:[^[\]{}]|\{(?:[^{}]|\{[^{}]*\})*\}){0,2000}\]|<[\d+|,-]+>/y;
/** Whatever its command, this argument is settings or a key. */
const SETTINGS = /\[\s{0,40}[\w -]{1,40}=|\{\s{0,40}[\w-]{1,40}=|\[[!htbpHlcr]+\]|\{[A-Za-z\d.-]+[:_/][\w:./-]+\}/y;
const ENVIRONMENT_NAME = /[ \t]*\{([^{}\s]+?)(\*?)\}/y;
const DEFINED_NAME = /\s*(?:\\(?:[A-Za-z@]+|.)|\{\\?([^{}]*)\})/y;
const DEF_HEAD = /[^{}\n]{0,200}/y;
const LET = /\s*\\(?:[A-Za-z@]+|.)\s*=?\s*\\(?:[A-Za-z@]+|.)/y;
const VERBATIM = /(?:\[[^[\]\n]*\])?(?:\{(?:[^{}\n]|\{[^{}\n]*\})*\}|([^\w\s{]).{0,500}?\1)/y;
const BARE_FILE_NAME = /[ \t]+[\w./-]+/y;
const DIMENSION = /[ =]*-?[\d.]+ ?(?:pt|em|ex|cm|mm|in|bp|sp|fil+)\b(?: (?:plus|minus) -?[\d.]+ ?[a-z]+)*/y;

class TexReader {
  readonly #page: Stretch;
  readonly #braces: Braces;
  /** Where `\begin{document}` stands, in a file that has a preamble. */
  readonly #bodyStart: number;
  /** The environments that this file defines as code or as maths. */
  readonly #defined = new Map<string, Region>();

  constructor(page: Stretch) {
    this.#page = page;
    this.#braces = new Braces(page, BRACE_TOKEN);
    const bodyStart = page.find(/^[ \t]*\\begin ?\{document\}/gm, 0)?.start ?? 0;
    this.#bodyStart = page.find(/^[ \t]*\\documentclass/gm, 0, bodyStart) ? bodyStart : 0;
  }

  /** Returns where reading goes on. */
  readToken(token: string, command: string | undefined, start: number, end: number): number {
    const page = this.#page;
    if (token[0] === "%") {
      page.mark(start, end, Region.MarkupComment);
      return end;
    }
    if (token[0] === "$") return page.markSpan(start, this.#dollarsEnd(token, end) ?? end, Region.Markup);
    const letterEnd = token.length <= "\\ss".length ? readLetter(page, start) : readFontChange(page, start);
    if (letterEnd !== undefined) return letterEnd;
    page.skip(start, end);
    if (command) return this.#readCommand(command, start, end);
    if (token === "\\\\") return page.skip(end, page.after(OPTION, end) ?? end);
    const closing =
      token === "\\(" || token === "\\[" ? page.findInBlock(token === "\\(" ? "\\)" : "\\]", end) : undefined;
    return closing ? page.markSpan(start, closing.end, Region.Markup) : end;
  }

  /** A group is passed whole, since `\text{..}` may hold dollars of its own. No formula has a blank line. */
  #dollarsEnd(opening: string, start: number): number | undefined {
    for (let token = this.#page.matchAt(MATHS_TOKEN, start); token && token[0][0] !== "\n"; ) {
      const end = token.index + token[0].length;
      if (token[0] === "$") return opening === "$$" && this.#page.text[end] === "$" ? end + 1 : end;
      token = this.#page.matchAt(MATHS_TOKEN, this.#groupEndInBlock(token.index) ?? end);
    }
    return undefined;
  }

  #groupEndInBlock(start: number): number | undefined {
    const end = this.#braces.endOf(start);
    return end !== undefined && end <= this.#page.blockEnd(start) ? end : undefined;
  }

  #readCommand(name: string, start: number, end: number): number {
    const page = this.#page;
    switch (name) {
      case "begin":
        return this.#readEnvironment(end);
      case "end":
        return page.skip(end, page.after(ENVIRONMENT_NAME, end) ?? end);
      case "def":
      case "gdef":
      case "edef":
      case "xdef":
        return page.skip(end, this.#braces.endOf(page.after(DEF_HEAD, end) ?? end) ?? end);
      case "let":
        return page.skip(end, page.after(LET, end) ?? end);
      case "verb":
      case "Verb":
      case "lstinline":
      case "path":
        return page.markSpan(end, page.after(VERBATIM, end) ?? end);
      case "mintinline":
      case "mint":
        return page.markSpan(end, page.after(VERBATIM, this.#readArguments(keys(1), end)) ?? end);
      case "url":
      case "nolinkurl":
      case "href":
        return page.skip(end, page.after(VERBATIM, end) ?? end);
      case "tt":
      case "ttfamily":
        return page.markSpan(end, this.#groupEndInBlock(start - 1) ?? end);
      case "input":
        return page.skip(end, page.after(BARE_FILE_NAME, end) ?? this.#readArguments(keys(1), end));
    }
    if (DEFINITION.test(name)) return this.#readDefinition(name, end);
    const shorthand = MATHS_SHORTHANDS.get(name);
    if (shorthand) return page.skip(end, page.findInBlock(shorthand, end)?.end ?? end);
    const isSetup = start < this.#bodyStart && !PRINTED_FROM_PREAMBLE.test(name);
    const taken = argumentsOf(name) ?? (isSetup ? ALL_KEYS : undefined);
    if (taken === undefined) return TEXT_COMMAND.test(name) ? end : this.#skipSettings(end);
    if (taken.kind !== "notes and key") return this.#readArguments(taken, end);
    this.#readArguments(keys(1), this.#optionsEnd(end));
    return end;
  }

  #readDefinition(command: string, start: number): number {
    const page = this.#page;
    const { 0: written = "", 1: name = "" } = page.matchAt(DEFINED_NAME, start) ?? [];
    const isEnvironment = /environment/i.test(command);
    const count = (isEnvironment ? 2 : 1) + (command.includes("Document") ? 1 : 0);
    const end = page.skip(start, this.#readArguments(keys(count), start + written.length));
    const opened = /\\begin\{(\w+)|\\\[/.exec(page.text.slice(start, end));
    if (/^lst|Verbatim/.test(command)) this.#defined.set(name, Region.CodeBlock);
    else if (isEnvironment && opened) this.#defined.set(name, this.#regionOf(opened[1] ?? "math"));
    return end;
  }

  #regionOf(environment: string): Region {
    if (PROSE_ENVIRONMENTS.has(environment)) return Region.Prose;
    if (environment === "comment") return Region.MarkupComment;
    if (CODE_ENVIRONMENT.test(environment)) return Region.CodeBlock;
    return MATHS_ENVIRONMENT.test(environment) ? Region.Markup : (this.#defined.get(environment) ?? Region.Prose);
  }

  /** One that never ends is taken to end at the next blank line. */
  #readEnvironment(start: number): number {
    const page = this.#page;
    const { 0: written = "", 1: name = "", 2: star = "" } = page.matchAt(ENVIRONMENT_NAME, start) ?? [];
    const nameEnd = page.skip(start, start + written.length);
    const region = this.#regionOf(name);
    if (region === Region.Prose) {
      const taken = ENVIRONMENTS.get(name);
      if (taken === undefined) return this.#skipSettings(nameEnd);
      return this.#readArguments(name === "tabular" && star ? keys(2) : taken, nameEnd);
    }
    const closing = page.find(`\\end{${name}${star}}`, nameEnd);
    // Maths does not nest in itself, so a second beginning means that the first was left open.
    const isOpen =
      !closing ||
      (region === Region.Markup &&
        !/array|matrix|cases|tikz|ed$/.test(name) &&
        page.find(`\\begin{${name}${star}}`, nameEnd, closing.start));
    const end = isOpen ? page.blockEnd(nameEnd) : closing.start;
    if (region !== Region.CodeBlock) page.mark(nameEnd, end, region);
    else
      readListing(
        page.part(nameEnd, end),
        /^(?:\[.{0,200}\])?\{(\w+)|^\[.{0,200}language=(\w+)/.exec(page.text.slice(nameEnd, end))?.slice(1).join(""),
      );
    return end;
  }

  #readArguments({ kind, count }: Arguments, start: number): number {
    const page = this.#page;
    let at = this.#skipOptions(start);
    for (let index = 0; index < count; index++) {
      // A group after a blank is a further key only if one is due.
      const open = count === Infinity && index > 0 ? at : (page.after(GAP, at) ?? at);
      const end = this.#braces.endOf(open);
      if (end === undefined) break;
      if (kind === "prose and key") {
        page.skip(end, this.#braces.endOf(end) ?? end);
        break;
      }
      at = kind === "code" ? page.markSpan(at, end) : page.skip(at, end);
      if (index + 1 < count) at = this.#skipOptions(at);
    }
    return at;
  }

  #skipOptions(start: number): number {
    return this.#page.skip(start, this.#optionsEnd(start));
  }

  #optionsEnd(start: number): number {
    let at = start;
    for (let end = this.#page.after(OPTION, at); end !== undefined; end = this.#page.after(OPTION, at)) at = end;
    return at;
  }

  #skipSettings(start: number): number {
    const page = this.#page;
    if (page.after(SETTINGS, start) === undefined) return page.skip(start, page.after(DIMENSION, start) ?? start);
    return page.skip(start, page.after(OPTION, start) ?? this.#groupEndInBlock(start) ?? start);
  }
}

export function readTex(page: Stretch): void {
  const reader = new TexReader(page);
  page.scan(TOKEN, ({ 0: token, 1: command, index }, end) => reader.readToken(token, command, index, end));
}
