/** Loading and freezing under people's own tmux configuration and shells. */
import { existsSync } from "node:fs";
import { lacks } from "../support/needs.js";
import { PLAIN_SHELL, test } from "../support/tmux.js";

const workspace = (windows, top = "") => `session_name: s\n${top}\nwindows: ${windows}\n`;
const usingShell = (shell) => `set -g default-shell ${shell}\n`;
const frozen = async (scratch) => JSON.parse(await scratch.output("tmuxload -S sock --freeze --json s"));

test.for([
  "after-new-session 'new-window -d -n extra'",
  "session-created 'new-window -n extra'",
  "after-new-window 'new-window -n extra'",
  "after-new-window 'split-window -hb'",
  "after-split-window 'select-pane -t :.0'",
  "after-split-window 'display-message -p noise'",
  "after-send-keys 'kill-pane -t %99'",
])("a load goes through beside the hook %s", async (hook, { scratch, tmux, expect }) => {
  const layout = "020a,80x24,0,0{40x24,0,0,1,39x24,41,0,2}";
  scratch.write({
    ".tmux.conf": `${PLAIN_SHELL}set -g renumber-windows on\nset-hook -g ${hook}\n`,
    ws: workspace(`
  - {window_name: a, window_index: 1, panes: [{title: p1}, {title: p2, focus: true}, {title: p3}]}
  - {window_name: b, layout: "${layout}", panes: [{title: p4}, {title: p5, shell_command: ":"}]}
  - {window_name: c, window_index: 2, options_after: {"@mark": here}, panes: [{title: p6}]}`),
  });
  await scratch.output("tmuxload -S sock ws");
  const panes = tmux("list-panes", "-s", "-F", "#I#W #T#{?window_active,#{?pane_active,*,},}#{@mark}");
  expect(
    panes
      .match(/.* p\d.*/g)
      .map((line) => line.replace(/^\d+b/, "b"))
      .sort(),
  ).toEqual(["1a p1", "1a p2*", "1a p3", "2c p6here", "b p4", "b p5"]);
  expect(panes.match(/p[123]/g)).toEqual(["p1", "p2", "p3"]);
});

test("a configuration that ends detached sessions is named", async ({ scratch, tmux: _, expect }) => {
  scratch.write({ ".tmux.conf": "set -g destroy-unattached on", ws: workspace("[{}]") });
  expect((await scratch.run("tmuxload -S sock ws")).stderr).toMatch(/ws:1: session_name: .* destroy-unattached/);
});

test("appending never moves a window that was there", async ({ scratch, tmux, expect }) => {
  scratch.write({ ws: workspace("[{window_name: new}, {window_index: 0}]") });
  tmux("new-session", "-d", "-n", "old");
  expect((await scratch.run("TMUX_PANE=%0 tmuxload -S sock -a ws")).stderr).toMatch(/window_index: .*index 0 in use/);
  expect(tmux("list-windows", "-F", "#I #W")).toBe("0 old\n");
});

