import { expect, vi } from "vitest";
import { activityOf, findProcess } from "../../packages/tmux/src/index.js";
import { PromptDetector } from "../../packages/workspace/src/build/prompt.js";
import { waitForReaders } from "../../packages/workspace/src/build/reading.js";
import { Startup } from "../../packages/workspace/src/build/startup.js";
import { test } from "../tmux/support.js";

async function paneThatIs(activity, session, shell) {
  const pane = await (await session.newWindow({ shell: `echo up; exec ${shell}` })).activePane();
  const state = () => [findProcess(pane.panePid).args()[0], activityOf(findProcess(pane.panePid))];
  await expect.poll(state).toEqual([shell.split(" ")[0], activity]);
  return pane;
}

/** Stops the clock, so that only what is seen can end a wait. */
function stopClock(onTestFinished) {
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  onTestFinished(() => clock.mockRestore());
  return clock;
}

test("a shell that has gone to sleep needs two looks, and no more", async ({ server, session }) => {
  const pane = await paneThatIs("blocked", session, "sleep 600");
  const looks = vi.spyOn(server.connection, "attempt");
  await new Startup(server.connection, session.id, new Map([[{ shell: "sleep 600" }, pane.id]])).checkShells();
  expect(looks).toHaveBeenCalledTimes(2);
});

test("text is a prompt at once, unless its shell was seen to work on after it", async ({ session, onTestFinished }) => {
  const [blocked, idle] = [await paneThatIs("blocked", session, "sleep 600"), await paneThatIs("idle", session, "cat")];
  const clock = stopClock(onTestFinished);
  // No process has this pid, so the detector goes by the job that it is given.
  const shell = { pid: -1, group: 0, foregroundGroup: 1 };
  const member = (pid, state, program = "sh") => ({ pid, state, group: 1, args: () => [program] });
  const jobs = {
    running: member(idle.panePid, "R"),
    blocked: member(blocked.panePid, "S"),
    idle: member(idle.panePid, "S"),
    unseen: { ...shell },
    reading: member(idle.panePid, "S", "ssh-add"),
  };
  function verdicts(cursor, ...looks) {
    const detector = new PromptDetector();
    return looks.map((job, at) => {
      clock.mockReturnValue(600 * at);
      return detector.isReady(shell.pid, cursor, () => [shell, jobs[job]]);
    });
  }
  expect(verdicts("2,0", "running", "idle")).toEqual([false, true]);
  expect(verdicts("2,0", "unseen")).toEqual([true]);
  expect(verdicts("2,0", "blocked", "idle", "idle")).toEqual([false, false, true]);
  expect(verdicts("0,1", "idle", "idle", "idle")).toEqual([false, false, true]);
  expect(verdicts("0,1", "reading", "reading", "reading")).toEqual([false, false, false]);
  expect(verdicts("0,0", "idle", "idle", "idle")).toEqual([false, false, false]);
});

test("typing waits only for a shell that is at work, and inside a line", async ({
  server,
  session,
  onTestFinished,
}) => {
  const [idle, busy] = [await paneThatIs("idle", session, "sh"), "while :; do :; done"];
  const program = await paneThatIs("idle", session, "sh");
  await program.sendText(`sh -c 'printf %s%s wor king; ${busy}'`);
  await program.waitFor("working");
  const clock = stopClock(onTestFinished);
  /** The time is up after `most` looks. */
  async function countLooks({ id }, most) {
    const call = vi.fn((commands) => server.connection.call(commands));
    clock.mockImplementation(() => (call.mock.calls.length < most ? 0 : Infinity));
    await waitForReaders({ call }, new Set([id]));
    clock.mockReturnValue(0);
    return call.mock.calls.length;
  }
  expect([await countLooks(idle, 5), await countLooks(program, 5)]).toEqual([1, 1]);
  await program.kill();
  for (const [ending, expected] of [
    ["\\n", 2],
    ["", 5],
  ]) {
    await using shell = await (await session.newWindow()).activePane();
    await shell.run("true");
    await shell.sendText(`printf '%s%s${ending}' wor king; ${busy}`);
    await shell.waitFor("working");
    expect(await countLooks(shell, 5)).toBe(expected);
  }
});
