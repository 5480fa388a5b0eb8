import { type ByteString, fromByteString, toBuffer } from "@pipewrench/core";
import type { TableListener } from "./arrange/listener.js";
import { PageReader } from "./parse/page-reader.js";
import { prepareSettings } from "./settings.js";
import type { TableOptions } from "./table-options.js";

export type { TableOptions };

export interface Row {
  /** The table's number in its page, from 1. */
  readonly table: number;
  /** Titles are the empty or spanning rows above a header. */
  readonly kind: "title" | "header" | "data";
  readonly cells: string[];
  /** The table's column names, all different. */
  readonly names: readonly string[];
}

/** A page, whole or in chunks. Bytes are decoded as the page declares; strings are taken as they are. */
export type Page = string | Uint8Array | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

export interface ReadOptions extends TableOptions {
  /** Hears of doubts about the encoding. */
  readonly onWarning?: (message: string) => void;
}

/** Rows are handed over after each piece, so that a large chunk never piles them up. */
const PIECE_BYTES = 64 * 1024;

const decode = (text: ByteString): string => (/[\x80-\xff]/.test(text) ? fromByteString(text).toString() : text);

function collectInto(rows: Row[]): TableListener {
  return {
    table(head) {
      const names = head.names.map(decode);
      return { row: (cells, kind) => rows.push({ table: head.number, kind, cells: cells.map(decode), names }) };
    },
    skipped(error) {
      throw error;
    },
  };
}

/**
 * The rows of a page's tables, as they are read.
 *
 *     for await (const row of readRows(createReadStream("page.html"), { tables: 2 })) console.log(row.cells);
 */
export async function* readRows(page: Page, options: ReadOptions = {}): AsyncGenerator<Row, void> {
  const settings = prepareSettings(options);
  const rows: Row[] = [];
  let reader: PageReader | undefined;
  for await (const chunk of typeof page === "string" || page instanceof Uint8Array ? [page] : page) {
    const encoding = typeof chunk === "string" ? "utf-8" : settings.encoding;
    reader ??= new PageReader({ ...settings, encoding }, collectInto(rows), options.onWarning ?? (() => {}));
    const bytes = toBuffer(chunk);
    for (let at = 0; at < bytes.length && !reader.done; at += PIECE_BYTES) {
      reader.push(bytes.subarray(at, at + PIECE_BYTES));
      yield* rows.splice(0);
    }
    if (reader.done) break;
  }
  reader?.end();
  yield* rows;
}
