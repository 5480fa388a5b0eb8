import { chmodSync, existsSync } from "node:fs";
import { dirname } from "node:path";
import { expect, vi } from "vitest";
import { findProcess } from "../../packages/tmux/src/processes/table.js";
import * as tmux from "../../packages/workspace/src/public.js";
import { traits } from "../support/tmux.js";
import { names, test } from "./support.js";

const { BadName, MultipleFound, NoServer, NotFound, Pane, Server, Session, TmuxError, TmuxNotFound, Window } = tmux;

test("a server lists what it has, by exact names", async ({ server }) => {
  expect([await server.sessions(), await server.windows(), await server.panes()].flat()).toEqual([]);
  const session = await server.newSession({ name: "a$b\\c #S", windowName: "w", width: 100, height: 30 });
  await server.newSession({ name: "api-worker" });
  expect(names(await server.sessions()).sort()).toEqual(["a$b\\c #S", "api-worker"]);
  expect([await server.hasSession("api"), await server.hasSession("a$b\\c #S")]).toEqual([false, true]);
  expect([(await server.windows()).length, (await server.attachedSessions()).length]).toEqual([2, 0]);
  expect(await session.activePane()).toMatchObject({
    paneWidth: 100,
    paneActive: true,
    paneDeadStatus: undefined,
    windowName: "w",
    sessionId: session.id,
  });
  await expect(server.newSession({ name: "api-worker" })).rejects.toMatchObject({
    stderr: "duplicate session: api-worker",
    args: expect.arrayContaining(["new-session"]),
  });
});

test("objects are read-only views, held by id", async ({ server, session }) => {
  const window = await session.activeWindow();
  const pane = await window.activePane();
  expect(() => Object.assign(window, { windowName: "x" })).toThrow(TypeError);
  await window.cmd("rename-window", ["second"]);
  expect([window.name, (await window.refresh()).name, (await Window.fromId(server, window.id)).name]).toEqual([
    "first",
    "second",
    "second",
  ]);
  expect([(await session.rename("-new;")).name, (await window.rename("C#Sharp")).name]).toEqual(["-new;", "C#Sharp"]);
  const related = [
    pane.window(),
    pane.session(),
    window.session(),
    Session.fromId(server, session.id),
    Pane.fromId(server, pane.id),
  ];
  expect((await Promise.all(related)).map(({ id }) => id)).toEqual([
    window.id,
    session.id,
    session.id,
    session.id,
    pane.id,
  ]);
  await pane.cmd("select-pane", ["-T", "title"]);
  expect((await pane.refresh()).name).toBe("title");
  await expect(Pane.fromId(server, "%99")).rejects.toThrow(NotFound);
});

