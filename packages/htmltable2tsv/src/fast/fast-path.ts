import {
  type Attributes,
  type FastPath,
  MOST_PUT_OFF,
  Part,
  TAGS_BY_ID,
  type TagHandler,
  type TagReader,
  tagNamed,
} from "@pipewrench/html";
import type { HidingClasses } from "../extract/hiding-classes.js";
import { Rendering } from "../extract/rendering.js";
import type { Node, Surroundings } from "../extract/surroundings.js";
import type { OpenElements } from "../parse/open-elements.js";
import type { Settings } from "../settings.js";
import { Kernel } from "./kernel.js";
import { INPUT, KIND_BITS, KIND_MASK, MOST_RULES, NAME_SLOTS, Result, TagKind, Token } from "./layout.js";
import { giveLines, giveShapedRow } from "./lines.js";
import { FIRST_RECORD, Field, offsetAt, RECORD_LENGTH, withAttribute } from "./records.js";
import { type Rules, rulesFor, TAG_KINDS } from "./rules.js";

export interface FastHandler extends TagHandler {
  readonly hidingClasses: HidingClasses | undefined;
  /** Does what a `<tr>` does to the open elements, and returns the row group that it would be in, if a table is open. */
  prepareForRow(): Node | undefined;
  /** The open elements, if text and properly nested elements would have no effect here. */
  stackIfIdle(): OpenElements<Surroundings> | undefined;
}

const [A, NOBR, P] = [tagNamed("a"), tagNamed("nobr"), tagNamed("p")];

const ANOTHER_ROW_TAG = /<\/?t(?:r|able)/i;

const rulesBySettings = new WeakMap<Settings, Rules>();

/** Reads tags with the kernel in place of the tokenizer, and a table's plain rows without the tree too. */
class KernelPath implements FastPath {
  readonly #kernel: Kernel;
  readonly #handler: FastHandler;
  readonly #settings: Settings;
  readonly #rules: Rules;
  readonly #readsRows: boolean;

  constructor(kernel: Kernel, handler: FastHandler, settings: Settings, rules: Rules) {
    const { links, alt, keepNewlines, formValues, attribute } = settings;
    this.#kernel = kernel;
    this.#handler = handler;
    this.#settings = settings;
    this.#rules = rules;
    this.#readsRows = !links && !alt && !keepNewlines && !formValues && attribute === undefined;
  }

  read(reader: TagReader, start: number): number {
    this.#kernel.load(reader.window, this.#rules);
    for (let at = start; ; ) {
      const stack = this.#settings.selectors?.usesPositions ? undefined : this.#handler.stackIfIdle();
      const next = stack ? this.#skipElements(reader, at, stack) : this.#readTokens(reader, at);
      if (next === at || next === reader.window.end) return next;
      at = next;
    }
  }

