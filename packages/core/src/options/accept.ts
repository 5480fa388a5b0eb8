/** Rules for the values that a library's caller gives, where no compiler may have checked them. */
import { UsageError } from "../errors.js";
import { toBuffer } from "../text/byte-string.js";
import { quoted } from "../text/escape.js";

/** Returns the value to use, or throws a `UsageError` that names the key and the accepted form. */
export type Rule<Value> = (value: unknown, key: string) => Value;

/** Unlike `instanceof`, this also knows objects from another realm, such as those of a test under Jest. */
const classOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isRegExp = (value: unknown): value is RegExp => classOf(value) === "RegExp";
export const isBytes = (value: unknown): value is Uint8Array => classOf(value) === "Uint8Array";

/** The error for a value of the wrong kind. `wanted` follows "needs", as in "a string". */
export function refusal(value: unknown, key: string, wanted: string): UsageError {
  const isPlain = value === null || (typeof value !== "object" && typeof value !== "function");
  const shown = isPlain ? String(value) : `a value of type ${classOf(value)}`;
  return new UsageError(`${key} needs ${wanted}, not ${typeof value === "string" ? quoted(value) : shown}`);
}

/** A rule from a test. */
export function when<Value>(test: (value: unknown) => value is Value, wanted: string): Rule<Value> {
  return (value, key) => {
    if (test(value)) return value;
    throw refusal(value, key, wanted);
  };
}

export const boolean: Rule<boolean> = when((value) => typeof value === "boolean", "true or false");
export const text: Rule<string> = when((value) => typeof value === "string", "a string");

export const signal: Rule<AbortSignal> = when(
  (value): value is AbortSignal => typeof value === "object" && value !== null && "aborted" in value,
  "an AbortSignal",
);

/** A rule from a command line's parser. A number counts as its digits. */
export function parsedBy<Value>(parse: (text: string, key: string) => Value): Rule<Value> {
  return (value, key) => parse(text(typeof value === "number" ? String(value) : value, key), key);
}

export function bytes(value: unknown, key: string): Buffer {
  if (typeof value === "string" || isBytes(value)) return toBuffer(value);
  throw refusal(value, key, "a string or bytes");
}

/** Only the caller can vouch for a function's signature. */
export function callback<Callback extends (...args: never[]) => unknown>(): Rule<Callback> {
  return when((value): value is Callback => typeof value === "function", "a function");
}

/** An array, or one value in place of an array of one. */
export function listOf<Value>(rule: Rule<Value>): Rule<Value[]> {
  return (value, key) => (Array.isArray(value) ? value : [value]).map((item) => rule(item, key));
}

/** For a key that other calls take, and that this one would silently disobey. `false` asks for nothing. */
export function unavailable(reason: string): Rule<undefined> {
  return (value, key) => {
    if (value !== false) throw new UsageError(`unknown option ${quoted(key)} here; ${reason}`);
    return undefined;
  };
}
