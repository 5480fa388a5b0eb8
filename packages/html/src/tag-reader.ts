import { asByteString, Collector } from "@pipewrench/core";
import { Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { decodeAttribute, EntityReader } from "./entities.js";
import type { Attributes, FastPath, ReaderOptions, TagHandler } from "./handler.js";
import { attributeTooLarge, LIMITS, tokenTooLong } from "./limits.js";
import type { NameTable } from "./name-table.js";
import { hasRawText, KNOWN_TAGS, type Tag, tagNamed, VOID } from "./tags.js";
import { LOOK_BACK, PIECE_BYTES, Window } from "./window.js";

const GREATER_THAN = 0x3e;

/**
 * Runs htmlparser2's tokenizer over UTF-8 as if it were latin1, so that offsets are byte offsets and text is never
 * decoded. The tokenizer is fastest when it ignores entities, so they are decoded here, and only where text is wanted.
 */
export class TagReader implements TokenizerCallbacks {
  readonly window = new Window();
  readonly #handler: TagHandler;
  readonly #wanted: NameTable<string>;
  readonly #fastPath: FastPath | undefined;
  readonly #tokenizer = new Tokenizer({ decodeEntities: false }, this);
  readonly #entities = new EntityReader();
  /** What earlier pieces had of a comment or CDATA section that is still open. */
  readonly #openComment = new Collector();
  /** Undefined until the page's first bytes have shown whether it has an XML declaration. */
  #isXhtml: boolean | undefined;
  /** Add this to one of the tokenizer's offsets to get one into the window. */
  #shift = LOOK_BACK;
  #tag: Tag = tagNamed("");
  #attributes: Attributes;
  #attributeName: string | undefined;
  #attributeValue = "";
  /** Where in the window the tokenizer is to start afresh. */
  #restartAt: number | undefined;
  /** Where in the input the tokenizer's offsets count from. */
  #origin = 0;
  #lastEnd = 0;
  #mayPutOff = false;
  #wasPutOff = false;

  constructor(handler: TagHandler, wanted: NameTable<string>, { isXhtml, fastPath }: ReaderOptions = {}) {
    this.#handler = handler;
    this.#wanted = wanted;
    this.#fastPath = fastPath;
    this.#isXhtml = isXhtml || undefined;
  }

  /** Where the last tag, comment or text ended, in bytes from the start. */
  get position(): number {
    return this.#origin + this.#lastEnd;
  }

  get isXhtml(): boolean {
    return this.#isXhtml === true;
  }

  push(chunk: Buffer): void {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) this.#read(chunk.subarray(at, at + PIECE_BYTES), false);
  }

  end(): void {
    this.#read(Buffer.alloc(0), true);
    this.#tokenizer.end();
  }

  /** Gives the handler this text of the window, in the way that it asks for. */
  reportText(start: number, end: number): void {
    const mode = this.#handler.textMode();
    if (mode === "skip") return;
    const { window } = this;
    let from = start;
    for (let at = mode === "raw" ? end : window.ampersandFrom(from); at < end; at = window.ampersandFrom(from)) {
      if (from < at) this.#handler.append(window.bytes, from, at);
      from = at + this.#entities.read(window.text, at - LOOK_BACK, this.#handler);
    }
    if (from < end) this.#handler.append(window.bytes, from, end);
  }

  reportStartTag(tag: Tag, attributes: Attributes, isSelfClosing: boolean): void {
    const endsAtOnce = isSelfClosing && this.isXhtml && !(tag.flags & VOID);
    this.#handler.startTag(tag, attributes, isSelfClosing && !endsAtOnce);
    if (endsAtOnce) this.#handler.endTag(tag);
  }

  /**
   * For a fast path that has met markup at `start` which the piece's end cuts off: it is to read that with the next
   * piece. If that can be, the piece now ends at `start`. It must lie within `MOST_PUT_OFF` of the end.
   */
  putOff(start: number): void {
    this.#wasPutOff = this.#mayPutOff && start > LOOK_BACK;
    if (this.#wasPutOff) this.window.putOff(start);
  }

  /** The tag with the name at these offsets of the window. */
  tagAt(start: number, end: number): Tag {
    if (end - start > LOOK_BACK) return tagNamed("");
    const { bytes } = this.window;
    return KNOWN_TAGS.get(bytes, start, end) ?? tagNamed(bytes.toString("utf8", start, end).toLowerCase());
  }

  #read(chunk: Buffer, isLast: boolean): void {
    const { window } = this;
    if (this.#handler.comment) this.#keepOpenComment();
    this.#shift -= window.text.length;
    window.advance(chunk, isLast);
    if (this.#isXhtml === undefined && /\S/.test(window.text)) this.#isXhtml = /^\s*<\?xml\s/.test(window.text);
    // In HTML a CDATA section is a comment that ends at the first ">", which is how the tokenizer reads any other word.
    const hasCdata = !this.#isXhtml && window.text.includes("![C");
    if (hasCdata) window.text = asByteString(window.text.replaceAll("<![CDATA[", "<![cdata["));
    const resumes = this.#wasPutOff;
    this.#wasPutOff = false;
    this.#mayPutOff = !isLast;
    if (resumes) this.#tryFastPath(LOOK_BACK - this.#shift);
    if (this.#restartAt === undefined) this.#tokenizer.write(window.text);
    while (this.#restartAt !== undefined) this.#restartTokenizer(this.#restartAt);
    if (window.end - this.#shift - this.#lastEnd > LIMITS.tokenBytes) throw tokenTooLong();
  }

  #keepOpenComment(): void {
    const { bytes, end } = this.window;
    const unreported = this.#lastEnd + this.#shift;
    if (unreported >= LOOK_BACK) this.#openComment.take();
    const from = Math.max(unreported, LOOK_BACK);
    const isOpen = this.#openComment.length > 0 || /^[^<]*<!/.test(this.window.slice(from));
    if (isOpen) this.#openComment.write(bytes.subarray(from, end));
  }

  /** The bytes between two of the tokenizer's offsets, which may start in an earlier piece. */
  #commentText(start: number, end: number): Buffer {
    const { bytes } = this.window;
    const [from, to] = [start + this.#shift, end + this.#shift];
    if (from >= 0) return bytes.subarray(from, to);
    const whole = Buffer.concat([this.#openComment.take(), bytes.subarray(LOOK_BACK, this.window.end)]);
    const windowStart = whole.length - this.window.end;
    return whole.subarray(Math.max(0, windowStart + from), windowStart + to);
  }

  /** Lets the fast path read on from the end of a token, given as the tokenizer's offset. */
  #tryFastPath(tokenEnd: number): void {
    const start = tokenEnd + this.#shift;
    const stop = this.#fastPath?.read(this, start) ?? start;
    if (stop > start || this.#wasPutOff) this.#stopTokenizer(stop);
  }

  #stopTokenizer(restartAt: number): void {
    this.#restartAt = restartAt;
    this.#tokenizer.pause();
  }

  #restartTokenizer(at: number): void {
    this.#restartAt = undefined;
    this.#origin += at - this.#shift;
    this.#shift = at;
    this.#lastEnd = 0;
    this.#tokenizer.reset();
    this.#tokenizer.write(this.window.slice(at));
  }

  ontext(start: number, end: number): void {
    this.#lastEnd = end;
    // At the end of the input the tokenizer reports half a tag as text, from -1.
    if (start >= 0) this.reportText(start + this.#shift, end + this.#shift);
  }

  onopentagname(start: number, end: number): void {
    this.#tag = this.tagAt(start + this.#shift, end + this.#shift);
    this.#attributes = undefined;
  }

  onattribname(start: number, end: number): void {
    this.#attributeName = this.#wanted.get(this.window.bytes, start + this.#shift, end + this.#shift);
  }

  onattribdata(start: number, end: number): void {
    if (this.#attributeName === undefined) return;
    this.#attributeValue += this.window.slice(start + this.#shift, end + this.#shift);
    if (this.#attributeValue.length > LIMITS.attributeBytes) throw attributeTooLarge(this.#attributeName);
  }

  onattribend(): void {
    const name = this.#attributeName;
    if (name === undefined) return;
    const value = asByteString(this.#attributeValue);
    this.#attributeValue = "";
    this.#attributes ??= new Map();
    if (!this.#attributes.has(name)) this.#attributes.set(name, decodeAttribute(value));
  }

  onopentagend(last: number): void {
    this.#lastEnd = last;
    this.reportStartTag(this.#tag, this.#attributes, false);
    if (!hasRawText(this.#tag)) this.#tryFastPath(last + 1);
  }

  onselfclosingtag(last: number): void {
    this.#lastEnd = last;
    this.reportStartTag(this.#tag, this.#attributes, true);
    // The tokenizer would look for the end tag of a `<script/>`.
    if (this.#isXhtml && hasRawText(this.#tag)) this.#stopTokenizer(last + 1 + this.#shift);
  }

  onclosetag(start: number, end: number): void {
    this.#lastEnd = end;
    this.#handler.endTag(this.tagAt(start + this.#shift, end + this.#shift));
    if (this.window.bytes[end + this.#shift] === GREATER_THAN) this.#tryFastPath(end + 1);
  }

  ondeclaration(start: number, end: number): void {
    this.#lastEnd = end;
    if (end - start > LOOK_BACK) return;
    this.#handler.doctype?.(this.window.bytes.toString("latin1", start + this.#shift, end + this.#shift));
  }

  oncomment(start: number, end: number, delimiterLength: number): void {
    this.#handler.comment?.(this.#commentText(start, end - delimiterLength));
    this.#lastEnd = end;
  }

  oncdata(start: number, end: number, delimiterLength: number): void {
    if (this.#handler.textMode() !== "skip") {
      const text = this.#commentText(start, end - delimiterLength);
      this.#handler.append(text, 0, text.length);
    }
    this.#lastEnd = end;
  }

  isInForeignContext(): boolean {
    return this.#handler.isInForeignContent();
  }

  // The tokenizer's settings rule these out, or they carry nothing we need.
  onattribentity(): void {}
  ontextentity(): void {}
  onprocessinginstruction(): void {}
  onend(): void {}
}
