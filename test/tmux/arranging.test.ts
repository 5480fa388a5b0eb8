import { expect, vi } from "vitest";
import { buildWorkspace, expandWorkspace, NotFound, Server, TmuxError } from "../../packages/workspace/src/public.js";
import { test as testInTerminal } from "../support/tmux.js";
import { names, test } from "./support.js";

const ids = (list) => list.map(({ id }) => id);
const paneRunning = async (session, shell) => (await session.newWindow({ shell })).activePane();

test("panes and windows are resized and zoomed", async ({ session }) => {
  const left = await session.activePane();
  const right = await left.split({ direction: "right" });
  await left.split();
  expect(await left.resize({ width: "25%", height: 5 })).toMatchObject({ paneWidth: 20, paneHeight: 5 });
  expect(await left.resize({ right: 3, up: 1 })).toMatchObject({ paneWidth: 23, paneHeight: 4 });
  const widths = [];
  for (const [pane, isWanted] of [
    [left, true],
    [left, true],
    [right, true],
    [left, false],
    [left, false],
  ])
    widths.push((await pane.zoom(isWanted)).paneWidth);
  expect(widths).toEqual([80, 80, 80, 23, 23]);
  expect(await (await left.window()).resize({ width: 100, down: 6 })).toMatchObject({
    windowWidth: 100,
    windowHeight: 30,
  });
});

test("a pane or window is respawned, but a live one only with kill", async ({ session, scratch }) => {
  const pane = await paneRunning(session, "exec cat");
  await expect(pane.respawn()).rejects.toThrow(/still active/);
  const shell = 'echo "in $PWD with $PATH"; read x';
  await pane.respawn({ kill: true, shell, startDirectory: scratch.path, environment: { PATH: "/p" } });
  expect(await pane.waitFor("in ")).toBe(`in ${scratch.path} with /p`);
  await pane.split();
  expect(await (await pane.window()).respawn({ kill: true, shell: "exec cat" })).toMatchObject({ windowPanes: 1 });
});

test("a pane's output is piped to a command, which is taken as written", async ({ session, scratch }) => {
  scratch.write({ "#S%Y": "" });
  const pane = await paneRunning(session, "exec cat >/dev/null");
  expect((await pane.pipe(`cat >>'${scratch.path}/#S%Y'`)).panePipe).toBe(true);
  await pane.sendText("hello");
  await expect.poll(() => scratch.read("#S%Y")).toBe("hello\r\n");
  expect((await pane.pipe()).panePipe).toBe(false);
});

test("panes are swapped, broken out and joined", async ({ session }) => {
  const first = await session.activePane();
  const second = await first.split({ title: "a\\b #S;" });
  expect([(await first.swap(second)).paneIndex, second.title]).toEqual([1, "a\\b #S;"]);
  const apart = await first.break({ name: "C#S" });
  expect([apart.name, apart.windowActive, ids(await apart.panes())]).toEqual(["C#S", false, [first.id]]);
  expect(await first.join(second, { direction: "left", size: 30 })).toMatchObject({
    windowName: "first",
    paneLeft: 0,
    paneWidth: 30,
    paneActive: false,
  });
  expect((await second.break({ select: true })).windowActive).toBe(true);
  await expect(first.setTitle("a\nb")).rejects.toThrow(/control character/);
});

test("windows are swapped and moved, also between sessions", async ({ server, session }) => {
  const [first, second] = [await session.activeWindow(), await session.newWindow({ name: "second" })];
  const other = await server.newSession({ windowName: "own" });
  await first.swap(second);
  expect([names(await session.windows()), (await session.activeWindow()).windowIndex]).toEqual([
    ["second", "first"],
    0,
  ]);
  await expect(first.move({ index: 0 })).rejects.toThrow(/in use/);
  expect((await first.move({ index: 7 })).windowIndex).toBe(7);
  expect(await first.move({ session: other, select: true })).toMatchObject({ sessionId: other.id, windowActive: true });
  expect(names(await other.windows())).toEqual(["own", "first"]);
});

test("buffers hold any text, and are pasted", async ({ server, session, scratch }) => {
  const text = `-n $HOME \\$a #S é\n${"x".repeat(50_000)};`;
  await server.setBuffer(text);
  expect(await server.showBuffer()).toBe(text);
  await server.setBuffer("one\n", { name: "b" });
  await server.setBuffer("two", { name: "b", append: true });
  expect([await server.showBuffer(), await server.showBuffer("b")]).toEqual(["one\ntwo", "one\ntwo"]);
  expect((await server.buffers()).get({ name: "b" }).size).toBe(7);
  const pane = await paneRunning(
    session,
    String.raw`stty raw; printf '\033[?2004hready'; exec cat >${scratch.path}/got`,
  );
  await pane.waitFor("ready");
  await pane.paste();
  await pane.paste({ buffer: "b", bracketed: true, delete: true });
  await expect.poll(() => scratch.read("got")).toBe("one\rtwo\x1b[200~one\rtwo\x1b[201~");
  await server.deleteBuffer((await server.buffers()).get().name);
  await expect(server.showBuffer("b")).rejects.toThrow(NotFound);
  await expect(pane.paste()).rejects.toThrow(NotFound);
  await expect(server.setBuffer("")).rejects.toThrow(TmuxError);
});