test("cmd and batch give statuses, and a batch of any size stops at its first error", async ({ server, session }) => {
  expect(await session.cmd("display-message", ["-p", "#S;"])).toEqual({ stdout: "main;\n", stderr: "", status: 0 });
  expect(await session.cmd("has-session", [], { target: "$9" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("$9"),
  });
  for (const count of [3, 3000]) {
    const sets = Array.from({ length: count }, (_, at) => ["set-option", "-g", "@n", `${at}`]);
    const result = await server.batch([...sets, ["kill-pane", "-t", "%99"], ["set-option", "-g", "@n", "too far"]]);
    expect([result.status, await server.showOption("@n", { global: true })]).toEqual([1, `${count - 1}`]);
  }
});

test("windows are made, placed, selected and killed", async ({ session }) => {
  const far = await session.newWindow({ name: "v1.2", index: 5 });
  await session.newWindow({ name: "before", direction: "before", target: "v1.2" });
  await (await session.activeWindow()).newWindow({ name: "after" });
  expect([names(await session.windows()), (await session.activeWindow()).name]).toEqual([
    ["first", "after", "before", "v1.2"],
    "first",
  ]);
  const selected = [];
  for (const target of [far, "previous", "last", "next", "after", 0]) selected.push(await session.selectWindow(target));
  expect(names(selected)).toEqual(["v1.2", "before", "v1.2", "first", "after", "first"]);
  expect((await session.newWindow({ select: true })).windowActive).toBe(true);
  expect((await far.select()).windowActive).toBe(true);
  await expect(session.killWindow("bef")).rejects.toThrow(NotFound);
  await session.killWindow("before");
  expect(await session.windows()).toHaveLength(4);
});

test("panes are split, selected and laid out", async ({ session, scratch }) => {
  const window = await session.activeWindow();
  const first = await window.activePane();
  const right = await window.split({ direction: "right", size: 20, startDirectory: scratch.path });
  const above = await right.split({ direction: "above", size: "25%", select: true });
  expect([right.paneLeft, right.paneActive, above.paneHeight, above.paneTop, above.paneActive]).toEqual([
    60,
    false,
    6,
    0,
    true,
  ]);
  await expect.poll(async () => (await right.refresh()).paneCurrentPath).toBe(scratch.path);
  for (const target of [first, right.id, 1]) expect((await window.selectPane(target)).paneActive).toBe(true);
  expect((await first.select()).paneActive).toBe(true);
  const { windowLayout } = await window.refresh();
  await window.selectLayout("even-vertical");
  expect((await session.panes()).map(({ paneLeft }) => paneLeft)).toEqual([0, 0, 0]);
  expect((await window.selectLayout(windowLayout)).windowLayout).toBe(windowLayout);
  await expect(first.split({ startDirectory: `${scratch.path}/gone` })).rejects.toThrow(/no directory/);
});

test("a new pane gets its shell and its environment, PATH too", async ({ session }) => {
  const window = await session.newWindow({
    shell: 'echo "$A $PATH"; read x',
    environment: { A: "a b;", PATH: "/only" },
  });
  expect(await (await window.activePane()).waitFor("a b;")).toBe("a b; /only");
});

test("lists can be queried", async ({ session }) => {
  for (const name of ["logs", "logs-old"]) await session.newWindow({ name });
  const windows = await session.windows();
  const queries = [{ name: "logs" }, { name: { startsWith: "logs", endsWith: "d" } }, { name: { contains: "ir" } }];
  queries.push({ windowIndex: { in: [0, 2] }, name: /^l/g });
  expect(queries.map((query) => windows.get(query).name)).toEqual(["logs", "logs-old", "first", "logs-old"]);
  expect(names(windows.where({ name: /logs/ }).where({ windowActive: false }))).toEqual(["logs", "logs-old"]);
  expect(() => windows.get({ name: /logs/ })).toThrow(MultipleFound);
  expect(() => windows.get({ name: "log" })).toThrow(NotFound);
});

test("what would do harm is refused, and the server lives", async ({ server, session }) => {
  const window = await session.activeWindow();
  const refused = [
    ...(traits.takesAnySessionName ? [] : ["", "a.b", "a:b"]).flatMap((name) => [
      () => server.newSession({ name }),
      () => session.rename(name),
    ]),
    ...["sideways", "", "main", "0000,80x24,0,0,0", "-sideways"].map((layout) => () => window.selectLayout(layout)),
    () => window.cmd("selectl", ["sideways"]),
    () => session.cmd("kill-session", [], { target: "" }),
    () => server.batch([["kill-session", "-t", ""]]),
    () => Session.fromId(server, ""),
    () => session.setEnvironment("a=b", ""),
    () => session.setOption("@a", "\0"),
  ];
  for (const attempt of refused) await expect(attempt()).rejects.toThrow(BadName);
  expect(names(await server.sessions())).toEqual(["main"]);
});

test("leaving a block kills, even what has already gone", async ({ server, session }) => {
  {
    await using other = await server.newSession();
    await using window = await session.newWindow();
    await using pane = await (await session.activePane()).split();
    expect((await server.panes()).map(({ id }) => id)).toContain(pane.id);
    await window.kill();
    await other.kill({ clearAlerts: true });
    expect(await server.sessions()).toHaveLength(2);
  }
  expect(await server.panes()).toHaveLength(1);
  await server.newSession();
  await session.kill({ allExcept: true });
  expect(names(await server.sessions())).toEqual(["main"]);
  await server.kill();
  await expect(session.refresh()).rejects.toThrow(NoServer);
});

test("no server and no tmux are errors of their own", async ({ scratch, onTestFinished }) => {
  const server = new Server({ socketPath: `${scratch.path}/none` });
  await expect(server.panes()).rejects.toThrow(NoServer);
  expect([await server.hasSession("a"), existsSync(server.socketPath)]).toEqual([false, false]);
  await expect(
    new Server({ socketPath: `${scratch.path}/no/such`, configFile: "/dev/null" }).newSession(),
  ).rejects.toThrow(TmuxError);
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv("PATH", scratch.path);
  await expect(server.sessions()).rejects.toThrow(TmuxNotFound);
  scratch.write({ tmux: "#!/bin/sh\necho surprise\n" });
  await expect(server.sessions()).rejects.toThrow(TmuxNotFound);
  chmodSync(`${scratch.path}/tmux`, 0o755);
  await expect(server.sessions()).rejects.toThrow(/can't read tmux's output: 'surprise/);
});

test("a test session takes its server with it", async () => {
  const session = await tmux.testSession({ name: "t" });
  expect(await session.showOption("default-shell", { inherited: true })).toBe("/bin/sh");
  await session[Symbol.asyncDispose]();
  expect(existsSync(dirname(session.server.socketPath))).toBe(false);
});

const hasEnded = (pid) => [undefined, "Z"].includes(findProcess(pid)?.state);

test.for(["session", "server"])("killing a test %s leaves nothing", async (kind) => {
  const session = await tmux.testSession();
  await session.kill({ allExcept: true });
  await session.kill({ clearAlerts: true });
  const { pid, server } = await session.refresh();
  await (kind === "session" ? session : server).kill();
  expect(existsSync(dirname(server.socketPath))).toBe(false);
  await expect.poll(() => hasEnded(pid)).toBe(true);
  await session[Symbol.asyncDispose]();
});

test.for([
  ["", 0],
  ["process.kill(0, 'SIGKILL')", "SIGKILL"],
])("a test server ends with its process (%$)", async ([ending, expected], { scratch }) => {
  const library = new URL("../../dist/lib/tmux.js", import.meta.url);
  scratch.write({
    "main.mjs": `import { testSession } from "${library}";
      const { pid, socketPath } = await testSession();
      process.stdout.write(JSON.stringify([pid, socketPath]), () => { ${ending} });`,
  });
  const { stdout, status } = await scratch.run("TMPDIR=. exec node main.mjs");
  const [pid, socketPath] = JSON.parse(stdout);
  await expect.poll(() => [status, hasEnded(pid), existsSync(dirname(socketPath))]).toEqual([expected, true, false]);
});
