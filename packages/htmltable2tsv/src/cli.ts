import { EXIT, feed, forEachInput, runCommand } from "@pipewrench/core";
import { type Options, spec } from "./options.js";
import { PageReader } from "./parse/page-reader.js";
import { Printer } from "./print/printer.js";
import { prepareSettings, type Settings } from "./settings.js";

function settingsFrom(options: Options): Settings {
  const joined = (values: readonly string[]): string | undefined => (values.length > 0 ? values.join() : undefined);
  const tableOptions = {
    ...options,
    tables: joined(options.table),
    select: joined(options.select),
    drop: joined(options.drop),
    columns: joined(options.columns)?.split(","),
    header: !options.noHeader,
  };
  return prepareSettings(tableOptions, options.list);
}

function whyNoTable({ tables, hidden, hasStrayRows }: PageReader["census"], options: Options): string {
  if (tables === 0 && hasStrayRows) return "no table, but there are <tr> tags; put <table> before them";
  if (tables === 0) return "no table; if a script builds it, save the page from a browser";
  const found = `${tables} ${tables === 1 ? "table" : "tables"}`;
  const unhide = hidden > 0 ? `; --hidden includes the ${hidden} hidden` : "";
  const chooses = options.table.length > 0 || options.select.length > 0 || options.match;
  const scope = options.match ? "; --match looks only at captions and header cells" : "";
  return chooses
    ? `no table matched, of ${found} read; --list shows them${scope}${unhide}`
    : `no table has visible rows${unhide}`;
}

runCommand(spec, async (context) => {
  const { options, report } = context;
  const settings = settingsFrom(options);
  const printer = new Printer(context);
  const total = { tables: 0, hidden: 0, hasStrayRows: false };
  let pages = 0;
  let lastName: Buffer | undefined;
  let hasInput = false;

  await forEachInput(context, async (input) => {
    const page = new PageReader(settings, printer.listenerFor(input.name), (warning) =>
      report.notice(input.name, warning),
    );
    await feed(context, input, page);
    hasInput = true;
    if (page.notHtml) return report.notice(input.name, `no table: it ${page.notHtml}`);
    const { tables, hidden, hasStrayRows } = page.census;
    total.tables += tables;
    total.hidden += hidden;
    total.hasStrayRows ||= hasStrayRows;
    lastName = input.name;
    pages++;
  });

  if (printer.tablesPrinted > 0 || !hasInput || report.status === EXIT.trouble) return;
  report.negative(pages === 1 ? lastName : `${pages} files`, pages > 0 ? whyNoTable(total, options) : undefined);
});
