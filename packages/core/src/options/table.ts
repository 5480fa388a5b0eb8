import { UsageError } from "../errors.js";
import { quoted } from "../text/escape.js";
import * as accept from "./accept.js";

/** What a shell offers for a value or an operand. */
export type Completion = "file" | "directory" | "command" | "pid" | "none";

interface Wording {
  readonly short?: string;
  /** One line for `--help`, the man page and completions: lower case, no full stop. */
  readonly help: string;
}

interface ValueWording extends Wording {
  /** The value's name in the help, such as `FILE`. */
  readonly value: string;
  /** The one of its choices that the help marks as the default. */
  readonly default?: string;
}

export interface Option<Value> extends Wording {
  /** Absent for a flag. */
  readonly value?: string;
  /** Names an operand that may follow a flag, as in `--split [TEXT]`, even if it starts with a dash. */
  readonly operand?: string;
  /** The help lists them after its line, and shells complete them. */
  readonly choices?: readonly string[];
  readonly default?: string;
  /** Its heading in the help. */
  readonly group?: string;
  readonly completes?: Completion;
  readonly repeats?: boolean;
  /** The value when none follows, as in a bare `--color`. */
  readonly bare?: string;
  /** The value that `--no-NAME` stands for. */
  readonly negated?: string;
  /** Makes the option's value from what a library's caller gave for it. */
  readonly accept: accept.Rule<NonNullable<Value>>;
  /** Makes the option's value from each of its occurrences. `flag` is its name, for messages. */
  resolve(given: readonly Buffer[], flag: string): Value;
}

/** Keys are camelCase: `noHeader` is `--no-header`. */
export type OptionTable = Readonly<Record<string, Option<unknown>>>;
export type OptionValues<Table extends OptionTable> = {
  readonly [Key in keyof Table]: ReturnType<Table[Key]["resolve"]>;
};

/** Throws a `UsageError` that names the flag, the text and the accepted form. */
export type Parser<Value> = (text: string, flag: string) => Value;

/** Options to spread into a table, which the help and the man page show under this heading. */
export function group<Table extends OptionTable>(heading: string, options: Table): Table {
  return Object.fromEntries(Object.entries(options).map(([key, one]) => [key, { ...one, group: heading }])) as Table;
}

export function flag(wording: Wording & { readonly operand?: string }): Option<boolean> {
  return { ...wording, accept: accept.boolean, resolve: (given) => given.length > 0 };
}

/** A value that stays bytes. As for all single values, the last one given wins. */
export function bytes(wording: ValueWording): Option<Buffer | undefined> {
  return { ...wording, accept: accept.bytes, resolve: (given) => given.at(-1) };
}

export function path(wording: ValueWording, completes: Completion = "file"): Option<Buffer | undefined> {
  return { ...bytes(wording), completes };
}

/** `choices` only feed the help and completion here: the parser decides what is valid. */
export function parsed<Value extends NonNullable<unknown>>(
  wording: ValueWording & { readonly choices?: readonly string[] },
  parse: Parser<Value>,
): Option<Value | undefined> {
  return {
    ...wording,
    accept: accept.parsedBy(parse),
    resolve: (given, name) => given.map((value) => parse(value.toString(), name)).at(-1),
  };
}

export function text(wording: ValueWording & { readonly choices?: readonly string[] }): Option<string | undefined> {
  return parsed(wording, (value) => value);
}

export function choice<const Choice extends string>(
  wording: ValueWording & { readonly default?: NoInfer<Choice> },
  choices: readonly Choice[],
): Option<Choice | undefined> {
  return parsed({ ...wording, choices }, oneOf(choices));
}

export function withDefault<Value>(option: Option<Value | undefined>, fallback: NoInfer<Value>): Option<Value> {
  const marked = typeof fallback === "string" && { default: fallback };
  return { ...option, ...marked, resolve: (given, name) => option.resolve(given, name) ?? fallback };
}

export function repeated<Value>(option: Option<Value | undefined>): Option<Value[]> {
  const resolve = (given: readonly Buffer[], name: string): Value[] =>
    given.map((value) => option.resolve([value], name)).filter((value) => value !== undefined);
  return { ...option, repeats: true, accept: accept.listOf(option.accept), resolve };
}

export function oneOf<const Choice extends string>(choices: readonly Choice[]): Parser<Choice> {
  return (value, name) => {
    const found = choices.find((candidate) => candidate === value);
    if (found === undefined) throw new UsageError(`${name} needs one of ${choices.join(", ")}, not ${quoted(value)}`);
    return found;
  };
}

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): Parser<number> {
  const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
  return (value, name) => {
    const number = Number(value);
    if (/^-?\d+$/.test(value) && number >= least && number <= most) return number;
    throw new UsageError(`${name} needs a whole number ${range}, not ${quoted(value)}`);
  };
}

/** A regular expression, which a library's caller may also give as a `RegExp`. */
export function pattern(wording: ValueWording): Option<RegExp | undefined> {
  const option = parsed(wording, regularExpression);
  return { ...option, accept: (value, key) => (accept.isRegExp(value) ? value : option.accept(value, key)) };
}

/** JavaScript syntax. Unicode mode is used where the pattern allows it, since that mode refuses `\-` and a lone `{`. */
export function regularExpression(source: string, name: string): RegExp {
  let reason = "";
  for (const flags of ["u", ""]) {
    try {
      return new RegExp(source, flags);
    } catch (error) {
      reason = String(error).split(": ").at(-1) ?? "";
    }
  }
  throw new UsageError(`${name} needs a regular expression, not ${quoted(source)}: ${reason.toLowerCase()}`);
}