test("pasting into a dead pane is refused, and the server lives", async ({ server, session }) => {
  const pane = await session.activePane();
  await pane.setOption("remain-on-exit", true);
  await pane.sendText("exit");
  await expect(pane.waitFor("never", { timeout: 0 })).rejects.toThrow(/ended/);
  await server.setBuffer("text");
  await expect(pane.paste()).rejects.toThrow("pane %0 has ended");
  expect(await server.sessions()).toHaveLength(1);
});

test("text reaches a pane that is scrolled back", async ({ session }) => {
  const pane = await paneRunning(session, "exec sed -u 's/.*/[&]/'");
  await pane.cmd("copy-mode");
  await pane.sendText("quit", { enter: false });
  await pane.cmd("copy-mode");
  await pane.enter();
  expect(await pane.waitFor("[")).toBe("[quit]");
});

testInTerminal("clients are listed, switched and detached", async ({ scratch, terminal }) => {
  const server = new Server({ socketPath: `${scratch.path}/inner.sock`, config: `${scratch.path}/.tmux.conf` });
  const [a, b] = [await server.newSession({ name: "a" }), await server.newSession({ name: "b" })];
  expect(await server.clients()).toHaveLength(0);
  const { enter, shows } = await terminal();
  enter("TMUX= tmux -S inner.sock attach -t a");
  await expect.poll(() => a.clients()).toMatchObject([{ clientWidth: 100, clientReadonly: false }]);
  await (await server.clients()).get().switchTo(b);
  const client = (await b.clients()).get();
  expect([(await client.session()).name, (await a.clients()).length]).toEqual(["b", 0]);
  await client.detach();
  await shows(/detached/);
});

test("the current pane is our own, or else the one that the user sees", async ({ server, session, onTestFinished }) => {
  onTestFinished(() => vi.unstubAllEnvs());
  await (await session.activePane()).split();
  await server.newSession();
  const own = `${session.socketPath},${session.pid}`;
  const found = [];
  for (const [TMUX, TMUX_PANE] of [
    [`${own},0`, "%1"],
    [`${own},0`],
    [`${own},1`, "%1"],
    [`${own},-1`],
    ["/other,1,0", "%1"],
    [],
  ]) {
    vi.stubEnv("TMUX", TMUX);
    vi.stubEnv("TMUX_PANE", TMUX_PANE);
    found.push((await server.currentPane())?.id);
  }
  expect(found).toEqual(["%1", "%0", "%2", undefined, undefined, undefined]);
});

test("a hook that fails or prints doesn't fail the call", async ({ server, session }) => {
  await server.setHooks("after-new-window", ["kill-pane -t %99", "display-message -p noise"]);
  expect((await session.newWindow({ name: "w" })).name).toBe("w");
});

test("a mistyped option is refused, and the right one named", async ({ server, session }) => {
  const pane = await session.activePane();
  const data = { session_name: "s", windows: [{}] };
  for (const [attempt, message] of [
    [() => new Server({ socketname: "x" }), "did you mean socketName?"],
    [() => server.newSession({ startDir: "/" }), "did you mean startDirectory?"],
    [() => session.newWindow({ direction: "left" }), "direction needs one of before, after"],
    [() => session.kill({ allexcept: true }), "did you mean allExcept?"],
    [() => session.setOption("@a", 1, { globl: true }), "did you mean global?"],
    [() => pane.split({ size: "half" }), "size needs a whole number, or a percentage"],
    [() => pane.split({ environment: ["A=1"] }), "environment needs an object"],
    [() => pane.sendText("x", { enter: "no" }), "enter needs true or false"],
    [() => pane.capture({ history: true, start: 1 }), "history and start can't be used together"],
    [() => pane.waitFor("x", { timeout: "1s" }), "timeout needs a number of milliseconds"],
    [async () => (await server.panes()).where({ windowNmae: "x" }), "did you mean windowName?"],
    [() => expandWorkspace(data, { session_name: "x" }), "did you mean sessionName?"],
    [() => buildWorkspace(server, data, { apend: true }), "did you mean append?"],
  ]) {
    await expect(async () => attempt()).rejects.toThrow(message);
  }
  expect([(await server.panes()).length, (await buildWorkspace(server, data, { sessionName: "t" })).name]).toEqual([
    1,
    "t",
  ]);
});
