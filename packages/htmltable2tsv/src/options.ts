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
    ...option.group("Choosing tables", {
      list: option.flag({ short: "l", help: "list tables: number, rows, columns, id, caption, names" }),
      table: option.repeated(option.text({ short: "t", value: "N", help: "only these tables: 2, 1,3 or 2-4" })),
      select: option.repeated(
        option.text({ short: "s", value: "CSS", help: "only tables that match CSS, or lie inside a match" }),
      ),
      match: option.pattern({ short: "m", value: "REGEX", help: "only tables whose caption or header matches" }),
      ignoreCase: option.flag({ short: "i", help: "ignore case in --match" }),
      comments: option.flag({ help: "also read tables inside comments" }),
    }),
    ...option.group("Headers and columns", {
      columns: option.repeated(
        option.text({ short: "c", value: "LIST", help: "pick and order columns, by number or name" }),
      ),
      noHeader: option.flag({ help: "drop the header and any titles above it" }),
      names: option.flag({ help: "print one row of column names in place of the header and titles" }),
      headerRows: option.parsed(
        { value: "N", help: "take N rows for the header, instead of guessing" },
        option.wholeNumber(0, ROWS_HELD),
      ),
    }),
    ...option.group("Tidying", {
      tidy: option.flag({ help: "drop spacer rows and columns, and join $, ( and % to numbers" }),
    }),
    ...option.group("Cells", {
      hidden: option.flag({ help: "include hidden text, cells and tables" }),
      spans: option.withDefault(
        option.choice({ value: "HOW", help: "how to fill merged cells" }, ["repeat", "blank"]),
        "repeat",
      ),
      drop: option.repeated(option.text({ value: "CSS", help: "take no text from elements that match CSS" })),
      links: option.flag({ help: "add <URL> after each link's text" }),
      alt: option.flag({ help: "give images' alt text" }),
      formValues: option.flag({ help: "give inputs' values and the chosen options of selects" }),
      attribute: option.parsed({ value: "NAME", help: "give this attribute in place of a cell's text" }, attributeName),
      keepNewlines: option.flag({ help: "keep line breaks in cells; TSV writes them as \\n" }),
      encoding: option.parsed({ value: "LABEL", help: "read this encoding, whatever the page says" }, encodingLabel),
    }),
    ...option.group("Formats", {
      format: option.withDefault(
        option.choice({ short: "f", value: "NAME", help: "output format" }, ["tsv", "csv", "jsonl", "markdown"]),
        "tsv",
      ),
      json: option.flag({ help: "the same as --format jsonl" }),
      delimiter: option.bytes({ short: "d", value: "TEXT", help: "separate fields with TEXT; \\t is a tab" }),
      noFormulaGuard: option.flag({ help: "in CSV, don't put ' before cells that look like formulas" }),
      withFilename: option.flag({ short: "H", help: "start each row with the file's name and table's number" }),
    }),
    ...fileListOptions,
  },
  exclusive: [
    ["format", "json"],
    ["list", "json"],
    ["delimiter", "json"],
    ["list", "names"],
    ["noHeader", "names"],
  ],
  needs: {
    ignoreCase: { oneOf: ["match"] },
    list: { oneOf: ["format=tsv"], message: "--list always prints TSV; drop --format" },
    delimiter: { oneOf: ["format=tsv", "format=csv"], message: "--delimiter goes with tsv or csv" },
  },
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

export const formatOf = ({ json, format }: Options): Options["format"] => (json ? "jsonl" : format);
