import { type ByteString, fromByteString } from "@pipewrench/core";
import { decodeHTMLAttribute } from "entities/decode";
import { Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { EntityReader, type TextSink } from "./entities.js";
import { attributeTooLarge, LIMITS, tokenTooLong } from "./limits.js";
import type { NameTable } from "./name-table.js";
import { KNOWN_TAGS, Part, type Tag, tagNamed } from "./tags.js";

/** Only those that were asked for. Undefined if the tag has none of them. */
export type Attributes = Map<string, string> | undefined;

/** The same input as bytes and as a string, which starts at `bytes[textStart]`. */
export interface Piece {
  readonly bytes: Uint8Array;
  readonly text: ByteString;
  readonly textStart: number;
}

export interface TagHandler extends TextSink {
  startTag(tag: Tag, attributes: Attributes, isSelfClosing: boolean): void;
  endTag(tag: Tag): void;
  /** How the text that follows is to be given. */
  textMode(): "skip" | "raw" | "decoded";
  /** Asked after each `tr` start tag: the handler may read on by itself, and returns where it stopped. */
  readAhead?(piece: Piece, start: number): number;
  doctype?(text: ByteString): void;
  comment?(): void;
  isInForeignContent(): boolean;
}

const PIECE_BYTES = 64 * 1024;
/** A name or doctype may start this far before the piece that ends it. Longer ones mean nothing to us. */
const LOOK_BACK = 1024;
/** An entity or a CDATA opener that the next bytes may go on with. */
const UNFINISHED = /&#?\w*$|<(?:!(?:\[[CDAT]*)?)?$/;

/**
 * Runs htmlparser2's tokenizer over UTF-8 as if it were latin1, so that offsets are byte offsets and text is never
 * decoded. The tokenizer is fastest when it ignores entities, so they are decoded here, and only where text is wanted.
 */
export class TagReader implements TokenizerCallbacks {
  readonly #handler: TagHandler;
  readonly #wanted: NameTable<string>;
  readonly #tokenizer = new Tokenizer({ decodeEntities: false }, this);
  readonly #entities = new EntityReader();
  /** LOOK_BACK bytes, the piece, then the bytes that wait for the next. */
  #window = Buffer.allocUnsafe(2 * LOOK_BACK);
  /** Add this to one of the tokenizer's offsets to get one into the window. */
  #shift = LOOK_BACK;
  #piece: ByteString = "";
  #waiting = 0;
  #nextAmpersand = 0;
  #tag: Tag = tagNamed("");
  #attributes: Attributes;
  #attributeName: string | undefined;
  #attributeValue: ByteString = "";
  /** Where in the window the tokenizer is to go on, after rows that were read without it. */
  #restartAt: number | undefined;
  /** Where in the input the tokenizer's offsets count from. */
  #origin = 0;
  #lastEnd = 0;

  constructor(handler: TagHandler, wanted: NameTable<string>) {
    this.#handler = handler;
    this.#wanted = wanted;
  }

  /** Where the last tag, comment or text ended, in bytes from the start. */
  get position(): number {
    return this.#origin + this.#lastEnd;
  }

  push(chunk: Buffer): void {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) this.#read(chunk.subarray(at, at + PIECE_BYTES), false);
  }

  end(): void {
    this.#read(Buffer.alloc(0), true);
    this.#tokenizer.end();
  }

  #read(bytes: Buffer, isLast: boolean): void {
    const kept = LOOK_BACK + this.#waiting;
    const old = this.#window;
    if (kept + bytes.length > old.length) this.#window = Buffer.allocUnsafe(2 * LOOK_BACK + bytes.length);
    old.copy(this.#window, 0, this.#piece.length, this.#piece.length + kept);
    this.#window.set(bytes, kept);
    this.#shift -= this.#piece.length;

    const end = kept + bytes.length;
    const tail = this.#window.toString("latin1", Math.max(LOOK_BACK, end - LOOK_BACK), end);
    this.#waiting = isLast ? 0 : (UNFINISHED.exec(tail)?.[0].length ?? 0);
    // In HTML a CDATA section is a comment that ends at the first ">", which is how the tokenizer reads any other word.
    this.#piece = this.#window.toString("latin1", LOOK_BACK, end - this.#waiting).replaceAll("<![CDATA[", "<![cdata[");
    this.#nextAmpersand = -1;
    this.#tokenizer.write(this.#piece);
    while (this.#restartAt !== undefined) this.#restartTokenizer(this.#restartAt);
    if (end - this.#shift - this.#lastEnd > LIMITS.tokenBytes) throw tokenTooLong();
  }

  ontext(start: number, end: number): void {
    this.#lastEnd = end;
    const mode = this.#handler.textMode();
    // At the end of the input the tokenizer reports half a tag as text, from -1.
    if (mode === "skip" || start < 0) return;
    let from = start + this.#shift;
    const to = end + this.#shift;
    if (mode === "decoded" && this.#nextAmpersand < to) from = this.#decodeEntities(from, to);
    if (from < to) this.#handler.append(this.#window, from, to);
  }

  /** Gives the text up to the end of its last entity, and returns where that is. */
  #decodeEntities(start: number, end: number): number {
    let from = start;
    for (let at = this.#ampersandFrom(from); at < end; at = this.#ampersandFrom(from)) {
      if (from < at) this.#handler.append(this.#window, from, at);
      from = at + this.#entities.read(this.#piece, at - LOOK_BACK, this.#handler);
    }
    return from;
  }

  #ampersandFrom(start: number): number {
    if (this.#nextAmpersand >= start) return this.#nextAmpersand;
    const found = this.#piece.indexOf("&", start - LOOK_BACK);
    this.#nextAmpersand = LOOK_BACK + (found < 0 ? this.#piece.length : found);
    return this.#nextAmpersand;
  }

  #letHandlerReadAhead(start: number): void {
    const piece = { bytes: this.#window, text: this.#piece, textStart: LOOK_BACK };
    const stop = this.#handler.readAhead?.(piece, start) ?? start;
    if (stop === start) return;
    this.#restartAt = stop;
    this.#tokenizer.pause();
  }

  #restartTokenizer(at: number): void {
    this.#restartAt = undefined;
    this.#origin += at - this.#shift;
    this.#shift = at;
    this.#lastEnd = 0;
    this.#tokenizer.reset();
    this.#tokenizer.write(this.#piece.slice(at - LOOK_BACK));
  }

  #tagAt(start: number, end: number): Tag {
    const from = start + this.#shift;
    const to = end + this.#shift;
    if (end - start > LOOK_BACK) return tagNamed("");
    return KNOWN_TAGS.get(this.#window, from, to) ?? tagNamed(this.#window.toString("utf8", from, to).toLowerCase());
  }

  onopentagname(start: number, end: number): void {
    this.#tag = this.#tagAt(start, end);
    this.#attributes = undefined;
  }

  onattribname(start: number, end: number): void {
    this.#attributeName = this.#wanted.get(this.#window, start + this.#shift, end + this.#shift);
  }

  onattribdata(start: number, end: number): void {
    if (this.#attributeName === undefined) return;
    this.#attributeValue += this.#piece.slice(start + this.#shift - LOOK_BACK, end + this.#shift - LOOK_BACK);
    if (this.#attributeValue.length > LIMITS.attributeBytes) throw attributeTooLarge(this.#attributeName);
  }

  onattribend(): void {
    const name = this.#attributeName;
    if (name === undefined) return;
    const value = this.#attributeValue;
    this.#attributeValue = "";
    this.#attributes ??= new Map();
    if (this.#attributes.has(name)) return;
    this.#attributes.set(
      name,
      /[&\x80-\xff]/.test(value) ? decodeHTMLAttribute(fromByteString(value).toString()) : value,
    );
  }

  onopentagend(end: number): void {
    this.#lastEnd = end;
    this.#handler.startTag(this.#tag, this.#attributes, false);
    if (this.#tag.part === Part.Row) this.#letHandlerReadAhead(end + 1 + this.#shift);
  }

  onselfclosingtag(end: number): void {
    this.#lastEnd = end;
    this.#handler.startTag(this.#tag, this.#attributes, true);
  }

  onclosetag(start: number, end: number): void {
    this.#lastEnd = end;
    this.#handler.endTag(this.#tagAt(start, end));
  }

  ondeclaration(start: number, end: number): void {
    if (end - start > LOOK_BACK) return;
    this.#handler.doctype?.(this.#window.toString("latin1", start + this.#shift, end + this.#shift));
  }

  oncomment(_start: number, end: number): void {
    this.#handler.comment?.();
    this.#lastEnd = end;
  }

  isInForeignContext(): boolean {
    return this.#handler.isInForeignContent();
  }

  // The tokenizer's settings rule these out, or they carry nothing we need.
  onattribentity(): void {}
  ontextentity(): void {}
  oncdata(): void {}
  onprocessinginstruction(): void {}
  onend(): void {}
}
