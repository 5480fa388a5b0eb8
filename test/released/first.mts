// A program written for the first release, b1f1064. It must go on compiling and running as it is.
import { deepEqual, equal, ok, rejects } from "node:assert/strict";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { createStripStream, type StripOptions, strip } from "pipewrench/ansistrip";
import { palette, style, ToolError, UsageError, unstyle, usesColor } from "pipewrench/core";
import { type ReadOptions, readRows } from "pipewrench/htmltable2tsv";
import { quote, quoteBytes, splitBytes, split as splitLine } from "pipewrench/quoteargs";
import { checkSpelling, modeForName, openChecker } from "pipewrench/spellines";
import { flatten, type Progress, split, splitFiles, undo } from "pipewrench/splitdir";
import { buildWorkspace, freezeSession, NotFound, PaneRecording, testServer } from "pipewrench/tmux";

equal(unstyle(style("a", { fg: [1, 2, 3], bold: true })), palette(usesColor("never", true, {})).error("a"));

const target = { host: "build-1", shell: "bash", via: ["ssh"] } as const;
equal(quote(["ls", "a b"], target), "ls 'a b'");
// @ts-expect-error Only JavaScript allows this, but there it worked.
deepEqual([["a b"], ["c"]].map(quote), ["'a b'", "c"]);
deepEqual(splitLine("a 'b c'"), ["a", "b c"]);
deepEqual(splitBytes(quoteBytes([Uint8Array.of(255)])), [Buffer.of(255)]);

const log: StripOptions & { file: string; lines: boolean } = { file: "ci.log", lines: true, render: true, keep: [] };
equal(strip("1%\r9%\n", log), "9%\n");
equal(strip(Buffer.from("\x1b[1ma"), { screen: { columns: 9, rows: 1 } }).toString("latin1"), "a\n");
equal(await text(Readable.from(["\x1b[", "1ma"]).pipe(createStripStream())), "a");

const page: ReadOptions & { name: string } = { name: "prices", tables: [1], columns: ["b", 1], match: /b/ };
const rows: string[] = [];
for await (const { kind, cells } of readRows("<table><tr><th>a<th>b<tr><td>1<td>2", page))
  rows.push(`${kind} ${cells}`);
deepEqual(rows, ["header b,a", "data 2,1"]);

const spelling = {
  engine: "builtin",
  personal: ["zorp"],
  ignore: [/x\w+/],
  mode: modeForName("a.md"),
  out: 1,
} as const;
const found = [{ line: 1, column: 7, endColumn: 11, word: "wrng", suggestions: [] }];
deepEqual(await checkSpelling("zorp *wrng* xqz", spelling), found);
const checker = await openChecker(spelling);
deepEqual(await checker.check("zorp *wrng* `trn`", "markdown"), found);
await checker.close();

mkdirSync("d");
for (const name of ["a", "b", "c"]) writeFileSync(`d/${name}`, name);
const phases = new Set<Progress["phase"]>();
const moves: string[] = [];
const job = {
  files: 2,
  sort: "natural" as const,
  glob: ["*"],
  keepTogether: true,
  manifest: "moves",
  onMove: (from: Buffer, to: Buffer) => moves.push(`${from} ${to}`),
  onProgress: ({ phase }: Progress) => phases.add(phase),
};
equal((await split("d", job)).directories, 2);
equal(moves[2], "d/c d/dir_0002/c");
equal((await undo("moves", job)).moved, 3);
const listed = { parts: undefined, files: 1, into: "d", prefix: "part" };
equal((await splitFiles(["d/a", Buffer.from("d/b")], listed)).moved, 2);
equal((await flatten("d", listed)).moved, 2);
deepEqual(readdirSync("d"), ["a", "b", "c"]);
await rejects(split("d", { files: 0 }), (error) => error instanceof UsageError && error instanceof ToolError);

const server = await testServer();
try {
  const shared = { name: "work", shell: "sh", start: "-", join: true, timeout: 60_000, enter: true } as const;
  const session = await server.newSession(shared);
  const window = await session.newWindow(shared);
  const pane = await window.split(shared);
  await pane.sendText("echo $((6 * 7))", shared);
  await pane.waitFor(/42$/, shared);
  ok((await pane.capture(shared)).some((line) => line.endsWith("42")));
  const recording = pane.record();
  await recording.add(shared);
  equal(PaneRecording.parse(String(recording)).latest?.paneId, pane.id);

  const place = { scope: "session", append: false, inherited: true } as const;
  await session.setOption("@mine", "a", place);
  equal(await session.showOption("@mine", place), "a");
  await session.unsetOption("@mine", place);

  const frozen = await freezeSession(session);
  const copy = await buildWorkspace(server, { ...frozen, session_name: "copy" });
  equal((await copy.panes()).length, 3);
  equal((await server.sessions()).get({ name: { startsWith: "co" } }).id, copy.id);
  await rejects(session.selectWindow("none"), NotFound);
} finally {
  await server.kill();
}
console.log("done");
