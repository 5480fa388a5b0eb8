/** Helpers for the readers' tables and regular expressions. */

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Turns groups of names, each with one value, into a table by name. */
export function byName<Value>(groups: readonly (readonly [Value, string])[]): ReadonlyMap<string, Value> {
  return new Map(groups.flatMap(([value, names]) => [...wordSet(names)].map((name) => [name, value] as const)));
}

/** One pattern that tries each of these in turn. */
export function anyOf(patterns: readonly RegExp[], flags: string): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), flags);
}

export const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

const MOST_KEPT = 1000;
const compiled = new Map<string, RegExp>();

/** A global, multi-line pattern. The same source gives the same object, by which `Stretch.find` knows a search. */
export function patternOf(source: string): RegExp {
  if (compiled.size > MOST_KEPT) compiled.clear();
  const pattern = compiled.get(source) ?? new RegExp(source, "gm");
  compiled.set(source, pattern);
  return pattern;
}
