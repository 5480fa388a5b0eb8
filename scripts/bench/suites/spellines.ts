import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../../project.js";
import { type Contest, extras, type Peer } from "../contest.js";

const NODE_DOCS = ["nodejs", "node"].map((name) => join(dirname(process.execPath), "../share/doc", name, "api"));

/** Node's API docs, or else the READMEs of our dependencies. */
function realPages(): string[] {
  const folder = NODE_DOCS.find((path) => existsSync(join(path, "fs.md"))) ?? join(root, "node_modules");
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".md"));
  return names.sort().map((name) => readFileSync(join(folder, name), "utf8"));
}

function realProse(characters: number): string {
  const text = realPages().join("\n");
  // Without digits, no word falls under the one rule by which we differ from aspell.
  const withoutDigits = text.replace(/\d/g, "#");
  return withoutDigits.repeat(Math.ceil(characters / text.length)).slice(0, characters);
}

const ASPELL = "aspell -d en_US --encoding=utf-8";
const needs = ["aspell-en"];

const pipe = (name: string, opening: string): Peer => ({
  name,
  run: `{ printf '${opening}'; sed 's/^/^/' in; } | ${ASPELL} --mode=url --dont-suggest pipe`,
  outcome: "awk '/^[#?&] / { print $2 }'",
  needs,
});

const list: Peer = { name: "`aspell list`, no positions", run: `${ASPELL} list <in`, outcome: "cat", needs };
const hunspell: Peer = {
  name: "`hunspell -l`",
  run: "hunspell -d en_US -l in",
  needs: ["hunspell-en"],
  differs: "splits differently",
};
const grep: Peer = {
  name: "`aspell`, then `grep` for each",
  run: `${ASPELL} list <in | while read -r word; do grep -on -- "$word" in; done`,
  differs: "repeats findings",
  needs,
};

function contest(
  input: string,
  characters: number,
  peers: Peer[],
  edit = (text: string) => text,
  options = "",
): Contest {
  return {
    title: `spellines${options}`,
    input,
    prepare: (folder) => writeFileSync(join(folder, "in"), `${edit(realProse(characters))}\n`),
    run: `spellines${options} in`,
    status: 1,
    outcome: "cut -d ' ' -f 2",
    peers,
  };
}

const onOneLine = (text: string): string => text.replaceAll("\n", " ");

const manyFiles: Contest = {
  title: "spellines",
  input: "500 Markdown and HTML files",
  prepare(folder) {
    const pages = realProse(2_500_000).match(/[\s\S]{5000}/g) ?? [];
    for (const [index, page] of pages.entries())
      writeFileSync(join(folder, `${index}.${index % 2 ? "md" : "html"}`), page);
  },
  run: "spellines *.md *.html",
  status: 1,
};

/** Runs a checker at the root of each folder in `projects`. `found` is its status when it has findings. */
const inEachProject = (checker: string, found: number): string =>
  `for project in projects/*/; do (cd "$project" && ${checker} .) || [ $? = ${found} ] || exit; done`;

function onProjects(option: string, input: string, prepare: Contest["prepare"]): Contest {
  const differs = "other words";
  return {
    title: `spellines ${option}`,
    input,
    prepare,
    run: inEachProject(`spellines ${option}`, 1),
    peers: [
      { name: "codespell", run: inEachProject("codespell", 65), needs: ["codespell"], differs },
      { name: "`typos`", run: inEachProject("typos --isolated --format brief", 2), needs: ["typos"], differs },
    ],
  };
}

/** The projects that lie side by side in a folder. */
export function onOwnProjects(projects: string): Contest {
  const count = readdirSync(projects).filter((name) => existsSync(join(projects, name, "/"))).length;
  return onProjects("--typos", `${count} real projects`, (folder) => symlinkSync(projects, join(folder, "projects")));
}

function writeDocs(folder: string): void {
  const docs = join(folder, "projects/docs");
  mkdirSync(docs, { recursive: true });
  // One typo that all contenders know, so that none has nothing to say.
  for (const [index, page] of [...realPages(), "We recieve it.\n"].entries())
    writeFileSync(join(docs, `${index}.md`), page);
}

export const spellines = [
  onProjects("--typos", "a directory of Markdown", writeDocs),
  contest("3.5 MB of prose", 3.5e6, [pipe("`aspell pipe`", ""), list]),
  ...extras(
    contest("3.5 MB of prose", 3.5e6, [pipe("`aspell pipe`, in terse mode", "!\\n"), hunspell]),
    contest("35 MB of prose", 35e6, []),
    contest("3.5 MB on one line", 3.5e6, [], onOneLine),
    contest("3.5 MB of Markdown", 3.5e6, [], undefined, " --mode markdown"),
    contest("3.5 MB on one line", 3.5e6, [], (text) => `a ${onOneLine(text)}`, " --mode markdown"),
    contest("50 kB of prose", 50_000, [grep]),
    manyFiles,
    onProjects("--tech", "a directory of Markdown", writeDocs),
  ),
];
