import { type Contest, extras } from "../contest.js";
import { bash } from "../shell.js";

function contest(title: string, args: string): Contest {
  return {
    title,
    input: "next to none, for start-up",
    prepare: (folder) => bash(folder, ": >empty.js; printf '<table><tr><td>\\033[1ma &amp; b</table>' >in"),
    reset: "rm -rf d; mkdir d; : >d/a",
    run: `${title} ${args}`,
    peers: [{ name: "an empty Node script", run: "node empty.js", differs: "does nothing" }],
    runs: 61,
  };
}

export const startUp = [
  contest("htmltable2tsv", "in"),
  contest("quoteargs", "'a b'"),
  ...extras(contest("ansistrip", "in"), contest("splitdir", "d")),
];
