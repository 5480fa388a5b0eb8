import { expect, vi } from "vitest";
import { directoryOf, openFilesOf, pidsHolding } from "../../packages/tmux/src/index.js";
import { lacks } from "../support/needs.js";
import { test } from "../tmux/support.js";

vi.mock("node:fs", async (original) => {
  const fs = await original();
  const hiding = (name) => (path, options) => fs[name](String(path).replace(/^\/proc/, "/no-proc"), options);
  const names = ["existsSync", "readdirSync", "readFileSync", "readlinkSync", "realpathSync"];
  return { ...fs, ...Object.fromEntries(names.map((name) => [name, hiding(name)])) };
});

test.skipIf(lacks("tmux", "top", "lsof"))("without /proc, ps and lsof are asked", async ({ session, scratch }) => {
  const shell = "(sleep 62 &); exec sleep 61 7>held";
  const pane = await (await session.newWindow({ shell, startDirectory: scratch.path })).activePane();
  const lines = async () => (await pane.processes()).map(({ args }) => args.join(" ")).sort();
  await expect.poll(lines).toEqual(["sleep 61", "sleep 62"]);
  const path = `${scratch.path}/held`;
  expect([pidsHolding(Buffer.from(path)), directoryOf(pane.panePid)]).toEqual([[pane.panePid], scratch.path]);
  expect(openFilesOf(pane.panePid)).toContainEqual({ fd: 7, path });
});
