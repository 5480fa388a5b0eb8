import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Contest, extras, type Peer } from "../contest.js";
import { bash } from "../shell.js";
import { WORKLOADS, writeWorkload } from "../workloads.js";

/** strip-ansi takes whole strings, so a program gives it the complete lines of each chunk. */
const byLines = (strip: string): string => `
  let rest = "";
  for await (const chunk of fs.createReadStream("in", { encoding: "utf8" })) {
    const end = chunk.lastIndexOf("\\n") + 1;
    fs.writeFileSync(1, ${strip}(rest + chunk.slice(0, end)));
    rest = chunk.slice(end);
  }`;

const IMPORT_STRIP_ANSI = `
  const require = (await import("node:module")).createRequire(process.env.PROJECT + "/packages/core/");
  const stripAnsi = require("strip-ansi").default;`;

const ansi2txt: Peer = { name: "`ansi2txt`", run: "ansi2txt <in", needs: ["ansi2txt"] };

const peers: Peer[] = [
  ansi2txt,
  { name: "strip-ansi", run: `node --input-type=module -e '${IMPORT_STRIP_ANSI}${byLines("stripAnsi")}'` },
  { name: "`sed`", run: "LC_ALL=C sed 's/\\x1b\\[[0-9;]*m//g' in" },
];

function onWorkload(options: string, kind: "log" | "plain" | "dense"): Contest {
  return {
    title: `ansistrip${options}`,
    input: `200 MB ${kind}`,
    prepare: (folder) => writeWorkload(join(folder, "in"), WORKLOADS[kind], 200),
    run: `ansistrip${options} in`,
    peers: options ? [ansi2txt] : peers,
  };
}

function onEndless(input: string, opening: string): Contest {
  return {
    title: "ansistrip",
    input,
    prepare: (folder) => bash(folder, `{ printf '${opening}'; head -c 1000000000 /dev/zero | tr '\\0' a; } >in`),
    run: "ansistrip in",
    outcome: "wc -c",
    runs: 3,
  };
}

const CALLS = 2_000_000;

/** The library's `strip()`, called on one line at a time. */
function onShortStrings(kind: "log" | "plain", input: string): Contest {
  const calling = (strip: string, load: string): string => `node --input-type=module -e '${load}
    const lines = fs.readFileSync("in", "utf8").split("\\n");
    let length = 0;
    for (let left = Number(fs.readFileSync("calls", "utf8")); left > 0; left--) {
      length += ${strip}(lines[left % lines.length]).length;
    }
    console.log(length);'`;
  return {
    title: "ansistrip's strip()",
    input,
    prepare(folder) {
      writeWorkload(join(folder, "in"), WORKLOADS[kind], 0.1);
      writeFileSync(join(folder, "calls"), String(CALLS));
    },
    run: calling("strip", 'const { strip } = await import(process.env.PROJECT + "/dist/lib/ansistrip.js");'),
    peers: [{ name: "strip-ansi", run: calling("stripAnsi", IMPORT_STRIP_ANSI) }],
  };
}

export const ansistrip = [
  onWorkload("", "log"),
  onWorkload(" --render", "log"),
  onShortStrings("log", "2M short strings, coloured"),
  ...extras(
    onWorkload("", "plain"),
    onWorkload("", "dense"),
    onShortStrings("plain", "2M short strings, plain"),
    onEndless("one 1 GB line", ""),
    onEndless("1 GB unclosed OSC", "\\033]0;"),
  ),
];
