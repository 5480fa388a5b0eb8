import { type Context, toByteString, UsageError } from "@pipewrench/core";
import type { TableListener } from "../arrange/listener.js";
import { formatOf, type Options } from "../options.js";
import { csv, tsv } from "./delimited.js";
import { type Format, type FormatContext, TAB } from "./format.js";
import { jsonl } from "./jsonl.js";
import { list } from "./list.js";
import { markdown } from "./markdown.js";

const FORMATS: Readonly<Record<Options["format"], Format>> = { tsv, csv, jsonl, markdown };

function chooseFormat(options: Options): Format {
  const { delimiter } = options;
  const format = formatOf(options);
  if (delimiter?.length === 0) throw new UsageError("--delimiter can't be empty");
  if (format === "csv" && /["\r\n]/.test(delimiter?.toString() ?? "")) {
    throw new UsageError("in CSV, --delimiter can't hold a quote or a line break");
  }
  return options.list ? list : FORMATS[format];
}

/** Prints the tables of all files in the chosen format. */
export class Printer {
  tablesPrinted = 0;
  readonly #context: Context<Options>;
  readonly #format: Format;
  #hasOutput = false;

  constructor(context: Context<Options>) {
    this.#context = context;
    this.#format = chooseFormat(context.options);
  }

  listenerFor(name: Buffer): TableListener {
    return {
      table: (head) => {
        this.tablesPrinted++;
        return this.#format(head, this.#formatContext(name));
      },
      skipped: (error) => this.#context.report.error(name, error),
    };
  }

  #formatContext(name: Buffer): FormatContext {
    const { out, options, report } = this.#context;
    // Without its blank line, a Markdown table would run into the one before.
    let needsBlankLine = this.#hasOutput && (!options.withFilename || options.format === "markdown");
    const delimiter = options.delimiter && toByteString(options.delimiter);
    return {
      out,
      fileName: options.withFilename ? toByteString(name) : undefined,
      delimiter: delimiter === "\\t" ? TAB : delimiter,
      keepsNewlines: options.keepNewlines,
      showsHeader: !options.noHeader,
      startsWithNames: options.names,
      guardsFormulas: !options.noFormulaGuard,
      separateTables: () => {
        if (needsBlankLine) out.print("\n");
        needsBlankLine = false;
        this.#hasOutput = true;
      },
      noticeOnce: (message) => report.noticeOnce(name, message),
    };
  }
}
