import { existsSync } from "node:fs";
import { typingSteps } from "../../packages/workspace/src/build/typing.js";
import { expandWorkspace } from "../../packages/workspace/src/public.js";
import { lacks } from "../support/needs.js";
import { test } from "../support/tmux.js";

for (const [name, shell] of [
  ["bash", "bash --norc"],
  ["zsh", "zsh -f"],
  ["fish", "fish --no-config --private"],
]) {
  test.skipIf(lacks("tmux", name))(
    `under ${name}, a line reaches the program that the one before it started`,
    async ({ scratch, tmux: _, expect }) => {
      const panes = [
        ["env LEVEL=ok sh", "echo $LEVEL >0"],
        ["cd .", "true", "env LEVEL=ok sh", "echo $LEVEL >1"],
        // head would swallow a line that came in one piece with its own.
        ["head -n 1 >line", "ok", "cp line 2"],
      ];
      const options = { "default-command": `HISTFILE=/dev/null exec ${shell}` };
      const windows = [{ panes: panes.map((shell_command) => ({ shell_command })) }];
      scratch.write({ ws: JSON.stringify({ session_name: "s", suppress_history: false, options, windows }) });
      await scratch.output("tmuxload -S sock ws");
      await expect.poll(() => panes.map((_, at) => scratch.read(`${at}`))).toEqual(["ok\n", "ok\n", "ok\n"]);
    },
  );
}

test("a shell that stays busy, or a pane that has ended, doesn't stop the typing", async ({
  scratch,
  tmux,
  expect,
}) => {
  const busy = "until [ -e go ]; do :; done";
  const panes = [[busy, "touch a"], [`printf working; ${busy}`, "touch b"], ["exit"], ["true", "true", "touch go"]];
  scratch.write({ ws: JSON.stringify({ session_name: "s", windows: [{ layout: "tiled", panes }] }) });
  await scratch.output("tmuxload -S sock ws");
  await expect.poll(() => ["a", "b"].map((file) => existsSync(`${scratch.path}/${file}`))).toEqual([true, true]);
  expect(tmux("list-panes", "-F", "#P")).toBe("0\n1\n2\n");
});

test("panes get their lines in rounds, and nothing passes a sleep", ({ expect }) => {
  const { windows } = expandWorkspace({
    session_name: "s",
    suppress_history: false,
    windows: [
      { options_after: { "@first": 1 }, panes: [["a1", "a2", "a3"], { title: "b", shell_command: ["b1", "b2"] }] },
      { options_after: { "@second": 1 }, panes: [[{ cmd: "c1", enter: false }, "c2"]] },
      { panes: [["d1", { cmd: "d2", sleep_before: 1 }, { cmd: "d3", sleep_before: 0, sleep_after: 2 }], "e1"] },
    ],
  });
  const targets = { window: () => "@0", pane: ({ commands }) => commands[0].text[0] };
  const shown = typingSteps(windows, targets).flatMap(({ command, readers, seconds }) => {
    if (!command) return readers ? `[${[...readers]}]` : `${seconds}s`;
    return command[0] === "select-pane" ? "title" : command.includes("--") ? command[command.indexOf("--") + 1] : [];
  });
  expect(shown.join(" ")).toBe("title a1 b1 c1 c2 @second d1 [a,b] a2 b2 [a] a3 @first 1s d2 [d] d3 2s e1");
});
