import { existsSync, readFileSync } from "node:fs";
import { test } from "../support/tmux.js";

const workspace = (window, top = "") =>
  `session_name: s\n${top}windows:\n  - window_name: w\n${window.replace(/^(?=.)/gm, "    ")}\n`;
const LAUGHS = `a0: &a0 [x, x]\n${Array.from({ length: 40 }, (_, at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]\n`).join("")}`;

test.for([
  [workspace("layout: sideways"), "ws:4: windows[0].layout: unknown layout 'sideways'"],
  [workspace("layout: b25d,80x24,0,0,0\npanes: [a, b]"), "ws:4: windows[0].layout: it has room for 1 of"],
  [workspace("panes:\n  - a\n  - focus: maybe"), "ws:6: windows[0].panes[1].focus: needs true or false"],
  [workspace("panes:\n  - shell_command:\n    - echo a: b"), "ws:6: windows[0].panes[0].shell_command[0]: needs text"],
  [workspace("start_directory: gone"), "ws:4: windows[0].start_directory: there is no directory"],
  [
    workspace("options:\n  nope: 1", "global_options: {mouse: on, '@a': 1, history-limit: 5}\n"),
    "ws:6: windows[0].options.nope: invalid option",
  ],
  [workspace("options_after: {mode-keys: x}"), "options_after.mode-keys: unknown value"],
  [workspace(`panes: [${"pane,".repeat(300)}]`), /windows\[0\]\.panes\[\d+\]: no space for new pane; use fewer/],
  [workspace("", "before_script: ./missing\n"), /ws:2: before_script: .* can't be run: no such file/],
  ["windows: [{}]", "ws:1: session_name: is missing"],
  ["session_name: s\nwindows: []", "ws:2: windows: needs a list"],
  ["session_name: s\n\twindows: [", "ws:2: not valid YAML or JSON"],
  ["- a", "ws:1: a workspace is a mapping"],
  ["a: &a [*a]", "no finished anchor"],
  [LAUGHS, "passes the limit of 100,000 values"],
  [`#${"x".repeat(2_000_000)}`, "ws: passes the size limit of 1 MiB"],
])("a bad workspace is explained, and leaves nothing (%$)", async ([text, message], { scratch, tmux, expect }) => {
  scratch.write({ ws: text });
  tmux("new-session", "-d", "-s", "keep", ";", "set-option", "-g", "history-limit", "77");
  const state = () => tmux("list-panes", "-a", "-F", "#S #D", ";", "show-options", "-g");
  const before = state();
  for (const way of ["", "--append"]) {
    const { stdout, stderr, status } = await scratch.run(`TMUX_PANE=%0 tmuxload -S sock ${way} ws`);
    expect([stdout, status, state()]).toEqual(["", 2, before]);
    expect(stderr).toMatch(message);
  }
});

const CLEAN =
  "session_name: é\nbase: &base {layout: tiled, window_name: x}\nwindows:\n  - <<: *base\n    window_name: 日本\n    panes: [a, b]\n";

