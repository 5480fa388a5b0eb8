import { quoted, UsageError } from "@pipewrench/core";
import type { Attributes, Tag } from "@pipewrench/html";
import type { AttributeSelector, Selector } from "css-what";

/** One bit for each compound selector: those that an element matches, and those that it or an ancestor does. */
export interface Matches {
  readonly own: bigint;
  readonly within: bigint;
}

export const NO_MATCHES: Matches = { own: 0n, within: 0n };

interface Candidate {
  readonly tag: Tag;
  readonly attributes: Attributes;
  /** Its place among its siblings, from 1. */
  readonly position: number;
}

/** `own` has the compounds that the element has matched so far. */
type Test = (element: Candidate, parent: Matches, own: bigint) => boolean;

export interface SelectorList {
  /** An element matches if it has one of these. */
  readonly bits: bigint;
  readonly parsed: readonly (readonly Selector[])[];
}

const COMPARISONS: Readonly<Record<string, (actual: string, wanted: string) => boolean>> = {
  exists: () => true,
  equals: (actual, wanted) => actual === wanted,
  element: (actual, wanted) =>
    wanted !== "" && actual.includes(wanted) && actual.split(/[ \t\n\f\r]+/).includes(wanted),
  hyphen: (actual, wanted) => actual === wanted || actual.startsWith(`${wanted}-`),
  start: (actual, wanted) => wanted !== "" && actual.startsWith(wanted),
  end: (actual, wanted) => wanted !== "" && actual.endsWith(wanted),
  any: (actual, wanted) => wanted !== "" && actual.includes(wanted),
};

/** Matches CSS selectors as elements open, knowing of each only its tag and its parent's matches. */
export class Selectors {
  readonly attributeNames = new Set<string>();
  usesPositions = false;
  /** Each comes after the compounds that it refers to. */
  readonly #compounds: { readonly bit: bigint; readonly tests: readonly Test[] }[] = [];

  /** `flag` names the option in messages. */
  add(text: string | undefined, flag: string): SelectorList {
    if (text === undefined) return { bits: 0n, parsed: [] };
    const { parse }: typeof import("css-what") = require("css-what");
    try {
      const parsed = parse(text);
      return { bits: this.#addList(parsed), parsed };
    } catch (error) {
      throw new UsageError(
        `${flag} can't use ${quoted(text)}: ${error instanceof Error ? error.message : error}; ` +
          "it takes type, #id, .class, [attribute], :not(), :first-child, :nth-child(), descendant, > and commas",
      );
    }
  }

  match(element: Candidate, parent: Matches): Matches {
    let own = 0n;
    for (const { bit, tests } of this.#compounds) {
      let passed = 0;
      while (tests[passed]?.(element, parent, own)) passed++;
      if (passed === tests.length) own |= bit;
    }
    return own === parent.own ? parent : { own, within: own | parent.within };
  }

  #addList(list: readonly Selector[][]): bigint {
    if (list.length === 0) throw new Error("it is empty");
    return list.reduce((bits, selector) => bits | this.#addComplex(selector), 0n);
  }

  #addComplex(selector: readonly Selector[]): bigint {
    let tests: Test[] = [];
    for (const [index, token] of selector.entries()) {
      if (token.type !== "child" && token.type !== "descendant") {
        // The test of the combinator stays last, because it is the slowest.
        tests.unshift(this.#testFor(token));
        continue;
      }
      if (index === 0 || index === selector.length - 1) throw new Error("a combinator needs a selector on both sides");
      const bit = this.#addCompound(tests);
      const where = token.type === "child" ? "own" : "within";
      tests = [(_element, parent) => (parent[where] & bit) !== 0n];
    }
    return this.#addCompound(tests);
  }

  #addCompound(tests: readonly Test[]): bigint {
    const bit = 1n << BigInt(this.#compounds.length);
    this.#compounds.push({ bit, tests });
    return bit;
  }

  #testFor(token: Selector): Test {
    if (token.type === "universal") return () => true;
    if (token.type === "attribute") return this.#attributeTest(token);
    if (token.type === "tag") {
      const wanted = token.name.toLowerCase();
      return ({ tag }) => tag.name === wanted;
    }
    if (token.type === "pseudo" && token.name === "not" && Array.isArray(token.data)) {
      const bits = this.#addList(token.data);
      return (_element, _parent, own) => (own & bits) === 0n;
    }
    this.usesPositions = true;
    if (token.type === "pseudo" && token.name === "first-child") return ({ position }) => position === 1;
    if (token.type === "pseudo" && token.name === "nth-child" && typeof token.data === "string") {
      const { compile, parse }: typeof import("nth-check") = require("nth-check");
      const isAt = compile(parse(token.data));
      return ({ position }) => isAt(position - 1);
    }
    throw new Error(`${"name" in token ? `:${token.name}` : `the ${token.type} combinator`} is not supported`);
  }

  #attributeTest({ name, action, value, ignoreCase }: AttributeSelector): Test {
    const compare = COMPARISONS[action];
    if (!compare) throw new Error("!= is not CSS");
    const key = name.toLowerCase();
    const fold = (text: string): string => (ignoreCase === true ? text.toLowerCase() : text);
    this.attributeNames.add(key);
    const wanted = fold(value);
    return ({ attributes }) => {
      const actual = attributes?.get(key);
      return actual !== undefined && compare(fold(actual), wanted);
    };
  }
}
