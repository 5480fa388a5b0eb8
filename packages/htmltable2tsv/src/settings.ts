import { quoted, UsageError } from "@pipewrench/core";
import { NameTable } from "@pipewrench/html";
import { FORM_ATTRIBUTES } from "./extract/form-values.js";
import { SPECIAL_ATTRIBUTES } from "./extract/rendering.js";
import { type SelectorList, Selectors } from "./extract/selectors.js";
import type { TableOptions } from "./table-options.js";

/** The options in the form that both the command line and the library's checker give. */
export interface Choices
  extends Omit<TableOptions, "table" | "tables" | "select" | "drop" | "match" | "columns" | "header"> {
  readonly table?: readonly string[] | undefined;
  readonly select?: readonly string[] | undefined;
  readonly drop?: readonly string[] | undefined;
  readonly match?: RegExp | undefined;
  readonly columns?: readonly (number | string)[] | undefined;
  /** Rows are only counted. */
  readonly list?: boolean;
  /** The column names are printed, so a table without data still shows. */
  readonly names?: boolean;
}

/** The options, prepared once for any number of pages. */
export interface Settings extends Choices {
  isChosen(tableNumber: number): boolean;
  /** It is chosen by its own number, and not as one of all that follow. */
  isAskedFor(tableNumber: number): boolean;
  readonly lastChosen: number;
  readonly selectors: Selectors | undefined;
  readonly selectBits: bigint;
  readonly dropBits: bigint;
  readonly dropSelectors: SelectorList["parsed"];
  readonly attributeNames: readonly string[];
  readonly wantedAttributes: NameTable<string>;
}

function parseRanges(list: string): { first: number; last: number }[] {
  return list.split(",").map((range) => {
    const [, from, dash, to] = /^\s*(\d+)(?:(-)(\d*))?\s*$/.exec(range) ?? [];
    const first = Number(from);
    const last = dash ? Number(to || Infinity) : first;
    if (first >= 1 && last >= first) return { first, last };
    throw new UsageError(`--table needs numbers from 1, such as 2 or 1,3 or 2-4, not ${quoted(list)}`);
  });
}

const withoutCase = (match: RegExp): RegExp => (match.ignoreCase ? match : new RegExp(match, `${match.flags}i`));

const joined = (values: readonly string[] | undefined): string | undefined =>
  values?.length ? values.join() : undefined;

export function prepareSettings(choices: Choices): Settings {
  const ranges = parseRanges(joined(choices.table) ?? "1-");
  const selectors = new Selectors();
  const select = selectors.add(joined(choices.select), "--select");
  const drop = selectors.add(joined(choices.drop), "--drop");
  const attribute = choices.attribute?.toLowerCase();
  const attributes = [
    ...["colspan", "rowspan", "scope", "style", "hidden", "popover", "role", ...SPECIAL_ATTRIBUTES],
    ...["class", "id", "media"],
    ...selectors.attributeNames,
    ...(choices.links ? ["href"] : []),
    ...(choices.alt ? ["alt"] : []),
    ...(choices.formValues ? FORM_ATTRIBUTES : []),
    ...(attribute === undefined ? [] : [attribute]),
  ];
  return {
    ...choices,
    match: choices.match && choices.ignoreCase ? withoutCase(choices.match) : choices.match,
    columns: choices.columns?.length ? choices.columns : undefined,
    attribute,
    isChosen: (number) => ranges.some(({ first, last }) => number >= first && number <= last),
    isAskedFor: (number) => ranges.some(({ first, last }) => number >= first && number <= last && last < Infinity),
    lastChosen: Math.max(...ranges.map(({ last }) => last)),
    selectors: select.bits | drop.bits ? selectors : undefined,
    selectBits: select.bits,
    dropBits: drop.bits,
    dropSelectors: drop.parsed,
    attributeNames: attributes,
    wantedAttributes: new NameTable(attributes.map((name) => [name, name] as const)),
  };
}
