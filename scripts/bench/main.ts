// npm run bench [-- WORD...] runs the contests whose command and input hold every WORD.
import { cpus } from "node:os";
import { installMissing } from "../programs/apt.js";
import { BENCH_PROGRAMS } from "../programs/catalogue.js";
import { disagrees, measure } from "./measure.js";
import { ansistrip } from "./suites/ansistrip.js";
import { htmltable2tsv } from "./suites/htmltable2tsv.js";
import { quoteargs } from "./suites/quoteargs.js";
import { spellines } from "./suites/spellines.js";
import { splitdir } from "./suites/splitdir.js";
import { startUp } from "./suites/start-up.js";
import { tmuxload } from "./suites/tmuxload.js";
import { TABLE_HEAD, tableRows } from "./table.js";

const words = process.argv.slice(2);
const contests = [
  ...htmltable2tsv,
  ...ansistrip,
  ...splitdir,
  ...spellines,
  ...quoteargs,
  ...tmuxload,
  ...startUp,
].filter(({ title, input }) => words.every((word) => `${title} ${input}`.includes(word)));
if (contests.length === 0) throw new Error(`no contest matches: ${words.join(" ")}`);
if ((await installMissing(BENCH_PROGRAMS)).includes("time")) throw new Error("GNU time is needed to measure memory");

console.log(`${cpus().length} cores, ${cpus()[0]?.model}, ${process.platform}, Node ${process.versions.node}\n`);
console.log(TABLE_HEAD);
for (const contest of contests) {
  const result = measure(contest);
  console.log(tableRows(result));
  if (result.peers.some((entry) => disagrees(result, entry))) process.exitCode = 1;
}
