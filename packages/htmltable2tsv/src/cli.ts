import { EXIT, feed, forEachInput, runCommand, tuneV8 } from "@pipewrench/core";
import { type Counts, noCounts } from "./extract/extractor.js";
import { mediaTypeByName } from "./input/media-type.js";
import { PageReader } from "./input/page-reader.js";
import { formatOf, type Options, spec } from "./options.js";
import { Printer } from "./print/printer.js";
import { type Choices, prepareSettings } from "./settings.js";

function whyNoTableTag({ ariaTables, strayRows, commentsWithTables }: Counts, options: Options): string {
  if (commentsWithTables > 0 && !options.comments) return "no table outside comments";
  if (ariaTables > 0) return 'no <table>, only other elements with role="table" or role="grid", which are not read';
  if (strayRows > 0) return "no table, but there are <tr> tags; put <table> before them";
  return "no table; if a script builds it, save the page from a browser";
}

function whyNoTable(counts: Counts, options: Options): string {
  const { tables, hiddenTables } = counts;
  if (tables === 0) return whyNoTableTag(counts, options);
  const found = `${tables} ${tables === 1 ? "table" : "tables"}`;
  const unhide = hiddenTables > 0 ? `; --hidden includes the ${hiddenTables} hidden` : "";
  const chooses = options.table.length > 0 || options.select.length > 0 || options.match;
  const scope = options.match ? "; --match looks only at captions and header cells" : "";
  return chooses
    ? `no table matched, of ${found} read; --list shows them${scope}${unhide}`
    : `no table has visible rows${unhide}`;
}

function choicesFor(options: Options): Choices {
  const { names, list, tidy, match, columns } = options;
  const format = formatOf(options);
  const noHeader = options.noHeader || names || format === "jsonl";
  // Finding the header takes time, and often all rows are printed alike.
  const headerMatters = noHeader || format === "markdown" || list || tidy || match || columns.length > 0;
  return {
    ...options,
    noHeader,
    names: names && format !== "jsonl",
    headerRows: headerMatters ? options.headerRows : 0,
  };
}

runCommand(spec, async (context) => {
  const { options, report } = context;
  const settings = prepareSettings(choicesFor(options));
  const printer = new Printer(context);
  const total = noCounts();
  let pages = 0;
  let lastName: Buffer | undefined;
  let inputsRead = 0;

  await forEachInput(context, (input) => {
    if (inputsRead === 1) tuneV8();
    const onWarning = (warning: string): void => report.notice(input.name, warning);
    const page = new PageReader(settings, printer.listenerFor(input.name), {
      ...mediaTypeByName(input.name),
      onWarning,
    });
    feed(context, input, page);
    inputsRead++;
    const { notHtml, counts } = page;
    if (notHtml) return report.notice(input.name, `no table: it ${notHtml}`);
    for (const key of Object.keys(total) as (keyof Counts)[]) total[key] += counts[key];
    lastName = input.name;
    pages++;
  });

  if (printer.tablesPrinted > 0 || inputsRead === 0 || report.status === EXIT.trouble) return;
  report.negative(pages === 1 ? lastName : `${pages} files`, pages > 0 ? whyNoTable(total, options) : undefined);
});
