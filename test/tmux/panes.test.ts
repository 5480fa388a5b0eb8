import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { locateProcesses } from "../../packages/tmux/src/processes/panes.js";
import { openFilesFromLsof, processesFromPs } from "../../packages/tmux/src/processes/table.js";
import { NotFound, PaneRecording, WaitTimeout } from "../../packages/workspace/src/public.js";
import { lacks } from "../support/needs.js";
import { test } from "./support.js";

async function paneRunning(session, shell) {
  return (await session.newWindow({ shell })).activePane();
}

test("typing, keys and clearing", async ({ session }) => {
  const pane = await paneRunning(
    session,
    "trap 'echo caught' INT; stty -echo; echo ready; while :; do sed -u 's/.*/[&]/'; done",
  );
  await pane.waitFor("ready");
  await pane.sendText("up", { suppressHistory: true, enter: false });
  await pane.enter();
  await pane.sendText("-n;");
  await pane.waitFor("[-n;]");
  await pane.sendKeys("C-c");
  await pane.waitFor(/^caught$/);
  expect(await pane.capture()).toEqual(["ready", "[ up]", "[-n;]", "caught"]);
  await pane.clear();
  expect(await pane.capture({ start: "-" })).toEqual([]);
});

test("capturing takes ranges, joins and keeps colours", async ({ session }) => {
  const pane = await paneRunning(session, String.raw`seq 30; printf '%090d\n\033[31mend'; cat`);
  await pane.waitFor("end");
  expect([await pane.capture({ start: "-", end: -8 }), await pane.waitFor(/^1$/)]).toEqual([["1", "2"], "1"]);
  expect((await pane.capture({ start: 21, end: "-", join: true, escapes: true })).join()).toMatch(
    /^0{90},\x1b\[31mend/,
  );
});

test("waiting ends at its timeout, its signal, or the pane's end", async ({ session }) => {
  const pane = await paneRunning(session, "read x");
  await expect(pane.waitFor("never", { timeout: 50 })).rejects.toThrow(WaitTimeout);
  await expect(pane.waitFor("never", { timeout: 0, signal: AbortSignal.timeout(50) })).rejects.toMatchObject({
    name: "TimeoutError",
  });
  await pane.setOption("remain-on-exit", true);
  await pane.enter();
  await expect(pane.waitFor("never", { timeout: 0 })).rejects.toThrow(NotFound);
});

test("a pattern may have a line's trailing space or not", async ({ session }) => {
  const pane = await paneRunning(session, "printf 'calc>   '; cat");
  for (const pattern of [/^calc> $/g, /^calc>$/, ">   "]) expect(await pane.waitFor(pattern)).toBe("calc>");
});

test("a timeout shows the pane's last ten lines, whatever was searched", async ({ session }) => {
  const pane = await paneRunning(session, String.raw`seq 40; printf '\nend\n\n'; cat`);
  await pane.waitFor("end");
  await expect(pane.waitFor("end", { timeout: 1, end: 0 })).rejects.toMatchObject({
    message: "pane %1 did not show 'end' within 0.001 s\n| 33\n| 34\n| 35\n| 36\n| 37\n| 38\n| 39\n| 40\n|\n| end",
  });
});

test("snapshots are frozen, and have four formats", async ({ session }) => {
  const pane = await paneRunning(session, "echo 'a \"b\"'; cat");
  await pane.waitFor("b");
  const snapshot = await pane.snapshot();
  expect(snapshot).toMatchObject({
    content: ['a "b"'],
    text: 'a "b"',
    paneId: "%1",
    windowId: "@1",
    sessionId: "$0",
    serverName: "socket",
  });
  expect([snapshot, snapshot.content, snapshot.metadata].every(Object.isFrozen)).toBe(true);
  const time = snapshot.timestamp.toISOString();
  expect(snapshot.format("report")).toBe(
    `=== Pane Snapshot ===\nPane: %1\nWindow: @1\nSession: $0\nServer: socket\nTimestamp: ${time}\n=== Content ===\na "b"`,
  );
  expect(snapshot.format("diff")).toMatch(/^pane_id: "%1"\n.*\npane_width: "80"\n.*\ncontent:\n {2}"a \\"b\\""$/s);
  const stored = JSON.parse(snapshot.format("json"));
  expect(Object.keys(stored)).toEqual([
    "content",
    "metadata",
    "pane_id",
    "server_name",
    "session_id",
    "timestamp",
    "window_id",
  ]);
  expect(Object.keys(stored.metadata)).toEqual(Object.keys(stored.metadata).sort());
  expect([snapshot.format("text"), snapshot.format(({ paneId }) => paneId)]).toEqual(['a "b"', "%1"]);
  expect(String(snapshot)).toBe('a "b"');
});

test("a recording keeps snapshots in order, and reads back", async ({ session }) => {
  const pane = await paneRunning(session, "seq 3; cat");
  await pane.waitFor("3");
  const recording = pane.record();
  expect([recording.length, recording.latest]).toEqual([0, undefined]);
  const [first, second] = [await recording.add({ end: 0 }), await recording.add({ start: 2 })];
  expect([recording.at(0).text, recording.latest.text, [...recording].length]).toEqual(["1", "3", 2]);
  expect(recording.between(first.timestamp, second.timestamp)).toEqual([first, second]);
  expect(recording.between(new Date(0), new Date(1))).toEqual([]);
  expect(String(PaneRecording.parse(String(recording)))).toBe(String(recording));
});

test("a version 1 recording opens whole, also when its end is cut off", () => {
  const stored = readFileSync(new URL("recording-v1.jsonl", import.meta.url), "utf8");
  expect(String(PaneRecording.parse(stored))).toBe(stored);
  expect([...PaneRecording.parse(stored)].map(({ content }) => content)).toEqual([["é one"], ["é one", "two"]]);
  expect(PaneRecording.parse(stored.slice(0, -20)).length).toBe(1);
  expect(() => PaneRecording.parse(`{}\n${stored}`)).toThrow(/line 1 of the recording is not a snapshot/);
});

test("processes belong to their pane", async ({ server, session }) => {
  const pane = await paneRunning(session, "sleep 61 & sh -c 'sleep 62; :' & wait");
  const shape = (tree) => tree.slice(1).map(({ depth, args }) => `${depth} ${args.join(" ")}`);
  const expected = ["1 sleep 61", "1 sh -c sleep 62; :", "2 sleep 62"];
  await expect.poll(async () => shape(await pane.processes())).toEqual(expected);
  expect((await server.paneOfPid((await pane.processes())[3].pid)).id).toBe(pane.id);
  expect(await server.paneOfPid(process.pid)).toBeUndefined();
});

test.skipIf(lacks("tmux", "top", "lsof"))("ps and lsof stand in where there is no /proc", async ({ session }) => {
  const pane = await paneRunning(session, "exec sleep 61 7</dev/null");
  await expect
    .poll(() => locateProcesses([pane], processesFromPs()).treeOf(pane.id))
    .toMatchObject([{ args: ["sleep", "61"] }]);
  expect(openFilesFromLsof(pane.panePid)).toContainEqual({ fd: 7, path: "/dev/null" });
});
