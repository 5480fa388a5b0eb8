// npm start: shows each command at work, on a temporary copy of examples/.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { succeeds } from "./programs/catalogue.js";
import { binDirectory, root } from "./project.js";

interface Step {
  readonly does: string;
  readonly run: string;
  readonly status?: number;
}

const FILTERS: readonly Step[] = [
  { does: "A table with spans, as TSV", run: "htmltable2tsv -t 1 planets.html" },
  { does: "A log with colours and a progress bar, as it ended up on the screen", run: "ansistrip --render build.log" },
  { does: "Five files into directories of two", run: 'mkdir d; touch d/a d/b d/c d/d "d/e f"; splitdir -n 2 d' },
  { does: "Misspellings, outside code and links", run: "spellines -p words.txt guide.md", status: 1 },
  { does: "Words that a shell reads back exactly", run: `quoteargs cp "it's here.txt" 'my dir'` },
];

const TMUX: readonly Step[] = [
  { does: "A session from a tmuxp file, on a server of its own", run: "tmuxload -d -S socket -f /dev/null dev.yaml" },
  { does: "A pane, once it shows some text", run: "panesnap -S socket --wait 'port 8080' dev:server" },
  { does: "What runs in each pane", run: "panepid -S socket --tree" },
];

const folder = mkdtempSync(join(tmpdir(), "pipewrench-"));
const env = { PATH: binDirectory + delimiter + process.env.PATH, HOME: folder, SHELL: "/bin/sh", LANG: "C.UTF-8" };

function show({ does, run, status = 0 }: Step): void {
  console.log(`\n# ${does}\n$ ${run}`);
  const ended = spawnSync("/bin/sh", ["-c", run], { cwd: folder, env, stdio: ["ignore", "inherit", "inherit"] });
  if (ended.status !== status) process.exitCode = 1;
}

try {
  cpSync(join(root, "examples"), folder, { recursive: true });
  FILTERS.forEach(show);
  if (succeeds("tmux -V")) TMUX.forEach(show);
  else console.log("\n# tmuxload, panesnap and panepid were skipped, because tmux is not installed");
} finally {
  spawnSync("tmux", ["-S", join(folder, "socket"), "kill-server"], { stdio: "ignore" });
  rmSync(folder, { recursive: true, force: true });
}
