/** What each tag does to the tree: https://html.spec.whatwg.org/multipage/parsing.html#tree-construction */

import type { Attributes } from "@pipewrench/html";
import {
  CLOSES_P,
  FOREIGN,
  FORMATTING,
  foreignTag,
  HEADING,
  LEAVES_FOREIGN,
  MATHML,
  OWN_RULE,
  Part,
  RAW,
  SCOPE,
  SILENT,
  SPECIAL,
  type Tag,
  tagNamed,
  VOID,
} from "@pipewrench/html";
import type { DocumentTree } from "./document-tree.js";
import { Forms } from "./forms.js";
import type { Element, OpenElements } from "./open-elements.js";
import { Prologue } from "./prologue.js";

const BR = tagNamed("br");
const BUTTON = tagNamed("button");
const FORM = tagNamed("form");
const LI = tagNamed("li");
const MATH = tagNamed("math");
const P = tagNamed("p");
const SVG = tagNamed("svg");
const TBODY = tagNamed("tbody");
const TEMPLATE = tagNamed("template");
const TR = tagNamed("tr");
const HEADINGS = [1, 2, 3, 4, 5, 6].map((level) => tagNamed(`h${level}`));
const LISTS = ["ol", "ul"].map(tagNamed);
/** `body` lies at depth 1, and stays open. */
const BODY_DEPTH = 1;

export class TreeBuilder<State> {
  /** How many `tr` tags came where no table was open. */
  strayRows = 0;
  readonly prologue = new Prologue();
  readonly #tree: DocumentTree<State>;
  readonly #stack: OpenElements<State>;
  /** How many children the table had after the last `col` or `colgroup`. */
  #columnsEnd = -1;
  /** A template's contents are not part of the document. */
  #openTemplates = 0;
  readonly #forms: Forms<State>;

  constructor(tree: DocumentTree<State>) {
    this.#tree = tree;
    this.#stack = tree.stack;
    this.#forms = new Forms(tree);
  }

  get isInTemplate(): boolean {
    return this.#openTemplates > 0;
  }

