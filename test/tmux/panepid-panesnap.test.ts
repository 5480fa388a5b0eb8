import { test } from "../support/tmux.js";

test("panepid shows trees, open files and JSON, and a linked pane once", async ({ scratch, tmux, expect }) => {
  tmux("new-session", "-d", "-s", "a", "-n", "w", "sleep 61 9>held & wait");
  tmux("new-session", "-d", "-s", "b", "-t", "a");
  const panepid = (words) => scratch.run(`panepid -S sock ${words}`);
  await expect.poll(async () => (await panepid("--file held")).stdout).toMatch(/^\d+\t%0\ta:0.0\tw\tsleep 61\n$/);
  const { pid, ppid, ...rest } = JSON.parse((await panepid("--json --file held")).stdout);
  expect(rest).toMatchObject({ pane_id: "%0", session_name: "a", args: ["sleep", "61"] });
  expect((await panepid(`--tree - <<<${pid}`)).stdout).toMatch(
    new RegExp(`^%0\\ta:0.0\\tw\\n-\\t${ppid}\\t\\d+\\t.*wait\\n\\*\\t${pid}\\t${ppid}\\t  sleep 61\\n$`),
  );
  expect((await panepid("--files")).stdout).toContain(`f\t${pid}\t9\t    ${scratch.path}/held\n`);
  expect((await panepid(`--tree --color always ${pid}`)).stdout).toContain(`\x1b[4m*\t${pid}`);
  expect(JSON.parse((await panepid(`--tree --json ${pid}`)).stdout).processes[1]).toMatchObject({
    pid,
    depth: 1,
    marked: true,
  });
  expect(await panepid(`<<<$'${pid} 99999999\\r\\n\\n0${pid}' | wc -l; exit \${PIPESTATUS[0]}`)).toMatchObject({
    stdout: expect.stringMatching(/^ *2\n$/),
    stderr: "panepid: 99999999: no such process\n",
    status: 1,
  });
  expect([(await panepid("--file .tmux.conf")).status, (await panepid("--file gone")).status]).toEqual([1, 2]);
});

test("panepid leaves itself out of the tree", async ({ terminal }) => {
  const { enter, shows } = await terminal();
  enter("clear; panepid --tree >tree; echo lines $(wc -l <tree) own $(grep -c bin/panepid tree)");
  await shows(/lines [23] own 0/);
});

test("panesnap finds targets by exact names, ids and indexes", async ({ scratch, tmux, expect }) => {
  tmux("new-session", "-d", "-s", "dev", "-n", "v1.2", "echo zero; cat");
  tmux("new-window", "-d", "-n", "v1", "echo one; cat");
  tmux("split-window", "-d", "-t", "%1", "echo two; cat");
  const shown = (words) => scratch.output(`panesnap -S sock --wait-regex . ${words}`);
  expect(await shown("--format text dev '$0' dev:v1.2 dev:v1 dev:1.1 dev:v1.%2 @1 %2 dev:.0")).toBe(
    "zero\nzero\nzero\none\ntwo\ntwo\none\ntwo\nzero\n",
  );
  expect((await shown("--all")).match(/^Pane: .*/gm)).toEqual(["Pane: %0", "Pane: %1", "Pane: %2"]);
  expect(await scratch.output("TMUX_PANE=%2 panesnap -S sock")).toBe("two\n");
  for (const words of [
    "",
    "de",
    "dev:v",
    "dev:1.7",
    "''",
    "--count 1 dev",
    "--record --format text dev",
    "--timeout 1e3 dev",
  ]) {
    expect(await scratch.run(`panesnap -S sock ${words}`), words).toMatchObject({ stdout: "", status: 2 });
  }
  expect((await scratch.run("TMUX=/elsewhere,1,0 TMUX_PANE=%0 panesnap -S sock")).status).toBe(2);
});

test("panesnap records each change until the pane ends", async ({ scratch, tmux, expect }) => {
  tmux("new-session", "-d", "stty -echo; echo one; read x; echo two; read x");
  await scratch.output("panesnap -S sock --wait one %0");
  expect(
    (await scratch.output("panesnap -S sock --record --count 1 %0; panesnap -S sock --record --duration 0.2 %0")).match(
      /\n/g,
    ),
  ).toHaveLength(2);
  const recorder = scratch.start("panesnap -S sock --record --interval 0.02 %0");
  for (const awaited of ["one", "two"]) {
    await expect.poll(recorder.stdout).toContain(`"${awaited}"]`);
    tmux("send-keys", "Enter");
  }
  const { stdout, status } = await recorder.finished;
  expect([
    stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line).content),
    status,
  ]).toEqual([[["one"], ["one", "two"]], 0]);
});

test("panesnap's wait ends with status 1 when its pane does", async ({ scratch, tmux, expect }) => {
  tmux("new-session", "-d", "read x", ";", "set-option", "remain-on-exit", "on", ";", "send-keys", "Enter");
  expect(await scratch.run("panesnap -S sock --wait never --timeout 0 %0")).toEqual({
    stdout: "",
    stderr: "panesnap: pane %0 ended before it showed 'never'\n",
    status: 1,
  });
});

test.concurrent.for([
  ["panesnap --all dev", "--all takes the place of TARGET"],
  ["panesnap --timeout 0 dev", "--timeout goes with --wait or --wait-regex"],
  ["panesnap --interval 1 dev", "go with --record"],
  ["panesnap --duration 1 dev", "go with --record"],
  ["tmuxload --json", "--json goes with --freeze"],
  ["tmuxload --list a", "--list takes no WORKSPACE"],
  ["tmuxload --freeze a b", "--freeze takes one SESSION"],
  ["tmuxload --freeze", "outside tmux, --freeze needs a SESSION"],
  ["tmuxload -s x a b", "-s can name only one workspace's session"],
])("%s is refused", async ([line, message], { scratch, expect }) => {
  expect(await scratch.run(`${line} -S sock`)).toEqual({
    stdout: "",
    stderr: expect.stringContaining(message),
    status: 2,
  });
});

test("panesnap prints nothing for a blank pane, and a report for several", async ({ scratch, tmux, expect }) => {
  tmux("new-session", "-d", "exec cat");
  expect(await scratch.output("panesnap -S sock %0")).toBe("");
  expect((await scratch.output("panesnap -S sock %0 %0")).match(/=== Content ===/g)).toHaveLength(2);
});

test("panepid answers in the order given, and explains each miss", async ({ scratch, tmux, expect }) => {
  const pid = tmux("new-session", "-dP", "-F", "#{pane_pid}", "exec cat 7>held").trim();
  const { stdout, stderr } = await scratch.run(`echo 1 | panepid -S sock '' x - ${pid} --file .tmux.conf`);
  expect([stdout.split("\t")[0], ...stderr.split("\n")]).toEqual([
    pid,
    "panepid: an argument is empty, so no process was named",
    "panepid: x: is not a PID; give decimal numbers, as pgrep prints",
    "panepid: 1: is in no pane of this server",
    "panepid: .tmux.conf: no process that you may inspect has it open",
    "",
  ]);
  const firstProcess = async (words) =>
    JSON.parse(await scratch.output(`panepid -S sock --json ${words}`)).processes[0];
  await expect
    .poll(async () => (await firstProcess("--files")).files)
    .toContainEqual({ fd: 7, path: `${scratch.path}/held` });
  expect(await firstProcess("--tree")).not.toHaveProperty("files");
});
