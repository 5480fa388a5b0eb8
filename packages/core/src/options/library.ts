import { UsageError } from "../errors.js";
import { quoted } from "../text/escape.js";
import { type Rule, refusal } from "./accept.js";
import { nearest } from "./suggest.js";

/** For each key, an option from the command's table, or a rule for what only the library has. */
type Rules = Readonly<Record<string, Rule<unknown> | { readonly accept: Rule<unknown> }>>;

type ValueOf<Entry> = Entry extends Rule<infer Value> | { readonly accept: Rule<infer Value> } ? Value : never;

export type CheckedOptions<Table extends Rules> = { [Key in keyof Table]?: ValueOf<Table[Key]> };

/** `false` and an empty list ask for nothing, so they conflict with nothing. */
const isSet = (value: unknown): boolean =>
  value !== undefined && value !== false && !(Array.isArray(value) && value.length === 0);

function unknownKey(key: string, keys: readonly string[]): UsageError {
  const plain = (name: string): string => name.replace(/[-_]/g, "").toLowerCase();
  const meant = nearest(plain(key), keys.map(plain));
  const remedy = meant
    ? `did you mean ${keys.find((known) => plain(known) === meant)}?`
    : `the options are ${keys.join(", ")}`;
  return new UsageError(`unknown option ${quoted(key)}; ${remedy}`);
}

/**
 * Makes the function that checks a library call's options, by the rules that the command line has.
 * At most one key of each `exclusive` group may be set. `undefined` and `null` count as not given.
 */
export function optionChecker<Table extends Rules>(
  rules: Table,
  exclusive: readonly (readonly string[])[] = [],
): (given: unknown) => CheckedOptions<Table> {
  return (given = {}) => {
    if (typeof given !== "object" || Array.isArray(given)) throw refusal(given, "options", "an object");
    const checked: Record<string, unknown> = {};
    for (const key in given) {
      const value: unknown = Reflect.get(given, key);
      const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
      if (!rule) throw unknownKey(key, Object.keys(rules));
      if (value !== undefined && value !== null) checked[key] = ("accept" in rule ? rule.accept : rule)(value, key);
    }
    for (const group of exclusive) {
      const [first, second] = group.filter((key) => isSet(checked[key]));
      if (second) throw new UsageError(`${first} and ${second} can't be used together`);
    }
    return checked as CheckedOptions<Table>;
  };
}
