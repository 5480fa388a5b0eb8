import { testServer } from "../../packages/workspace/src/public.js";
import { lacks } from "../support/needs.js";
import { test as base } from "../support/scratch.js";

/** `test` with a `server` of its own, and a `session` on it. Skipped without tmux. */
export const test = base
  .extend({
    server: async ({ task: _task }, use) => {
      await using server = await testServer();
      await use(server);
    },
    session: async ({ server }, use) =>
      use(await server.newSession({ name: "main", windowName: "first", width: 80, height: 24 })),
  })
  .skipIf(lacks("tmux"));

export const names = (list) => list.map(({ name }) => name);
