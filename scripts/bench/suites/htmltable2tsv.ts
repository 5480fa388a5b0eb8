import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Contest, extras, type Peer } from "../contest.js";
import { webPage } from "../web-page.js";
import { Dice, WORKLOADS, type Workload, writeWorkload } from "../workloads.js";

const LXML = `
import sys, lxml.html
for name in sys.argv[1:]:
  for row in lxml.html.parse(name).iter("tr"):
    print("\\t".join(" ".join(cell.text_content().split()) for cell in row.iterchildren("td", "th")))`;

const PANDAS = `
import sys, pandas
pandas.read_html("in", encoding="utf-8", converters={"price": str})[0].to_csv(sys.stdout, sep="\\t", index=False)`;

const lxml = (prefix: string, files: string): Peer => ({
  name: "lxml",
  run: `${prefix}/usr/bin/python3 -c '${LXML}' ${files}`,
  needs: ["lxml"],
});

const sed: Peer = {
  name: "`sed`",
  run: "sed -e 's:</td><td[^>]*>:\\t:g;s:<[^>]*>::g' in",
  // It runs the header's cells together and leaves entities as they are.
  outcome: "sed -e '1s/.*/id\\titem\\tprice\\ttags\\tstate\\tnote/; s/&amp;/\\&/; /^$/d'",
};

/** A hidden element in each row sends it through the tree. */
const IRREGULAR: Workload = {
  ...WORKLOADS.table,
  line: (dice, index) => WORKLOADS.table.line(dice, index).replace("<td>", "<td><i hidden></i>"),
};

const ARTICLE: Workload = {
  head: '<!doctype html><meta charset="utf-8"><body>',
  line: (dice, index) =>
    index % 10_000 === 0
      ? `<table>${WORKLOADS.table.line(dice, index)}</table>`
      : `<div class="post"><h2>${dice.words(3)}</h2><p>${dice.words(20)} <a href="/${index}">${dice.words(2)}</a></p></div>\n`,
};

function onFile(input: string, workload: Workload, megabytes: number, peers: Peer[]): Contest {
  return {
    title: "htmltable2tsv",
    input,
    prepare: (folder) => writeWorkload(join(folder, "in"), workload, megabytes),
    run: "htmltable2tsv in",
    outcome: "grep .",
    peers,
  };
}

/** `sed` does only the plain conversion, so it has less to do. */
function withOptions(options: string): Contest {
  const peer = { name: sed.name, run: sed.run, differs: "plain TSV" };
  const contest = onFile("50 MB table", WORKLOADS.table, 50, [peer]);
  return { ...contest, title: `htmltable2tsv ${options}`, run: `htmltable2tsv ${options} in` };
}

function onPages(input: string, count: number, makePage: (dice: Dice) => string, outcome: string): Contest {
  return {
    title: "htmltable2tsv -0",
    input,
    prepare(folder) {
      mkdirSync(join(folder, "pages"));
      const dice = new Dice();
      for (let page = 0; page < count; page++) writeFileSync(join(folder, "pages", `${page}.html`), makePage(dice));
    },
    run: "find pages -type f -print0 | htmltable2tsv -0",
    outcome,
    peers: [lxml("find pages -type f -print0 | xargs -0 ", "")],
  };
}

function smallPage(dice: Dice): string {
  const { head, line, tail } = WORKLOADS.table;
  return head + Array.from({ length: 10 }, (_, row) => line(dice, row)).join("") + tail;
}

const smallPages = onPages("10,000 small pages", 10_000, smallPage, "grep .");
// The lxml recipe fills no spans and prints hidden text, so only the first column of the data rows can agree.
const webPages = onPages("200 generated pages, 30 MB", 200, webPage, "cut -f 1 | grep ' '");

/** The pages that a file lists, one on each line. Relative names start at `directory`. */
export function onOwnPages(list: string, directory: string): Contest {
  const names = readFileSync(list, "utf8").split(/\r?\n/).filter(Boolean);
  const pages = names.map((name) => resolve(directory, name));
  const bytes = pages.reduce((sum, page) => sum + statSync(page).size, 0);
  return {
    title: "htmltable2tsv -0",
    input: `${pages.length} real pages, ${Math.round(bytes / 1e6)} MB`,
    prepare: (folder) => writeFileSync(join(folder, "list"), pages.map((page) => `${page}\0`).join("")),
    // Status 1 is for a page that has no table.
    run: "htmltable2tsv -0 <list || [ $? = 1 ]",
    peers: [{ ...lxml("xargs -0 <list ", ""), differs: "fills no spans" }],
    runs: 11,
  };
}

export const htmltable2tsv = [
  onFile("50 MB table", WORKLOADS.table, 50, [
    sed,
    lxml("", "in"),
    { name: "`pandas.read_html`", run: `/usr/bin/python3 -c '${PANDAS}'`, needs: ["pandas", "lxml"] },
  ]),
  onFile("500 MB table", WORKLOADS.table, 500, []),
  ...extras(
    ...["-f csv", "-f jsonl", "-c item,price", "-H", "-s table", "--drop b"].map(withOptions),
    onFile("50 MB table, no plain row", IRREGULAR, 50, [sed]),
    onFile("50 MB page, few tables", ARTICLE, 50, [lxml("", "in")]),
    webPages,
    smallPages,
  ),
];