  get isInForeignContent(): boolean {
    return (this.#stack.current.tag.flags & (FOREIGN | SCOPE)) === FOREIGN;
  }

  /** Whether the ordinary rules of the body hold here, with nothing left to repair. */
  get isSettled(): boolean {
    const tree = this.#tree;
    if (this.prologue.isQuirks === undefined || this.isInTemplate || this.#stack.current.tag.flags & FOREIGN)
      return false;
    return !tree.isFostering && !tree.isFormattingUnsettled && this.#stack.current !== this.#forms.ended;
  }

  startTag(tag: Tag, attributes: Attributes, isSelfClosing: boolean): void {
    if (this.#openTemplates > 0) {
      if (tag === TEMPLATE) this.#openTemplates++;
      return;
    }
    // The head's elements are put into the body, but don't count among its children.
    const { current } = this.#stack;
    if (current.depth === BODY_DEPTH && this.prologue.startsBody(tag.name)) current.childCount = 0;
    if (tag.flags & LEAVES_FOREIGN) this.#leaveForeignContent();
    if (this.isInForeignContent) this.#startInForeignContent(tag, attributes, isSelfClosing);
    else if (tag.part === Part.Table) this.#startTable(tag, attributes);
    else if (tag.part !== Part.None) this.#startTablePart(tag, attributes);
    else if (!(tag.flags & OWN_RULE) || this.#applyOwnRule(tag, attributes))
      this.#startInBody(tag, attributes, isSelfClosing);
  }

  endTag(tag: Tag): void {
    if (this.#openTemplates > 0) {
      if (tag === TEMPLATE) this.#openTemplates--;
      return;
    }
    if (this.#stack.current.tag.flags & FOREIGN && this.#endInForeignContent(tag)) return;
    if (tag.part !== Part.None) this.#endTablePart(tag);
    else if (!(tag.flags & FORMATTING && this.#tree.closeFormatting(tag))) this.#endInBody(tag);
    if (this.#stack.current === this.#forms.ended) this.#closeCurrent();
  }

  /** Closes and opens what a `<tr>` would. Returns the row group that the new row would go in, if a table is open. */
  prepareForRow(): Element<State> | undefined {
    let group = this.#stack.current.tablePart;
    while (group.tag.part > Part.Section) group = group.parent;
    if (group.tag.part === Part.None || this.isInTemplate || this.isInForeignContent) return undefined;
    this.#tree.closeFrom(group.depth + 1);
    return group.tag.part === Part.Table ? this.#tree.insert(TBODY, undefined) : group;
  }

  finish(): void {
    this.#tree.closeFrom(BODY_DEPTH);
  }

  #insert(tag: Tag, attributes: Attributes, closesAtOnce: boolean): void {
    const element = this.#tree.insert(tag, attributes);
    if (closesAtOnce) this.#closeCurrent();
    else if (tag === FORM) this.#forms.opened(element);
  }

  #closeCurrent(): void {
    this.#tree.closeFrom(this.#stack.current.depth);
  }

  #startTable(tag: Tag, attributes: Attributes): void {
    if (this.#tree.isBetweenCells) this.#endTablePart(tag);
    if (!this.prologue.isQuirks) this.#closeParagraph();
    this.#tree.insert(tag, attributes);
  }

  #startTablePart(tag: Tag, attributes: Attributes): void {
    let holder = this.#stack.current.tablePart;
    if (holder.tag.part === Part.None) {
      if (tag === TR) this.strayRows++;
      return;
    }
    const wanted = tag.part === Part.Cell ? Part.Row : tag.part === Part.Row ? Part.Section : Part.Table;
    while (holder.tag.part > wanted) holder = holder.parent;
    this.#tree.closeFrom(holder.depth + 1);
    if (holder.tag.part < Part.Section && wanted >= Part.Section) this.#tree.insert(TBODY, undefined);
    if (holder.tag.part < Part.Row && wanted === Part.Row) this.#tree.insert(TR, undefined);
    if (tag.part !== Part.Column) this.#tree.insert(tag, attributes);
    else if (tag.name === "colgroup" || holder.childCount === 0 || holder.childCount !== this.#columnsEnd) {
      this.#columnsEnd = ++holder.childCount;
    }
  }

  #endTablePart(tag: Tag): void {
    let element = this.#stack.current.tablePart;
    while (element.tag !== tag && element.tag.part > Part.Table) element = element.parent;
    if (element.tag === tag) this.#tree.closeFrom(element.depth);
  }

  #startInBody(tag: Tag, attributes: Attributes, isSelfClosing: boolean): void {
    if (tag.flags & CLOSES_P) this.#closeParagraph();
    if (!(tag.flags & (CLOSES_P | SILENT)) || tag.flags & RAW) this.#tree.reopenFormatting();
    if (tag.flags & this.#stack.current.tag.flags & HEADING) this.#closeCurrent();
    if (tag === SVG || tag === MATH) this.#insert(foreignTag(tag, tag === MATH), attributes, isSelfClosing);
    else this.#insert(tag, attributes, (tag.flags & VOID) !== 0);
  }

  /** Returns whether the element is still to be inserted. */
  #applyOwnRule(tag: Tag, attributes: Attributes): boolean {
    const { name } = tag;
    if (name === "a" || name === "nobr") this.#tree.closeFormatting(tag);
    else if (name === "li" || name === "dd" || name === "dt") this.#closeListItem(tag);
    else if (name === "button") this.#closeInScope(tag);
    else if (name === "select") return !this.#closeInScope(tag);
    else if (name === "option" || name === "optgroup") this.#closeWhileCurrent(["option", name]);
    else if (name === "rb" || name === "rp" || name === "rt") this.#closeWhileCurrent(["rb", "rp", "rt"]);
    else if (name === "form") return this.#forms.mayOpen(tag, attributes);
    else {
      if (name === "template") {
        this.#openTemplates++;
        this.#stack.current.childCount++;
      }
      if (name === "html" || name === "body") this.#tree.addAttributes(name === "html" ? 0 : 1, attributes);
      return false;
    }
    return true;
  }

  #closeWhileCurrent(names: readonly string[]): void {
    while (names.includes(this.#stack.current.tag.name)) this.#closeCurrent();
  }

  #closeListItem(tag: Tag): void {
    const depth = this.#stack.current.itemDepth;
    const name = this.#stack.at(depth)?.tag.name;
    if (tag === LI ? name === "li" : name === "dd" || name === "dt") this.#tree.closeFrom(depth);
  }

  #closeParagraph(): boolean {
    return this.#stack.depthOf(P) > this.#stack.depthOf(BUTTON) && this.#closeInScope(P);
  }

  #closeInScope(tag: Tag): boolean {
    const depth = this.#stack.depthOf(tag);
    const isOpen = depth > BODY_DEPTH && depth >= this.#stack.current.scopeDepth;
    if (isOpen) this.#tree.closeFrom(depth);
    return isOpen;
  }

  #endInBody(tag: Tag): void {
    const stack = this.#stack;
    const depth = stack.depthOf(tag);
    if (tag === P) {
      if (!this.#closeParagraph()) this.#insert(P, undefined, true);
    } else if (tag === BR) {
      this.#startInBody(BR, undefined, false);
    } else if (tag === FORM) {
      this.#forms.end();
    } else if (tag.flags & HEADING) {
      this.#closeInScope(HEADINGS.reduce((one, other) => (stack.depthOf(other) > stack.depthOf(one) ? other : one)));
    } else if (tag.flags & SPECIAL && tag.name !== "noscript") {
      if (tag !== LI || LISTS.every((list) => stack.depthOf(list) < depth)) this.#closeInScope(tag);
    } else if (depth > BODY_DEPTH && depth >= stack.current.specialDepth) {
      this.#tree.closeFrom(depth);
    }
  }

  #startInForeignContent(tag: Tag, attributes: Attributes, isSelfClosing: boolean): void {
    const isMathMl = (this.#stack.current.tag.flags & MATHML) !== 0;
    this.#insert(foreignTag(tag, isMathMl, attributes?.get("encoding")), attributes, isSelfClosing);
  }

  #leaveForeignContent(): void {
    while (this.isInForeignContent) this.#closeCurrent();
  }

  /** Returns whether the tag closed an SVG or MathML element. */
  #endInForeignContent(tag: Tag): boolean {
    if (tag === P || tag === BR) this.#leaveForeignContent();
    const depth = this.#stack.depthOf(foreignTag(tag, false));
    const isOpen = depth > this.#stack.current.htmlDepth;
    if (isOpen) this.#tree.closeFrom(depth);
    return isOpen;
  }
}
