import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { traitsOf } from "../../packages/tmux/src/protocol/versions.js";
import { lacks } from "./needs.js";
import { test as base } from "./scratch.js";

export const PLAIN_SHELL = "set -g default-shell /bin/sh\nset -g default-command 'exec /bin/sh'\n";

/** What the tmux in PATH does. To test another version, put it first in PATH. */
export const traits = traitsOf(spawnSync("tmux", ["-V"], { encoding: "utf8" }).stdout?.trim() ?? "");

/** `test` with `tmux(...args)`, which calls a server of its own at ./sock. Every ./*sock is ended afterwards. Skipped without tmux. */
export const test = base
  .extend({
    tmux: async ({ scratch }, use) => {
      scratch.write({ ".tmux.conf": PLAIN_SHELL });
      const options = { cwd: scratch.path, env: scratch.env, encoding: "utf8" };
      const call = (args, socket = "sock") =>
        spawnSync("tmux", ["-u", "-S", join(scratch.path, socket), ...args], options);
      await use((...args) => {
        const { status, stdout, stderr } = call(args);
        if (status !== 0) throw new Error(`tmux ${args.join(" ")}: ${stderr}`);
        return stdout;
      });
      for (const socket of readdirSync(scratch.path).filter((name) => name.endsWith("sock")))
        call(["kill-server"], socket);
    },

    /** Opens a real terminal with an interactive shell in it. */
    terminal: async ({ tmux, task }, use) => {
      // The global one can't poll in concurrent tests.
      const { expect } = task.context;
      await use(async ({ shell = "bash --norc", columns = 100 } = {}) => {
        const size = ["-x", String(columns), "-y", "50"];
        const pane = tmux("new-session", "-dP", "-F", "#{pane_id}", ...size, `HISTFILE=/dev/null ${shell}`).trim();
        if (traits.ignoresSessionSize) tmux("resize-window", "-t", pane, ...size);
        const screen = () => tmux("capture-pane", "-p", "-t", pane).trimEnd();
        const press = (...keys) => tmux("send-keys", "-t", pane, ...keys);
        await expect.poll(screen).not.toBe("");
        return {
          pane,
          screen,
          press,
          type: (text) => press("-l", "--", text),
          enter: (line) => press("-l", "--", line, ";", "send-keys", "-t", pane, "Enter"),
          shows: (pattern) => expect.poll(screen).toMatch(pattern),
        };
      });
    },
  })
  .skipIf(lacks("tmux"));
