import { lacks } from "../support/needs.js";
import { test, traits } from "../support/tmux.js";

const frozen = async (scratch) => JSON.parse(await scratch.output("tmuxload -S sock --freeze --json s"));

test("each pane comes back in its place, though its index is out of the layout's order", async ({
  scratch,
  tmux,
  expect,
}) => {
  tmux("new-session", "-d", "-s", "s", ";", "split-window", ";", "new-window", "-d");
  tmux("join-pane", "-f", "-h", "-s", "%2", "-t", "%0");
  for (const number of [0, 1, 2]) tmux("select-pane", "-t", `%${number}`, "-T", `p${number}`);
  await scratch.output("tmuxload -S sock --freeze s | tmuxload -S sock -s copy -");
  const places = (session) =>
    tmux("list-panes", "-t", `=${session}:`, "-F", "#T #{pane_left},#{pane_top} #{pane_active}").split("\n").sort();
  expect(places("copy")).toEqual(places("s"));
});

test.skipIf(lacks("tmux", "perl")).for([
  ["a program that moves on", "perl -e 'chdir q(sub); warn qq(up\\n); sleep 60'", ""],
  ["one that has set its title", "perl -e 'chdir q(sub); $0 = q(x) x 9999; warn qq(up\\n); sleep 60'", ""],
  ["a subshell", "(cd sub; echo up; exec sleep 60)", "/sub"],
])("the directory in which a command started is saved: %s", async ([, line, below], { scratch, tmux, expect }) => {
  scratch.write({ "sub/file": "" });
  tmux("new-session", "-d", "-s", "s", ";", "send-keys", "-l", line, ";", "send-keys", "Enter");
  await scratch.output("panesnap -S sock --timeout 0 --wait-regex 'up$' s");
  await expect
    .poll(async () => (await frozen(scratch)).windows[0].panes)
    .toMatchObject([{ start_directory: scratch.path + below, shell_command: [expect.any(String)] }]);
});

test.skipIf(lacks("tmux", "perl"))(
  "so is that of a program that tmux started itself",
  async ({ scratch, tmux, expect }) => {
    scratch.write({ "start/sub/file": "" });
    tmux(
      "new-session",
      "-d",
      "-s",
      "s",
      "-c",
      `${scratch.path}/start`,
      "perl",
      "-e",
      "chdir q(sub); warn q(up); sleep 60",
    );
    await scratch.output("panesnap -S sock --timeout 0 --wait up s");
    const [{ start_directory }] = (await frozen(scratch)).windows[0].panes;
    expect(start_directory).toBe(`${scratch.path}/start${traits.setsPwd ? "" : "/sub"}`);
  },
);

test.for([
  [["rename-window", "~"], "#W"],
  [["rename-session", "~root"], "#S"],
  [["select-pane", "-T", "${HOME}"], "#T"],
  [["set-option", "@a", "./x"], "#{@a}"],
  [["set-option", "status-left", "True"], "#{status-left}"],
  [["set-option", "-w", "@a", "in $HOME"], "#{@a}"],
])("text that loading would expand is kept: %j", async ([command, format], { scratch, tmux, expect }) => {
  tmux("new-session", "-d", "-s", "s", ";", ...command);
  const before = tmux("display-message", "-p", format);
  await scratch.output(`tmuxload -S sock --freeze '$0' >saved; tmuxload -S copy.sock saved`);
  expect(await scratch.output(`tmux -S copy.sock display-message -p '${format}'`)).toBe(before);
});

test("an ordinary session isn't frozen as verbatim", async ({ scratch, tmux, expect }) => {
  tmux("new-session", "-d", "-s", "s", "-n", ".git ~ $", ";", "set-option", "@a", "true");
  expect(await frozen(scratch)).not.toHaveProperty("verbatim");
});