test.for([
  ["a byte-order mark", `\ufeff${CLEAN}`],
  ["CR LF", CLEAN.replaceAll("\n", "\r\n")],
  ["UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
])("%s changes nothing", async ([, saved], { scratch, expect }) => {
  scratch.write({ clean: CLEAN, saved });
  const [expected, actual] = await Promise.all(
    ["clean", "saved"].map((file) => scratch.run(`tmuxload -S sock --dry-run - <${file}`)),
  );
  expect(actual).toEqual(expected);
  expect(actual).toMatchObject({
    stdout: expect.stringMatching(/-n '日本'.*-- tiled/s),
    stderr: "tmuxload: -:2: base: unknown key, ignored\n",
  });
});

test("a file in a legacy code page is read as windows-1252, with a warning", async ({ scratch, expect }) => {
  scratch.write({ old: Buffer.from("session_name: caf\xe9\nwindows: [{}]\n", "latin1") });
  expect(await scratch.run("tmuxload -S sock --dry-run old")).toEqual({
    stdout: expect.stringContaining("'café'"),
    stderr: "tmuxload: old: it is not UTF-8, so it is read as windows-1252; save it as UTF-8\n",
    status: 0,
  });
});

test("--dry-run starts nothing, and prints a script that builds the session", async ({ scratch, tmux, expect }) => {
  scratch.write({
    ws: workspace("window_index: 3\nwindow_shell: cat\npanes: [{focus: true, shell_command: 'a;'}, b]"),
  });
  scratch.write({ script: await scratch.output("tmuxload -S sock --dry-run ws; tmuxload -S sock --check ws") });
  expect(existsSync(`${scratch.path}/sock`)).toBe(false);
  await scratch.output("bash script");
  expect(tmux("list-panes", "-a", "-F", "#S:#I.#P #{pane_active}")).toBe("s:3.0 1\ns:3.1 0\n");
  await expect.poll(() => tmux("capture-pane", "-p")).toMatch(/^ a;\n a;\n/);
});

test("--check, --list and warnings", async ({ scratch, expect }) => {
  scratch.write({
    "own/b.json": "{}",
    ".tmuxp/a.yml": workspace("layuot: x", "plugins: [p]\n"),
    ".tmuxp/notes.txt": "",
  });
  expect(await scratch.output("TMUXP_CONFIGDIR=own tmuxload --list")).toBe(
    `b\t${scratch.path}/own/b.json\na\t${scratch.path}/.tmuxp/a.yml\n`,
  );
  expect(await scratch.run("tmuxload --check a")).toMatchObject({
    stderr: expect.stringMatching(/plugins: needs Python.*\n.*did you mean layout/),
    status: 0,
  });
  expect([
    (await scratch.run("tmuxload --check own/b.json")).status,
    (await scratch.run("tmuxload --check")).status,
  ]).toEqual([1, 2]);
});

test("panes that don't fit by halving are tiled, and each has its own PATH", async ({ scratch, tmux, expect }) => {
  const pane = (path) => `{shell: 'echo $PATH; read x', environment: {${path ? `PATH: ${path}` : ""}}}`;
  scratch.write({ ws: workspace(`panes: [${["", "/a", "", "/b", "/b", ""].map(pane)}]`, "environment: {PATH: /s}\n") });
  await scratch.output("tmuxload -S sock ws");
  expect(
    tmux("list-panes", "-F", "#{pane_left}")
      .split("\n", 6)
      .map((left) => left > 0),
  ).toEqual([false, true, false, true, false, true]);
  expect(await scratch.output("panesnap -S sock --all --wait / --format text")).toBe("/s\n/a\n/s\n/b\n/b\n/s\n");
});

test("indexes hold with renumber-windows, and the others still load after a bad one", async ({
  scratch,
  tmux,
  expect,
}) => {
  scratch.write({
    ws: "session_name: s\noptions: {renumber-windows: on}\nwindows: [{window_index: 4}, {}, {window_index: 0}]",
  });
  expect(await scratch.run("tmuxload -S sock nope ws")).toMatchObject({ stdout: "s\tcreated\n", status: 2 });
  expect(tmux("list-windows", "-F", "#I#{?window_active,*,}")).toBe("0\n1\n4*\n");
});

test("Ctrl-C in a sleep removes the session", async ({ scratch, tmux, expect }) => {
  scratch.write({ ws: workspace("panes: [{shell_command: touch typed, sleep_after: 600}]") });
  tmux("new-session", "-d", "-s", "keep");
  const { child, finished } = scratch.start("exec tmuxload -S sock ws");
  await expect.poll(() => existsSync(`${scratch.path}/typed`)).toBe(true);
  child.kill("SIGINT");
  expect([(await finished).status, tmux("list-sessions", "-F", "#S")]).toEqual(["SIGINT", "keep\n"]);
});

test("on a terminal it attaches, and inside tmux it switches, appends and freezes", async ({
  scratch,
  terminal,
  expect,
}) => {
  scratch.write({ ws: workspace("") });
  const { enter, shows } = await terminal({ columns: 120 });
  enter("env -u TMUX -u TMUX_PANE tmuxload -S inner.sock ws; echo back $?");
  await shows(/\[s\] 0:w\*/);
  enter("tmuxload -s t ws");
  await shows(/\[t\] 0:w\*/);
  enter("tmuxload -a ws; tmuxload --freeze >frozen; tmux kill-server");
  await shows(/back \d/);
  expect(scratch.read("frozen")).toMatch(/session_name: t\n.*,120x\d+,.*shell_command: \[\].*window_index: 1/s);
});

test("a version 1 frozen workspace loads whole", async ({ scratch, tmux, expect }) => {
  const frozen = readFileSync(new URL("frozen-v1.yaml", import.meta.url), "utf8");
  scratch.write({ frozen });
  await scratch.output("tmuxload -S sock frozen");
  const withoutIds = (text) => text.replace(/layout: \w+,|(?<=\dx\d+,\d+,\d+),\d+/g, "");
  await expect
    .poll(async () => withoutIds(await scratch.output("tmuxload -S sock --freeze saved")))
    .toBe(withoutIds(frozen));
  expect(tmux("list-windows", "-F", "#I #W")).toBe("0 007\n3 logs\n");
});
