import type { Attributes } from "@pipewrench/html";
import { FOREIGN, Part, SCOPE, SPECIAL, TAGS_BY_ID, type Tag, tagNamed } from "@pipewrench/html";
import { LIMITS, nestedTooDeep } from "../limits.js";

/** Besides its place, an element carries a `State` that the listener derives from its parent's. */
export class Element<State> {
  readonly tag: Tag;
  attributes: Attributes;
  state: State;
  /** In the document. A stray element inside a table lies above the table on the stack, but belongs before it. */
  parent: Element<State> = this;
  /** Its place among its parent's elements, from 1. */
  position = 1;
  childCount = 0;
  /** Its place on the stack, or -1 once it is closed. */
  depth = -1;
  /** The nearest table, section, row, cell or caption on the stack, itself included; else the root. */
  tablePart: Element<State> = this;
  // The depths of the nearest elements of each kind, itself included, so that no tag needs a search of the stack.
  scopeDepth = 0;
  specialDepth = 0;
  htmlDepth = 0;
  /** The nearest special element that an `li`, `dd` or `dt` start tag does not look past. */
  itemDepth = 0;
  /** The depth of the next element of the same name below it, or -1. */
  namesakeDepth = -1;

  constructor(tag: Tag, attributes: Attributes, state: State) {
    this.tag = tag;
    this.attributes = attributes;
    this.state = state;
  }
}

const [ADDRESS, DIV, P] = ["address", "div", "p"].map(tagNamed);

/** The standard's stack of open elements. The root, `html`, never leaves it. */
export class OpenElements<State> {
  current: Element<State>;
  readonly #elements: Element<State>[];
  readonly #innermostKnown = new Int32Array(TAGS_BY_ID.length).fill(-1);
  readonly #innermostOther = new Map<string, number>();

  constructor(root: Element<State>) {
    root.depth = 0;
    this.current = root;
    this.#elements = [root];
  }

  at(depth: number): Element<State> | undefined {
    return this.#elements[depth];
  }

  /** The depth of the innermost open element with this tag, or -1. */
  depthOf(tag: Tag): number {
    return (tag.id >= 0 ? this.#innermostKnown[tag.id] : this.#innermostOther.get(tag.name)) ?? -1;
  }

  push(element: Element<State>, parent: Element<State>): void {
    const { tag } = element;
    const below = this.current;
    const depth = below.depth + 1;
    if (depth > LIMITS.openElements) throw nestedTooDeep();
    const isSpecial = (tag.flags & SPECIAL) !== 0;
    element.parent = parent;
    element.depth = depth;
    element.tablePart = tag.part === Part.None ? below.tablePart : element;
    element.scopeDepth = tag.flags & SCOPE ? depth : below.scopeDepth;
    element.specialDepth = isSpecial ? depth : below.specialDepth;
    element.htmlDepth = tag.flags & FOREIGN ? below.htmlDepth : depth;
    element.itemDepth = isSpecial && tag !== DIV && tag !== P && tag !== ADDRESS ? depth : below.itemDepth;
    element.namesakeDepth = this.depthOf(tag);
    this.#setInnermost(tag, depth);
    this.#elements[depth] = element;
    this.current = element;
  }

  pop(): Element<State> {
    const element = this.current;
    this.current = this.#elements[element.depth - 1] ?? element;
    this.#setInnermost(element.tag, element.namesakeDepth);
    element.depth = -1;
    return element;
  }

  #setInnermost(tag: Tag, depth: number): void {
    if (tag.id >= 0) this.#innermostKnown[tag.id] = depth;
    else if (depth >= 0) this.#innermostOther.set(tag.name, depth);
    else this.#innermostOther.delete(tag.name);
  }
}
