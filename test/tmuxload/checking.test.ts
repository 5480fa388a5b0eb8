/** What reading and expanding a workspace accept and refuse. None of it calls tmux. */
import { expect, vi } from "vitest";
import { listWorkspaces } from "../../packages/workspace/src/index.js";
import { defaultSize, expandWorkspace, findWorkspace, readWorkspace } from "../../packages/workspace/src/public.js";
import { test } from "../support/scratch.js";

const withWindow = (window, top = "") => `session_name: s\n${top}\nwindows: [${window}]\n`;
const nested = (depth) => `a: ${"[".repeat(depth)}${"]".repeat(depth)}`;

function expanded(scratch, text) {
  scratch.write({ ws: text });
  return expandWorkspace(readWorkspace(`${scratch.path}/ws`), { environment: { A: "set", HOME: "/home" } });
}

test.for([
  [withWindow("name"), "a window is a mapping"],
  [withWindow("{panes: ls}"), "panes: needs a list"],
  [withWindow("{options: [a]}"), "options: needs a mapping"],
  [withWindow("{window_index: 1}, {window_index: 1}"), "another window has the index 1"],
  [withWindow(String.raw`{window_name: "\0"}`), "can't hold NUL"],
  [withWindow(String.raw`{panes: [{title: "a\tb"}]}`), "title can't hold a control character"],
  [withWindow("{panes: [{sleep_after: soon}]}"), "needs a number of seconds"],
  [withWindow("{environment: {a=b: c}}"), "can't be empty or hold ="],
  [withWindow("{}", "workspace_builder_options: {pane_readiness: soon}"), "needs auto, always or never"],
  [withWindow("{}", nested(33)), "limit of 32 levels"],
  [withWindow("{}", "[a]: b"), "a key must be text"],
  [withWindow("{<<: text}"), "merges only mappings"],
  [withWindow("{<<: [[a]]}"), "merges only mappings"],
  [withWindow("{<<: null}"), "merges only mappings"],
  [withWindow("{}", `a: &a ${"x".repeat(900_000)}\nb: [${"*a,".repeat(9)}]`), "100,000 values or 8 MiB"],
  [`${withWindow("{}")}---\na: b`, "more than one document"],
  ["session_name: s\n<% a %>\nwindows: [", "not valid YAML"],
  [Buffer.concat([Buffer.from(`# ${"é".repeat(2000)}\n`), Buffer.from("a: \xe9\n", "latin1")]), "it mixes encodings"],
])("a mistake is named (%$)", ([text, message], { scratch }) => {
  expect(() => expanded(scratch, text)).toThrow(message);
});

test("a workspace may reach its limits, but not pass them", ({ scratch }) => {
  const expanding = (panes) => () => expandWorkspace({ session_name: "s", windows: [{ panes }] });
  expect(expanding(Array(1000).fill("a"))).not.toThrow();
  expect(expanding(Array(1001).fill("a"))).toThrow("limit of 1,000 panes");
  expect(expanding([Array(100_000).fill("a")])).not.toThrow();
  expect(expanding([Array(100_001).fill("a")])).toThrow("limit of 100,000 commands");
  expect(() => expanded(scratch, withWindow("{}", nested(32)))).not.toThrow();
});

test("blank values mean none, and other managers' keys alone don't make a file theirs", ({ scratch }) => {
  const top = "name: other\nworkspace_builder_options: {pane_readiness: Never}";
  const window = "{window_index: '', layout: '', window_shell: '', panes: [[blank], [blank, ~, b], {cmd: c}]}";
  const { waitsForPrompts, windows } = expanded(scratch, withWindow(window, top));
  expect([waitsForPrompts, windows[0].index, windows[0].layout]).toEqual([false, undefined, undefined]);
  expect(windows[0].panes.map(({ shell, commands }) => [shell, ...commands.map(({ text }) => text)])).toEqual([
    [undefined],
    [undefined, "blank", "b"],
    [undefined, "c"],
  ]);
  for (const windows of [[{ window_name: "w" }], [{ panes: [] }]])
    expect(expandWorkspace({ name: "n", windows }, { sessionName: "s" }).windows).toHaveLength(1);
});

test("each unknown key gets one warning, wherever it stands", () => {
  const warnings = [];
  const panes = [{ nope: 1 }, { cmd: "a", what: 1 }];
  const data = { session_name: "s", shell_command_before: [{ cmd: "b", entr: 1 }], windows: [{ panes }] };
  expandWorkspace(data, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([
    "windows[0].panes[0].nope: unknown key, ignored",
    "shell_command_before[0].entr: unknown key, ignored; did you mean enter?",
    "windows[0].panes[1].what: unknown key, ignored",
  ]);
});

test("verbatim leaves all text as written", ({ scratch }) => {
  const texts = (top) => {
    const options = `${top}\noptions: {a: ./x, b: "true", c: true}`;
    const workspace = expanded(scratch, withWindow("{window_name: ~/$A, options: {d: ./y}, panes: [$A]}", options));
    const [{ name, options: own, panes }] = workspace.windows;
    return [...[...workspace.options, ...own].map(({ value }) => value), name, panes[0].commands[0].text];
  };
  expect(texts("")).toEqual([`${scratch.path}/x`, "on", "on", "./y", "/home/set", "set"]);
  expect(texts("verbatim: true")).toEqual(["./x", "true", "on", "./y", "~/$A", "$A"]);
});

test("a directory is taken as written only if the expanded one is missing", ({ scratch }) => {
  const directory = () => expanded(scratch, withWindow("{}", "start_directory: $A")).startDirectory.value;
  expect(directory()).toBe(`${scratch.path}/set`);
  scratch.write({ "$A/file": "" });
  expect(directory()).toBe(`${scratch.path}/$A`);
  scratch.write({ "set/file": "" });
  expect(directory()).toBe(`${scratch.path}/set`);
});

test("only files with a name are listed, and a miss says what was looked for", ({ scratch, onTestFinished }) => {
  onTestFinished(() => vi.unstubAllEnvs());
  for (const name of ["HOME", "XDG_CONFIG_HOME"]) vi.stubEnv(name, scratch.path);
  vi.stubEnv("TMUXP_CONFIGDIR", "");
  scratch.write({ "tmuxp/b.yaml": "", "tmuxp/a.json": "", "tmuxp/.yaml": "", "tmuxp/sub.yaml/c.yaml": "" });
  expect(listWorkspaces().map(({ name }) => name)).toEqual(["a", "b"]);
  expect(() => findWorkspace(scratch.path)).toThrow("this directory has no .tmuxp.yaml");
  expect(() => findWorkspace("sub")).toThrow("no such file or workspace");
  for (const path of ["", "sub.yaml/c"]) expect(() => findWorkspace(path)).toThrow("no such file or directory");
});

test.for([
  ["1", 1],
  ["10000", 10_000],
  ["0", 80],
  ["10001", 80],
  ["1.5", 80],
])("a width of %s in the environment gives %d", ([text, width], { onTestFinished }) => {
  onTestFinished(() => vi.unstubAllEnvs());
  for (const name of ["TMUXP_DEFAULT_COLUMNS", "COLUMNS"]) vi.stubEnv(name, text);
  expect(defaultSize().width).toBe(width);
});
