import type { Attributes } from "@pipewrench/html";
import { FORMATTING, MARKER, Part, SPECIAL, type Tag, tagNamed } from "@pipewrench/html";
import { Element, OpenElements } from "./open-elements.js";

/** Hears of the document as it is built. No element is kept once it has closed. */
export interface TreeListener<State> {
  /** The state that the root's parent would have. */
  readonly initialState: State;
  /** The state of an element that has a new parent or new attributes. It must have no other effect. */
  stateOf(element: Element<State>, parentState: State): State;
  open(element: Element<State>): void;
  close(element: Element<State>): void;
}

/** The standard drops the fourth of identical elements; this simpler bound costs no comparisons. */
const MOST_ACTIVE_FORMATTING = 32;

/** Inserts and closes elements: the standard's foster parenting and its list of active formatting elements. */
export class DocumentTree<State> {
  readonly stack: OpenElements<State>;
  readonly #listener: TreeListener<State>;
  readonly #formatting: Element<State>[] = [];
  /** Where the list starts for the innermost cell or other marker, and for those around it. */
  #formattingStart = 0;
  readonly #outerStarts: number[] = [];

  constructor(listener: TreeListener<State>) {
    const root = new Element(tagNamed("html"), undefined, listener.initialState);
    root.state = listener.stateOf(root, listener.initialState);
    this.#listener = listener;
    this.stack = new OpenElements(root);
    // The head is not built, but it comes before the body.
    root.childCount = 1;
    this.insert(tagNamed("body"), undefined);
  }

  /** Whether the current element takes only table parts, so that anything else goes before the table. */
  get isFostering(): boolean {
    const { part } = this.stack.current.tag;
    return part >= Part.Table && part <= Part.Row;
  }

  /** Whether the innermost table has no open cell or caption. */
  get isBetweenCells(): boolean {
    const { part } = this.stack.current.tablePart.tag;
    return part >= Part.Table && part <= Part.Row;
  }

  /** Whether text or a few more formatting elements would change the list of active ones. */
  get isFormattingUnsettled(): boolean {
    const list = this.#formatting;
    const count = list.length - this.#formattingStart;
    return count > MOST_ACTIVE_FORMATTING / 4 || (count > 0 && list.some(({ depth }) => depth < 0));
  }

  /** The element that gets text, and anything but a table part. */
  get target(): Element<State> {
    let element = this.stack.current;
    if (!this.isFostering) return element;
    while (element.tag.part !== Part.Table) element = element.parent;
    return element.parent;
  }

  insert(tag: Tag, attributes: Attributes): Element<State> {
    const parent = tag.part === Part.None ? this.target : this.stack.current;
    const element = new Element(tag, attributes, parent.state);
    this.#attach(element, parent);
    if (tag.flags & MARKER) {
      this.#outerStarts.push(this.#formattingStart);
      this.#formattingStart = this.#formatting.length;
    } else if (tag.flags & FORMATTING) {
      const count = this.#formatting.push(element) - this.#formattingStart;
      if (count > MOST_ACTIVE_FORMATTING) this.#formatting.splice(this.#formattingStart, 1);
    }
    this.#listener.open(element);
    return element;
  }

  /** Closes the element at this depth, and all inside it. */
  closeFrom(depth: number): void {
    while (this.stack.current.depth >= depth) {
      const element = this.stack.pop();
      if (element.tag.flags & MARKER) {
        while (this.#formatting.length > this.#formattingStart) this.#formatting.pop();
        this.#formattingStart = this.#outerStarts.pop() ?? 0;
      }
      this.#listener.close(element);
    }
  }

  /** A later `html` or `body` tag adds its attributes to the one element of that name. */
  addAttributes(depth: 0 | 1, attributes: Attributes): void {
    const element = this.stack.at(depth);
    if (!element || !attributes) return;
    element.attributes = new Map([...attributes, ...(element.attributes ?? [])]);
    let state = this.#listener.initialState;
    for (const outer of [this.stack.at(0), this.stack.at(1)]) {
      if (outer) state = outer.state = this.#listener.stateOf(outer, state);
    }
  }

  /** Reopens formatting that a block's end closed, as in `<p><b>bold<p>still bold`. */
  reopenFormatting(): void {
    const list = this.#formatting;
    let first = list.length;
    while (first > this.#formattingStart && (list[first - 1]?.depth ?? 0) < 0) first--;
    if (first === list.length) return;
    for (const element of list.slice(first)) {
      element.childCount = 0;
      this.#attach(element, this.target);
      this.#listener.open(element);
    }
  }

  /**
   * The end of a formatting element, by the adoption agency algorithm. Returns false if none is active.
   * Text that was already given is not moved, which differs only if it lay in a hidden element that a block then leaves.
   */
  closeFormatting(tag: Tag): boolean {
    const list = this.#formatting;
    let index = list.length - 1;
    while (index >= this.#formattingStart && list[index]?.tag !== tag) index--;
    const element = index >= this.#formattingStart ? list[index] : undefined;
    if (!element) return false;
    const { scopeDepth, specialDepth } = this.stack.current;
    if (element.depth >= 0 && element.depth < scopeDepth) return true;
    if (index === list.length - 1) list.pop();
    else list.splice(index, 1);
    if (element.depth > specialDepth) this.closeFrom(element.depth);
    else if (element.depth >= 0) this.#closeAroundBlocks(element);
    return true;
  }

  /** `<b><p>one</b>two`: the blocks stay open, outside the formatting element. */
  #closeAroundBlocks(formatting: Element<State>): void {
    this.closeFrom(this.stack.current.specialDepth + 1);
    const kept: Element<State>[] = [];
    while (formatting.depth >= 0) {
      const element = this.stack.pop();
      const staysOpen = element.tag.flags & SPECIAL || this.#formatting.includes(element, this.#formattingStart);
      if (staysOpen) kept.push(element);
      else this.#listener.close(element);
    }
    for (const element of kept.reverse()) this.#attach(element, this.target);
  }

  #attach(element: Element<State>, parent: Element<State>): void {
    this.stack.push(element, parent);
    element.position = ++parent.childCount;
    element.state = this.#listener.stateOf(element, parent.state);
  }
}
