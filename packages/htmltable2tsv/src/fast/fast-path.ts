import {
  type Attributes,
  decodeAttribute,
  type FastPath,
  Part,
  TAGS_BY_ID,
  type TagHandler,
  type TagReader,
} from "@pipewrench/html";
import type { Node } from "../extract/surroundings.js";
import type { Settings } from "../settings.js";
import { Kernel } from "./kernel.js";
import { INPUT, MOST_RULES, NAME_SLOTS, TOKEN_BYTES, TOKENS, Token } from "./layout.js";
import { giveLines } from "./lines.js";
import { type Rules, rulesFor } from "./rules.js";

export interface FastHandler extends TagHandler {
  /** Does what a `<tr>` does to the open elements, and returns the row group that it would be in, if one is open. */
  prepareForRow(): Node | undefined;
}

const rulesBySettings = new WeakMap<Settings, Rules>();

/** Reads tags with the kernel in place of the tokenizer, and a table's plain rows without the tree too. */
class KernelPath implements FastPath {
  readonly #kernel: Kernel;
  readonly #handler: FastHandler;
  readonly #settings: Settings;
  readonly #rules: Rules;
  readonly #readsRows: boolean;

  constructor(kernel: Kernel, handler: FastHandler, settings: Settings, rules: Rules) {
    const { links, alt, keepNewlines, formValues, tidy, attribute } = settings;
    this.#kernel = kernel;
    this.#handler = handler;
    this.#settings = settings;
    this.#rules = rules;
    this.#readsRows = !links && !alt && !keepNewlines && !formValues && !tidy && attribute === undefined;
  }

  read(reader: TagReader, start: number): number {
    const kernel = this.#kernel;
    kernel.load(reader.window, this.#rules);
    const end = INPUT + reader.window.end;
    for (let at = start; ; ) {
      const tokensEnd = kernel.exports.readTokens(INPUT + at, end);
      if (tokensEnd === TOKENS) return at;
      at = this.#reportTokens(reader, at, tokensEnd);
    }
  }

  /** Returns the offset after the last. */
  #reportTokens(reader: TagReader, start: number, tokensEnd: number): number {
    const { numbers } = this.#kernel;
    const { window } = reader;
    let at = start;
    let attributes: Attributes;
    for (let record = TOKENS / 4; record < tokensEnd / 4; record += TOKEN_BYTES / 4) {
      const code = numbers[record] ?? 0;
      const from = (numbers[record + 1] ?? 0) - INPUT;
      const to = (numbers[record + 2] ?? 0) - INPUT;
      const nameStart = (numbers[record + 3] ?? 0) - INPUT;
      const nameEnd = (numbers[record + 4] ?? 0) - INPUT;
      const token: Token = code & 0xff;
      if (token === Token.Attribute) {
        const name = this.#settings.wantedAttributes.get(window.bytes, nameStart, nameEnd);
        if (name === undefined || attributes?.has(name)) continue;
        attributes ??= new Map();
        attributes.set(name, decodeAttribute(window.slice(from, to)));
        continue;
      }
      if (from > at) reader.reportText(at, from);
      at = to;
      if (token === Token.Comment) {
        this.#handler.comment?.();
        continue;
      }
      const tag = (code > 0xff ? TAGS_BY_ID[(code >> 8) - 1] : undefined) ?? reader.tagAt(nameStart, nameEnd);
      if (token === Token.EndTag) {
        this.#handler.endTag(tag);
        continue;
      }
      // A row's start tag is the last token, so reading rows spoils none.
      const afterRows = tag.part === Part.Row && this.#readsRows ? this.#readRows(from, window.end) : from;
      if (afterRows > from) return afterRows;
      reader.reportStartTag(tag, attributes, token === Token.SelfClosingTag);
      attributes = undefined;
    }
    return at;
  }

  /** Returns the offset after the plain rows that start here. */
  #readRows(start: number, end: number): number {
    const group = this.#handler.prepareForRow();
    if (!group) return start;
    const { table, isHidden, isInvisible, isDropped } = group.state;
    if (!table?.takesLines || isHidden || isInvisible || isDropped) return start;
    const { exports } = this.#kernel;
    const { width = 0, listener } = table.arranger ?? {};
    const stop = exports.readRows(INPUT + start, INPUT + end, width, listener === undefined) - INPUT;
    if (stop === start) return start;
    group.childCount += exports.rowCount.value;
    giveLines(this.#kernel, table);
    return stop;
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
