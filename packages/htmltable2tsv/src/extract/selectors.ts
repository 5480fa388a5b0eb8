import { quoted, UsageError } from "@pipewrench/core";
import type { Attributes } from "@pipewrench/html";
import type { AttributeSelector, Selector } from "css-what";

/** One bit for each compound selector: those that an element matches, and those that it or an ancestor does. */
export interface Matches {
  readonly own: bigint;
  readonly within: bigint;
}

export const NO_MATCHES: Matches = { own: 0n, within: 0n };

interface Candidate {
  readonly name: string;
  readonly attributes: Attributes;
  readonly parent: Matches;
  /** The compounds that have matched so far. */
  own: bigint;
}

type Test = (candidate: Candidate) => boolean;

const COMPARISONS: Readonly<Record<string, (actual: string, wanted: string) => boolean>> = {
  exists: () => true,
  equals: (actual, wanted) => actual === wanted,
  element: (actual, wanted) => wanted !== "" && actual.split(/[ \t\n\f\r]+/).includes(wanted),
  hyphen: (actual, wanted) => actual === wanted || actual.startsWith(`${wanted}-`),
  start: (actual, wanted) => wanted !== "" && actual.startsWith(wanted),
  end: (actual, wanted) => wanted !== "" && actual.endsWith(wanted),
  any: (actual, wanted) => wanted !== "" && actual.includes(wanted),
};

/** Matches CSS selectors as elements open, knowing of each only its tag and its parent's matches. */
export class Selectors {
  readonly attributeNames = new Set<string>();
  /** Each comes after the compounds that it refers to. */
  readonly #compounds: { readonly bit: bigint; readonly tests: readonly Test[] }[] = [];

  /** Returns the bits of which an element has one if it matches. `flag` names the option in messages. */
  add(text: string | undefined, flag: string): bigint {
    if (text === undefined) return 0n;
    const { parse }: typeof import("css-what") = require("css-what");
    try {
      return this.#addList(parse(text));
    } catch (error) {
      throw new UsageError(
        `${flag} can't use ${quoted(text)}: ${error instanceof Error ? error.message : error}; ` +
          "it takes type, #id, .class, [attribute], :not(), descendant, > and commas",
      );
    }
  }

  match(name: string, attributes: Attributes, parent: Matches): Matches {
    const candidate: Candidate = { name, attributes, parent, own: 0n };
    for (const { bit, tests } of this.#compounds) if (tests.every((test) => test(candidate))) candidate.own |= bit;
    const { own } = candidate;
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
        tests.push(this.#testFor(token));
        continue;
      }
      if (index === 0 || index === selector.length - 1) throw new Error("a combinator needs a selector on both sides");
      const bit = this.#addCompound(tests);
      const where = token.type === "child" ? "own" : "within";
      tests = [({ parent }) => (parent[where] & bit) !== 0n];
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
      return ({ name }) => name === wanted;
    }
    if (token.type === "pseudo" && token.name === "not" && Array.isArray(token.data)) {
      const bits = this.#addList(token.data);
      return ({ own }) => (own & bits) === 0n;
    }
    throw new Error(`${"name" in token ? `:${token.name}` : `the ${token.type} combinator`} is not supported`);
  }

  #attributeTest({ name, action, value, ignoreCase }: AttributeSelector): Test {
    const compare = COMPARISONS[action];
    if (!compare) throw new Error("!= is not CSS");
    const key = name.toLowerCase();
    const fold = (text: string): string => (ignoreCase === true ? text.toLowerCase() : text);
    this.attributeNames.add(key);
    return ({ attributes }) => {
      const actual = attributes?.get(key);
      return actual !== undefined && compare(fold(actual), fold(value));
    };
  }
}
