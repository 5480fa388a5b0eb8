/** Rules for the options that only the library has. */
import { accept, option, type Rule } from "@pipewrench/core";

export const wholeNumber = (least: number): Rule<number> => accept.parsedBy(option.wholeNumber(least));
export const oneOf = <const Choice extends string>(...choices: Choice[]): Rule<Choice> =>
  accept.parsedBy(option.oneOf(choices));

/** Lines or columns, or a percentage such as `"30%"`. */
export type Size = number | `${number}%`;

export const size = accept.when(
  (value): value is Size => /^\d+%?$/.test(String(value)),
  "a whole number, or a percentage such as '30%'",
);

export const milliseconds = accept.when(
  (value): value is number => typeof value === "number" && value >= 0,
  "a number of milliseconds",
);

/** An undefined value, as `process.env` may have, counts as no variable. */
export function variables(value: unknown, key: string): Record<string, string> {
  if (typeof value !== "object" || value === null || Symbol.iterator in value)
    throw accept.refusal(value, key, "an object of names and values");
  const given = Object.entries(value).filter(([, text]) => text !== undefined);
  return Object.fromEntries(
    given.map(([name, text]) => [name, typeof text === "object" ? accept.text(text, `${key}.${name}`) : String(text)]),
  );
}
