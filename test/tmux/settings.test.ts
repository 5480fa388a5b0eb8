import fc from "fast-check";
import { expect, vi } from "vitest";
import { OptionError, testServer } from "../../packages/workspace/src/public.js";
import { mixOf, runs } from "../support/generate.js";
import { traits } from "../support/tmux.js";
import { test } from "./support.js";

test("options have types and scopes", async ({ server, session }) => {
  const window = await session.activeWindow();
  const pane = await window.activePane();
  await server.setOption("escape-time", 7);
  await session.setOption("status", false);
  await window.setOption("pane-border-status", "top");
  await pane.setOption("@n", 5);
  await server.setOption("user-keys[3]", "a b");
  await server.setOption("@g", "on", { global: true });
  await session.setOption("@w", "x", { scope: "window" });
  expect(await server.showOptions()).toMatchObject({ "escape-time": 7, "user-keys": new Map([[3, "a b"]]) });
  expect(await session.showOptions()).toMatchObject({ status: false });
  expect(await window.showOptions()).toMatchObject({ "pane-border-status": "top", "@w": "x" });
  expect([await pane.showOptions(), await server.showOption("user-keys[3]")]).toEqual([{ "@n": "5" }, "a b"]);
  expect([await session.showOption("mouse"), await session.showOption("@g")]).toEqual([undefined, undefined]);
  expect(await session.showOptions({ inherited: true })).toMatchObject({
    mouse: false,
    "status-format": expect.any(Map),
  });
  expect(await session.showOption("@g", { inherited: true })).toBe("on");
});

test("a server's options for sessions and windows are the global ones", async ({ server, session }) => {
  const pane = await session.activePane();
  await session.setOption("history-limit", 5);
  await server.setOption("history-limit", 777);
  await server.setOption("remain-on-exit", true);
  for (const scope of ["session", "window", "pane"]) await server.setOption(`@${scope}`, scope, { scope });
  expect(await server.showOption("history-limit")).toBe(777);
  expect([await (await pane.window()).showOption("@window"), await pane.showOptions()]).toEqual([undefined, {}]);
  const format = "#{history-limit} #{remain-on-exit} #{@session} #{@window} #{@pane}";
  const later = await server.newSession();
  expect((await later.cmd("display-message", ["-p", format])).stdout).toBe("777 on session window pane\n");
  await server.unsetOption("history-limit");
  expect([await session.showOption("history-limit"), await server.showOption("history-limit")]).toEqual([5, 2000]);
});

test("options are appended to, formatted, kept and unset", async ({ session }) => {
  await session.setOption("@a", "#S", { format: true });
  await session.setOption("@a", "-#S", { append: true });
  await session.setOption("@a", "other", { onlyIfUnset: true });
  expect(await session.showOption("@a")).toBe("main-#S");
  await session.unsetOption("@a");
  const pane = await session.activePane();
  await pane.setOption("remain-on-exit", true);
  await (await pane.window()).unsetOption("remain-on-exit", { panes: true });
  expect([await session.showOption("@a"), await pane.showOptions()]).toEqual([undefined, {}]);
});

test("an option's name must be whole, and its value valid", async ({ session }) => {
  await expect(session.setOption("mous", true)).rejects.toThrow(OptionError);
  await expect(session.showOption("nope")).rejects.toThrow(OptionError);
  await expect(session.setOption("mouse", "maybe")).rejects.toThrow(OptionError);
  expect(await session.showOption("nope", { ignoreErrors: true })).toBeUndefined();
});

test("hooks are set, shown, run and unset on all four", async ({ server, session }) => {
  const pane = await session.activePane();
  for (const [holder, name] of [
    [server, "alert-bell"],
    [session, "alert-silence"],
    [await pane.window(), "window-renamed"],
    [pane, "pane-died"],
  ]) {
    await holder.setHook(name, "set -ga @ran 1");
    await holder.setHook(name, "set -ga @ran 2", { append: true });
    await holder.runHook(name);
    await holder.setHooks(name, new Map([[4, "display 'a b'"]]));
    expect([...(await holder.showHook(name)).keys()]).toEqual([0, 1, 4]);
    await holder.setHooks(name, ["display 'a b'"], { clearExisting: true });
    expect(await holder.showHooks()).toEqual({ [name]: new Map([[0, 'display-message "a b"']]) });
    if (holder !== server)
      expect((await holder.showOptions({ hooks: true }))[name]).toEqual(await holder.showHook(name));
    await holder.unsetHook(name);
    expect(await holder.showHook(name)).toBeUndefined();
  }
  expect(await server.showOption("@ran", { global: true })).toBe("12121212");
});

test("the environment is set, hidden and unset", async ({ server, session }) => {
  for (const holder of [server, session]) {
    await holder.setEnvironment("A", "1");
    await holder.removeEnvironment("B");
    expect([await holder.getEnv("A"), await holder.getEnv("B")]).toEqual(["1", undefined]);
    expect(await holder.showEnvironment()).toMatchObject({ A: "1", B: null });
    await holder.unsetEnvironment("A");
    expect(await holder.showEnvironment()).not.toHaveProperty("A");
  }
});

const PIECES = [
  ...";;##'\"\\$~%-{}[] \n\ta",
  "#{pid}",
  "#[fg]",
  "##[",
  "#S",
  "$HOME",
  "\\;",
  "Enter",
  "é",
  "東京",
  "😀",
  "e\u0301",
];

test.for(["C.UTF-8", "C"])(
  "any text arrives unchanged under LC_ALL=%s",
  async (locale, { scratch, onTestFinished }) => {
    onTestFinished(() => vi.unstubAllEnvs());
    vi.stubEnv("LC_ALL", locale);
    await using server = await testServer();
    const session = await server.newSession();
    const property = fc.asyncProperty(mixOf(PIECES, 8), fc.constantFrom(1, 1, 1, 20_000), async (piece, size) => {
      const text = piece || ";";
      // From 3.7, tmux refuses control characters in names.
      const name = traits.escapesNames ? text.replace(/[\t\n]/g, " ") : text;
      const long = text.padStart(size, "x");
      const folder = `${scratch.path}/d${text}`;
      scratch.write({ [`d${text}/typed`]: "" });
      const shell = 'printf %s "$V" >env; stty raw -echo; echo ready; exec cat >typed';
      await using window = await session.newWindow({
        name,
        startDirectory: folder,
        environment: { V: long },
        shell,
      });
      const pane = await window.activePane();
      await pane.waitFor("ready");
      await pane.sendText(text, { enter: false });
      await session.setOption("@v", long);
      await session.setEnvironment("V", long);
      const arrived = [window.name, (await pane.refresh()).paneCurrentPath, scratch.read(`d${text}/env`)];
      expect([...arrived, await session.showOption("@v"), await session.getEnv("V")]).toEqual([
        name,
        folder,
        long,
        long,
        long,
      ]);
      expect((await session.rename(name)).name).toBe(name);
      await expect.poll(() => scratch.read(`d${text}/typed`)).toBe(text);
    });
    await fc.assert(property, runs(40));
  },
);
