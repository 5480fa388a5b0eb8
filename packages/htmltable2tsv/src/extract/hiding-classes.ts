/** Knows which elements a class hides. No style sheet is applied, but their text deserves a notice. */
import { LIMITS } from "../limits.js";
import { type Matches, NO_MATCHES, Selectors } from "./selectors.js";
import { inlineStyle } from "./style.js";
import { type ClassRule, classRulesIn, isForScreen } from "./style-sheet.js";
import type { Node } from "./surroundings.js";

const wellKnown = (names: string, effect: ClassRule["effect"]): [string, ClassRule][] =>
  names
    .split(/\s+/)
    .map((className) => [className, { selector: `.${className}`, effect, className, context: [], place: 0 }]);

/** Those of the common frameworks, whose sheets are in other files. */
const WELL_KNOWN: ReadonlyMap<string, ClassRule> = new Map([
  ...wellKnown("d-none hidden hide is-hidden ng-hide sortkey u-hidden", "removes"),
  ...wellKnown(
    `a-offscreen element-invisible govuk-visually-hidden invisible is-sr-only offscreen screen-reader-only
    screen-reader-text show-for-sr sr-only usa-sr-only visually-hidden visuallyhidden`,
    "conceals",
  ),
]);
const WELL_KNOWN_NAMES = [...WELL_KNOWN.keys()];

/** Bootstrap's and Tailwind's ways to show on a wide screen what is hidden on a phone. */
const SHOWN_WHEN_WIDE = /^(?:d-(?:sm|md|lg|xx?l)-|(?:sm|md|lg|2?xl):)(?:block|inline|table|flex|grid|not-sr-only)/;

const SPACES = /[ \t\n\f\r]+/;
const NO_NAMES: readonly string[] = [];
const classesOf = ({ attributes }: Node): readonly string[] => attributes?.get("class")?.split(SPACES) ?? NO_NAMES;

/** Near enough to the standard's, for the selectors that are read. */
const specificityOf = ({ selector }: ClassRule): number =>
  100 * selector.split("#").length + selector.split(".").length;

const outranks = (one: ClassRule, other: ClassRule): boolean =>
  (specificityOf(one) - specificityOf(other) || one.place - other.place) > 0;

/** The element and those around it, outermost first, from the root or the nearest that `isStart` accepts. */
function pathTo(element: Node, isStart = (_outer: Node): boolean => false): Node[] {
  const path = [element];
  for (let node = element; node.parent !== node && !isStart(node); node = node.parent) path.push(node.parent);
  return path.reverse();
}

/** Matches as --drop would, so that the advice holds. */
function matcherFor(selector: string): (element: Node) => boolean {
  const selectors = new Selectors();
  const { bits } = selectors.add(selector, "<style>");
  const known = new WeakMap<Node, Matches>();
  return (element) => {
    let matches = NO_MATCHES;
    for (const node of pathTo(element, (outer) => known.has(outer))) {
      matches = known.get(node) ?? selectors.match(node, matches);
      known.set(node, matches);
    }
    return (matches.own & bits) !== 0n;
  };
}

const hides = ({ effect }: ClassRule): boolean => effect !== "shows";

export class HidingClasses {
  /** The text of each style element that no table has needed yet. */
  readonly #unread = new Map<Node, string>();
  #bytesKept = 0;
  #bytesRead = 0;
  /** By the class that they end in. */
  readonly #rules = new Map<string, ClassRule[]>();
  /** By selector. Wikipedia repeats a sheet wherever it is used. */
  readonly #hidingRules = new Map<string, ClassRule>();
  #hasContexts = false;
  readonly #matchers = new Map<string, (element: Node) => boolean>();
  readonly #settled = new Set<string>();
  /** The last answer of `namesToWatchIn`. The version grows with each sheet that is read and each rule that is settled. */
  #watched: { readonly group: Node; readonly version: number; readonly names: readonly string[] } | undefined;

  /** Takes a piece of a style element's text. */
  addText(style: Node, text: Buffer): void {
    if (this.#bytesKept > LIMITS.styleBytes || !isForScreen(style.attributes?.get("media") ?? "")) return;
    this.#bytesKept += text.length;
    this.#unread.set(style, (this.#unread.get(style) ?? "") + text.toString("latin1"));
  }

  /** A notice is sure to name this rule, so its elements need no more watching. */
  settle({ selector }: ClassRule): void {
    this.#settled.add(selector);
  }

  isSettled({ selector }: ClassRule): boolean {
    return this.#settled.has(selector);
  }

  ruleThatHides(element: Node): ClassRule | undefined {
    this.#readSheets();
    const list = element.attributes?.get("class");
    // Most elements have one class at most, and need no list.
    if (list === undefined || !(SPACES.test(list) || this.#knows(list))) return undefined;
    const classes = classesOf(element);
    if (!classes.some((name) => this.#knows(name))) return undefined;
    const own = classes.flatMap((name) => this.#rules.get(name) ?? []);
    const hiding = own.filter((rule) => hides(rule) && this.#matches(rule, element));
    hiding.push(...classes.flatMap((name) => WELL_KNOWN.get(name) ?? []));
    if (hiding.length === 0 || classes.some((name) => SHOWN_WHEN_WIDE.test(name))) return undefined;
    const isDisplayed = inlineStyle(element.attributes?.get("style")).display !== undefined;
    const isOverruled = (rule: ClassRule): boolean =>
      isDisplayed || own.some((other) => !hides(other) && outranks(other, rule) && this.#matches(other, element));
    return hiding.find((rule) => rule.effect === "conceals" || !isOverruled(rule));
  }

  /** No rule hides anything in this group's rows, unless an element there has one of these as a class or id. */
  namesToWatchIn(group: Node): readonly string[] {
    this.#readSheets();
    if (this.#hidingRules.size + this.#settled.size === 0) return WELL_KNOWN_NAMES;
    const version = this.#bytesRead + this.#settled.size;
    const last = this.#watched;
    if (last?.version === version && (last.group === group || !this.#hasContexts)) return last.names;
    const around = new Set(pathTo(group).flatMap((node) => [...classesOf(node), node.attributes?.get("id")]));
    const names = [...WELL_KNOWN.values(), ...this.#hidingRules.values()]
      .filter((rule) => !this.isSettled(rule))
      .map(({ context, className }) => context.find((name) => !around.has(name)) ?? className);
    this.#watched = { group, version, names };
    return names;
  }

  #knows(className: string): boolean {
    return this.#rules.has(className) || WELL_KNOWN.has(className);
  }

  #matches({ selector }: ClassRule, element: Node): boolean {
    const matcher = this.#matchers.get(selector) ?? matcherFor(selector);
    this.#matchers.set(selector, matcher);
    return matcher(element);
  }

  #readSheets(): void {
    if (this.#unread.size === 0) return;
    for (const sheet of this.#unread.values()) {
      for (const rule of classRulesIn(sheet, this.#bytesRead)) {
        if (hides(rule) && this.#hidingRules.has(rule.selector)) continue;
        if (hides(rule)) this.#hidingRules.set(rule.selector, rule);
        this.#hasContexts ||= hides(rule) && rule.context.length > 0;
        if (!this.#rules.get(rule.className)?.push(rule)) this.#rules.set(rule.className, [rule]);
      }
      this.#bytesRead += sheet.length;
    }
    this.#unread.clear();
  }
}
