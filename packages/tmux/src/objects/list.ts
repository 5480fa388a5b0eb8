import { inspect } from "node:util";
import { nearest, quoted, UsageError } from "@pipewrench/core";
import { MultipleFound, NotFound } from "../errors.js";

export interface Comparison<Value> {
  readonly startsWith?: string;
  readonly endsWith?: string;
  readonly contains?: string;
  readonly in?: readonly Value[];
}

type Field = string | number | boolean | undefined;

/** Every condition must hold: `{ name: "a" }`, `{ name: { startsWith: "a" } }`, `{ name: /^a/ }`. */
export type Query<Item> = {
  readonly [Key in keyof Item as Item[Key] extends Field ? Key : never]?: Item[Key] | RegExp | Comparison<Item[Key]>;
};

function holds(value: unknown, condition: unknown): boolean {
  if (typeof condition !== "object" || condition === null) return value === condition;
  const text = String(value ?? "");
  if (condition instanceof RegExp) return text.search(condition) >= 0;
  return Object.entries(condition).every(([test, wanted]) => {
    if (test === "startsWith") return text.startsWith(wanted);
    if (test === "endsWith") return text.endsWith(wanted);
    if (test === "contains") return text.includes(wanted);
    if (test === "in") return wanted.includes(value);
    throw new TypeError(`unknown comparison '${test}': use startsWith, endsWith, contains or in`);
  });
}

/** An array that can be queried. */
export class List<Item extends object> extends Array<Item> {
  /** `map` and the like give plain arrays. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  /** @internal */
  static holding<Item extends object>(items: Iterable<Item>): List<Item> {
    const list = new List<Item>();
    for (const item of items) list.push(item);
    return list;
  }

  where(query: Query<Item>): List<Item> {
    const conditions = Object.entries(query);
    const [sample] = this;
    const unknown = sample && Object.keys(query).find((key) => !(key in sample));
    if (unknown !== undefined) {
      const meant = nearest(unknown, ["name", ...Object.keys(sample ?? {})]);
      throw new UsageError(`unknown field ${quoted(unknown)}${meant ? `; did you mean ${meant}?` : ""}`);
    }
    return List.holding(
      this.filter((item) => conditions.every(([key, condition]) => holds(Reflect.get(item, key), condition))),
    );
  }

  /** The one item that fits. Throws `NotFound` or `MultipleFound` otherwise. */
  get(query: Query<Item> = {}): Item {
    const [found, ...others] = this.where(query);
    if (!found) throw new NotFound(`nothing matches ${inspect(query)}`);
    if (others.length > 0) throw new MultipleFound(`${others.length + 1} match ${inspect(query)}`);
    return found;
  }
}