  /** Returns where it stopped, as do those below. */
  #readTokens(reader: TagReader, start: number): number {
    const tokensEnd = this.#kernel.exports.readTokens(INPUT + start, INPUT + reader.window.end);
    return this.#reportTokens(reader, start, tokensEnd);
  }

  #skipElements(reader: TagReader, start: number, stack: OpenElements<Surroundings>): number {
    const { exports } = this.#kernel;
    const inAnchor = stack.depthOf(A) >= 0 || stack.depthOf(NOBR) >= 0;
    const kindsAround = (inAnchor ? 1 << TagKind.Anchor : 0) | (stack.depthOf(P) >= 0 ? 1 << TagKind.Paragraph : 0);
    const { id } = stack.current.tag;
    const kind = (id >= 0 ? TAG_KINDS[id] : undefined) ?? TagKind.Inline;
    const tokensEnd = exports.skipElements(INPUT + start, INPUT + reader.window.end, kind, kindsAround);
    const stop = this.#kernel.result(Result.SkippedTo) - INPUT;
    return Math.max(stop, this.#reportTokens(reader, undefined, tokensEnd));
  }

  /** `textStart` is where the text before the first tag starts, or undefined if no text is to be reported. */
  #reportTokens(reader: TagReader, textStart: number | undefined, tokensEnd: number): number {
    const { numbers } = this.#kernel;
    let at = textStart ?? 0;
    let attributes: Attributes;
    for (let record = FIRST_RECORD; record < tokensEnd / 4; record += RECORD_LENGTH) {
      const code = numbers[record + Field.Code] ?? 0;
      const token: Token = code & KIND_MASK;
      if (token === Token.Attribute) {
        attributes = withAttribute(attributes, numbers, record, reader.window, this.#settings.wantedAttributes);
        continue;
      }
      const start = offsetAt(numbers, record + Field.Start);
      if (start > at && textStart !== undefined) reader.reportText(at, start);
      at = offsetAt(numbers, record + Field.End);
      if (token === Token.Comment) {
        this.#handler.comment?.();
        continue;
      }
      const tag =
        (code > KIND_MASK ? TAGS_BY_ID[(code >> KIND_BITS) - 1] : undefined) ??
        reader.tagAt(offsetAt(numbers, record + Field.NameStart), offsetAt(numbers, record + Field.NameEnd));
      if (token === Token.EndTag) {
        this.#handler.endTag(tag);
        // What follows a table can often be skipped.
        if (tag.part === Part.Table) return at;
        continue;
      }
      // A row's start tag is the last token, so reading rows spoils none.
      const afterRows = tag.part === Part.Row && this.#readsRows ? this.#readRows(reader, start) : start;
      if (afterRows > start || start === reader.window.end) return afterRows;
      reader.reportStartTag(tag, attributes, token === Token.SelfClosingTag);
      attributes = undefined;
    }
    return at;
  }

  #readRows(reader: TagReader, start: number): number {
    const { window, isXhtml } = reader;
    const group = this.#handler.prepareForRow();
    if (!group) return start;
    const { table, isHidden, isInvisible, isDropped, rendering, hiddenBy } = group.state;
    if (table && !isHidden && (isInvisible || isDropped || rendering & Rendering.Collapsed)) return start;
    const hiding = table && !isHidden ? this.#handler.hidingClasses : undefined;
    if (hiddenBy && hiding?.isSettled(hiddenBy) === false) return start;
    const kernel = this.#kernel;
    const { exports } = kernel;
    if (hiding) kernel.watch(hiding.namesToWatchIn(group));
    for (let at = start; ; ) {
      const streaming = table?.streamingArranger;
      const stop =
        exports.readRows(INPUT + at, INPUT + window.end, streaming?.width ?? 0, isXhtml, hiding !== undefined) - INPUT;
      if (stop === at) {
        // A row that the piece's end cuts off would go through the tree.
        if (at === start && window.end - at <= MOST_PUT_OFF && !ANOTHER_ROW_TAG.test(window.slice(at + 1)))
          reader.putOff(at);
        return at;
      }
      at = stop;
      group.childCount += kernel.result(Result.RowCount);
      // Rows that nobody wants are still read here, because that is the fastest way past them.
      if (!table || isHidden) continue;
      giveLines(kernel, table, streaming);
      if (!giveShapedRow(kernel, table, window, this.#settings.wantedAttributes)) return at;
    }
  }
}

/** Undefined if the general path has to read everything. */
export function fastPathFor(handler: FastHandler, settings: Settings): FastPath | undefined {
  const kernel = Kernel.shared;
  if (!kernel) return undefined;
  const rules = rulesBySettings.get(settings) ?? rulesFor(settings);
  rulesBySettings.set(settings, rules);
  const rulesFit = rules.drop.length <= MOST_RULES && rules.attributes.size <= NAME_SLOTS / 2;
  return rulesFit ? new KernelPath(kernel, handler, settings, rules) : undefined;
}
