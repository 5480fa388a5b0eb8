import { option, quoted, UsageError } from "@pipewrench/core";
import { NameTable } from "@pipewrench/html";
import { Selectors } from "./extract/selectors.js";
import type { TableOptions } from "./table-options.js";

/** The options, checked and prepared once for any number of pages. */
export interface Settings extends TableOptions {
  isChosen(tableNumber: number): boolean;
  readonly lastChosen: number;
  readonly selectors: Selectors | undefined;
  readonly selectBits: bigint;
  readonly dropBits: bigint;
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

export function prepareSettings(options: TableOptions, needsIds = false): Settings {
  const ranges = parseRanges(String(options.tables ?? "1-"));
  const selectors = new Selectors();
  const selectBits = selectors.add(options.select, "--select");
  const dropBits = selectors.add(options.drop, "--drop");
  const attributes = [
    ...["colspan", "rowspan", ...selectors.attributeNames],
    ...(options.hidden ? [] : ["hidden", "style"]),
    ...(options.links ? ["href"] : []),
    ...(options.alt ? ["alt"] : []),
    ...(needsIds ? ["id"] : []),
  ];
  return {
    ...options,
    encoding: options.encoding && option.encodingLabel(options.encoding, "--encoding"),
    isChosen: (number) => ranges.some(({ first, last }) => number >= first && number <= last),
    lastChosen: Math.max(...ranges.map(({ last }) => last)),
    selectors: selectBits | dropBits ? selectors : undefined,
    selectBits,
    dropBits,
    wantedAttributes: new NameTable(attributes.map((name) => [name, name] as const)),
  };
}
