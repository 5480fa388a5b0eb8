import { type ByteString, fromByteString, quoted, ToolError, toByteString } from "@pipewrench/core";

/**
 * A number counts from 1. A string is a list with commas, in which a number or range comes before a name that looks
 * like one, and a name with commas in it before its parts.
 */
export type ColumnChoice = number | string;

const MOST_NAMES_SHOWN = 40;
const LONGEST_NAME_SHOWN = 60;

function indexesFor(choice: ColumnChoice, names: readonly ByteString[]): number[] {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(String(choice))?.map((part) => part && Number(part)) ?? [];
  if (first && last && first <= last && last <= names.length) {
    return Array.from({ length: last - first + 1 }, (_, offset) => first - 1 + offset);
  }
  if (typeof choice === "number") return [];
  const index = [choice, choice.trim()].map((name) => names.indexOf(toByteString(name))).find((found) => found >= 0);
  return index === undefined ? [] : [index];
}

/** Cuts a list at the commas that are no part of a name. */
function splitList(list: string, names: readonly ByteString[]): string[] {
  const parts = list.split(",");
  const isNumber = (part: string): boolean => /^\d+(?:-\d+)?$/.test(part) && indexesFor(part, names).length > 0;
  const isName = (run: string[]): boolean => !run.every(isNumber) && indexesFor(run.join(), names).length > 0;
  const mostParts = names.reduce((most, name) => Math.max(most, name.split(",").length), 1);
  const choices: string[] = [];
  while (parts.length > 0) {
    let count = Math.min(parts.length, mostParts);
    while (count > 1 && !isName(parts.slice(0, count))) count--;
    choices.push(parts.splice(0, count).join());
  }
  return choices;
}

/** The indexes of the chosen columns, or an error that lists the names there are. */
export function pickColumns(
  lists: readonly ColumnChoice[],
  names: readonly ByteString[],
  tableNumber: number,
): number[] | ToolError {
  const choices = lists.flatMap((list): ColumnChoice[] => (typeof list === "number" ? [list] : splitList(list, names)));
  const picks = choices.map((choice) => indexesFor(choice, names));
  const missing = choices.filter((_, at) => picks[at]?.length === 0).map((choice) => quoted(String(choice)));
  if (missing.length === 0) return picks.flat();
  const shown = names.slice(0, MOST_NAMES_SHOWN).map((name) => {
    const text = fromByteString(name).toString();
    return quoted(text.length > LONGEST_NAME_SHOWN ? `${text.slice(0, LONGEST_NAME_SHOWN)}...` : text);
  });
  if (names.length > shown.length) shown.push("...");
  return new ToolError(
    `table ${tableNumber} has no column ${missing.join(" or ")}; its columns are ${shown.join(", ")}`,
  );
}
