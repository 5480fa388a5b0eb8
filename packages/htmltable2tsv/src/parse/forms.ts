import type { Attributes, Tag } from "@pipewrench/html";
import type { DocumentTree } from "./document-tree.js";
import type { Element } from "./open-elements.js";

const HAVE_IMPLIED_END = new Set(["dd", "dt", "li", "optgroup", "option", "p", "rb", "rp", "rt"]);

/** The standard's form element pointer: forms don't nest, and their tags may straddle other elements. */
export class Forms<State> {
  /** A form whose end tag came while elements inside it were still open. It closes with them. */
  ended: Element<State> | undefined;
  readonly #tree: DocumentTree<State>;
  #current: Element<State> | "closed" | undefined;

  constructor(tree: DocumentTree<State>) {
    this.#tree = tree;
  }

  /** Takes a form's start tag. Returns whether the element is still to be inserted. */
  mayOpen(tag: Tag, attributes: Attributes): boolean {
    const tree = this.#tree;
    if (this.#current) return false;
    if (!tree.isBetweenCells) return true;
    // Between cells a form is empty, but still shuts out others until its end tag.
    if (!tree.isFostering) tree.closeFrom(tree.insert(tag, attributes).depth);
    this.#current = "closed";
    return false;
  }

  opened(form: Element<State>): void {
    this.#current = form;
  }

  end(): void {
    const { stack } = this.#tree;
    const form = this.#current;
    this.#current = undefined;
    if (typeof form !== "object" || form.depth < stack.current.scopeDepth) return;
    while (HAVE_IMPLIED_END.has(stack.current.tag.name)) this.#tree.closeFrom(stack.current.depth);
    this.ended = form;
  }
}
