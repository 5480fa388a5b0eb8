import {
  defineCommand,
  encodingLabel,
  fileListOptions,
  type OptionsOf,
  option,
  quoted,
  UsageError,
} from "@pipewrench/core";
import { ROWS_HELD } from "./limits.js";

function attributeName(name: string, flag: string): string {
  if (/^[^\s"'<>/=[\]]+$/.test(name)) return name;
  throw new UsageError(`${flag} needs an attribute's name, such as data-sort-value, not ${quoted(name)}`);
}

export const spec = defineCommand({
  name: "htmltable2tsv",
  summary: "print HTML tables as TSV, CSV, JSON Lines or Markdown",
  usage: ["[OPTION]... [FILE]..."],
  description: [
    "Print each table's grid as a browser lays it out, with a blank line between tables. Values are never retyped. " +
      "With no FILE, or for -, read standard input.",
  ],
  options: {
    table: option.repeated(option.text({ short: "t", value: "N", help: "only these tables: 2, 1,3 or 2-4" })),
    select: option.repeated(
      option.text({ short: "s", value: "CSS", help: "only tables that match, or lie inside a match" }),
    ),
    match: option.pattern({ short: "m", value: "REGEX", help: "only tables whose caption or header matches" }),
    ignoreCase: option.flag({ short: "i", help: "ignore case in --match" }),
    comments: option.flag({ help: "also read tables inside comments" }),
    list: option.flag({ short: "l", help: "list tables: number, rows, columns, id, caption, names" }),
    tidy: option.flag({ help: "drop spacer rows and columns, and join $, ( and % to numbers" }),
    noHeader: option.flag({ help: "drop the header and any titles above it" }),
    headerRows: option.parsed({ value: "N", help: "the header has N rows" }, option.wholeNumber(0, ROWS_HELD)),
    columns: option.repeated(
      option.text({ short: "c", value: "LIST", help: "pick and order columns, by number or name" }),
    ),
    format: option.choice({ short: "f", value: "NAME", help: "tsv (default), csv, jsonl or markdown" }, [
      "tsv",
      "csv",
      "jsonl",
      "markdown",
    ]),
    json: option.flag({ help: "the same as --format jsonl" }),
    noFormulaGuard: option.flag({ help: "in CSV, don't put ' before cells that look like formulas" }),
    delimiter: option.bytes({ short: "d", value: "TEXT", help: "another field separator; \\t is a tab" }),
    spans: option.choice({ value: "HOW", help: "fill merged cells: repeat (default) or blank" }, ["repeat", "blank"]),
    links: option.flag({ help: "add <URL> after each link's text" }),
    alt: option.flag({ help: "give images' alt text" }),
    formValues: option.flag({ help: "give inputs' values and the chosen options of selects" }),
    attribute: option.parsed({ value: "NAME", help: "give this attribute in place of a cell's text" }, attributeName),
    hidden: option.flag({ help: "include what is hidden" }),
    drop: option.repeated(option.text({ value: "CSS", help: "take no text from these elements" })),
    keepNewlines: option.flag({ help: "keep line breaks in cells; TSV writes them as \\n" }),
    withFilename: option.flag({ short: "H", help: "start each row with the file's name and table's number" }),
    encoding: option.parsed({ value: "LABEL", help: "read this encoding, whatever the page says" }, encodingLabel),
    ...fileListOptions,
  },
  exclusive: [
    ["format", "json"],
    ["list", "json"],
  ],
  operands: "file",
  statuses: { 1: "no table was printed" },
  examples: [
    { run: "htmltable2tsv --list page.html", does: "See which tables a page has" },
    { run: "htmltable2tsv -t 2 -c name,price -f csv page.html", does: "Save two columns of the second as CSV" },
    { run: "htmltable2tsv --tidy -i -m revenue report.html", does: "Read a financial statement" },
    { run: "htmltable2tsv -s .wikitable --drop sup.reference -f jsonl page.html", does: "Read a Wikipedia page" },
  ],
});

export type Options = OptionsOf<typeof spec>;
