import { spawnSync } from "node:child_process";
import { vi } from "vitest";
import { lacks } from "../support/needs.js";
import { test as base } from "../support/tmux.js";

const test = base.skipIf(lacks("tmux", "tmuxp"));

const EVERY_KEY = `
session_name: every-\${WHO}
start_directory: ./project
before_script: ./prepare "two words"
global_options: {history-limit: 1234}
options: {base-index: 1, "@mark": ./here}
environment: {LEVEL: session, S: s}
shell_command_before: [TRAIL=s]
suppress_history: false
workspace_builder_options: {pane_readiness: always}
windows:
  - window_name: main
    layout: main-vertical
    options: {main-pane-width: 30}
    options_after: {synchronize-panes: true}
    start_directory: sub
    environment: {LEVEL: window}
    shell_command_before: TRAIL=$TRAIL-w
    panes:
      - echo "$TRAIL $LEVEL $S" >"$OUT/1"
      - focus: true
        start_directory: ~/project
        environment: {LEVEL: pane}
        shell_command_before: [TRAIL=$TRAIL-p]
        suppress_history: true
        shell_command:
          - {cmd: 'echo "$TRAIL $LEVEL $S" >"$OUT/2"', sleep_before: 0.1, sleep_after: 0.1}
          - {cmd: not entered, enter: false}
      - blank
  - window_name: halves
    window_index: 7
    focus: true
    panes: [null, pane, ""]
  - window_name: shells
    window_shell: exec cat
    layout: even-horizontal
    panes: [pane, {shell: exec sleep 60}]
  - window_name: drawn
    layout: 020a,80x24,0,0{40x24,0,0,1,39x24,41,0,2}
    panes: [pane, pane]
`;

const SHAPE = `#S #I #W #{window_active} #P #{pane_active} #{pane_left},#{pane_top} #{pane_width}x#{pane_height}
  #{pane_current_path} #{pane_current_command} #{history_limit} #{synchronize-panes} #{@mark}`.replace("\n ", "");

/** Older versions of tmuxp always use this size, and newer ones read it from here. */
const TMUXP_SIZE = { TMUXP_DEFAULT_COLUMNS: "800", TMUXP_DEFAULT_ROWS: "600" };

/** tmuxp gets a server of its own, at ./theirs.sock. */
function tmuxp(scratch) {
  const call = (...args) => spawnSync("tmux", ["-S", `${scratch.path}/theirs.sock`, ...args], { encoding: "utf8" });
  return {
    async load(file, env) {
      const { status, stdout, stderr } = await scratch.run(`tmuxp load -d -S theirs.sock ${file}`, { env });
      if (status !== 0) throw new Error(stdout + stderr);
    },
    shape: () => call("list-panes", "-a", "-F", SHAPE).stdout,
  };
}

test("a workspace with every key gives what tmuxp gives", async ({ scratch, tmux, expect }) => {
  scratch.write({ "ws.yaml": EVERY_KEY, prepare: '#!/bin/sh\necho "$1 $PWD" >"$OUT/0"', "project/sub/.keep": "" });
  await scratch.output("chmod +x prepare; mkdir ours-out theirs-out");
  const theirs = tmuxp(scratch);
  await theirs.load("ws.yaml", { ...TMUXP_SIZE, WHO: "key", OUT: `${scratch.path}/theirs-out` });
  await scratch.output("WHO=key OUT=$PWD/ours-out tmuxload -S sock ws.yaml", { env: TMUXP_SIZE });
  await vi.waitFor(() => expect(tmux("list-panes", "-a", "-F", SHAPE)).toBe(theirs.shape()), { timeout: 60_000 });
  const written = (folder) => [0, 1, 2].map((file) => scratch.read(`${folder}/${file}`));
  const expected = [`two words ${scratch.path}/project\n`, "s-w window s\n", "s-w-p pane s\n"];
  await expect.poll(() => [written("ours-out"), written("theirs-out")]).toEqual([expected, expected]);
});

test.for(["yaml", "json"])(
  "tmuxp and tmuxload load what --freeze prints as %s",
  async (format, { scratch, tmux, expect }) => {
    scratch.write({ "a dir/$HOME's": "" });
    tmux("new-session", "-d", "-s", "007", "-n", "on", "-c", `${scratch.path}/a dir`);
    tmux("split-window", "-h", "-l", "25", "-c", "/", ";", "select-pane", "-L", ";", "set-option", "@mark", "1.10");
    tmux("new-window", "-t", ":4", "-n", "far", "-c", scratch.path, ";", "set-option", "-w", "synchronize-panes", "on");
    await scratch.output("panesnap -S sock --wait-regex . %0");
    tmux("send-keys", "-t", "%0", String.raw`tail -f \$HOME\'s`, "Enter");
    const shape = () => tmux("list-panes", "-a", "-F", SHAPE);
    await expect.poll(shape).toContain("tail");
    const original = shape();

    await scratch.output(`tmuxload -S sock --freeze 007 ${format === "json" ? "--json" : ""} >frozen.${format}`);
    const theirs = tmuxp(scratch);
    await theirs.load(`frozen.${format}`);
    await expect.poll(theirs.shape).toBe(original);
    tmux("kill-server");
    await scratch.output(`tmuxload -S sock frozen.${format}`);
    await expect.poll(shape).toBe(original);
    expect(await scratch.output("panepid -S sock --tree")).toContain("tail -f $HOME's\n");
  },
);
