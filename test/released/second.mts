// A program written for the second release, 074901b. It must go on compiling and running as it is.
import { deepEqual, equal, rejects, throws } from "node:assert/strict";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { strip } from "pipewrench/ansistrip";
import { UsageError } from "pipewrench/core";
import { type Page, readRows } from "pipewrench/htmltable2tsv";
import { quote } from "pipewrench/quoteargs";
import { checkSpelling } from "pipewrench/spellines";
import { flatten, split, splitFiles, undo } from "pipewrench/splitdir";
import { buildWorkspace, testServer } from "pipewrench/tmux";

equal(quote(["/bin/date", "+%F"], { via: ["systemd"] }), "/bin/date +%%F");

equal(strip(String.raw`\033[1ma`, { unescape: true }), "a");
equal(strip("abc\rC\n", { render: true, width: 2, height: 9 }), "ab\nC\n");
throws(() => strip("a", JSON.parse('{ "rendr": true }')), /did you mean render/);

const page: Page = new Response("<table id=t><tr><th>a<th>b<tr><td>1<td title=x>2");
const cells: string[][] = [];
for await (const row of readRows(page, { table: "1-", select: ["#t"], columns: "b", match: "A", ignoreCase: true })) {
  cells.push(row.cells);
}
deepEqual(cells, [["b"], ["2"]]);

const [typo] = await checkSpelling("// We recieve it.", { typos: true, mode: "javascript", minLength: 3 });
deepEqual([typo?.suggestions, typo?.sure], [["receive"], true]);

mkdirSync("d/sub", { recursive: true });
for (const name of ["a", "b", "c", "sub/d"]) writeFileSync(`d/${name}`, name);
const sets = { ratio: { train: 3, test: 1 }, sort: "shuffle", seed: 7, recursive: true, copy: true } as const;
equal((await split("d", { ...sets, into: "sets", manifest: "copies" })).moved, 4);
equal(readdirSync("sets/train").length, 3);
equal((await undo("copies", { dryRun: true })).problems, 0);
equal((await split("d", { maxSize: "1K", glob: "[ab]" })).moved, 2);
equal((await flatten("d", { glob: "a" })).moved, 1);
await rejects(split("d", JSON.parse('{ "dry-run": true }')), /did you mean dryRun/);
await rejects(splitFiles(["d/c"], JSON.parse('{ "into": "e", "recursive": true }')), UsageError);
await rejects(flatten("d", JSON.parse('{ "copy": true }')), UsageError);

const server = await testServer();
try {
  const data = { session_name: "a", windows: [{ window_shell: "cat" }] };
  const session = await buildWorkspace(server, data, { sessionName: "named" });
  const first = await session.activePane();
  const pane = await first.split({ shell: "cat", direction: "right", title: "side" });
  await server.setBuffer("pasted\n", { name: "mine" });
  await pane.paste({ buffer: "mine", delete: true });
  await pane.waitFor("pasted", { timeout: 60_000 });
  equal((await pane.capture({ history: true }))[0], "pasted");
  equal((await pane.resize({ width: 20 })).paneWidth, 20);
  const window = await (await pane.break({ name: "own" })).move({ index: 7 });
  deepEqual([session.name, pane.title, window.name, window.windowIndex], ["named", "side", "own", 7]);
  deepEqual([(await server.buffers()).length, (await server.clients()).length], [0, 0]);
} finally {
  await server.kill();
}
console.log("done");
