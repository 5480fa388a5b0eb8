import { join } from "node:path";
import type { Contest, Peer } from "../contest.js";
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
  { name: "`Bun.stripANSI`", run: `bun -e '${byLines("Bun.stripANSI")}'`, needs: ["bun"] },
  { name: "`cat`", run: "cat in", differs: "strips nothing" },
];

function onWorkload(options: string, kind: "log" | "plain" | "dense"): Contest {
  return {
    title: `ansistrip${options}`,
    input: `200 MB ${kind}`,
    prepare: (folder, scale) => writeWorkload(join(folder, "in"), WORKLOADS[kind], 200 * scale),
    run: `ansistrip${options} in`,
    peers: options ? [ansi2txt] : peers,
    growth: true,
  };
}

function onEndless(input: string, opening: string): Contest {
  return {
    title: "ansistrip",
    input,
    prepare: (folder, scale) =>
      bash(folder, `{ printf '${opening}'; head -c ${1e9 * scale} /dev/zero | tr '\\0' a; } >in`),
    run: "ansistrip in",
    outcome: "wc -c",
    growth: true,
    runs: 3,
  };
}

export const ansistrip = [
  onWorkload("", "log"),
  onWorkload("", "plain"),
  onWorkload("", "dense"),
  onWorkload(" --render", "log"),
  onEndless("one 1 GB line", ""),
  onEndless("1 GB unclosed OSC", "\\033]0;"),
];
