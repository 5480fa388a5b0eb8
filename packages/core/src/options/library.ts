import { ToolError, UsageError } from "../errors.js";
import { quoted } from "../text/escape.js";
import { type Rule, refusal } from "./accept.js";
import { isSet } from "./needs.js";
import { isSlipFor } from "./suggest.js";

/** For each key, an option from the command's table, or a rule for what only the library has. */
type Rules = Readonly<Record<string, Rule<unknown> | { readonly accept: Rule<unknown> }>>;

type ValueOf<Entry> = Entry extends Rule<infer Value> | { readonly accept: Rule<infer Value> } ? Value : never;

export type CheckedOptions<Table extends Rules> = { [Key in keyof Table]?: ValueOf<Table[Key]> };

const ruleOf = (entry: Rules[string]): Rule<unknown> => ("accept" in entry ? entry.accept : entry);

const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

/** Keys that callers often have, and that happen to lie one letter from `names`, `into`, `links` or `seed`. */
const EVERYDAY_KEYS = ["name", "info", "intro", "lines", "seen", "speed"];

/**
 * Whether a key that starts an option's name was meant for it, as `startDir` is. One word, such as `start`, is a key in
 * its own right. But to pass over `dry` would move the files, and `socket` would drive the wrong tmux server.
 */
const mayBeShortened = (key: string): boolean => /^(?:dry|socket)$|[a-z][-_A-Z]/.test(key);

const letters = (key: string): string => key.replace(/[-_]/g, "").toLowerCase();

function suits(rule: Rule<unknown>, value: unknown, key: string): boolean {
  try {
    rule(value, key);
    return true;
  } catch (error) {
    if (error instanceof ToolError) return false;
    throw error;
  }
}

/**
 * The option that an unknown key was meant for, if any. Callers share one object between calls, and keep their own
 * keys in it, so likeness is not enough: `port: 22` is no attempt at `sort`, nor `file: "a.txt"` at `files`.
 */
function optionMeantBy(key: string, given: object, rules: Rules): string | undefined {
  const value: unknown = Reflect.get(given, key);
  if (!isGiven(value) || EVERYDAY_KEYS.includes(key)) return undefined;
  const unused = Object.entries(rules).filter(([option]) => !isGiven(Reflect.get(given, option)));
  const isNear = (option: string): boolean =>
    isSlipFor(letters(key), letters(option)) || (mayBeShortened(key) && letters(option).startsWith(letters(key)));
  const meant =
    unused.find(([option]) => letters(key) === letters(option)) ??
    unused.find(([option, entry]) => isNear(option) && suits(ruleOf(entry), value, option));
  return meant?.[0];
}

/** `lines.map(strip)` passes an index where the options go. */
export const unlessIndex = <Options>(options: Options): Options | undefined =>
  typeof options === "number" ? undefined : options;

/**
 * Makes the function that checks a library call's options, by the rules that the command line has.
 * At most one key of each `exclusive` group may be set. `undefined` and `null` count as not given.
 * A near miss is refused, and any other unknown key is passed over.
 */
export function optionChecker<Table extends Rules>(
  rules: Table,
  exclusive: readonly (readonly string[])[] = [],
): (options: unknown) => CheckedOptions<Table> {
  return (options) => {
    const given = options ?? {};
    if (typeof given !== "object" || Array.isArray(given)) throw refusal(given, "options", "an object");
    for (const key in given) {
      const meant = Object.hasOwn(rules, key) ? undefined : optionMeantBy(key, given, rules);
      if (meant) throw new UsageError(`unknown option ${quoted(key)}; did you mean ${meant}?`);
    }
    const checked: Record<string, unknown> = {};
    for (const key in rules) {
      // An instance of a class has getters and methods that no loop over it shows, and they need their `this`.
      const value: unknown = Reflect.get(given, key);
      const entry = rules[key];
      if (entry && isGiven(value))
        checked[key] = ruleOf(entry)(typeof value === "function" ? value.bind(given) : value, key);
    }
    for (const group of exclusive) {
      const [first, second] = group.filter((key) => isSet(checked[key]));
      if (second) throw new UsageError(`${first} and ${second} can't be used together`);
    }
    return checked as CheckedOptions<Table>;
  };
}
