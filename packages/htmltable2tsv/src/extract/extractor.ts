import { toByteString } from "@pipewrench/core";
import { BLOCK, Part, PREFORMATTED, SILENT } from "@pipewrench/html";
import { Arranger } from "../arrange/arranger.js";
import type { TableListener } from "../arrange/listener.js";
import { TableQueue } from "../arrange/queue.js";
import { HeldBytes } from "../limits.js";
import type { Element } from "../parse/open-elements.js";
import type { TreeListener } from "../parse/tree.js";
import type { Settings } from "../settings.js";
import { resolveAddress } from "./address.js";
import { isHidden } from "./hidden.js";
import { type Matches, NO_MATCHES } from "./selectors.js";
import { TableReader } from "./table-reader.js";
import type { TextBuffer } from "./text-buffer.js";

/** What an element passes on to those inside it. Most share their parent's. */
export interface Surroundings {
  /** Where text goes, if it is wanted. */
  readonly text: TextBuffer | undefined;
  /** The innermost table, if it is being read. */
  readonly table: TableReader | undefined;
  readonly isHidden: boolean;
  readonly isDropped: boolean;
  readonly isPreformatted: boolean;
  readonly matches: Matches;
}

type Node = Element<Surroundings>;

/** Finds the tables in a document as it is built, and sends each piece of text to its cell. */
export class Extractor implements TreeListener<Surroundings> {
  readonly initialState: Surroundings = {
    text: undefined,
    table: undefined,
    isHidden: false,
    isDropped: false,
    isPreformatted: false,
    matches: NO_MATCHES,
  };
  tableCount = 0;
  hiddenCount = 0;
  readonly #settings: Settings;
  readonly #keepsNewlines: boolean;
  readonly #queue: TableQueue;
  readonly #held = new HeldBytes();
  #base: string | undefined;

  constructor(settings: Settings, listener: TableListener) {
    this.#settings = settings;
    this.#keepsNewlines = settings.keepNewlines ?? false;
    this.#queue = new TableQueue(listener);
  }

  get isDone(): boolean {
    return this.tableCount >= this.#settings.lastChosen && this.#queue.isEmpty;
  }

  stateOf({ tag, attributes }: Node, outer: Surroundings): Surroundings {
    const { selectors, dropBits, hidden } = this.#settings;
    if (!attributes && !selectors && !(tag.flags & (SILENT | PREFORMATTED))) return outer;
    const hides = (tag.flags & SILENT) !== 0 || (!hidden && attributes !== undefined && isHidden(attributes));
    const preformats = (tag.flags & PREFORMATTED) !== 0;
    const matches = selectors?.match(tag.name, attributes, outer.matches) ?? outer.matches;
    if (!hides && !preformats && matches === outer.matches) return outer;
    const isDropped = (matches.within & dropBits) !== 0n;
    return {
      text: hides || isDropped ? undefined : outer.text,
      table: outer.table,
      isHidden: outer.isHidden || hides,
      isDropped,
      isPreformatted: outer.isPreformatted || preformats,
      matches,
    };
  }

  open(element: Node): void {
    const { tag, state } = element;
    if (tag.part === Part.None) this.#openContent(element);
    else if (tag.part === Part.Table) this.#openTable(element);
    else if (tag.part === Part.Section && !state.isHidden) state.table?.startSection(tag.name);
  }

  close(element: Node): void {
    const { tag, state, attributes } = element;
    if (tag.part === Part.None) this.#closeContent(element);
    else if (state.table === undefined || state.isHidden) return;
    else if (tag.part === Part.Cell) state.table.endCell(tag.name === "th", attributes);
    else if (tag.part === Part.Row) state.table.endRow();
    else if (tag.part === Part.Caption) state.table.endCaption();
    else if (tag.part === Part.Table) state.table.end();
  }

  text({ text, isPreformatted }: Surroundings, bytes: Uint8Array, start: number, end: number): void {
    if (isPreformatted && this.#keepsNewlines) text?.appendLines(bytes, start, end);
    else text?.append(bytes, start, end);
  }

  #openTable(element: Node): void {
    const { state, attributes } = element;
    const settings = this.#settings;
    const number = ++this.tableCount;
    if (state.isHidden) this.hiddenCount++;
    if (state.table) state.table.innerNumber = number;
    const isSelected = settings.selectBits === 0n || (state.matches.within & settings.selectBits) !== 0n;
    const isCandidate = isSelected && settings.isChosen(number) && !state.isHidden && !state.isDropped;
    const id = toByteString(attributes?.get("id") ?? "");
    const arranger = isCandidate ? new Arranger({ number, id }, settings, this.#held) : undefined;
    if (arranger) this.#queue.add(arranger);
    const shared = { queue: this.#queue, held: this.#held, keepsNewlines: this.#keepsNewlines };
    const table =
      arranger || state.text ? new TableReader({ number, arranger, holder: state.text, ...shared }) : undefined;
    // Only cells and captions ever take text from a table, so they can all inherit its buffer.
    element.state = { ...state, table, text: table?.text };
  }

  #openContent(element: Node): void {
    const { tag, attributes, state } = element;
    if (tag.flags & BLOCK) this.#blockEdge(element);
    else if (tag.name === "br" && this.#keepsNewlines) state.text?.lineBreak(true);
    else if (tag.name === "br") state.text?.space();
    else if (attributes === undefined) return;
    else if (tag.name === "base") this.#base ??= attributes.get("href")?.trim();
    else if (this.#settings.alt && (tag.name === "img" || tag.name === "image")) {
      state.text?.appendText(attributes.get("alt") ?? "");
    }
  }

  #closeContent(element: Node): void {
    const { tag, attributes, state } = element;
    if (tag.flags & BLOCK) this.#blockEdge(element);
    const href = this.#settings.links && tag.name === "a" ? attributes?.get("href") : undefined;
    const address = href === undefined ? "" : resolveAddress(href, this.#base);
    if (address !== "") state.text?.appendText(` <${address}>`);
  }

  /** A dropped block still parts the text around it. A hidden one takes no room. */
  #blockEdge({ state, parent }: Node): void {
    if (!state.isHidden) parent.state.text?.edge(this.#keepsNewlines);
  }
}
