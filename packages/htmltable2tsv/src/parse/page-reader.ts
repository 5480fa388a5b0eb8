import { byteOrderMark, type Machine } from "@pipewrench/core";
import {
  type Attributes,
  EntityReader,
  PageDecoder,
  Part,
  type Piece,
  RAW,
  SILENT,
  type Tag,
  type TagHandler,
  TagReader,
} from "@pipewrench/html";
import type { TableListener } from "../arrange/listener.js";
import { Extractor, type Surroundings } from "../extract/extractor.js";
import { describeNonHtml } from "../input/not-html.js";
import type { Settings } from "../settings.js";
import { readPlainRows } from "./plain-rows.js";
import { Tree } from "./tree.js";
import { TreeBuilder } from "./tree-builder.js";

const SNIFFED_BYTES = 1024;
/** What looks binary is given up if it has shown no table by now. */
const BYTES_OF_PATIENCE = 1024 * 1024;

const isAsciiSpace = (byte: number): boolean => byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);

/** The machine for one page: bytes in, and the chosen tables out to a listener. */
export class PageReader implements Machine, TagHandler {
  readonly #settings: Settings;
  readonly #extractor: Extractor;
  readonly #tree: Tree<Surroundings>;
  readonly #builder: TreeBuilder<Surroundings>;
  readonly #tags: TagReader;
  readonly #decoder: PageDecoder;
  readonly #entities = new EntityReader();
  #start = Buffer.alloc(0);
  #bytesRead = 0;
  /** Between cells, a run of text counts only once it is more than white space. */
  #strayText: "none" | "space" | "text" = "none";

  constructor(settings: Settings, listener: TableListener, onWarning: (message: string) => void) {
    this.#settings = settings;
    this.#extractor = new Extractor(settings, listener);
    this.#tree = new Tree(this.#extractor);
    this.#builder = new TreeBuilder(this.#tree);
    this.#tags = new TagReader(this, settings.wantedAttributes);
    this.#decoder = new PageDecoder({ write: (bytes) => this.#tags.push(bytes) }, settings.encoding, onWarning);
  }

  get done(): boolean {
    return this.#extractor.isDone || (this.#bytesRead >= BYTES_OF_PATIENCE && this.notHtml !== undefined);
  }

  /** What the input seems to be instead, if it has no table. */
  get notHtml(): string | undefined {
    const isDecoded = this.#settings.encoding?.startsWith("utf-16") || typeof byteOrderMark(this.#start) === "object";
    return this.#extractor.tableCount > 0 || isDecoded ? undefined : describeNonHtml(this.#start);
  }

  get census(): { tables: number; hidden: number; hasStrayRows: boolean } {
    const { tableCount, hiddenCount } = this.#extractor;
    return { tables: tableCount, hidden: hiddenCount, hasStrayRows: this.#builder.sawStrayRow };
  }

  push(chunk: Buffer): void {
    if (this.#bytesRead < SNIFFED_BYTES) {
      this.#start = Buffer.concat([this.#start, chunk.subarray(0, SNIFFED_BYTES - this.#bytesRead)]);
    }
    this.#bytesRead += chunk.length;
    this.#decoder.push(chunk);
  }

  end(): void {
    if (this.#extractor.isDone) return;
    this.#decoder.end();
    this.#tags.end();
    this.#builder.finish();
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
    if (!(tree.stack.current.tag.flags & (RAW | SILENT))) tree.reopenFormatting();
    const { state, tag } = tree.stack.current;
    return state.text === undefined ? "skip" : tag.flags & RAW ? "raw" : "decoded";
  }

  append(bytes: Uint8Array, start: number, end: number): void {
    const tree = this.#tree;
    if (tree.isFostering && !this.#acceptStrayText(bytes, start, end)) return;
    this.#extractor.text(tree.target.state, bytes, start, end);
  }

  readAhead(piece: Piece, start: number): number {
    const { selectors, links, alt, keepNewlines } = this.#settings;
    const { tag, state } = this.#tree.stack.current;
    if (tag.part !== Part.Row || this.#builder.isInTemplate || selectors || links || alt || keepNewlines) return start;
    if (state.isHidden || !state.table?.canAbandonRows) return start;
    return readPlainRows(piece, start, state.table, this.#settings.wantedAttributes, this.#entities);
  }

  comment(): void {
    this.#strayText = "none";
  }

  doctype(text: string): void {
    this.#builder.doctype(text);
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
