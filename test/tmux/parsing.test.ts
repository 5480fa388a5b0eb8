/** Reading what tmux prints, what a process shows and what was stored. None of it calls tmux. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { errorFor } from "../../packages/tmux/src/errors.js";
import { findProcess, isInteractiveShell, PaneRecording, PaneSnapshot, Server } from "../../packages/tmux/src/index.js";
import { panesInLayout } from "../../packages/tmux/src/protocol/layouts.js";
import { readEnvironment, readOptions, recordFormat } from "../../packages/tmux/src/protocol/output.js";
import { fieldsOf } from "../../packages/tmux/src/protocol/variables.js";
import { fitsCommandLine, traitsOf } from "../../packages/tmux/src/protocol/versions.js";

const [STORED] = readFileSync(new URL("recording-v1.jsonl", import.meta.url), "utf8").split("\n");

test.for([
  ["-bash", true],
  ["/bin/zsh-5.9 -l -o vi", true],
  ["bash --rcfile rc", true],
  ["bash script", false],
  ["sh -ec", false],
  ["fish --command=ls", false],
  ["python3", false],
])("whether %s is an interactive shell", ([line, expected]) => {
  expect(isInteractiveShell(line.split(" "))).toBe(expected);
});

test("a process that has ended is not found", () => {
  expect(findProcess(2 ** 30)).toBeUndefined();
});

test("output of another form is an error, never a guess", () => {
  const { format, read } = recordFormat(["a", "b"]);
  expect(() => read(`${format.replace(/^#\{a\}<\w+>/, "")}\n`)).toThrow("can't read");
  for (const line of [" value", "name[x] value"]) expect(() => readOptions(line)).toThrow("can't read");
  expect(() => readEnvironment("A=1\n")).toThrow("can't read");
  expect(() => fieldsOf({ pane_width: "" })).toThrow("not a number");
  expect(fieldsOf({ pane_dead: "", pane_pid: "" })).toEqual([
    ["paneDead", false],
    ["panePid", undefined],
  ]);
});

test("an @option's name may hold a space, and another's value a backslash", () => {
  expect(readOptions("@a b c\\\\d", "@a b")).toEqual([{ name: "@a b", index: undefined, value: "c\\d" }]);
  expect(readOptions("keys[1] x", "keys[1]")).toEqual([{ name: "keys", index: 1, value: "x" }]);
});

test.for([
  ["error connecting to /s (No such file or directory)", "NoServer", "no server is running on /s;"],
  ["error connecting to /s (Permission denied)", "NoServer", "(Permission denied)"],
  ["", "TmuxError", "gave no reason"],
])("tmux's complaint '%s' becomes a %s", ([stderr, name, message]) => {
  expect(errorFor(["list-panes"], stderr)).toMatchObject({ name, message: expect.stringContaining(message) });
});

test("a layout string needs its checksum and its comma", () => {
  expect(["b25d,80x24,0,0,0", "b25e,80x24,0,0,0", "b25d;80x24,0,0,0"].map(panesInLayout)).toEqual([
    1,
    undefined,
    undefined,
  ]);
});

test("a command line is limited in words and in bytes", () => {
  const lines = [Array(990).fill("a"), Array(991).fill("a"), ["a".repeat(14_999)], ["é".repeat(7500)]];
  expect(lines.map(fitsCommandLine)).toEqual([true, false, true, false]);
});

test("only 3.7 itself needs a name to break a pane", () => {
  expect(["3.6b", "3.7", "3.7a"].map((version) => traitsOf(version).needsNameToBreak)).toEqual([false, true, false]);
});

test("an empty socket is refused, since tmux would take the usual one", () => {
  for (const key of ["socketName", "socketPath"]) expect(() => new Server({ [key]: "" })).toThrow("can't be empty");
});

test.for([
  [{ content: "a" }, "it has no content"],
  [{ content: [1] }, "a row is not text"],
  [{ metadata: null }, "it has no metadata"],
  [{ timestamp: "soon" }, "its timestamp is no time"],
  [{ pane_id: 1 }, "pane_id is not text"],
])("a stored snapshot with %j is refused", ([change, message]) => {
  expect(() => PaneSnapshot.parse(JSON.stringify({ ...JSON.parse(STORED), ...change }))).toThrow(message);
});

test("a recording that was read can't grow, and only its last line may be cut off", async () => {
  const recording = PaneRecording.parse(`\ufeff${STORED}\r\n\r\n`);
  await expect(recording.add()).rejects.toThrow("this recording has no pane");
  expect(() => recording.latest.format("html")).toThrow("unknown format 'html'");
  expect(() => PaneRecording.parse(`${STORED}\ntext`)).toThrow("line 2");
});
