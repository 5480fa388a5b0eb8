import { setImmediate } from "node:timers/promises";
import { accept, checkNeeds, optionChecker } from "@pipewrench/core";
import type { TableListener } from "./arrange/listener.js";
import { decodeCell } from "./arrange/text.js";
import { mediaTypeOfPage, type PageSource, piecesOf } from "./input/chunks.js";
import { PageReader } from "./input/page-reader.js";
import { spec } from "./options.js";
import { prepareSettings } from "./settings.js";
import type { TableOptions } from "./table-options.js";

export type { PageSource as Page, TableOptions };

export interface Row {
  /** The table's number in its page, from 1. */
  readonly table: number;
  /** Titles are the empty or spanning rows above a header. */
  readonly kind: "title" | "header" | "data";
  readonly cells: string[];
  /** The table's column names, all different. */
  readonly names: readonly string[];
}

export interface ReadOptions extends TableOptions {
  /** Hears the command's notices, such as doubts about the encoding, or that a chosen table gave no rows. */
  readonly onWarning?: (message: string) => void;
}

/** After this much, other work gets a turn, even if the whole page is in memory. */
const BYTES_PER_TURN = 256 * 1024;

const { table, select, match, ignoreCase, comments, tidy, noHeader, headerRows } = spec.options;
const { spans, links, alt, formValues, attribute, hidden, drop, keepNewlines, encoding } = spec.options;
const isColumn = (value: unknown): value is number | string => typeof value === "number" || typeof value === "string";

const checkOptions = optionChecker(
  {
    ...{ table, select, match, ignoreCase, comments, tidy, noHeader, headerRows },
    ...{ spans, links, alt, formValues, attribute, hidden, drop, keepNewlines },
    // As in `charset ?? ""`, an empty label is none.
    encoding: (label: unknown, key: string) => (label === "" ? undefined : encoding.accept(label, key)),
    tables: table,
    header: accept.boolean,
    columns: accept.listOf(accept.when(isColumn, "a number or a name")),
    onWarning: accept.callback<(message: string) => void>(),
  },
  [
    ["table", "tables"],
    ["header", "noHeader"],
  ],
);

function collectInto(rows: Row[]): TableListener {
  return {
    table(head) {
      const names = head.names.map(decodeCell);
      return { row: (cells, kind) => rows.push({ table: head.number, kind, cells: cells.map(decodeCell), names }) };
    },
    skipped(error) {
      throw error;
    },
  };
}

/**
 * The rows of a page's tables, as they are read.
 *
 *     for await (const row of readRows(createReadStream("page.html"), { table: 2 })) console.log(row.cells);
 */
export async function* readRows(page: PageSource, options: ReadOptions = {}): AsyncGenerator<Row, void> {
  const { tables, header, onWarning = () => {}, ...choices } = checkOptions(options);
  checkNeeds(spec, choices);
  const table = choices.table ?? tables;
  if (table?.length === 0) throw accept.refusal(table, "table", "at least one number");
  const settings = prepareSettings({ ...choices, table, noHeader: choices.noHeader || header === false });
  const type = { ...mediaTypeOfPage(page), onWarning };
  const rows: Row[] = [];
  let reader: PageReader | undefined;
  let bytesThisTurn = 0;
  for await (const { bytes, isText } of piecesOf(page)) {
    reader ??= new PageReader(isText ? { ...settings, encoding: "utf-8" } : settings, collectInto(rows), type);
    reader.push(bytes);
    yield* rows.splice(0);
    if (reader.done) break;
    bytesThisTurn += bytes.length;
    if (bytesThisTurn < BYTES_PER_TURN) continue;
    bytesThisTurn = 0;
    await setImmediate();
  }
  reader?.end();
  yield* rows;
}