test.for([
  [
    "[{window_shell: no-such-program}, {}]",
    /windows\[0\]: the shell 'no-such-program' ended with status 127 \(command not found\)/,
  ],
  ["[{panes: [pane, {shell: ./ws}, pane]}]", /panes\[1\]: the shell '.\/ws' ended with status 126 \(permission denied/],
  // As when tmux has dropped the output.
  ["[{window_shell: exit 127}]", /status 127 \(command not found\)\n$/],
  ["[{panes: [pane, {shell: bash --nonsense}]}]", /panes\[1\]: the shell 'bash --nonsense' ended with status 2/],
  ["[{options: {remain-on-exit: on}, window_shell: no-such-program}]", /status 127/],
  ["[{panes: [ls]}]\noptions: {default-command: no-such-program}", /windows\[0\].*ended/],
])("a shell that can't start is an error (%$)", async ([windows, message], { scratch, tmux, expect }) => {
  scratch.write({ ws: workspace(windows) });
  tmux("new-session", "-d", "-s", "keep");
  expect(await scratch.run("tmuxload -S sock ws")).toEqual({
    stdout: "",
    stderr: expect.stringMatching(message),
    status: 2,
  });
  expect(tmux("list-sessions", "-F", "#S")).toBe("keep\n");
});

test("a failed shell's last line is quoted", async ({ scratch, tmux, expect }) => {
  scratch.write({ ws: workspace("[{window_shell: echo first; echo last; exit 3}]") });
  tmux("new-session", "-d", "-s", "keep");
  // tmux drops the line now and then, so it may take another load.
  await expect.poll(async () => (await scratch.run("tmuxload -S sock ws")).stderr).toMatch(/status 3: last\n$/);
});

test("a shell that finishes closes its pane, unless the window keeps it", async ({ scratch, tmux, expect }) => {
  scratch.write({
    ws: workspace(`
  - {panes: [{shell: exec sleep 60}, {shell: "true"}]}
  - {window_name: kept, options: {remain-on-exit: on}, window_shell: "false"}`),
  });
  await scratch.output("tmuxload -S sock ws");
  await expect
    .poll(() => tmux("list-panes", "-s", "-F", "#W #{automatic-rename} #{pane_dead} #{remain-on-exit}"))
    .toBe("sleep 1 0 off\nkept 0 1 on\n");
});

test("a shell that ends while another's prompt is awaited is no error", async ({ scratch, tmux, expect }) => {
  const slow = "options: {default-command: sleep 1; exec sh}";
  scratch.write({ ws: workspace("[{panes: [ls, {shell: sleep 0.4}]}]", slow) });
  await scratch.output("tmuxload -S sock ws");
  await expect.poll(() => tmux("list-panes", "-F", "#P")).toBe("0\n");
});

test.skipIf(lacks("tmux", "zsh")).concurrent.for([
  ["/bin/bash", ".bash_profile", "printf 'Loading... '"],
  ["/bin/zsh", ".zshrc", "echo Welcome"],
])("%s is not typed into after a greeting", async ([shell, file, greeting], { scratch, tmux: _, expect }) => {
  scratch.write({
    ".tmux.conf": usingShell(shell),
    [file]: `unset HISTFILE\n${greeting}\nsleep 1.2\nwhile read -r -t 0.1 _; do :; done\n`,
    ws: workspace("[{panes: [touch ran]}]"),
  });
  await scratch.output("tmuxload -S sock ws");
  await expect.poll(() => existsSync(`${scratch.path}/ran`)).toBe(true);
});

test("a key binding switches the client, appends and captures", async ({ scratch, terminal, expect }) => {
  scratch.write({
    ws: workspace("[{window_name: w}]"),
    keys: `bind -n F5 run-shell 'cd; tmuxload ws >/dev/null'
      bind -n F6 run-shell 'cd; tmuxload -a ws >/dev/null; panesnap --json >seen'`,
    seen: "",
  });
  const { enter, press, shows } = await terminal();
  enter("env -u TMUX -u TMUX_PANE tmux -S inner.sock new-session -s home \\; source-file keys");
  await shows(/\[home\]/);
  press("F5");
  await shows(/\[s\] 0:w\*/);
  press("F6");
  await shows(/\[s\] 0:w\* 1:w/);
  await expect.poll(() => scratch.read("seen")).toContain('"session_id":"$1"');
});

test("directories follow homes and real paths", async ({ scratch, expect }) => {
  scratch.write({
    "real/deep/x": "",
    "routes/$id/x": "",
    ws: workspace(
      `[{start_directory: link/..}, {start_directory: ~}, {start_directory: ~root}, {start_directory: routes/$id}]`,
      "start_directory: .",
    ),
    nobody: workspace("[{start_directory: ~no-such-user}]"),
  });
  const rootHome = await scratch.output("ln -s real/deep link; echo ~root");
  const script = await scratch.output("id=7 tmuxload -S sock --dry-run ws");
  const { path } = scratch;
  expect(script.match(/(?<=new-window.* -c '?)\/[^')]*/g)).toEqual([
    `${path}/real`,
    path,
    rootHome.trim(),
    `${path}/routes/$id`,
  ]);
  expect((await scratch.run("tmuxload --check nobody")).stderr).toMatch(/there is no directory .*~no-such-user/);
});

