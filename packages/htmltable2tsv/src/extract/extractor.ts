import { fromByteString, toByteString } from "@pipewrench/core";
import { Part } from "@pipewrench/html";
import { Arranger } from "../arrange/arranger.js";
import type { TableListener } from "../arrange/listener.js";
import { TableQueue } from "../arrange/queue.js";
import { cellTooLarge, HeldBytes } from "../limits.js";
import type { Notices } from "../notices.js";
import type { TreeListener } from "../parse/document-tree.js";
import type { Settings } from "../settings.js";
import { resolveAddress } from "./address.js";
import { inputValue, Select } from "./form-values.js";
import { HidingClasses } from "./hiding-classes.js";
import { Rendering, renderingOf } from "./rendering.js";
import { type Node, OUTERMOST, type Surroundings, surroundingsOf } from "./surroundings.js";
import { TableReader } from "./table-reader.js";
import { TextBuffer } from "./text-buffer.js";

/** What an input was seen to have, for the messages. */
export interface Counts {
  tables: number;
  hiddenTables: number;
  /** Other elements with the role of a table or grid. */
  ariaTables: number;
  commentsWithTables: number;
  /** `tr` tags where no table was open. */
  strayRows: number;
}

export const noCounts = (): Counts => ({
  tables: 0,
  hiddenTables: 0,
  ariaTables: 0,
  commentsWithTables: 0,
  strayRows: 0,
});

const TABLE_ROLE = /(?:^|\s)(?:table|grid|treegrid)(?:\s|$)/i;

const isCollapsed = (row: Node): boolean =>
  ((row.state.rendering | row.parent.state.rendering) & Rendering.Collapsed) !== 0;

/** Finds the tables in a document as it is built, and sends each piece of text to its cell. */
export class Extractor implements TreeListener<Surroundings> {
  readonly initialState = OUTERMOST;
  readonly counts = noCounts();
  /** Undefined with --hidden. */
  readonly hidingClasses: HidingClasses | undefined;
  readonly #settings: Settings;
  readonly #keepsNewlines: boolean;
  /** The renderings that the options leave in force. */
  readonly #heeded: Rendering;
  readonly #queue: TableQueue;
  readonly #notices: Notices;
  readonly #held = new HeldBytes();
  #base: string | undefined;
  /** The last `span` that a MathML formula was the first child of. */
  #formulaWrapper: Node | undefined;

  constructor(settings: Settings, listener: TableListener, notices: Notices) {
    this.#notices = notices;
    this.#settings = settings;
    this.#keepsNewlines = settings.keepNewlines ?? false;
    this.#heeded = settings.hidden
      ? ~(Rendering.Hidden | Rendering.Invisible | Rendering.Folded | Rendering.Collapsed)
      : ~0;
    this.hidingClasses = settings.hidden ? undefined : new HidingClasses();
    this.#queue = new TableQueue(listener);
  }

  get isDone(): boolean {
    return this.counts.tables >= this.#settings.lastChosen && this.#queue.isEmpty;
  }

