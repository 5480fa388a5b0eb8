import { existsSync } from "node:fs";
import fc from "fast-check";
import { describe, expect } from "vitest";
import { quote } from "../../packages/quoteargs/src/index.js";
import { BadName, NotFound, WaitTimeout } from "../../packages/workspace/src/public.js";
import { mixOf, runs } from "../support/generate.js";
import { lacks } from "../support/needs.js";
import { traits } from "../support/tmux.js";
import { test as base } from "./support.js";

const PATIENT = { timeout: 0 };
const numbers = (count) => Array.from({ length: count }, (_, at) => `${at + 1}`);

/** `open(shell)` gives a pane whose home is the scratch folder, and a `run` for it that has no timeout. */
const test = base.extend({
  open: async ({ server, scratch }, use) =>
    use(async (shell, width = 80) => {
      const environment = { HOME: scratch.path, HISTFILE: "/dev/null", LANG: "C.UTF-8", XDG_DATA_HOME: "/dev/null" };
      const session = await server.newSession({ shell, environment, startDirectory: scratch.path, width, height: 24 });
      const pane = await session.activePane();
      return { pane, run: (command) => pane.run(command, PATIENT) };
    }),
});

describe.each([
  ["dash", "dash"],
  ["bash", "bash --norc"],
  ["zsh", "zsh -f"],
  ["fish", "fish --no-config --private"],
])("in %s", (name, shell) => {
  const testHere = test.skipIf(lacks("tmux", name));

  testHere.for([80, 17])("a command gives its status and its lines, at %d columns", async (width, { open }) => {
    const { run } = await open(shell, width);
    const wide = "é東".repeat(traits.padsLines ? 1 : 60);
    for (const [command, output, status = 0] of [
      ["", []],
      ["echo one; echo two >&2; sh -c 'exit 3'", ["one", "two"], 3],
      ["echo shown # and not this", ["shown"]],
      ["printf 'no newline'", ["no newline"]],
      ["echo", [""]],
      [String.raw`printf '\n a  \n\n'`, ["", traits.padsLines ? " a" : " a  ", ""]],
      [`printf %0${width}d 0`, ["0".repeat(width)]],
      [String.raw`printf '%0200d\nnext\n' 0`, ["0".repeat(200), "next"]],
      ["seq 300", numbers(300)],
      ["echo a\necho 'b!\tc' | tr '\t' -", ["a", "b!-c"]],
      [`echo ${wide}`, [wide]],
      [`echo ${"x".repeat(5000)} | wc -c | tr -d ' '`, ["5001"]],
    ]) {
      expect(await run(command), command).toEqual({ status, output });
    }
  });

  testHere("the shell keeps its state, also after a syntax error", async ({ open, scratch }) => {
    scratch.write({ "sub/file": "" });
    const { run } = await open(shell);
    await run(name === "fish" ? "cd sub; set x 7" : "set -u; cd sub; x=7");
    for (const mistake of ["echo 'unclosed", "fi )", ". ./missing", "echo ${unset?}"])
      expect((await run(mistake)).status, mistake).toBeGreaterThan(0);
    expect(await run("echo $x; ls")).toEqual({ status: 0, output: ["7", "file"] });
  });

  testHere("any text reaches the shell unchanged", async ({ open, scratch }) => {
    const { run } = await open(shell);
    const property = fc.asyncProperty(
      mixOf([..."'\"\\!$%`;#^(){}~ \t\n\x03\x1b\x7f0c", "é", "😀"], 40),
      async (text) => {
        await run(`${quote(["printf", "%s", text], { shell: name === "dash" ? "sh" : name })} >got`);
        expect(scratch.read("got")).toBe(text);
      },
    );
    await fc.assert(property, runs(8));
  });

  testHere("half-typed text and copy mode are left first, and runs take turns", async ({ open }) => {
    const { pane, run } = await open(shell);
    await run("true");
    await pane.sendText("echo 'half", { enter: false });
    await pane.cmd("copy-mode");
    const results = await Promise.all([run("sleep 0.2; echo first"), run("echo second")]);
    expect(results.map(({ output }) => output)).toEqual([["first"], ["second"]]);
  });
});

test.skipIf(lacks("tmux", "fish"))("it follows the shell that is at the prompt now", async ({ open }) => {
  const { pane, run } = await open("sh");
  await run("true");
  await pane.sendText("fish --no-config --private");
  await expect.poll(async () => (await pane.refresh()).paneCurrentCommand).toBe("fish");
  expect(await run("count a b; false")).toEqual({ status: 1, output: ["2"] });
});

test("a busy pane holds up no other, and a command that timed out before its prompt never runs", async ({
  open,
  scratch,
}) => {
  const [{ pane, run }, other] = [await open("sh"), await open("sh")];
  const stopping = new AbortController();
  const busy = pane.run("echo working; until [ -e go ]; do sleep 0.05; done", { ...PATIENT, signal: stopping.signal });
  await pane.waitFor(/^working$/, PATIENT);
  expect((await other.run("echo free")).output).toEqual(["free"]);
  await expect(pane.run("touch late", { timeout: 50 })).rejects.toThrow(/did not get to 'touch late'.*\| working$/s);
  stopping.abort(new Error("enough"));
  await expect(busy).rejects.toThrow("enough");
  await expect(pane.run("touch late", { timeout: 50 })).rejects.toThrow(/did not reach a prompt/);
  scratch.write({ go: "" });
  expect([await run("echo back"), existsSync(`${scratch.path}/late`)]).toEqual([
    { status: 0, output: ["back"] },
    false,
  ]);
});

test("a timeout shows what the command has printed", async ({ open }) => {
  const { pane, run } = await open("sh");
  await run("true");
  // On a busy machine the time may be up at an earlier step.
  const failure = async () => {
    const error = await pane.run("echo so far; sleep 600", { timeout: 1000 }).catch((thrown) => thrown);
    await pane.sendKeys("C-c");
    return error instanceof WaitTimeout && error.message;
  };
  await expect.poll(failure).toMatch(/^pane %0 did not finish 'echo so far; sleep 600' within 1 s\n.*\| so far$/s);
});

test.for([true, false])("a pane that ends is an error, with remain-on-exit %s", async (remains, { open }) => {
  const { pane, run } = await open("sh");
  await pane.setOption("remain-on-exit", remains);
  await expect(run("exit 3")).rejects.toThrow(new NotFound("pane %0 ended before it finished 'exit 3'"));
  await expect(run("true")).rejects.toThrow(NotFound);
});

test("output that has left the history is an error", async ({ server, open }) => {
  await server.setOption("history-limit", 50);
  const { run } = await open("sh");
  await expect(run("seq 200; false")).rejects.toThrow(/status 1, but pane %0 no longer has the start.*history-limit/);
  expect((await run("seq 40")).output).toEqual(numbers(40));
});

test("what can't be typed into this pane alone is refused", async ({ open }) => {
  const { pane, run } = await open("sh");
  await expect(run("echo \0")).rejects.toThrow(BadName);
  await expect(run(["ls"])).rejects.toThrow("command needs a string");
  await pane.split();
  await (await pane.window()).setOption("synchronize-panes", true);
  await expect(run("true")).rejects.toThrow(/synchronize-panes/);
});
