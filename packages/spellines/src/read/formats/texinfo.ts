import { Braces } from "../braces.js";
import { readListing } from "../code/listing.js";
import { byName, patternOf } from "../patterns.js";
import { Region } from "../regions.js";
import type { Stretch } from "../stretch.js";
import { ACCENTS, LETTERS } from "./accents.js";

const TOKEN = /@(?:([A-Za-z][A-Za-z\d-]*)|([`'^~="])(?:\{(\w)\}|(\w))|,\{(\w)\}|[\s\S])|^\\input .*/gm;

/** Commands that go on to their `@end`. */
const BLOCKS = byName([
  [Region.CodeBlock, "example smallexample lisp smalllisp verbatim"],
  [Region.Markup, "tex html xml docbook latex displaymath macro rmacro direntry"],
  [Region.MarkupComment, "ignore"],
]);

/** Commands that take the rest of their line. */
const LINES = byName([
  [Region.MarkupComment, "c comment"],
  [
    Region.Markup,
    `end include verbatiminclude setfilename set clear ifset ifclear alias definfoenclose documentencoding
    documentlanguage syncodeindex synindex defindex defcodeindex printindex findex vindex kindex pindex tindex table
    ftable vtable multitable setchapternewpage headings paragraphindent footnotestyle vskip float`,
  ],
]);

/** Commands whose braces hold no prose. */
const GROUPS = byName([
  [Region.InlineCode, "code samp kbd key var env file command option verb t indicateurl"],
  [Region.Markup, "math value anchor image dmn U inlineraw"],
]);

/** Of these, the first argument is an address or a node, and the fourth a manual's file. */
const REFERENCE = /^(?:ur(?:l|ef)|email|(?:x|px|info)?ref)$/;
const TARGET = /\{[^,{}]*(?:,\s*,\s*,[^,{}]*)?/y;
const CODE_TABLE = /^[fv]?table +@(?:code|samp|option|command|env|file|kbd|var)\b/;

class TexinfoReader {
  readonly #page: Stretch;
  readonly #braces: Braces;
  /** For each open table and list, whether its items are code. */
  readonly #tables: boolean[] = [];

  constructor(page: Stretch) {
    this.#page = page;
    this.#braces = new Braces(page, /@[\s\S]|[{}]/g);
  }

  /** Returns where reading goes on. */
  readCommand(name: string, start: number, nameEnd: number): number {
    const page = this.#page;
    const letter = page.text.startsWith("{}", nameEnd) ? LETTERS.get(name) : undefined;
    if (letter) {
      page.spell(start, nameEnd + 2, letter);
      return nameEnd + 2;
    }
    page.skip(start, nameEnd);
    if (page.text[nameEnd] === "{") return this.#readGroup(name, nameEnd);
    const block = BLOCKS.get(name);
    const region = block ?? this.#regionOfLine(name, start);
    if (region === undefined) return nameEnd;
    const closing =
      block && (page.find(patternOf(`^[ \\t]*@end +${name}\\b`), nameEnd)?.start ?? page.blockEnd(nameEnd));
    const end = closing || page.lineEnd(nameEnd);
    if (region === Region.CodeBlock) readListing(page.part(nameEnd, end), name.endsWith("lisp") ? "lisp" : "");
    else page.mark(nameEnd, end, region);
    return end;
  }

  #readGroup(name: string, start: number): number {
    const page = this.#page;
    if (REFERENCE.test(name)) return page.skip(start, page.after(TARGET, start) ?? start);
    const region = GROUPS.get(name);
    const end = region === undefined ? undefined : this.#braces.endOf(start);
    return end !== undefined && end <= page.blockEnd(start) ? page.markSpan(start, end, region) : start;
  }

  #regionOfLine(name: string, start: number): Region | undefined {
    const head = this.#page.text.slice(start + 1, start + 40);
    if (/^(?:[fv]?table|multitable|itemize|enumerate)$/.test(name)) this.#tables.push(CODE_TABLE.test(head));
    if (/^end +(?:\w*table|itemize|enumerate)/.test(head)) this.#tables.pop();
    const isCode = name.startsWith("item") && name !== "itemize" ? this.#tables.at(-1) : name.startsWith("def");
    return LINES.get(name) ?? (isCode ? Region.InlineCode : undefined);
  }
}

export function readTexinfo(page: Stretch): void {
  const reader = new TexinfoReader(page);
  page.scan(TOKEN, ({ 0: token, 1: name, 2: accent = "c", 3: braced, 4: bare, 5: cedilla, index }, end) => {
    const base = braced ?? bare ?? cedilla;
    if (name) return reader.readCommand(name, index, end);
    if (base) return page.spell(index, end, `${base}${ACCENTS.get(accent)}`.normalize());
    return token === "@-" ? page.spell(index, end, "") : token === "@@" ? end : page.skip(index, end);
  });
}
