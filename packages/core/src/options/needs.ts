import { UsageError } from "../errors.js";
import { alternatives, type CommandSpec, longName } from "./spec.js";

/** `false` and an empty list ask for nothing. */
export const isSet = (value: unknown): boolean =>
  value !== undefined && value !== false && !(Array.isArray(value) && value.length === 0);

/** Refuses an option that lacks what the table says it needs. `given` leaves out those that only have their default. */
export function checkNeeds(
  { needs = {} }: Pick<CommandSpec, "needs">,
  values: object,
  given: Iterable<string> = Object.keys(values),
): void {
  function isMet(wanted: string): boolean {
    const [key = "", choice] = wanted.split("=");
    return choice === undefined ? isSet(Reflect.get(values, key)) : Reflect.get(values, key) === choice;
  }
  const flagOf = (wanted: string): string => `--${longName(wanted).replace("=", " ")}`;
  for (const key of given) {
    const need = needs[key];
    if (!need || !isMet(key) || need.oneOf.some(isMet)) continue;
    throw new UsageError(need.message ?? `${flagOf(key)} goes with ${alternatives(need.oneOf.map(flagOf))}`);
  }
}
