// npm run score-typos -- [--show] CLONE[@COMMIT]... scores spell checkers on the typos that projects later fixed.
// --show lists what each misses and reports, to tell false words from true and to tune the weights in judge/typos by.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { type Checker, findingsIn, installedCheckers } from "./checkers.js";
import { type Correction, correctionsIn, git } from "./history.js";

interface Project {
  readonly title: string;
  readonly corrections: readonly Correction[];
  /** Each corrected file as it was before, under its commit's name. */
  readonly earlier: string;
  readonly checkout: string;
}

interface Score {
  readonly missed: readonly Correction[];
  /** The distinct findings in the project as it is now, true or false. */
  readonly reported: ReadonlySet<string>;
}

/** npm runs a script at the project's root, and says here where the user was. */
const start = process.env.INIT_CWD ?? ".";

function layOut(operand: string, folder: string): Project {
  const [name = "", revision = "HEAD"] = operand.split(/@(?=[^@/]+$)/);
  const clone = resolve(start, name);
  const commit = git(clone, "rev-parse", "--short", `${revision}^{commit}`).toString().trim();
  const [earlier, checkout] = [join(folder, "earlier"), join(folder, "checkout")];
  const corrections = correctionsIn(clone, commit);
  mkdirSync(earlier);
  for (const { commit, path } of corrections) {
    const copy = join(earlier, commit, path);
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, git(clone, "show", `${commit}^:${path}`));
  }
  git(folder, "clone", "--quiet", "--shared", "--no-checkout", clone, checkout);
  git(checkout, "checkout", "--quiet", commit);
  // codespell has no switch to ignore the words that a project has taught it in these.
  git(checkout, "rm", "--quiet", "--ignore-unmatch", ".codespellrc", "setup.cfg", "pyproject.toml");
  return { title: `${name}@${commit}`, corrections, earlier, checkout };
}

/** A typo is caught by any finding in its line that has the word. Some checkers leave off a possessive's ending. */
const keyOf = (path: string, line: number, word: string): string =>
  `${path}:${line}:${word.toLowerCase().replace(/['’]s$/, "")}`;

function score({ corrections, earlier, checkout }: Project, checker: Checker): Score {
  const caught = new Set(
    findingsIn(earlier, checker).flatMap(({ path, line, text }) =>
      text.split(" ").map((word) => keyOf(path, line, word)),
    ),
  );
  const missed = corrections.filter(
    ({ commit, path, line, wrong }) => !caught.has(keyOf(`${commit}/${path}`, line, wrong)),
  );
  return { missed, reported: new Set(findingsIn(checkout, checker).map(({ text }) => text)) };
}

function show({ name }: Checker, { missed, reported }: Score): void {
  for (const { commit, path, line, wrong, right } of missed)
    console.error(`${name} missed ${commit.slice(0, 12)}^:${path}:${line}: ${wrong} -> ${right}`);
  console.error(`${name} reported ${[...reported].sort().join(", ")}`);
}

const printRow = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);

const { values, positionals } = parseArgs({ options: { show: { type: "boolean" } }, allowPositionals: true });
if (positionals.length === 0) {
  console.error("usage: npm run score-typos -- [--show] CLONE[@COMMIT]...");
  process.exit(2);
}
const checkers = installedCheckers();
const columns = ["Typos fixed", ...checkers.flatMap(({ name }) => [`Caught by ${name}`, "Its distinct findings"])];
printRow("Project", ...columns);
printRow("---", ...columns.map(() => "---"));
let totals: number[] = [];
for (const operand of positionals) {
  const folder = mkdtempSync(join(tmpdir(), "pw-score-"));
  try {
    const project = layOut(operand, folder);
    const scores = checkers.map((checker) => {
      const result = score(project, checker);
      if (values.show) show(checker, result);
      return result;
    });
    const fixed = project.corrections.length;
    const counts = [fixed, ...scores.flatMap(({ missed, reported }) => [fixed - missed.length, reported.size])];
    totals = counts.map((count, index) => count + (totals[index] ?? 0));
    printRow(project.title, ...counts);
  } catch (error) {
    console.error(`score-typos: ${operand}: ${error instanceof Error ? error.message.split("\n")[0] : error}`);
    process.exitCode = 2;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
printRow("All", ...totals);
