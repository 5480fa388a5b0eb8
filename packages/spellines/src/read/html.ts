import { decodeHTML, decodeHTMLStrict } from "entities/decode";
import { Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import type { MarkedText } from "./marked-text.js";

/** Elements whose text is not prose. */
export const SKIPPED_ELEMENTS = new Set(["script", "style", "pre", "code"]);
/** So that one forgotten `</code>` doesn't hide the rest of the file. */
const ENDS_CODE = new Set("p li dd dt td th div h1 h2 h3 h4 h5 h6 pre".split(" "));
const ENTITY = /&(?:#\d+|#[xX][\da-fA-F]+|[A-Za-z][\w.-]*(?=;)|[A-Za-z]\w*);?/g;

/** Writes each entity's character in its place. An unknown one, such as a DTD defines, is no word. */
export function decodeEntities(prose: MarkedText, start: number, end: number): void {
  const text = prose.source.slice(start, end);
  if (!text.includes("&")) return;
  for (const { 0: entity, index } of text.matchAll(ENTITY)) {
    const isClosed = entity.endsWith(";");
    const decoded = isClosed ? decodeHTMLStrict(entity) : decodeHTML(entity);
    const [from, to] = [start + index, start + index + entity.length];
    if (decoded !== entity && (isClosed || [...decoded].length === 1)) prose.spell(from, to, decoded);
    else if (isClosed) prose.skip(from, to);
  }
}

/** Blanks all between the pieces of prose that the tokenizer reports. */
class MarkupMasker implements TokenizerCallbacks {
  readonly #prose: MarkedText;
  readonly #offset: number;
  readonly #end: number;
  readonly #openSkipped = new Map<string, number>();
  #maskedTo: number;
  #tagName = "";
  #isInAlt = false;

  constructor(prose: MarkedText, start: number, end: number) {
    this.#prose = prose;
    this.#offset = this.#maskedTo = start;
    this.#end = end;
  }

  ontext(start: number, end: number): void {
    if (start < 0 || this.#openSkipped.size > 0) return;
    this.#prose.skip(this.#maskedTo, this.#offset + start);
    this.#maskedTo = this.#offset + end;
    decodeEntities(this.#prose, this.#offset + start, this.#maskedTo);
  }

  onopentagname(start: number, end: number): void {
    this.#tagName = this.#nameAt(start, end);
  }

  onopentagend(): void {
    const name = this.#tagName;
    if (SKIPPED_ELEMENTS.has(name)) this.#openSkipped.set(name, (this.#openSkipped.get(name) ?? 0) + 1);
  }

  onclosetag(start: number, end: number): void {
    if (this.#openSkipped.size === 0) return;
    const name = this.#nameAt(start, end);
    const open = this.#openSkipped.get(name) ?? 0;
    if (open > 1) this.#openSkipped.set(name, open - 1);
    else this.#openSkipped.delete(name);
    if (ENDS_CODE.has(name)) this.#openSkipped.delete("code");
  }

  onattribname(start: number, end: number): void {
    this.#isInAlt = end - start === 3 && this.#nameAt(start, end) === "alt";
  }

  onattribdata(start: number, end: number): void {
    if (this.#isInAlt) this.ontext(start, end);
  }

  onend(): void {
    this.#prose.skip(this.#maskedTo, this.#end);
  }

  #nameAt(start: number, end: number): string {
    return this.#prose.source.slice(this.#offset + start, this.#offset + end).toLowerCase();
  }

  onattribend(): void {}
  onattribentity(): void {}
  oncdata(): void {}
  oncomment(): void {}
  ondeclaration(): void {}
  onprocessinginstruction(): void {}
  onselfclosingtag(): void {}
  ontextentity(): void {}
}

export function maskMarkup(prose: MarkedText, start: number, end: number, xmlMode = false): void {
  const settings = { xmlMode, decodeEntities: false, recognizeSelfClosing: true };
  const tokenizer = new Tokenizer(settings, new MarkupMasker(prose, start, end));
  tokenizer.write(prose.source.slice(start, end));
  tokenizer.end();
}
