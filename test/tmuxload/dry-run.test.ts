import { PLAIN_SHELL, test } from "../support/tmux.js";

const WINDOWS = "windows: [{window_name: a}, {window_name: b, window_index: 2}, {window_name: c}, {window_name: d}]";
const windowsOf = (tmux) => tmux("list-windows", "-t", "=s:", "-F", "#I#W").trim().replaceAll("\n", " ");

test.for([
  ["", WINDOWS, "0a 1c 2b 3d"],
  ["set -g base-index 1", WINDOWS, "1a 2b 3c 4d"],
  ["set -g base-index 2\nset -g renumber-windows on", WINDOWS, "2b 3a 4c 5d"],
  ["set -g base-index 5", `options: {base-index: 1}\n${WINDOWS}`, "1a 2b 3c 4d"],
  ["set -g base-index 1", "windows: [{window_name: a}, {window_name: b}]", "1a 2b"],
  ["set -g base-index 1", "windows: [{window_name: a, window_index: 1}]", "1a"],
])("the script holds under a base-index that it couldn't know (%$)", async (row, { scratch, tmux, expect }) => {
  const [configuration, windows, expected] = row;
  scratch.write({ ".tmux.conf": `${PLAIN_SHELL}${configuration}\n`, ws: `session_name: s\n${windows}` });
  await scratch.output("tmuxload -S sock --dry-run ws >script; bash script");
  expect(windowsOf(tmux)).toBe(expected);
});

test("the script appends beside the windows that there are when it runs", async ({ scratch, tmux, expect }) => {
  scratch.write({ ws: `session_name: other\n${WINDOWS}` });
  tmux("new-session", "-d", "-s", "s", "-n", "old");
  await scratch.output("TMUX_PANE=%0 tmuxload -S sock --dry-run --append ws >script");
  tmux("new-window", "-t", "s:3", "-n", "late", ";", "new-session", "-d", "-s", "newer");
  await scratch.output("bash script");
  expect(windowsOf(tmux)).toBe("0old 1a 2b 3late 4c 5d");
});

test.for([
  ["session_name: s", "s"],
  ["session_name: new\nbefore_script: 'false'", "new s"],
])("the script stops at its first failure (%$)", async ([top, sessions], { scratch, tmux, expect }) => {
  scratch.write({ ws: `${top}\n${WINDOWS}` });
  tmux("new-session", "-d", "-s", "s", "-n", "old");
  const { status } = await scratch.run("tmuxload -S sock --dry-run ws | bash");
  expect([status, windowsOf(tmux), tmux("list-windows", "-a", "-F", "#S").trim().replace("\n", " ")]).toEqual([
    1,
    "0old",
    sessions,
  ]);
});
