import { expect, vi } from "vitest";
import * as tmux from "../../packages/workspace/src/public.js";
import { test as testInTerminal } from "../support/tmux.js";
import { names, test } from "./support.js";

test("a workspace is found, read and expanded", ({ scratch }) => {
  scratch.write({
    ".tmuxp.yml": `session_name: 007
start_directory: $A/b
shell_command_before: {shell_command: [s]}
windows:
  - start_directory: ../c
    suppress_history: "no"
    panes: [{sleep_after: 1, shell_command: [{cmd: "~/x $A \${UNSET}", enter: off}, y]}]`,
  });
  const data = tmux.readWorkspace(tmux.findWorkspace(scratch.path));
  const { sessionName, windows } = tmux.expandWorkspace(data, { environment: { A: "a", HOME: "/h" } });
  expect([data.session_name, sessionName.value]).toEqual(["007", "007"]);
  expect(windows[0].panes).toMatchObject([
    {
      startDirectory: { value: `${scratch.path}/a/c` },
      suppressHistory: false,
      commands: [
        { text: "s", enter: true, sleepAfter: 1 },
        { text: "/h/x a ${UNSET}", enter: false },
        { text: "y", enter: false, sleepAfter: 1 },
      ],
    },
  ]);
  expect(() => tmux.expandWorkspace({ session_name: "a", windows: [{ window_index: -1 }] })).toThrow(
    tmux.WorkspaceError,
  );
});

test("plain data is built, with hooks, then frozen and appended", async ({ server }) => {
  const calls = [];
  const hooks = {
    onWindow: (window) => calls.push(window.name),
    onPane: (pane, wanted) => calls.push(`${pane.paneIndex} ${wanted.commands.length}`),
    afterWindow: async (window) => calls.push(await window.showOption("@done")),
  };
  const data = {
    session_name: "s",
    windows: [{ window_name: "w", options_after: { "@done": 1 }, panes: [":", null] }],
  };
  const session = await tmux.buildWorkspace(server, data, hooks);
  expect(calls).toEqual(["w", "0 1", "1 0", "1"]);
  await tmux.buildWorkspace(server, tmux.expandWorkspace({ ...data, environment: { A: "1" } }), { session });
  expect([names(await session.windows()), await session.getEnv("A")]).toEqual([["w", "w"], "1"]);
  const copy = await tmux.buildWorkspace(server, { ...(await tmux.freezeSession(session)), session_name: "copy" });
  expect(await copy.panes()).toHaveLength(4);
  await expect(tmux.buildWorkspace(server, { sessionName: "s", windows: [{}] })).rejects.toThrow(
    /session_name: is missing/,
  );
  await expect(tmux.buildWorkspace(server, data, { append: true })).rejects.toThrow(/no current session/);
});

test("the default size follows the environment", ({ onTestFinished }) => {
  onTestFinished(() => vi.unstubAllEnvs());
  for (const [name, value] of Object.entries({
    TMUXP_DEFAULT_COLUMNS: "132",
    COLUMNS: "9",
    TMUXP_DEFAULT_ROWS: "x",
    ROWS: "",
  })) {
    vi.stubEnv(name, value);
  }
  expect(tmux.defaultSize()).toEqual({ width: 132, height: 24 });
});

testInTerminal("a session is attached to, and switched from", async ({ scratch, terminal }) => {
  const library = new URL("../../dist/lib/tmux.js", import.meta.url);
  scratch.write({
    "attach.mjs": `import { Server } from "${library}";
      const server = new Server({ socketPath: "inner.sock" });
      const [a, b] = [await server.newSession({ name: "a" }), await server.newSession({ name: "b" })];
      const attached = a.attach({ detachOthers: true, flags: ["ignore-size"] });
      while ((await server.attachedSessions()).length === 0);
      await b.switchClient();
      const { stdout } = await server.cmd("list-clients", ["-F", "#S #{client_flags}"]);
      await server.cmd("detach-client");
      await attached;
      console.log("was", stdout);`,
  });
  const { enter, shows } = await terminal();
  enter("TMUX= node attach.mjs");
  await shows(/was b .*ignore-size/);
});
