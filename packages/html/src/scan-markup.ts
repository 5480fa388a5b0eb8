import { Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { type Tag, tagNamed } from "./tags.js";

/** Offsets into the scanned string. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** The range is its value's, without the quotes. */
export interface Attribute extends Range {
  /** In lower case. */
  readonly name: string;
  /** As written, with its character references. */
  readonly value: string;
}

/** The range runs from the `<` to after the `>`. */
export interface StartTag extends Range {
  readonly tag: Tag;
  readonly attributes: readonly Attribute[];
  readonly isSelfClosing: boolean;
}

export interface MarkupHandler {
  /** Character references are left as written; `referencesIn` finds them. */
  text(start: number, end: number): void;
  startTag(startTag: StartTag): void;
  /** From the `<` to after the `>`. */
  endTag(tag: Tag, start: number, end: number): void;
  /** What lies between the delimiters, here and in `cdata`. */
  comment?(start: number, end: number): void;
  cdata?(start: number, end: number): void;
}

class MarkupScanner implements TokenizerCallbacks {
  readonly #text: string;
  readonly #offset: number;
  readonly #handler: MarkupHandler;
  #tag = tagNamed("");
  #tagStart = 0;
  #attributes: Attribute[] = [];
  #attribute = { name: "", start: 0, end: 0 };

  constructor(text: string, offset: number, handler: MarkupHandler) {
    this.#text = text;
    this.#offset = offset;
    this.#handler = handler;
  }

  ontext(start: number, end: number): void {
    // At the end of the input the tokenizer reports half a tag as text, from -1.
    if (start >= 0) this.#handler.text(this.#offset + start, this.#offset + end);
  }

  onopentagname(start: number, end: number): void {
    this.#tag = tagNamed(this.#nameAt(start, end));
    this.#tagStart = start - "<".length;
    this.#attributes = [];
  }

  onattribname(start: number, end: number): void {
    this.#attribute = { name: this.#nameAt(start, end), start: end, end };
  }

  onattribdata(start: number, end: number): void {
    this.#attribute.start = start;
    this.#attribute.end = end;
  }

  onattribend(): void {
    const { name, start, end } = this.#attribute;
    const value = this.#text.slice(start, end);
    this.#attributes.push({ name, value, start: this.#offset + start, end: this.#offset + end });
  }

  onopentagend(last: number): void {
    this.#reportStartTag(last, false);
  }

  onselfclosingtag(last: number): void {
    this.#reportStartTag(last, true);
  }

  onclosetag(start: number, end: number): void {
    const tagStart = this.#text.lastIndexOf("<", start);
    const tagEnd = this.#text.indexOf(">", end) + 1 || this.#text.length;
    this.#handler.endTag(tagNamed(this.#nameAt(start, end)), this.#offset + tagStart, this.#offset + tagEnd);
  }

  oncomment(start: number, end: number, delimiterLength: number): void {
    this.#handler.comment?.(this.#offset + start, this.#offset + end - delimiterLength);
  }

  oncdata(start: number, end: number, delimiterLength: number): void {
    this.#handler.cdata?.(this.#offset + start, this.#offset + end - delimiterLength);
  }

  #nameAt(start: number, end: number): string {
    return this.#text.slice(start, end).toLowerCase();
  }

  #reportStartTag(last: number, isSelfClosing: boolean): void {
    const [start, end] = [this.#offset + this.#tagStart, this.#offset + last + 1];
    this.#handler.startTag({ tag: this.#tag, attributes: this.#attributes, isSelfClosing, start, end });
  }

  // The tokenizer's settings rule these out, or they carry nothing we need.
  onattribentity(): void {}
  ontextentity(): void {}
  ondeclaration(): void {}
  onprocessinginstruction(): void {}
  onend(): void {}
}

/**
 * Reports the tags and text in a string, or in a range of it, with their exact offsets. `TagReader` is for streams.
 * In XML, `script`, `title` and the like are ordinary elements. In both, a self-closed one swallows nothing.
 */
export function scanMarkup(
  source: string,
  handler: MarkupHandler,
  { start = 0, end = source.length, isXml = false }: Partial<Range> & { readonly isXml?: boolean } = {},
): void {
  const text = source.slice(start, end);
  const settings = { xmlMode: isXml, decodeEntities: false, recognizeSelfClosing: true };
  const tokenizer = new Tokenizer(settings, new MarkupScanner(text, start, handler));
  tokenizer.write(text);
  tokenizer.end();
}