  stateOf(element: Node, outer: Surroundings): Surroundings {
    let rendering = renderingOf(element, outer.rendering) & this.#heeded;
    if (this.#formulaWrapper && this.#repeatsFormula(element, this.#formulaWrapper)) rendering |= Rendering.Silent;
    if (this.#settings.formValues) {
      const { name } = element.tag;
      if (name === "textarea") rendering = (rendering & ~Rendering.Silent) | Rendering.Block;
      // A select shows its chosen option even if that is hidden from its list.
      if (name === "option") rendering &= ~Rendering.Hidden;
    }
    const state = surroundingsOf(element, rendering, outer, this.#settings);
    const mayShow = element.attributes && !state.isHidden && (outer.table || element.tag.part === Part.Table);
    const hiddenBy = mayShow && this.hidingClasses?.ruleThatHides(element);
    if (!hiddenBy) return state;
    // Only so can --drop put right a row that a hidden cell has shifted.
    if (state.isDropped && hiddenBy.effect === "removes" && element.tag.part >= Part.Row)
      return { ...state, isHidden: true };
    return state.hiddenBy ? state : { ...state, hiddenBy };
  }

  open(element: Node): void {
    const { tag, state, attributes } = element;
    if (tag.part === Part.None) this.#openContent(element);
    else if (tag.part === Part.Table) this.#openTable(element);
    else if (tag.part === Part.Section) state.table?.startSection(tag.name, state.isHidden);
    else if (tag.part === Part.Cell) state.table?.startCell();
    const { attribute } = this.#settings;
    const value = attribute === undefined || state.isDropped ? undefined : attributes?.get(attribute);
    if (value !== undefined) state.table?.offerValue(value);
  }

  close(element: Node): void {
    const { tag, state } = element;
    if (tag.part === Part.None) this.#closeContent(element);
    else if (state.table === undefined || state.isHidden) return;
    else if (tag.part === Part.Cell) this.#closeCell(element, state.table);
    else if (tag.part === Part.Row) state.table.endRow(state.isDropped, isCollapsed(element));
    else if (tag.part === Part.Caption) state.table.endCaption();
    else if (tag.part === Part.Table) state.table.end();
  }

  text(
    { text, isInvisible, isPreformatted, level, hiddenBy, table }: Surroundings,
    bytes: Uint8Array,
    start: number,
    end: number,
  ): void {
    if (text === undefined || isInvisible) return;
    const lengthBefore = text.length;
    text.setLevel(level);
    if (isPreformatted && this.#keepsNewlines) text.appendLines(bytes, start, end);
    else text.append(bytes, start, end);
    if (hiddenBy && text.hasTextAfter(lengthBefore)) table?.noteHiddenText(hiddenBy);
  }

  /** KaTeX writes a formula as MathML, then again as spans, and hides one of the two with a style sheet. */
  #repeatsFormula({ tag, attributes, parent, position }: Node, wrapper: Node): boolean {
    const followsWrapper = parent === wrapper.parent && position === wrapper.position + 1;
    return followsWrapper && tag.name === "span" && attributes?.get("aria-hidden") === "true";
  }

  #openTable(element: Node): void {
    const { state, attributes } = element;
    const settings = this.#settings;
    const number = ++this.counts.tables;
    if (state.isHidden || state.isInvisible) this.counts.hiddenTables++;
    if (state.table) state.table.innerNumber = number;
    const isSelected = settings.selectBits === 0n || (state.matches.within & settings.selectBits) !== 0n;
    const isCandidate = isSelected && settings.isChosen(number) && !state.isHidden && !state.isDropped;
    const id = toByteString(attributes?.get("id") ?? "");
    const identity = { number, id, isInvisible: state.isInvisible };
    const arranger = isCandidate ? new Arranger(identity, settings, this.#held, this.#notices) : undefined;
    if (arranger) this.#queue.add(arranger);
    else if (isSelected && state.isHidden) this.#notices.emptyTable(number);
    const parts = {
      number,
      arranger,
      holder: state.text,
      outer: state.table,
      queue: this.#queue,
      held: this.#held,
      hidingClasses: this.hidingClasses,
    };
    const table = arranger || state.text ? new TableReader(parts, settings) : undefined;
    // Only cells and captions ever take text from a table, so they can all inherit its buffer.
    element.state = { ...state, table, text: table?.text, level: 0 };
  }

  #closeCell({ tag, attributes, state, parent }: Node, table: TableReader): void {
    const { hiddenBy, isDropped } = state;
    if (hiddenBy?.effect === "removes" && !parent.state.hiddenBy) table.noteHiddenCell(hiddenBy);
    table.endCell(tag.name === "th", attributes, isDropped);
  }

  #openContent(element: Node): void {
    const { tag, attributes, state, parent } = element;
    if (state.rendering & (Rendering.Block | Rendering.OutOfFlow)) this.#edge(element);
    if (state.rendering & Rendering.Denominator) state.text?.separateDigits("/");
    if (this.#settings.formValues) this.#openControl(element);
    if (tag.name === "br" && this.#keepsNewlines) state.text?.lineBreak(true);
    else if (tag.name === "br") state.text?.space();
    else if (tag.name === "math" && element.position === 1 && parent.tag.name === "span") this.#formulaWrapper = parent;
    if (attributes === undefined) return;
    if (TABLE_ROLE.test(attributes.get("role") ?? "")) this.counts.ariaTables++;
    if (tag.name === "base") this.#base ??= attributes.get("href")?.trim();
    else if (this.#settings.alt && (tag.name === "img" || tag.name === "image")) {
      this.#addText(state, attributes.get("alt") ?? "");
    }
  }

  #closeContent(element: Node): void {
    const { tag, attributes, state } = element;
    if (state.select) this.#closeInSelect(element, state.select);
    if (state.rendering & (Rendering.Block | Rendering.OutOfFlow)) this.#edge(element);
    const href = this.#settings.links && tag.name === "a" ? attributes?.get("href") : undefined;
    const address = href === undefined ? "" : resolveAddress(href, this.#base);
    if (address !== "") this.#addText(state, ` <${address}>`);
  }

  #openControl(element: Node): void {
    const { tag, attributes, state } = element;
    if (tag.name === "input") this.#addValue(state, inputValue(attributes));
    else if (tag.name === "select" && state.text) {
      element.state = { ...state, text: undefined, select: new Select(attributes) };
    } else if (tag.name === "option" && state.select && !state.isDropped) {
      element.state = { ...state, text: new TextBuffer(this.#held, () => cellTooLarge(undefined, undefined)) };
    }
  }

  #closeInSelect({ tag, attributes, state, parent }: Node, select: Select): void {
    if (tag.name === "option" && state.text) {
      select.addOption(attributes, fromByteString(state.text.takeCell()).toString());
      state.text.release();
    } else if (tag.name === "select" && !state.isInvisible) {
      for (const label of select.chosen) this.#addValue(parent.state, label);
    }
  }

  /** A control is a box of its own, so its value never runs into the text beside it. */
  #addValue(state: Surroundings, value: string): void {
    if (value !== "") this.#addText(state, ` ${value} `);
  }

  #addText({ text, isInvisible }: Surroundings, added: string): void {
    if (!isInvisible) text?.appendText(added);
  }

  /** A dropped block still parts the text around it. A hidden one takes no room. */
  #edge({ state, parent }: Node): void {
    if (state.isHidden) return;
    if (state.rendering & Rendering.Block) parent.state.text?.edge(this.#keepsNewlines);
    else parent.state.text?.separateDigits(" ");
  }
}
