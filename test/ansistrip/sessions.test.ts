import { describe } from "vitest";
import { lacks } from "../support/needs.js";
import { test } from "../support/tmux.js";

const FILES = {
  ".zshrc": "PS1='$ '; RPS1=right; bindkey -e",
  ".bashrc": "PS1='$ '",
  // The sequences of apt's progress bar.
  bar: String.raw`printf '\n\0337\033[0;11r\0338\033[1A'
    for step in $(seq 15); do printf '\0337\033[12;0fProgress: %s\0338' $step; echo "Unpacking $step"; done
    printf '\n\0337\033[0;12r\0338\033[1A\033[J'`,
};

/** Each step is keys for tmux to send, and then what the screen must end with. */
const SCROLL = [["seq 30", "Enter"], /30\n\$( +right)?$/];
const EDITING = [
  [
    [`echo ${"long ".repeat(12)}wrld`, "Left", "Left", "Left", "o", "C-a", "M-f", " a", "Enter"],
    /world\n\$( +right)?$/,
  ],
  [["Up", "C-w", "C-w", "C-w", "C-w", "C-w", "C-w", "C-w", "short", "Enter"], /^a ?long.* short\n\$( +right)?$/m],
  [["C-r", "seq", "C-e", "BSpace", "3", "Enter"], /33\n\$( +right)?$/],
  [["echo cleared", "C-l"], /^\$ echo cleared( +right)?$/],
  [["Enter"], /\ncleared\n\$( +right)?$/],
];
const PAGING = [
  [["Space"], /22\n:$/],
  [["b"], /11\n:$/],
  [["j", "j", "k"], /12\n:$/],
  [["G"], /\(END\)$/],
  [["q"], /\n\$$/],
];
const GIT_LOG = `git init -q; for n in $(seq 40 -1 1); do git -c user.name=a -c user.email=a@b commit -q --allow-empty -m $n; done`;

const SESSIONS = [
  { name: "bash with editing", shell: "bash", steps: EDITING },
  { name: "bash with editing on a VT102", shell: "bash", term: "vt102", steps: EDITING },
  { name: "zsh with editing", shell: "zsh", steps: EDITING },
  { name: "less -X", steps: [[["seq 60 | less -X", "Enter"], /11\n:$/], ...PAGING] },
  { name: "less -X on a console", term: "linux", steps: [[["seq 60 | less -X", "Enter"], /11\n:$/], ...PAGING] },
  { name: "less on the alternate screen", steps: [[["seq 60 | less", "Enter"], /11\n:$/], ...PAGING] },
  {
    name: "a pager over git log",
    term: "screen",
    setUp: GIT_LOG,
    steps: [[["git -c core.pager=less log --oneline", "Enter"], /11\n:$/], ...PAGING],
  },
  { name: "a bottom-row progress bar", steps: [[["sh bar", "Enter"], /Unpacking 15\n+\$$/]] },
];

describe.skipIf(lacks("script", "zsh", "less", "git"))("--render gives tmux's history", () => {
  test.for(SESSIONS)("of $name", async (session, { scratch, tmux, expect }) => {
    const { shell = "bash", term = "xterm-256color", setUp = "", steps } = session;
    scratch.write(FILES);
    await scratch.output(setUp);
    const record = `TERM=${term} script -q -c ${shell} log; touch ended; exec sleep 600`;
    tmux("new-session", "-d", "-x", "50", "-y", "12", record);
    const screen = () => tmux("capture-pane", "-p").trimEnd();
    for (const [keys, ending] of [[[], /^\$/], SCROLL, ...steps, [["echo after", "Enter"], /\nafter\n\$( +right)?$/]]) {
      tmux("send-keys", ...keys);
      await expect.poll(screen).toMatch(ending);
    }
    tmux("send-keys", "exit", "Enter");
    await scratch.output("until test -e ended; do sleep 0.05; done");
    const rendered = (await scratch.output("ansistrip --render log | sed '1d;$d'")).trim();
    expect(rendered).toContain("\n15\n16\n");
    await expect.poll(() => tmux("capture-pane", "-p", "-S", "-").trim()).toBe(rendered);
    // tmux loses track of the rows that zsh wraps.
    if (shell === "zsh") return;
    const joined = (await scratch.output("ansistrip --render --join log | sed '1d;$d'")).trim();
    expect(joined).toBe(tmux("capture-pane", "-pJ", "-S", "-").replace(/ +$/gm, "").trim());
  });
});

test.skipIf(lacks("zsh")).for(["bash", "zsh"])(
  "--render keeps a long command whole in %s's log from pipe-pane",
  async (shell, { scratch, tmux, terminal, expect }) => {
    scratch.write({ ...FILES, ".zshrc": "PS1='$ '", log: "" });
    const { pane, type, press, shows, screen } = await terminal({ shell, columns: 50 });
    tmux("pipe-pane", "-t", pane, "cat >log");
    press("Enter");
    const command = `echo ${Array.from({ length: 25 }, (_, index) => `w${index}x`).join("-")}`;
    // readline sends its CR only if a key leaves the cursor at the edge.
    for (const end of [48, 98, command.length]) {
      type(command.slice(end > 98 ? 98 : Math.max(0, end - 50), end));
      await expect.poll(() => screen().replaceAll("\n", "")).toContain(command.slice(0, end));
    }
    press("Enter");
    await shows(/\n\$$/);
    await expect.poll(() => scratch.read("log")).toContain(" \r");
    await expect.poll(() => scratch.output("ansistrip -r log")).toContain(`$ ${command}\n${command.slice(5)}\n`);
  },
);

test.skipIf(lacks("script", "dialog"))("--screen reads the real dialog", async ({ scratch, expect }) => {
  const record = `TERM=xterm script -qc 'stty cols 40 rows 10; dialog --infobox "Please wait" 4 20' /dev/null`;
  expect(await scratch.output(`${record} | ansistrip --screen 40x10`)).toMatch(/┌─+┐\n +│ Please wait +│/);
});
