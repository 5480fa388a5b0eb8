import { isInOtherNamespace, locateProcesses } from "../../packages/tmux/src/processes/panes.js";
import { succeeds } from "../../scripts/programs/catalogue.js";
import { lacks } from "../support/needs.js";
import { test } from "../support/tmux.js";

const OWN_TERMINALS =
  "mount -t devpts -o newinstance,ptmxmode=666 devpts /dev/pts && mount --bind /dev/pts/ptmx /dev/ptmx";
const lacksContainers = lacks("tmux") || !succeeds(`unshare -rmpf --mount-proc sh -c '${OWN_TERMINALS}'`);

test.skipIf(lacksContainers)("a container's pts/0 is not the pane's", async ({ scratch, tmux: _, expect }) => {
  scratch.write({
    "own-terminals": `${OWN_TERMINALS} && exec "$@"`,
    inside: `tmux -S sock new-session -d
      unshare -m sh own-terminals tmux -S box.sock new-session -d
      for socket in sock box.sock; do tmux -S $socket display-message -p '#{pane_tty}'; done
      panepid -S sock "$(tmux -S box.sock display-message -p '#{pane_pid}')"`,
  });
  expect(await scratch.run("unshare -rmpf --mount-proc sh own-terminals sh inside")).toEqual({
    stdout: "/dev/pts/0\n/dev/pts/0\n",
    stderr: expect.stringMatching(/^panepid: \d+: is in no pane of this server\n$/),
    status: 1,
  });
});

test.skipIf(lacksContainers)("pids from another namespace are not trusted", async ({ scratch, tmux, expect }) => {
  tmux("new-session", "-d", "-s", "s", "exec sleep 60");
  const inContainer = (command) => scratch.run(`unshare -rpf --mount-proc ${command}`);
  for (const words of ["1", "--tree"]) {
    expect(await inContainer(`panepid -S sock ${words}`)).toEqual({
      stdout: "",
      stderr: expect.stringMatching(/^panepid: can't tell .* another PID namespace/),
      status: 2,
    });
  }
  expect(await inContainer("tmuxload -S sock --freeze s")).toEqual({
    stdout: expect.stringContaining("shell_command: []"),
    stderr: expect.stringContaining("no commands are saved"),
    status: 0,
  });
});

test("a server is known by its name or by its panes, and not by pids that happen to exist", ({ expect }) => {
  const pane = { id: "%0", pid: 2, panePid: 3, paneDead: false };
  const processes = (name, first) => [
    { pid: 2, ppid: 1, session: 2, terminal: 0, args: () => [name] },
    { pid: 3, ppid: 2, session: 3, terminal: 7, args: () => ["sh"], ...first },
  ];
  const isForeign = (name, first) => isInOtherNamespace([pane], processes(name, first));
  expect([isForeign("tmate"), isForeign("/bin/tmux", { terminal: 0 })]).toEqual([false, false]);
  for (const first of [{ terminal: 0 }, { session: 2 }, { ppid: 1 }]) expect(isForeign("other", first)).toBe(true);
  expect(locateProcesses([{ ...pane, paneDead: true }], processes("tmux")).paneOf(3)).toBeUndefined();
  expect(locateProcesses([], processes("other")).paneOf(3)).toBeUndefined();
});
