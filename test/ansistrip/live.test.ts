import { gzipSync } from "node:zlib";
import { describe } from "vitest";
import { test } from "../support/scratch.js";
import { test as tmuxTest } from "../support/tmux.js";

const UNTIL_FED = "until test -e fed; do sleep 0.05; done";

/** Starts ansistrip on a FIFO that stays open. The padding overfills it, so `in` has been read when this returns. */
async function reading(scratch, words, input, padding = "\0".repeat(300_000)) {
  scratch.write({ in: input, padding });
  const started = scratch.start(`mkfifo pipe; { cat in padding; touch fed; sleep 600; } >pipe 2>&- &
    exec ansistrip ${words} <pipe`);
  await scratch.output(UNTIL_FED);
  return started;
}

describe.concurrent("ansistrip on a pipe", () => {
  test.for([
    ["--render", "SIGINT"],
    ["--render", "SIGTERM"],
    ["--render", "SIGHUP"],
    ["--screen 20x5", "SIGINT"],
  ])("%s prints what it holds at %s, and dies of it", async ([mode, signal], { scratch, expect }) => {
    const { child, finished } = await reading(scratch, mode, "one\n10%\r55%");
    child.kill(signal);
    expect(await finished).toEqual({ stdout: "one\n55%\n", stderr: "", status: signal });
  });

  test("a signal in the middle of gzip data is no error", async ({ scratch, expect }) => {
    const unfinished = gzipSync(`held${"\0".repeat(400_000)}`, { level: 0 }).subarray(0, 300_000);
    const { child, finished } = await reading(scratch, "-r", unfinished, "");
    child.kill("SIGINT");
    expect(await finished).toEqual({ stdout: "held\n", stderr: "", status: "SIGINT" });
  });

  test("a reader that has stalled can't keep it from dying", async ({ scratch, expect }) => {
    const { child, finished } =
      scratch.start(`mkfifo out; { head -c 1 >/dev/null; touch fed; sleep 600; } <out >&- 2>&- &
      exec ansistrip -r < <(yes 2>&-) >out`);
    await scratch.output(UNTIL_FED);
    child.kill("SIGTERM");
    expect(await finished).toEqual({ stdout: "", stderr: "", status: "SIGTERM" });
  });

  test("it dies of the signal though its reader has gone first", async ({ scratch, expect }) => {
    const { child, finished } = await reading(scratch, "-r > >(:)", "held");
    child.kill("SIGINT");
    expect(await finished).toEqual({ stdout: "", stderr: "", status: "SIGINT" });
  });

  test("a closed pipe ends it while its input is silent", async ({ scratch, expect }) => {
    const { finished } = await reading(scratch, "-r > >(:)", "finished\n");
    expect(await finished).toEqual({ stdout: "", stderr: "", status: 141 });
  });

  test("frames that a slow reader holds up are not taken for finished", async ({ scratch, expect }) => {
    const steps = Array.from({ length: 30_000 }, (_, step) => `\x1b[A\x1b[Klog ${step}\nbar\n`);
    scratch.write({ in: `bar\n${steps.join("")}` });
    expect(await scratch.output("cat in | ansistrip -r | { sleep 3; grep -c bar; }")).toBe("1\n");
  });

  test("a last write that fails is an error", async ({ scratch, expect }) => {
    expect(await scratch.run("printf held | ansistrip -r >/dev/full")).toMatchObject({
      stderr: "ansistrip: standard output: no space left on device\n",
      status: 2,
    });
  });

  test("a file's lines come before those of the pipe that follows", async ({ scratch, expect }) => {
    scratch.write({ file: "file\n" });
    const { child, stdout } = scratch.start("cat | ansistrip -r file -");
    await expect.poll(stdout).toBe("file\n");
    child.stdin.end("pipe\n");
    await expect.poll(stdout).toBe("file\npipe\n");
  });
});

tmuxTest("--render follows a pane through pipe-pane", async ({ scratch, terminal, tmux, expect }) => {
  scratch.write({
    log: "",
    bars: String.raw`printf 'a 0\nb 0\n'
      for step in $(seq 200); do printf '\033[2Aa %s\nb %s\n' $step $step; sleep 0.01; done`,
  });
  const { pane, enter, shows } = await terminal();
  tmux("pipe-pane", "-t", pane, "ansistrip --render >log");
  const logged = (pattern) => expect.poll(() => scratch.read("log")).toMatch(pattern);
  enter("until test -e seen; do echo busy; sleep 0.1; done; echo 'no more'");
  await logged(/^busy$/m);
  scratch.write({ seen: "" });
  await shows(/^no more$/m);
  enter("seq 40; TERM=xterm clear; echo cleared");
  await logged(/^40\ncleared$/m);
  enter("sh bars");
  await logged(/^a 200\nb 200$/m);
  // A busy machine may stall the script, which lets a frame through.
  expect(scratch.read("log").match(/^a \d+$/gm).length).toBeLessThan(4);
});
