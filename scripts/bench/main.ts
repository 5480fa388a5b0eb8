// npm run bench [-- [--pages LIST] [--projects FOLDER] [--all] [WORD]...]: see docs/benchmarks.md.
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { installMissing } from "../programs/apt.js";
import { BENCH_PROGRAMS } from "../programs/catalogue.js";
import type { Contest } from "./contest.js";
import { disagrees, measure } from "./measure.js";
import { ansistrip } from "./suites/ansistrip.js";
import { htmltable2tsv, onOwnPages } from "./suites/htmltable2tsv.js";
import { quoteargs } from "./suites/quoteargs.js";
import { onOwnProjects, spellines } from "./suites/spellines.js";
import { splitdir } from "./suites/splitdir.js";
import { startUp } from "./suites/start-up.js";
import { tmuxload } from "./suites/tmuxload.js";
import { TABLE_HEAD, tableRows } from "./table.js";

const { values, positionals: words } = parseArgs({
  options: { pages: { type: "string" }, projects: { type: "string" }, all: { type: "boolean" } },
  allowPositionals: true,
});
/** npm runs scripts in the project's root, and says where the user was. */
const start = process.env.INIT_CWD ?? ".";

const suites: Record<string, readonly Contest[]> = {
  htmltable2tsv: [...(values.pages ? [onOwnPages(resolve(start, values.pages), start)] : []), ...htmltable2tsv],
  ansistrip,
  splitdir,
  spellines: [...(values.projects ? [onOwnProjects(resolve(start, values.projects))] : []), ...spellines],
  quoteargs,
  tmuxload,
  "Start-up": startUp,
};

function isWanted({ title, input, isExtra }: Contest): boolean {
  return (values.all === true || !isExtra) && words.every((word) => `${title} ${input}`.includes(word));
}

if (!Object.values(suites).flat().some(isWanted)) throw new Error(`no row matches ${words.join(" ")}; try --all`);
if ((await installMissing(BENCH_PROGRAMS)).includes("time")) throw new Error("GNU time is needed to measure memory");

console.log(`${cpus().length} cores, ${cpus()[0]?.model}, ${process.platform}, Node ${process.versions.node}`);
for (const [heading, suite] of Object.entries(suites)) {
  if (suite.some(isWanted)) console.log(`\n## ${heading}\n\n${TABLE_HEAD}`);
  for (const contest of suite.filter(isWanted)) {
    const result = measure(contest);
    console.log(tableRows(result));
    if (result.peers.some((entry) => disagrees(result, entry))) process.exitCode = 1;
  }
}
