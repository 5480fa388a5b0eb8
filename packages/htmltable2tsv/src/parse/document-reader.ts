import { type Machine, toBuffer } from "@pipewrench/core";
import { type Attributes, hasRawText, RAW, type Tag, TagReader, tagNamed } from "@pipewrench/html";
import type { Extractor } from "../extract/extractor.js";
import type { HidingClasses } from "../extract/hiding-classes.js";
import type { Node, Surroundings } from "../extract/surroundings.js";
import { type FastHandler, fastPathFor } from "../fast/fast-path.js";
import type { Settings } from "../settings.js";
import { DocumentTree } from "./document-tree.js";
import type { OpenElements } from "./open-elements.js";
import { TreeBuilder } from "./tree-builder.js";

export interface DocumentKind {
  readonly isXhtml?: boolean | undefined;
  /** For the markup inside a comment: the state of the element that holds the comment. */
  readonly inside?: Surroundings;
}

const LESS_THAN = 0x3c;
const STYLE = tagNamed("style");

const isAsciiSpace = (byte: number): boolean => byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);

/** Conditional comments don't count: they hold halves of layout tables for Outlook. */
function holdsTable(comment: Buffer): boolean {
  if (!comment.includes(LESS_THAN)) return false;
  const text = comment.toString("latin1");
  return /<table[\s>]/i.test(text) && /<t[dh][\s>]/i.test(text) && !/^\[if\s/i.test(text);
}

/** One document's UTF-8 in; its elements and their text out, to the extractor. */
export class DocumentReader implements Machine, FastHandler {
  readonly #settings: Settings;
  readonly #extractor: Extractor;
  readonly #tree: DocumentTree<Surroundings>;
  readonly #builder: TreeBuilder<Surroundings>;
  readonly #tags: TagReader;
  readonly #isComment: boolean;
  /** Between cells, a run of text counts only once it is more than white space. */
  #strayText: "none" | "space" | "text" = "none";

  constructor(settings: Settings, extractor: Extractor, { isXhtml, inside }: DocumentKind) {
    this.#settings = settings;
    this.#extractor = extractor;
    this.#isComment = inside !== undefined;
    this.#tree = new DocumentTree(extractor);
    if (inside) this.#tree.stack.current.state = { ...inside, text: undefined, table: undefined, select: undefined };
    this.#builder = new TreeBuilder(this.#tree);
    this.#tags = new TagReader(this, settings.wantedAttributes, { isXhtml, fastPath: fastPathFor(this, settings) });
  }

  get hidingClasses(): HidingClasses | undefined {
    return this.#extractor.hidingClasses;
  }

  push(chunk: Buffer): void {
    this.#tags.push(chunk);
  }

  end(): void {
    this.#tags.end();
    this.#builder.finish();
    this.#extractor.counts.strayRows += this.#builder.strayRows;
  }

  startTag(tag: Tag, attributes: Attributes, isSelfClosing: boolean): void {
    this.#strayText = "none";
    this.#builder.startTag(tag, attributes, isSelfClosing);
  }

  endTag(tag: Tag): void {
    this.#strayText = "none";
    this.#builder.endTag(tag);
  }

  textMode(): "skip" | "raw" | "decoded" {
    if (this.#builder.isInTemplate) return "skip";
    const tree = this.#tree;
    if (tree.isFostering) return "decoded";
    if (!hasRawText(tree.stack.current.tag)) tree.reopenFormatting();
    const { state, tag } = tree.stack.current;
    if (tag === STYLE) return "raw";
    return state.text === undefined ? "skip" : tag.flags & RAW ? "raw" : "decoded";
  }

  append(bytes: Uint8Array, start: number, end: number): void {
    const tree = this.#tree;
    if (tree.stack.current.tag === STYLE) {
      this.hidingClasses?.addText(tree.stack.current, toBuffer(bytes).subarray(start, end));
      return;
    }
    if (tree.isFostering && !this.#acceptStrayText(bytes, start, end)) return;
    this.#extractor.text(tree.target.state, bytes, start, end);
  }

  /** A comment is read as a document of its own, so that its broken markup can't disturb the page. */
  comment(text?: Buffer): void {
    this.#strayText = "none";
    if (!text || this.#isComment || this.#builder.isInTemplate || !holdsTable(text)) return;
    this.#extractor.counts.commentsWithTables++;
    if (!this.#settings.comments) return;
    const reader = new DocumentReader(this.#settings, this.#extractor, { inside: this.#tree.stack.current.state });
    reader.push(text);
    reader.end();
  }

  prepareForRow(): Node | undefined {
    this.#strayText = "none";
    return this.#builder.prepareForRow();
  }

  stackIfIdle(): OpenElements<Surroundings> | undefined {
    const { stack } = this.#tree;
    const { text, table, select } = stack.current.state;
    return text || table || select || !this.#builder.isSettled ? undefined : stack;
  }

  doctype(text: string): void {
    this.#builder.prologue.doctype(text);
  }

  isInForeignContent(): boolean {
    return this.#builder.isInForeignContent;
  }

  #acceptStrayText(bytes: Uint8Array, start: number, end: number): boolean {
    if (this.#strayText === "text") return true;
    let at = start;
    while (at < end && isAsciiSpace(bytes[at] ?? 0)) at++;
    if (at < end) this.#tree.reopenFormatting();
    if (at < end && this.#strayText === "space") this.#tree.target.state.text?.space();
    this.#strayText = at < end ? "text" : "space";
    return at < end;
  }
}
