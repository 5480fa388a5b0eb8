import { type ByteString, fromByteString, quoted, ToolError, toByteString } from "@pipewrench/core";

/** A number counts from 1. In a string, a number or range comes before a name that looks like one. */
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

/** The indexes of the chosen columns, or an error that lists the names there are. */
export function pickColumns(
  choices: readonly ColumnChoice[],
  names: readonly ByteString[],
  tableNumber: number,
): number[] | ToolError {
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