test("only an unquoted true becomes on for an @option", async ({ scratch, tmux, expect }) => {
  const options = `options: {"@a": &a true, "@b": &b 'true', "@c": *a, "@d": *b, <<: {"@e": False}, mouse: "true"}`;
  scratch.write({ ws: workspace("[{}]", options) });
  await scratch.output("tmuxload -S sock ws");
  expect(tmux("display-message", "-p", "#{@a} #{@b} #{@c} #{@d} #{@e} #{mouse}")).toBe("on true on true off 1\n");
});

test("expand_variables: false leaves commands alone, and nothing else", async ({ scratch, expect }) => {
  scratch.write({ ws: workspace("[{window_name: $A, panes: [~/x $A]}]", "expand_variables: false") });
  expect(await scratch.output("A=set tmuxload -S sock --dry-run ws")).toMatch(/-n set .* ' ~\/x \$A'/s);
});

test.for([
  ["name: a\nroot: ~/\nwindows:\n  - editor: {layout: tiled, panes: [vim]}\n  - logs: tail -f log", "tmuxinator"],
  ["project_name: a\ntabs: [{editor: vim}]", "tmuxinator"],
  ["name: a\nwindows:\n<% 2.times do %>\n  - a: b\n<% end %>", "tmuxinator"],
  ["name: a\nwindows: [{name: w, panes: [vim]}]", "teamocil"],
])("another session manager's file is named as one (%$)", async ([text, manager], { scratch, expect }) => {
  scratch.write({ ws: text });
  expect((await scratch.run("tmuxload --check -s given ws")).stderr).toMatch(
    new RegExp(`^tmuxload: ws(:1)?: this is a ${manager} file.*tmuxp import ${manager} FILE\n$`),
  );
});

test("--freeze keeps commands, and leaves out shells, helpers and loops", async ({ scratch, tmux, expect }) => {
  scratch.write({ rc: "unset HISTFILE", job: "(sleep 61 &); echo started; sleep 62" });
  const lines = ["", "sh job", "sleep 63 | cat", "sleep 64 | while read x; do :; done"];
  scratch.write({
    ws: workspace(`[{window_shell: exec bash --rcfile rc, layout: tiled, panes: ${JSON.stringify(lines)}}]`),
  });
  await scratch.output("tmuxload -S sock ws");
  tmux("set-option", "destroy-unattached", "off");
  await expect
    .poll(async () => (await frozen(scratch)).windows[0].panes.flatMap((pane) => pane.shell_command))
    .toEqual(["sh job", "sleep 63 | cat", "sleep 64"]);
  expect(await frozen(scratch)).not.toHaveProperty("options");
});

test("panepid marks a thread's process, and says when pgrep found nothing", async ({ scratch, tmux, expect }) => {
  const pid = tmux(
    "new-session",
    "-dP",
    "-F",
    "#{pane_pid}",
    `exec node -e 'console.log("up"); process.stdin.resume()'`,
  ).trim();
  const thread = (
    await scratch.output(`panesnap -S sock --wait up %0 >/dev/null; ls /proc/${pid}/task | grep -vx ${pid}`)
  ).split("\n")[0];
  expect(await scratch.output(`panepid -S sock ${thread} | cut -f 1,2`)).toBe(`${thread}\t%0\n`);
  expect(await scratch.output(`panepid -S sock --tree ${thread}`)).toContain(`*\t${pid}\t`);
  expect(await scratch.run('panepid -S sock ""')).toMatchObject({ stdout: "", status: 1 });
});
